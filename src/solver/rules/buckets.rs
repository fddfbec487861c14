//! One queue of nodes for each label, all linked through one array.

use crate::network::NodeId;

/// The first and the last node of one queue. The queue is empty if `front` is none, whatever `rear` is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct QueueEnds {
    front: NodeId,
    rear: NodeId,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Buckets {
    /// The queue of each label, up to the highest that has been used.
    queues: Vec<QueueEnds>,
    /// The node behind each node in its queue. It is allocated at the first push, which many runs never make.
    behind: Vec<NodeId>,
    node_count: usize,
    /// The number of nodes in all the queues together.
    len: usize,
}

impl Buckets {
    pub fn new(node_count: usize) -> Self {
        Self { queues: Vec::new(), behind: Vec::new(), node_count, len: 0 }
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Puts `node` at the rear of the queue of `label`.
    pub fn push(&mut self, node: NodeId, label: u32) {
        if self.queues.len() <= label as usize {
            self.queues.resize(label as usize + 1, QueueEnds { front: NodeId::NONE, rear: NodeId::NONE });
            self.behind.resize(self.node_count, NodeId::NONE);
        }
        let queue = &mut self.queues[label as usize];
        if queue.front.some().is_some() {
            self.behind[queue.rear] = node;
        } else {
            queue.front = node;
        }
        queue.rear = node;
        self.behind[node] = NodeId::NONE;
        self.len += 1;
    }

    /// Takes the node at the front of the queue of `label`.
    pub fn pop(&mut self, label: u32) -> Option<NodeId> {
        let queue = &mut self.queues[label as usize];
        let node = queue.front.some()?;
        queue.front = self.behind[node];
        self.len -= 1;
        Some(node)
    }
}

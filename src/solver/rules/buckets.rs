//! One queue of nodes for each label, all linked through one array.

use crate::network::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Buckets {
    /// The front and the rear of each label's queue. The rear means nothing while the front is none.
    ends: Vec<(NodeId, NodeId)>,
    /// Empty until the first node comes, since a run that starts at the minimum has none.
    behind: Vec<NodeId>,
    node_count: usize,
    len: usize,
}

impl Buckets {
    pub fn new(node_count: usize) -> Self {
        Self { ends: Vec::new(), behind: Vec::new(), node_count, len: 0 }
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub fn push(&mut self, node: NodeId, label: u32) {
        if self.ends.len() <= label as usize {
            self.ends.resize(label as usize + 1, (NodeId::NONE, NodeId::NONE));
            self.behind.resize(self.node_count, NodeId::NONE);
        }
        let (front, rear) = &mut self.ends[label as usize];
        match front.some() {
            Some(_) => self.behind[*rear] = node,
            None => *front = node,
        }
        *rear = node;
        self.behind[node] = NodeId::NONE;
        self.len += 1;
    }

    pub fn pop(&mut self, label: u32) -> Option<NodeId> {
        let front = &mut self.ends[label as usize].0;
        let node = front.some()?;
        *front = self.behind[node];
        self.len -= 1;
        Some(node)
    }
}

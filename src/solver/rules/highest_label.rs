//! The highest-label rule: examine an active node that is farthest from the source.

use super::ActiveList;
use super::buckets::Buckets;
use crate::network::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HighestLabelList {
    buckets: Buckets,
    /// No bucket above this one holds a node.
    top: u32,
}

impl HighestLabelList {
    pub fn new(node_count: usize) -> Self {
        Self { buckets: Buckets::new(node_count), top: 0 }
    }
}

impl ActiveList for HighestLabelList {
    fn add(&mut self, node: NodeId, label: u32) {
        self.top = if self.buckets.is_empty() { label } else { self.top.max(label) };
        self.buckets.push(node, label);
    }

    fn take(&mut self) -> Option<NodeId> {
        while !self.buckets.is_empty() {
            if let Some(node) = self.buckets.pop(self.top) {
                return Some(node);
            }
            self.top -= 1;
        }
        None
    }

    fn examines(&self) -> bool {
        true
    }
}

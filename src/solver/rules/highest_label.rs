//! The highest-label rule: examine an active node that is farthest from the source.

use super::{Rule, buckets::Buckets};
use crate::network::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HighestLabel {
    buckets: Buckets,
    /// No bucket above this one holds a node.
    top: u32,
}

impl HighestLabel {
    pub fn new(node_count: usize) -> Self {
        Self { buckets: Buckets::new(node_count), top: 0 }
    }
}

impl Rule for HighestLabel {
    #[inline(always)]
    fn add(&mut self, node: NodeId, label: u32) {
        self.top = if self.buckets.is_empty() { label } else { self.top.max(label) };
        self.buckets.push(node, label);
    }

    #[inline(always)]
    fn take(&mut self) -> Option<NodeId> {
        while !self.buckets.is_empty() {
            match self.buckets.pop(self.top) {
                None => self.top -= 1,
                found => return found,
            }
        }
        None
    }

    fn examines(&self) -> bool {
        true
    }

    fn is_indifferent(&self, label: u32, next: u32) -> bool {
        label == next
    }
}

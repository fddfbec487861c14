//! The deficit scaling rule: of the nodes with a large deficit, take one that is nearest the source.

use super::{Rule, buckets::Buckets};
use crate::network::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DeficitScaling {
    /// The nodes with a large deficit.
    buckets: Buckets,
    /// No bucket below this one holds a node.
    bottom: u32,
    /// r̄: a power of two that no deficit exceeds.
    dominator: i64,
}

/// r̄ until the first phase: so high that no deficit is large.
const BEFORE_FIRST_PHASE: i64 = i64::MAX;

impl DeficitScaling {
    pub fn new(node_count: usize) -> Self {
        Self { buckets: Buckets::new(node_count), bottom: 0, dominator: BEFORE_FIRST_PHASE }
    }
}

impl Rule for DeficitScaling {
    #[inline(always)]
    fn add(&mut self, node: NodeId, label: u32) {
        self.bottom = if self.buckets.is_empty() { label } else { self.bottom.min(label) };
        self.buckets.push(node, label);
    }

    #[inline(always)]
    fn take(&mut self) -> Option<NodeId> {
        while !self.buckets.is_empty() {
            match self.buckets.pop(self.bottom) {
                None => self.bottom += 1,
                found => return found,
            }
        }
        None
    }

    fn examines(&self) -> bool {
        false
    }

    fn is_indifferent(&self, label: u32, next: u32) -> bool {
        label == next
    }

    fn dominator(&self) -> Option<i64> {
        Some(self.dominator)
    }

    fn next_phase(&mut self, largest: i64) -> Option<i64> {
        self.dominator = match self.dominator {
            BEFORE_FIRST_PHASE => largest.unsigned_abs().next_power_of_two().cast_signed(),
            dominator => dominator / 2,
        };
        Some(self.dominator)
    }
}

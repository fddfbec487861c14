//! The deficit scaling rule: of the nodes with a large deficit, select one that is nearest the source.

use super::ActiveList;
use super::buckets::Buckets;
use crate::network::NodeId;

/// The value of r̄ until the first phase. It is so high that no deficit is large.
const BEFORE_FIRST_PHASE: i64 = i64::MAX;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DeficitScalingList {
    /// The nodes with a large deficit, which is one of at least r̄/2.
    buckets: Buckets,
    /// No bucket below this one holds a node.
    bottom: u32,
    /// r̄, a power of two that no deficit exceeds.
    dominator: i64,
}

impl DeficitScalingList {
    pub fn new(node_count: usize) -> Self {
        Self { buckets: Buckets::new(node_count), bottom: 0, dominator: BEFORE_FIRST_PHASE }
    }
}

impl ActiveList for DeficitScalingList {
    fn add(&mut self, node: NodeId, label: u32) {
        self.bottom = if self.buckets.is_empty() { label } else { self.bottom.min(label) };
        self.buckets.push(node, label);
    }

    fn take(&mut self) -> Option<NodeId> {
        while !self.buckets.is_empty() {
            if let Some(node) = self.buckets.pop(self.bottom) {
                return Some(node);
            }
            self.bottom += 1;
        }
        None
    }

    fn examines(&self) -> bool {
        false
    }

    fn dominator(&self) -> Option<i64> {
        Some(self.dominator)
    }

    fn next_phase(&mut self, largest_deficit: i64) -> Option<i64> {
        if self.dominator == BEFORE_FIRST_PHASE {
            self.dominator = largest_deficit.unsigned_abs().next_power_of_two().cast_signed();
        } else {
            self.dominator /= 2;
        }
        Some(self.dominator)
    }
}

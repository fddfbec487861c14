//! The FIFO rule: examine the node that has waited longest.

use std::collections::VecDeque;

use super::Rule;
use crate::network::NodeId;
use crate::solver::preflow::PREFETCH_DISTANCE;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Fifo {
    queue: VecDeque<NodeId>,
}

impl Rule for Fifo {
    #[inline(always)]
    fn add(&mut self, node: NodeId, _label: u32) {
        self.queue.push_back(node);
    }

    #[inline(always)]
    fn take(&mut self) -> Option<NodeId> {
        self.queue.pop_front()
    }

    #[inline(always)]
    fn upcoming(&self) -> Option<NodeId> {
        self.queue.get(PREFETCH_DISTANCE).copied()
    }

    fn examines(&self) -> bool {
        true
    }

    fn is_indifferent(&self, _label: u32, _next: u32) -> bool {
        false
    }
}

//! The FIFO rule: examine the active node that has waited longest.

use std::collections::VecDeque;

use super::ActiveList;
use crate::network::NodeId;
use crate::solver::cache::PREFETCH_DISTANCE;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FifoList {
    queue: VecDeque<NodeId>,
}

impl ActiveList for FifoList {
    fn add(&mut self, node: NodeId, _label: u32) {
        self.queue.push_back(node);
    }

    fn take(&mut self) -> Option<NodeId> {
        self.queue.pop_front()
    }

    fn examines(&self) -> bool {
        true
    }

    fn upcoming(&self) -> Option<NodeId> {
        self.queue.get(PREFETCH_DISTANCE).copied()
    }
}

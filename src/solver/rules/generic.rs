//! The generic rule: any active node may be selected.

use super::ActiveList;
use super::fifo::FifoList;
use crate::network::NodeId;

/// The rule leaves the choice open, so this list gives each active node one operation in turn.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct GenericList {
    queue: FifoList,
}

impl ActiveList for GenericList {
    fn add(&mut self, node: NodeId, label: u32) {
        self.queue.add(node, label);
    }

    fn take(&mut self) -> Option<NodeId> {
        self.queue.take()
    }

    fn examines(&self) -> bool {
        false
    }
}

//! The generic rule: any active node will do. Left to itself, it gives each one operation in turn.

use super::{Fifo, Rule};
use crate::network::NodeId;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Generic(Fifo);

impl Rule for Generic {
    #[inline(always)]
    fn add(&mut self, node: NodeId, label: u32) {
        self.0.add(node, label);
    }

    #[inline(always)]
    fn take(&mut self) -> Option<NodeId> {
        self.0.take()
    }

    fn examines(&self) -> bool {
        false
    }

    fn is_indifferent(&self, _label: u32, _next: u32) -> bool {
        true
    }
}

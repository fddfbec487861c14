//! One ordered pair of nodes in the residual network.

use crate::network::{NodeId, id_type};
use crate::solver::UNLIMITED;

id_type! {
    /// The position of an ordered pair (i, j) among the slots.
    SlotId
}

/// The record of the pair (i, j). It is stored among the slots of j.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    /// r(i, j) ≥ 0: how much flow from i to j can be cancelled.
    pub residual: i64,
    /// The node i.
    pub tail: NodeId,
    /// The slot of the pair (j, i), shifted left past a bit that says whether r(j, i) > 0. A search from j needs that
    /// bit, and would otherwise wait for memory at every arc.
    pub(super) mate_and_flag: u32,
}

impl Slot {
    pub(super) fn new(residual: i64, tail: NodeId, mate: SlotId, mate_residual: i64) -> Self {
        Self { residual, tail, mate_and_flag: mate.0 << 1 | u32::from(mate_residual > 0) }
    }

    /// The slot of the opposite pair (j, i).
    pub fn mate(&self) -> SlotId {
        SlotId(self.mate_and_flag >> 1)
    }

    /// Whether r(j, i) > 0.
    pub fn has_residual_mate(&self) -> bool {
        self.mate_and_flag & 1 == 1
    }

    /// Records whether r(j, i) > 0. It must be called whenever that may have changed.
    pub(super) fn set_has_residual_mate(&mut self, has_residual: bool) {
        self.mate_and_flag = self.mate_and_flag & !1 | u32::from(has_residual);
    }
}

/// The sum of two residual capacities. It is never more than [`UNLIMITED`].
pub fn add_residuals(one: i64, other: i64) -> i64 {
    (one + other).min(UNLIMITED)
}

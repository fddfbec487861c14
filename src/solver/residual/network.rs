//! The residual network as the algorithms read and change it.

use std::sync::Arc;

use super::{Slot, SlotId};
use crate::network::{ArcId, NodeId};
use crate::solver::cache::prefetch_slots;

/// An arc that joins the same two nodes as an earlier arc, in either direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct MergedArc {
    /// The first arc between those two nodes.
    pub first: ArcId,
    pub arc: ArcId,
}

/// Which pair each arc belongs to.
#[derive(Debug, PartialEq, Eq)]
pub struct ArcPairs {
    /// The pair (from, to) of each arc. A loop has none.
    pub slot_of_arc: Vec<SlotId>,
    /// These are sorted, so the arcs between the same two nodes stand together.
    pub merged: Vec<MergedArc>,
}

/// The residual capacity of every pair of nodes that an arc joins.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Residual {
    /// The slots of node j are `first[j]..first[j + 1]`.
    pub(super) first: Vec<u32>,
    pub(super) slots: Vec<Slot>,
    /// This never changes, so clones of the residual network share it.
    pub(super) arc_pairs: Arc<ArcPairs>,
}

impl Residual {
    /// The paper's m, which counts the reverse arcs that its convention adds.
    pub fn slot_count(&self) -> usize {
        self.slots.len()
    }

    /// The first of the slots of `node`.
    pub fn first_slot(&self, node: NodeId) -> SlotId {
        SlotId(self.first[node])
    }

    /// The first slot of every node, which is where its current arc begins.
    pub fn first_slots(&self) -> Vec<SlotId> {
        self.first[..self.first.len() - 1].iter().map(|&first| SlotId(first)).collect()
    }

    /// The pairs that enter `node`, from `start` on.
    pub fn entering_from(&self, node: NodeId, start: SlotId) -> impl Iterator<Item = (SlotId, &Slot)> {
        let end = self.first[node.index() + 1];
        (start.0..end).map(SlotId).zip(&self.slots[start.index()..end as usize])
    }

    /// The pairs (i, `node`), whether or not they have residual capacity.
    pub fn entering(&self, node: NodeId) -> impl Iterator<Item = (SlotId, &Slot)> {
        self.entering_from(node, self.first_slot(node))
    }

    /// The pair (from, to) that an arc belongs to, unless it is a loop.
    pub fn slot_of(&self, arc: ArcId) -> Option<SlotId> {
        self.arc_pairs.slot_of_arc[arc].some()
    }

    /// The node j of the pair (i, j).
    pub fn head(&self, slot: SlotId) -> NodeId {
        self[self[slot].mate()].tail
    }

    /// A copy of every pair's present r.
    pub fn capacities(&self) -> Arc<[i64]> {
        self.slots.iter().map(|slot| slot.residual).collect()
    }

    /// Cancels a positive `amount` of the flow from i to j.
    pub fn cancel(&mut self, slot: SlotId, amount: i64) {
        let remaining = self.slots[slot].residual - amount;
        let mate = self.slots[slot].mate();
        self.slots[slot].residual = remaining;
        self.slots[slot].set_has_residual_mate(amount > 0);
        self.slots[mate].residual += amount;
        self.slots[mate].set_has_residual_mate(remaining > 0);
    }

    /// Asks the processor to fetch the slots of a node that will be wanted soon.
    pub fn prefetch(&self, node: NodeId) {
        prefetch_slots(&self.slots, self.first_slot(node).index(), |slot| slot.mate_and_flag);
    }
}

impl std::ops::Index<SlotId> for Residual {
    type Output = Slot;

    fn index(&self, slot: SlotId) -> &Slot {
        &self.slots[slot]
    }
}

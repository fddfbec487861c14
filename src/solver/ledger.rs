//! Each drawn arc's flow at every step. The machine knows only pairs of nodes; the ledger listens and shares each
//! change out among the pair's arcs.

use std::sync::Arc;

use super::problem::Problem;
use super::residual::{Residual, SlotId};
use super::step::Step;
use crate::network::ArcId;

/// The arcs of each ordered pair, as linked lists in the order of the file.
#[derive(Debug, PartialEq, Eq)]
struct Members {
    first: Vec<ArcId>,
    next: Vec<ArcId>,
}

impl Members {
    fn of(&self, slot: SlotId) -> impl Iterator<Item = ArcId> {
        std::iter::successors(self.first[slot].some(), |&arc| self.next[arc].some())
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ledger {
    pub flow: Vec<i64>,
    /// The arcs that the last step changed, and by how much.
    pub changes: Vec<(ArcId, i64)>,
    members: Arc<Members>,
}

impl Ledger {
    pub fn new(residual: &Residual, flow: Vec<i64>) -> Self {
        let mut members =
            Members { first: vec![ArcId::NONE; residual.slot_count()], next: vec![ArcId::NONE; flow.len()] };
        for arc in ArcId::all(flow.len()).rev() {
            if let Some(slot) = residual.slot_of(arc) {
                members.next[arc] = std::mem::replace(&mut members.first[slot], arc);
            }
        }
        Self { flow, changes: Vec::new(), members: Arc::new(members) }
    }

    /// The drawn arcs from i to j.
    #[cfg(feature = "programs")]
    pub fn arcs(&self, slot: SlotId) -> impl Iterator<Item = ArcId> {
        self.members.of(slot)
    }

    /// A drawn arc of a pair: from i to j if there is one, and otherwise from j to i.
    #[cfg(feature = "programs")]
    pub fn first_arc(&self, slot: SlotId, mate: SlotId) -> ArcId {
        self.members.first[slot].some().unwrap_or(self.members.first[mate])
    }

    pub fn record(&mut self, problem: &Problem, residual: &Residual, step: &Step) {
        self.changes.clear();
        let mut cancel = |slot: SlotId, amount: i64| self.cancel(problem, residual, slot, amount);
        match step {
            Step::Pull(pull) => cancel(pull.slot, pull.amount),
            Step::Lower(lowered) => lowered.iter().for_each(|&(slot, amount)| cancel(slot, amount)),
            Step::Path(path) | Step::Restore(path) => path.slots.iter().for_each(|&slot| cancel(slot, path.amount)),
            _ => {}
        }
    }

    /// Lowers the arcs from i to j first, then raises those from j to i.
    fn cancel(&mut self, problem: &Problem, residual: &Residual, slot: SlotId, mut amount: i64) {
        for (side, sign) in [(slot, -1), (residual[slot].mate(), 1)] {
            for arc in self.members.of(side) {
                let (bounds, flow) = (&problem.arcs[arc], &mut self.flow[arc]);
                let share = amount.min(if sign < 0 { *flow - bounds.lower } else { bounds.capacity - *flow });
                if share > 0 {
                    *flow += sign * share;
                    amount -= share;
                    self.changes.push((arc, sign * share));
                }
            }
        }
    }
}

//! The flow on each drawn arc, kept up to date during a run.

use std::sync::Arc;

use super::residual::Residual;
use super::{Path, Problem, SlotId, Step};
use crate::network::ArcId;

/// The arcs of each ordered pair of nodes, as linked lists in the order of the file.
#[derive(Debug, PartialEq, Eq)]
pub struct ArcsByPair {
    /// The first arc of each pair.
    first: Vec<ArcId>,
    /// For each arc, the next arc of the same pair.
    next: Vec<ArcId>,
}

impl ArcsByPair {
    fn new(residual: &Residual, arc_count: usize) -> Self {
        let mut first = vec![ArcId::NONE; residual.slot_count()];
        let mut next = vec![ArcId::NONE; arc_count];
        for arc in ArcId::all(arc_count).rev() {
            if let Some(slot) = residual.slot_of(arc) {
                next[arc] = first[slot];
                first[slot] = arc;
            }
        }
        Self { first, next }
    }

    /// The arcs from i to j, for the pair (i, j) in `slot`.
    pub fn of(&self, slot: SlotId) -> impl Iterator<Item = ArcId> {
        std::iter::successors(self.first[slot].some(), |&arc| self.next[arc].some())
    }
}

/// The flow on each arc of a problem, updated after every step of a run.
///
/// A run knows only the residual capacity of each pair of nodes, in which parallel and opposite arcs are merged. The
/// ledger is shown each step, and divides the step's change among the arcs of the pair.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ledger {
    pub flow: Vec<i64>,
    /// The arcs that the last step changed, and by how much.
    pub changes: Vec<(ArcId, i64)>,
    /// This never changes, so clones of the ledger share it.
    pub(super) arcs_by_pair: Arc<ArcsByPair>,
}

impl Ledger {
    /// Starts from the `flow` that `residual` was built from.
    pub fn new(residual: &Residual, flow: Vec<i64>) -> Self {
        let arcs_by_pair = Arc::new(ArcsByPair::new(residual, flow.len()));
        Self { flow, changes: Vec::new(), arcs_by_pair }
    }

    /// Applies a `step` that the run has just taken.
    pub fn record(&mut self, problem: &Problem, residual: &Residual, step: &Step) {
        self.changes.clear();
        match step {
            Step::Pull(pull) => self.cancel(problem, residual, pull.slot, pull.amount),
            Step::Lower(lowered) => {
                for &(slot, amount) in lowered {
                    self.cancel(problem, residual, slot, amount);
                }
            }
            Step::Path(Path { slots, amount }) | Step::Restore(Path { slots, amount }) => {
                for &slot in slots {
                    self.cancel(problem, residual, slot, *amount);
                }
            }
            _ => {}
        }
    }

    /// Cancels `amount` on the pair (i, j). It lowers the arcs from i to j first, and then raises those from j to i.
    fn cancel(&mut self, problem: &Problem, residual: &Residual, slot: SlotId, amount: i64) {
        let mut remaining = amount;
        for arc in self.arcs_by_pair.of(slot) {
            let decrease = remaining.min(self.flow[arc] - problem.arcs[arc].lower);
            if decrease > 0 {
                self.flow[arc] -= decrease;
                self.changes.push((arc, -decrease));
                remaining -= decrease;
            }
        }
        for arc in self.arcs_by_pair.of(residual[slot].mate()) {
            let increase = remaining.min(problem.arcs[arc].capacity - self.flow[arc]);
            if increase > 0 {
                self.flow[arc] += increase;
                self.changes.push((arc, increase));
                remaining -= increase;
            }
        }
    }
}

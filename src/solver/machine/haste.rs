//! Two shortcuts that the paper does not have, for a phase 1 that nobody watches.

use super::Machine;
use crate::network::NodeId;
use crate::solver::preflow::Preflow;
use crate::solver::step::Counts;

impl Machine {
    /// Runs to the end as [`Self::step`] would, except that global relabels come after every n/4 relabels, and that a
    /// balanced node which could not pass a deficit on is relabelled before it is given one.
    pub fn finish_in_haste(&mut self, state: &mut Preflow) {
        let counts = &mut Counts::default();
        self.global_period = u64::from(state.n()).div_ceil(4);
        self.global_due = self.global_period;
        loop {
            while self.apply_heuristics(state, counts).is_some() {}
            let Some(node) = self.select(state) else { return };
            let step = match self.admissible_arc(state, node) {
                Some(slot) if self.is_dead_end(state, state.residual[slot].tail) => {
                    self.examined = Some(node);
                    self.relabel(state, counts, state.residual[slot].tail)
                }
                Some(slot) => self.pull(state, counts, node, slot),
                None => self.relabel(state, counts, node),
            };
            debug_assert_eq!(self.broken_invariant(state, &step), None, "after {step:?}");
        }
    }

    /// Whether a deficit given to `node` would only come back, or wait there for a relabel.
    fn is_dead_end(&mut self, state: &Preflow, node: NodeId) -> bool {
        state.deficit[node] == 0 && self.admissible_arc(state, node).is_none()
    }
}

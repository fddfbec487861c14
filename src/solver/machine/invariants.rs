//! What holds between any two operations. Debug builds check it after each.

use super::Machine;
use crate::network::NodeId;
use crate::solver::rules::ActiveList;
use crate::solver::{Preflow, Step};

impl Machine {
    /// An invariant that `step` has broken, and the node at which it fails. A pull or a relabel is checked only at the
    /// nodes that it changed, so that a debug build keeps the algorithm's time bound.
    pub(in crate::solver) fn broken_invariant(&self, state: &Preflow, step: &Step) -> Option<(NodeId, &'static str)> {
        let broken = |node| Some((node, self.broken_at(state, node)?));
        match *step {
            Step::Pull(pull) if pull.amount <= 0 => Some((pull.node, "a pull moves some deficit")),
            Step::Pull(pull) => broken(pull.node).or_else(|| broken(pull.to)),
            Step::Relabel { node, old, new } if new <= old => Some((node, "a relabel raises its label")),
            Step::Relabel { node, .. } => broken(node),
            _ => state.nodes().find_map(broken),
        }
    }

    fn broken_at(&self, state: &Preflow, node: NodeId) -> Option<&'static str> {
        let deficit = state.deficit[node];
        let label = state.label[node];
        let is_phase_one = state.source.some().is_none();
        if deficit > 0 && !state.is_terminal(node) && !is_phase_one {
            return Some("e ≤ 0 at every node but the ends");
        }
        if self.is_eligible(state, node) && self.list.dominator().is_some_and(|dominator| -deficit > dominator) {
            return Some("no deficit outside N′ exceeds r̄");
        }
        if label >= 2 * state.n() {
            return Some("d < 2n");
        }
        for (id, slot) in state.residual.entering(node) {
            if slot.residual < 0 {
                return Some("r ≥ 0");
            }
            if slot.residual > 0 && label > state.label[slot.tail] + 1 {
                return Some("d(j) ≤ d(i) + 1 on every residual arc (i, j)");
            }
            if id < self.current[node] && state.is_admissible(slot, node) && !self.is_set_aside(state, node) {
                return Some("no arc before the current one is admissible");
            }
        }
        None
    }
}

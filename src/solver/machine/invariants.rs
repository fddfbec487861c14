//! What holds between any two operations. Debug builds check it after each.

use super::Machine;
use crate::network::NodeId;
use crate::solver::algorithm::ActiveList;
use crate::solver::preflow::Preflow;
use crate::solver::step::Step;

impl Machine {
    /// An invariant that `step` has broken. Only the nodes that it changed are looked at, so a run keeps its bound.
    pub(super) fn broken_invariant(&self, state: &Preflow, step: &Step) -> Option<(NodeId, &'static str)> {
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
        let (deficit, label) = (state.deficit[node], state.label[node]);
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
        state.residual.entering(node).find_map(|(id, slot)| {
            if slot.residual < 0 {
                Some("r ≥ 0")
            } else if slot.residual > 0 && label > state.label[slot.tail] + 1 {
                Some("d(j) ≤ d(i) + 1 on every residual arc (i, j)")
            } else if id < self.current[node] && state.is_admissible(slot, node) && !self.is_set_aside(state, node) {
                Some("no arc before the current one is admissible")
            } else {
                None
            }
        })
    }
}

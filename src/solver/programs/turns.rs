//! Whose turn it is, for the page to show, and moves of a learner's choosing.

use super::Machine;
use crate::network::NodeId;
use crate::solver::algorithm::{ActiveList, Rule};
use crate::solver::preflow::Preflow;
use crate::solver::residual::SlotId;
use crate::solver::step::{Counts, Step};

impl Machine {
    pub fn rule(&self) -> Rule {
        self.rule
    }

    /// r̄, once a scaling phase has begun.
    pub fn dominator(&self) -> Option<i64> {
        self.list.dominator().filter(|&dominator| dominator < i64::MAX)
    }

    /// Whether the next step is that of a heuristic.
    pub fn is_heuristic_due(&self, counts: &Counts) -> bool {
        self.gap.is_some() || counts.relabels >= self.global_due
    }

    pub fn examined(&self) -> Option<NodeId> {
        self.examined
    }

    /// The eligible nodes in the order of their turns, as things stand.
    pub fn turns(&self, state: &Preflow) -> Vec<NodeId> {
        let mut list = self.list.clone();
        let waiting = std::iter::from_fn(|| list.take()).filter(|&node| !self.is_set_aside(state, node));
        self.examined.into_iter().chain(waiting).collect()
    }

    /// Every node that the rule allows next. The first is the one that [`Self::step`] would take.
    pub fn allowed(&self, state: &Preflow) -> Vec<NodeId> {
        let mut nodes = self.turns(state);
        if let Some(&next) = nodes.first() {
            let is_as_good = |node: NodeId| self.list.is_indifferent(state.label[node], state.label[next]);
            nodes.retain(|&node| node == next || (self.examined.is_none() && is_as_good(node)));
        }
        nodes
    }

    /// Makes a move out of turn: an allowed `node` pulls across an admissible `slot`, or is relabelled if it has none.
    pub fn play(&mut self, state: &mut Preflow, counts: &mut Counts, node: NodeId, slot: Option<SlotId>) -> Step {
        let mut others = self.turns(state);
        others.retain(|&other| other != node);
        self.examined = None;
        self.list.refill(&others, &state.label);
        let step = match slot {
            Some(slot) => self.pull(state, counts, node, slot),
            None => self.relabel(state, counts, node),
        };
        debug_assert_eq!(self.broken_invariant(state, &step), None, "after {step:?}");
        step
    }
}

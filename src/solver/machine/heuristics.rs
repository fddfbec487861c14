//! The gap rule and the global relabel.

use super::Machine;
use crate::network::NodeId;
use crate::solver::algorithm::ActiveList;
use crate::solver::levels::Levels;
use crate::solver::preflow::{Direction, Preflow, UNREACHED};
use crate::solver::step::{Counts, Step};

impl Machine {
    /// The step of a heuristic, if one is due.
    #[inline(always)]
    pub(super) fn apply_heuristics(&mut self, state: &mut Preflow, counts: &mut Counts) -> Option<Step> {
        if let Some(level) = self.gap.take() {
            counts.gaps += 1;
            Some(self.close_gap(state, level))
        } else if counts.relabels >= self.global_due {
            counts.searches += 1;
            self.global_due = counts.relabels + self.global_period;
            Some(self.relabel_globally(state))
        } else {
            None
        }
    }

    /// No residual path from the source crosses an empty level, so the nodes above it join N′.
    fn close_gap(&mut self, state: &mut Preflow, level: u32) -> Step {
        let nodes = self.levels.as_mut().map(|levels| levels.remove_above(level)).unwrap_or_default();
        nodes.iter().for_each(|&node| state.label[node] = self.ceiling);
        self.examined = self.examined.filter(|&node| !self.is_set_aside(state, node));
        Step::Gap { level, nodes }
    }

    fn relabel_globally(&mut self, state: &mut Preflow) -> Step {
        // The levels and the current arcs are made anew, so their memory is free for the search.
        self.current = Vec::new();
        let has_gap_rule = self.levels.take().is_some();
        let mut exact = state.exact_labels();
        if !has_gap_rule {
            // Deficit that cannot reach the source heads for the sink, which stands at n.
            state.search(&mut exact, vec![state.sink], state.n(), Direction::Along);
        }
        // What neither search reached must not look like a way down.
        let top = exact.iter().copied().filter(|&label| label != UNREACHED).fold(state.n(), u32::max);
        let mut nodes = Vec::new();
        for node in state.nodes() {
            if exact[node].min(top) > state.label[node] {
                state.label[node] = exact[node].min(top);
                nodes.push(node);
            }
        }
        drop(exact);
        self.current = state.residual.first_slots();
        self.levels = has_gap_rule.then(|| Levels::new(&state.label));
        let waiting: Vec<NodeId> = std::iter::from_fn(|| self.select(state)).collect();
        self.list.refill(&waiting, &state.label);
        Step::Global { nodes }
    }
}

//! The optimal cuts, and the one that is on show.

use crate::network::{Network, NodeId};
use crate::picture::StepView;
use crate::solver::page_support::OptimalCuts;

/// There can be exponentially many optimal cuts, so no more than these are counted.
pub const MOST_CUTS_COUNTED: usize = 100;

pub struct CutFindings {
    cuts: OptimalCuts,
    /// How many cuts there are to step through. If there are more than are counted, these are the counted ones and then
    /// the largest.
    pub stop_count: usize,
    /// The place among those of the cut on show.
    pub place: usize,
    /// The source's side of that cut.
    pub side: Vec<NodeId>,
    /// The nodes that are in the largest cut and not in the smallest.
    pub free_nodes: Vec<NodeId>,
}

impl CutFindings {
    /// Begins at the smallest cut.
    pub fn of(cuts: OptimalCuts) -> Self {
        let side = cuts.smallest();
        let mut free_nodes = cuts.largest();
        free_nodes.retain(|node| side.binary_search(node).is_err());
        Self { stop_count: cuts.all().take(MOST_CUTS_COUNTED + 1).count(), place: 0, side, free_nodes, cuts }
    }

    pub fn has_uncounted_cuts(&self) -> bool {
        self.stop_count > MOST_CUTS_COUNTED
    }

    /// Whether the counted cuts are as many as the ways to choose a side for each free node.
    pub fn are_free_nodes_independent(&self) -> bool {
        self.stop_count.is_power_of_two() && self.stop_count.ilog2() as usize == self.free_nodes.len()
    }

    pub fn last_place(&self) -> usize {
        self.stop_count - 1
    }

    pub fn go_to(&mut self, place: usize) {
        self.place = place.min(self.last_place());
        self.side = match self.cuts.all().nth(self.place) {
            Some(side) if self.place < self.last_place() => side,
            _ => self.cuts.largest(),
        };
    }

    pub fn mark(&self, shown: &Network, step_view: &mut StepView) {
        step_view.enclose(shown, &self.side);
        step_view.list_cut_terms(shown);
        step_view.answer.free_nodes.clone_from(&self.free_nodes);
    }
}

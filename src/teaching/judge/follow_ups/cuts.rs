//! Judges a second optimal cut.

use super::fault::FollowUpFault;
use super::judge::FollowUpJudge;
use crate::network::NodeId;
use crate::solver::{Bound, Goal};

impl FollowUpJudge {
    /// A cut is optimal if every arc that crosses it is at the bound by which it counts there.
    pub(super) fn check_another_cut(&self, side: &[NodeId]) -> Result<(), FollowUpFault> {
        let mut is_inside = vec![false; self.network.nodes.len()];
        for &node in side {
            is_inside[node] = true;
        }
        if !is_inside[self.source()] || is_inside[self.sink()] {
            return Err(FollowUpFault::EndsNotApart);
        }
        if self.network.node_ids().filter(|&node| is_inside[node]).eq(self.first_cut.iter().copied()) {
            return Err(FollowUpFault::SameCut);
        }
        for arc in self.network.arc_ids() {
            let leaves = is_inside[self.network.arcs[arc].from];
            if leaves == is_inside[self.network.arcs[arc].to] {
                continue;
            }
            let bound = if leaves == (self.facts.goal == Goal::Minimum) { Bound::Lower } else { Bound::Capacity };
            if !self.is_at(arc, bound) {
                return Err(FollowUpFault::SlackArc { side: side.to_vec(), arc, bound });
            }
        }
        Ok(())
    }

    /// The source's side of an optimal cut other than the first, if there is one.
    pub fn another_cut(&self) -> Option<Vec<NodeId>> {
        let cuts = self.facts.cuts.as_ref()?;
        [cuts.smallest(), cuts.largest()].into_iter().find(|side| *side != self.first_cut)
    }
}

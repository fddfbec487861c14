//! Reading the flow on each arc back out of the residual network.

use super::Residual;
use super::network::MergedArc;
use super::slot::add_residuals;
use crate::network::ArcId;
use crate::solver::ScaledArc;

impl Residual {
    /// Overwrites the `flow` on `arcs` that this was built from with the flow that it stands for at present.
    pub fn settle(&self, arcs: &[ScaledArc], flow: &mut [i64]) {
        let mut shares_its_pair = vec![false; arcs.len()];
        for group in self.arc_pairs.merged.chunk_by(|one, next| one.first == next.first) {
            for arc in arcs_of(group) {
                shares_its_pair[arc] = true;
            }
            self.settle_group(group, arcs, flow);
        }
        for (id, (arc, flow)) in ArcId::all(arcs.len()).zip(arcs.iter().zip(flow)) {
            if !shares_its_pair[id]
                && let Some(along) = self.slot_of(id)
            {
                *flow = arc.lower + self[along].residual;
            }
        }
    }

    /// Divides the change between two nodes among the arcs that join them. It first lowers the arcs that run the way of
    /// the cancelled flow, and then raises the others.
    fn settle_group(&self, group: &[MergedArc], arcs: &[ScaledArc], flow: &mut [i64]) {
        // The pair (i, j) is that of the group's first arc. An arc is forward if it runs from i to j.
        let pair = self.arc_pairs.slot_of_arc[group[0].first];
        let is_forward = |arc: ArcId| self.arc_pairs.slot_of_arc[arc] == pair;

        let mut old_residual = 0;
        for arc in arcs_of(group) {
            let part = if is_forward(arc) { flow[arc] - arcs[arc].lower } else { arcs[arc].capacity - flow[arc] };
            old_residual = add_residuals(old_residual, part);
        }
        // This is the net flow from i to j that the arcs have yet to gain.
        let mut due = self[pair].residual - old_residual;
        for may_raise in [false, true] {
            for arc in arcs_of(group) {
                let sign = if is_forward(arc) { 1 } else { -1 };
                let least_change = arcs[arc].lower - flow[arc];
                let greatest_change = if may_raise { arcs[arc].capacity - flow[arc] } else { 0 };
                let change = (sign * due).max(least_change).min(greatest_change);
                flow[arc] += change;
                due -= sign * change;
            }
        }
    }
}

/// All the arcs between two nodes, in the order of the file: the first, and then those that were merged with it.
fn arcs_of(group: &[MergedArc]) -> impl Iterator<Item = ArcId> {
    std::iter::once(group[0].first).chain(group.iter().map(|merged| merged.arc))
}

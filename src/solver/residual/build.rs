//! Building the residual network of a flow, in which the arcs between the same two nodes are merged.

use std::sync::Arc;

use super::network::{ArcPairs, MergedArc};
use super::slot::add_residuals;
use super::{Residual, Slot, SlotId};
use crate::network::{ArcId, NodeId};
use crate::solver::Problem;

impl Residual {
    /// The residual network of `flow`, in O(n + m).
    pub fn new(problem: &Problem, flow: &[i64]) -> Self {
        let arcs = &problem.arcs;
        let first_arcs = first_arcs_between_same_nodes(problem);
        let first = first_slots(problem, &first_arcs);

        let unfilled = Slot::new(0, NodeId::NONE, SlotId(0), 0);
        let mut slots = vec![unfilled; first[problem.node_count] as usize];
        let mut next_free = first.clone();
        let mut merged = Vec::new();
        let mut slot_of_arc = vec![SlotId::NONE; arcs.len()];
        for ((id, arc), &flow) in ArcId::all(arcs.len()).zip(arcs).zip(flow) {
            let Some(first_arc) = first_arcs[id].some() else { continue };
            let can_lower = flow - arc.lower;
            let can_raise = arc.capacity - flow;
            if first_arc == id {
                let along = SlotId(next_free[arc.to]);
                let against = SlotId(next_free[arc.from]);
                next_free[arc.to] += 1;
                next_free[arc.from] += 1;
                slots[along] = Slot::new(can_lower, arc.from, against, can_raise);
                slots[against] = Slot::new(can_raise, arc.to, along, can_lower);
                slot_of_arc[id] = along;
            } else {
                let shared = slot_of_arc[first_arc];
                let along = if arcs[first_arc].from == arc.from { shared } else { slots[shared].mate() };
                let against = slots[along].mate();
                increase_residual(&mut slots, along, can_lower);
                increase_residual(&mut slots, against, can_raise);
                slot_of_arc[id] = along;
                merged.push(MergedArc { first: first_arc, arc: id });
            }
        }
        merged.sort_unstable();
        Self { first, slots, arc_pairs: Arc::new(ArcPairs { slot_of_arc, merged }) }
    }
}

fn increase_residual(slots: &mut [Slot], slot: SlotId, amount: i64) {
    let residual = add_residuals(slots[slot].residual, amount);
    let mate = slots[slot].mate();
    slots[slot].residual = residual;
    slots[mate].set_has_residual_mate(residual > 0);
}

/// The position of each node's first slot, followed by the number of slots.
fn first_slots(problem: &Problem, first_arcs: &[ArcId]) -> Vec<u32> {
    let mut first = vec![0; problem.node_count + 1];
    for (id, arc) in ArcId::all(problem.arcs.len()).zip(&problem.arcs) {
        if first_arcs[id] == id {
            first[arc.from.index() + 1] += 1;
            first[arc.to.index() + 1] += 1;
        }
    }
    accumulate(&mut first);
    first
}

/// Turns counts into running totals.
fn accumulate(counts: &mut [u32]) {
    for index in 1..counts.len() {
        counts[index] += counts[index - 1];
    }
}

/// An arc together with one of its two ends.
#[derive(Clone, Copy)]
struct ArcWithEnd {
    end: NodeId,
    arc: ArcId,
}

const NO_ARC: ArcWithEnd = ArcWithEnd { end: NodeId::NONE, arc: ArcId::NONE };

/// For each arc, the first arc that joins the same two nodes in either direction. A loop gets none.
///
/// An arc's low end is the one with the smaller id, and its high end is the other.
fn first_arcs_between_same_nodes(problem: &Problem) -> Vec<ArcId> {
    let arcs = &problem.arcs;
    // A stable counting sort groups the arcs by their low end. Afterwards, `group_end` has where each group ends.
    let mut group_end = vec![0; problem.node_count + 1];
    for arc in arcs {
        group_end[arc.from.min(arc.to).index() + 1] += 1;
    }
    accumulate(&mut group_end);
    // Each arc is stored with its high end, so that the next pass need not look the arc up.
    let mut sorted = vec![NO_ARC; arcs.len()];
    for (id, arc) in ArcId::all(arcs.len()).zip(arcs) {
        let position = &mut group_end[arc.from.min(arc.to)];
        sorted[*position as usize] = ArcWithEnd { end: arc.from.max(arc.to), arc: id };
        *position += 1;
    }

    let mut first_arcs: Vec<ArcId> = ArcId::all(arcs.len()).collect();
    // For each high end, this has the low end that it was last seen with, and the first arc between the two.
    let mut last_seen = vec![NO_ARC; problem.node_count];
    let mut group_start = 0;
    for (low, &end) in NodeId::all(problem.node_count).zip(&group_end) {
        for &ArcWithEnd { end: high, arc } in &sorted[group_start..end as usize] {
            if high == low {
                first_arcs[arc] = ArcId::NONE;
            } else if last_seen[high].end == low {
                first_arcs[arc] = last_seen[high].arc;
            } else {
                last_seen[high] = ArcWithEnd { end: low, arc };
            }
        }
        group_start = end as usize;
    }
    first_arcs
}

//! The residual network: r(i, j) for every ordered pair of nodes that an arc joins either way.
//!
//! All of it lies in one array of 16-byte slots, grouped by node. The slots of j are the pairs (i, j) that enter it,
//! because those are what a pull and a relabel look through, and they stand in the order of the file's arcs.

use std::rc::Rc;

use super::problem::{Link, Problem, UNLIMITED};
use crate::network::{ArcId, NodeId, id_type};

id_type! {
    /// An ordered pair (i, j).
    SlotId
}

/// The pair (i, j), kept at j.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    /// r(i, j) ≥ 0: how much flow from i to j can be cancelled.
    pub residual: i64,
    /// i.
    pub tail: NodeId,
    /// The pair (j, i).
    pub mate: SlotId,
}

/// What never changes during a run, so copies of the residual network share it.
#[derive(Debug, PartialEq, Eq)]
struct Origin {
    /// The pair (from, to) of each arc; none for a loop.
    slot_of_arc: Vec<SlotId>,
    /// Each pair's r under the starting flow.
    residual: Vec<i64>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Residual {
    /// The slots of node j are `first[j]..first[j + 1]`.
    first: Vec<u32>,
    slots: Vec<Slot>,
    origin: Rc<Origin>,
}

impl Residual {
    /// The residual network of `flow`, in O(n + m).
    pub fn new(problem: &Problem, flow: &[i64]) -> Self {
        let arcs = &problem.arcs;
        let leaders = leaders(problem);
        let mut first = vec![0; problem.node_count + 1];
        for (_, arc) in ArcId::all(arcs.len()).zip(arcs).filter(|&(id, _)| leaders[id] == id) {
            first[arc.from.index() + 1] += 1;
            first[arc.to.index() + 1] += 1;
        }
        accumulate(&mut first);

        let empty = Slot { residual: 0, tail: NodeId::NONE, mate: SlotId::NONE };
        let mut slots = vec![empty; first[problem.node_count] as usize];
        let mut free = first.clone();
        let mut slot_of_arc = vec![SlotId::NONE; arcs.len()];
        for (id, arc) in ArcId::all(arcs.len()).zip(arcs) {
            let Some(leader) = leaders[id].some() else { continue };
            if leader == id {
                let (along, against) = (SlotId(free[arc.to]), SlotId(free[arc.from]));
                free[arc.to] += 1;
                free[arc.from] += 1;
                slots[along] = Slot { residual: 0, tail: arc.from, mate: against };
                slots[against] = Slot { residual: arc.capacity, tail: arc.to, mate: along };
                slot_of_arc[id] = along;
            } else {
                let shared = slot_of_arc[leader];
                let along = if arcs[leader].from == arc.from { shared } else { slots[shared].mate };
                let against = slots[along].mate;
                slots[against].residual = UNLIMITED.min(slots[against].residual + arc.capacity);
                slot_of_arc[id] = along;
            }
        }
        drop(leaders);

        // So far r(i, j) = c(j, i). It lacks − f(j, i) + f(i, j) − l(i, j).
        for ((arc, &flow), along) in arcs.iter().zip(flow).zip(&slot_of_arc) {
            if let Some(along) = along.some().filter(|_| flow != 0) {
                let against = slots[along].mate;
                slots[along].residual += flow - arc.lower;
                slots[against].residual -= flow;
            }
        }
        let residual = slots.iter().map(|slot| slot.residual).collect();
        Self { first, slots, origin: Rc::new(Origin { slot_of_arc, residual }) }
    }

    pub fn node_count(&self) -> usize {
        self.first.len() - 1
    }

    /// The paper's m, which counts the reverse arcs that its convention adds.
    pub fn slot_count(&self) -> usize {
        self.slots.len()
    }

    /// The first of the slots of `node`.
    #[inline(always)]
    pub fn first_slot(&self, node: NodeId) -> SlotId {
        SlotId(self.first[node])
    }

    /// The pairs that enter `node`, from `start` on.
    #[inline(always)]
    pub fn entering_from(&self, node: NodeId, start: SlotId) -> impl Iterator<Item = (SlotId, &Slot)> {
        let slots = &self.slots[start.index()..self.first[node.index() + 1] as usize];
        slots.iter().enumerate().map(move |(offset, slot)| (SlotId(start.0 + offset as u32), slot))
    }

    /// The pairs (i, `node`), whether or not they have residual capacity.
    #[inline(always)]
    pub fn entering(&self, node: NodeId) -> impl Iterator<Item = (SlotId, &Slot)> {
        self.entering_from(node, self.first_slot(node))
    }

    pub fn between(&self, tail: NodeId, head: NodeId) -> Option<SlotId> {
        self.entering(head).find(|(_, slot)| slot.tail == tail).map(|(id, _)| id)
    }

    /// The pair (from, to) that an arc belongs to, unless it is a loop.
    pub fn slot_of(&self, arc: ArcId) -> Option<SlotId> {
        self.origin.slot_of_arc[arc].some()
    }

    /// j, for the pair (i, j).
    #[inline(always)]
    pub fn head(&self, slot: SlotId) -> NodeId {
        self[self[slot].mate].tail
    }

    /// The net flow from i to j that has been cancelled since the start.
    pub fn cancelled(&self, slot: SlotId) -> i64 {
        self.origin.residual[slot] - self[slot].residual
    }

    /// Cancels `amount` of the flow from i to j.
    #[inline(always)]
    pub fn cancel(&mut self, slot: SlotId, amount: i64) {
        let slot = &mut self.slots[slot];
        slot.residual -= amount;
        let mate = slot.mate;
        self.slots[mate].residual += amount;
    }

    /// Turns the starting `flow` into the present one: lowers forward arcs first, then raises opposite ones.
    pub fn settle(mut self, arcs: &[Link], flow: &mut [i64]) {
        for raising in [false, true] {
            for (id, arc) in ArcId::all(arcs.len()).zip(arcs) {
                let Some(along) = self.slot_of(id) else { continue };
                let cancelled = self.cancelled(along);
                let change = match raising {
                    false => -cancelled.clamp(0, flow[id] - arc.lower),
                    true => (-cancelled).clamp(0, arc.capacity - flow[id]),
                };
                if change != 0 {
                    flow[id] += change;
                    self.cancel(along, change);
                }
            }
        }
    }
}

impl std::ops::Index<SlotId> for Residual {
    type Output = Slot;

    #[inline(always)]
    fn index(&self, slot: SlotId) -> &Slot {
        &self.slots[slot]
    }
}

/// Turns counts into running totals.
fn accumulate(counts: &mut [u32]) {
    for index in 1..counts.len() {
        counts[index] += counts[index - 1];
    }
}

/// For each arc, the first arc that joins the same two nodes in either direction; none for a loop.
fn leaders(problem: &Problem) -> Vec<ArcId> {
    let arcs = &problem.arcs;
    // A stable counting sort by the lower end brings together the arcs that could share a pair.
    let mut free = vec![0; problem.node_count + 1];
    for arc in arcs {
        free[arc.from.min(arc.to).index() + 1] += 1;
    }
    accumulate(&mut free);
    let mut sorted = vec![ArcId::NONE; arcs.len()];
    for (id, arc) in ArcId::all(arcs.len()).zip(arcs) {
        let place = &mut free[arc.from.min(arc.to)];
        sorted[*place as usize] = id;
        *place += 1;
    }

    let mut leaders = vec![ArcId::NONE; arcs.len()];
    // For each higher end: the lower end it was last seen with, and the first arc between the two.
    let mut seen = vec![(NodeId::NONE, ArcId::NONE); problem.node_count];
    for id in sorted {
        let (low, high) = (arcs[id].from.min(arcs[id].to), arcs[id].from.max(arcs[id].to));
        if low != high {
            if seen[high].0 != low {
                seen[high] = (low, id);
            }
            leaders[id] = seen[high].1;
        }
    }
    leaders
}

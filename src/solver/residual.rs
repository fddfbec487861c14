//! The residual network: r(i, j) for every ordered pair of nodes that an arc joins either way.
//!
//! All of it lies in one array of 16-byte slots, grouped by node. The slots of j are the pairs (i, j) that enter it,
//! because those are what a pull and a relabel look through, and they stand in the order of the file's arcs.

use std::sync::Arc;

use super::problem::{Problem, ScaledArc, UNLIMITED};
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
    /// The slot of the pair (j, i), shifted left past a bit that says whether r(j, i) > 0. A search from j needs that
    /// bit, and would otherwise wait for memory at every arc.
    mate_and_flag: u32,
}

impl Slot {
    fn new(residual: i64, tail: NodeId, mate: SlotId) -> Self {
        Self { residual, tail, mate_and_flag: mate.0 << 1 }
    }

    /// The pair (j, i).
    pub fn mate(&self) -> SlotId {
        SlotId(self.mate_and_flag >> 1)
    }

    /// Whether r(j, i) > 0.
    pub fn has_residual_mate(&self) -> bool {
        self.mate_and_flag & 1 == 1
    }

    fn note_mate(&mut self, residual: i64) {
        self.mate_and_flag = self.mate_and_flag & !1 | u32::from(residual > 0);
    }
}

/// Which arcs make up which pair. It never changes, so copies of the residual network share it.
#[derive(Debug, PartialEq, Eq)]
struct Makeup {
    /// The pair (from, to) of each arc; none for a loop.
    slot_of_arc: Vec<SlotId>,
    /// Each arc that joins the same two nodes as an earlier one, after the first that does. Sorted.
    followers: Vec<(ArcId, ArcId)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Residual {
    /// The slots of node j are `first[j]..first[j + 1]`.
    first: Vec<u32>,
    slots: Vec<Slot>,
    makeup: Arc<Makeup>,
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

        let empty = Slot::new(0, NodeId::NONE, SlotId(0));
        let mut slots = vec![empty; first[problem.node_count] as usize];
        let (mut free, mut followers) = (first.clone(), Vec::new());
        let mut slot_of_arc = vec![SlotId::NONE; arcs.len()];
        for ((id, arc), &flow) in ArcId::all(arcs.len()).zip(arcs).zip(flow) {
            let Some(leader) = leaders[id].some() else { continue };
            if leader == id {
                let (along, against) = (SlotId(free[arc.to]), SlotId(free[arc.from]));
                free[arc.to] += 1;
                free[arc.from] += 1;
                slots[along] = Slot::new(flow - arc.lower, arc.from, against);
                slots[against] = Slot::new(arc.capacity - flow, arc.to, along);
                slots[along].note_mate(arc.capacity - flow);
                slots[against].note_mate(flow - arc.lower);
                slot_of_arc[id] = along;
            } else {
                let shared = slot_of_arc[leader];
                let along = if arcs[leader].from == arc.from { shared } else { slots[shared].mate() };
                followers.push((leader, id));
                for (side, gain) in [(along, flow - arc.lower), (slots[along].mate(), arc.capacity - flow)] {
                    let residual = add(slots[side].residual, gain);
                    slots[side].residual = residual;
                    let mate = slots[side].mate();
                    slots[mate].note_mate(residual);
                }
                slot_of_arc[id] = along;
            }
        }

        followers.sort_unstable();

        Self { first, slots, makeup: Arc::new(Makeup { slot_of_arc, followers }) }
    }

    /// The paper's m, which counts the reverse arcs that its convention adds.
    pub fn slot_count(&self) -> usize {
        self.slots.len()
    }

    /// The first of the slots of `node`.
    pub fn first_slot(&self, node: NodeId) -> SlotId {
        SlotId(self.first[node])
    }

    /// The first slot of every node: where current arcs begin.
    pub fn first_slots(&self) -> Vec<SlotId> {
        self.first[..self.first.len() - 1].iter().map(|&first| SlotId(first)).collect()
    }

    /// The pairs that enter `node`, from `start` on.
    pub fn entering_from(&self, node: NodeId, start: SlotId) -> impl Iterator<Item = (SlotId, &Slot)> {
        let end = self.first[node.index() + 1];
        (start.0..end).map(SlotId).zip(&self.slots[start.index()..end as usize])
    }

    /// The pairs (i, `node`), whether or not they have residual capacity.
    pub fn entering(&self, node: NodeId) -> impl Iterator<Item = (SlotId, &Slot)> {
        self.entering_from(node, self.first_slot(node))
    }

    #[cfg(feature = "programs")]
    pub fn between(&self, tail: NodeId, head: NodeId) -> Option<SlotId> {
        self.entering(head).find(|(_, slot)| slot.tail == tail).map(|(id, _)| id)
    }

    /// The pair (from, to) that an arc belongs to, unless it is a loop.
    pub fn slot_of(&self, arc: ArcId) -> Option<SlotId> {
        self.makeup.slot_of_arc[arc].some()
    }

    /// j, for the pair (i, j).
    pub fn head(&self, slot: SlotId) -> NodeId {
        self[self[slot].mate()].tail
    }

    /// Every pair's r as it is now.
    pub fn capacities(&self) -> Arc<[i64]> {
        self.slots.iter().map(|slot| slot.residual).collect()
    }

    /// Cancels a positive `amount` of the flow from i to j.
    pub fn cancel(&mut self, slot: SlotId, amount: i64) {
        let (residual, mate) = (self.slots[slot].residual - amount, self.slots[slot].mate());
        self.slots[slot].residual = residual;
        self.slots[slot].note_mate(amount);
        self.slots[mate].residual += amount;
        self.slots[mate].note_mate(residual);
    }

    /// Asks the processor to fetch the slots of a node that will be wanted soon.
    pub fn prefetch(&self, node: NodeId) {
        super::cache::prefetch_slots(&self.slots, self.first_slot(node).index(), |slot| slot.mate_and_flag);
    }

    /// Turns the `flow` on `arcs` that this was built from into the present one.
    pub fn settle(&self, arcs: &[ScaledArc], flow: &mut [i64]) {
        let Makeup { slot_of_arc, followers } = &*self.makeup;
        let mut is_shared = vec![false; arcs.len()];
        for group in followers.chunk_by(|one, next| one.0 == next.0) {
            let members = || std::iter::once(group[0].0).chain(group.iter().map(|&(_, follower)| follower));
            members().for_each(|arc| is_shared[arc] = true);
            self.share_out(slot_of_arc[group[0].0], members, arcs, flow);
        }
        for (((arc, flow), along), is_shared) in arcs.iter().zip(flow).zip(slot_of_arc).zip(is_shared) {
            if let Some(along) = along.some().filter(|_| !is_shared) {
                *flow = arc.lower + self[along].residual;
            }
        }
    }

    /// Settles the arcs of one pair: it lowers those that run the way of the cancelled flow, then raises the others.
    fn share_out<I>(&self, pair: SlotId, members: impl Fn() -> I, arcs: &[ScaledArc], flow: &mut [i64])
    where
        I: Iterator<Item = ArcId>,
    {
        let is_forward = |arc: ArcId| self.makeup.slot_of_arc[arc] == pair;
        let part = |arc| if is_forward(arc) { flow[arc] - arcs[arc].lower } else { arcs[arc].capacity - flow[arc] };
        // The net flow from i to j that the arcs have yet to gain.
        let mut due = self[pair].residual - members().map(part).fold(0, add);
        for may_raise in [false, true] {
            for arc in members() {
                let sign = if is_forward(arc) { 1 } else { -1 };
                let room = if may_raise { arcs[arc].capacity - flow[arc] } else { 0 };
                let change = (sign * due).max(arcs[arc].lower - flow[arc]).min(room);
                flow[arc] += change;
                due -= sign * change;
            }
        }
    }
}

/// The sum of two residual capacities. Unlimited twice is still unlimited.
fn add(one: i64, other: i64) -> i64 {
    (one + other).min(UNLIMITED)
}

impl std::ops::Index<SlotId> for Residual {
    type Output = Slot;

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
    // Each entry carries the higher end too, so that the next pass need not look the arc up.
    let mut sorted = vec![(NodeId::NONE, ArcId::NONE); arcs.len()];
    for (id, arc) in ArcId::all(arcs.len()).zip(arcs) {
        let place = &mut free[arc.from.min(arc.to)];
        sorted[*place as usize] = (arc.from.max(arc.to), id);
        *place += 1;
    }

    let mut leaders: Vec<ArcId> = ArcId::all(arcs.len()).collect();
    // For each higher end: the lower end it was last seen with, and the first arc between the two.
    let mut seen = vec![(NodeId::NONE, ArcId::NONE); problem.node_count];
    let mut start = 0;
    for (low, &end) in NodeId::all(problem.node_count).zip(&free) {
        for &(high, id) in &sorted[std::mem::replace(&mut start, end as usize)..end as usize] {
            match seen[high] {
                _ if high == low => leaders[id] = ArcId::NONE,
                (last, leader) if last == low => leaders[id] = leader,
                _ => seen[high] = (low, id),
            }
        }
    }
    leaders
}

//! The pull/relabel machine. It serves every rule, and the phase 1 of a run that is watched.

mod heuristics;
mod invariants;
#[cfg(feature = "programs")]
mod turns;

use super::algorithm::{ActiveList, AnyList, Rule};
use super::levels::Levels;
use super::preflow::{Preflow, UNREACHED};
use super::residual::SlotId;
use super::step::{Counts, Pull, Step};
use super::{Heuristics, Labels};
use crate::network::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Machine {
    rule: Rule,
    /// Lists every eligible node but the examined one. It may also list nodes that have since joined N′.
    list: AnyList,
    /// The node that is part-way through its examination.
    examined: Option<NodeId>,
    /// Each node's current arc. None of its slots before this one is admissible.
    current: Vec<SlotId>,
    /// A node is eligible for a turn when e ≤ this: −1, or −⌈r̄/2⌉ under deficit scaling.
    threshold: i64,
    /// Labels from this one up are N′, which gets no turns: n under the gap rule, otherwise out of reach.
    ceiling: u32,
    /// Kept under the gap rule only.
    levels: Option<Levels>,
    /// A level that the last operation emptied.
    gap: Option<u32>,
    /// The relabels between two global relabels.
    global_period: u64,
    /// The count of relabels at which the next global relabel is due.
    global_due: u64,
}

impl Machine {
    pub fn new(rule: Rule, heuristics: Heuristics, state: &Preflow) -> Self {
        // n/2 relabels are about as much work as one search.
        let global_period = if heuristics.global() { u64::from(state.n()).div_ceil(2) } else { u64::MAX };
        let list = AnyList::empty(rule, state.label.len());
        Self {
            rule,
            threshold: threshold(list.dominator()),
            list,
            examined: None,
            current: state.residual.first_slots(),
            ceiling: if heuristics.gap() { state.n() } else { UNREACHED },
            levels: None,
            gap: None,
            global_period,
            global_due: global_period,
        }
    }

    /// Sets the first labels. Exact ones are n for the nodes that the search does not reach.
    pub fn label(&mut self, state: &mut Preflow, labels: Labels) {
        let n = state.n();
        state.label = match labels {
            Labels::Exact => state.exact_labels(),
            Labels::Zero => vec![0; state.label.len()],
        };
        state.label.iter_mut().for_each(|label| *label = n.min(*label));
        self.levels = (self.ceiling == n).then(|| Levels::new(&state.label));
    }

    /// Cancels all the flow that can be cancelled on the arcs into the sink, and lifts the sink to n.
    pub fn lower(&mut self, state: &mut Preflow) -> Step {
        let sink = state.sink;
        let entering = state.residual.entering(sink).map(|(id, slot)| (id, slot.residual));
        let lowered: Vec<(SlotId, i64)> = entering.filter(|&(_, amount)| amount > 0).collect();
        lowered.iter().for_each(|&(slot, amount)| state.pull(sink, slot, amount));
        self.raise(state, sink, state.n());
        self.enlist(state);
        Step::Lower(lowered)
    }

    /// Lists the eligible nodes in the order of the file.
    pub fn enlist(&mut self, state: &Preflow) {
        let eligible: Vec<NodeId> = state.nodes().filter(|&node| self.is_eligible(state, node)).collect();
        self.list.refill(&eligible, &state.label);
    }

    /// Does the next operation; `None` when no node is left to work on.
    pub fn step(&mut self, state: &mut Preflow, counts: &mut Counts) -> Option<Step> {
        let step = if let Some(step) = self.apply_heuristics(state, counts) {
            step
        } else if let Some(node) = self.select(state) {
            match self.admissible_arc(state, node) {
                Some(slot) => self.pull(state, counts, node, slot),
                None => self.relabel(state, counts, node),
            }
        } else {
            self.next_phase(state)?
        };
        debug_assert_eq!(self.broken_invariant(state, &step), None, "after {step:?}");
        Some(step)
    }

    // The parts of a step are inlined by force. As calls, they cost phase 1 about a fifth more time.

    /// The node being examined, or else the one whose turn it is.
    #[inline(always)]
    fn select(&mut self, state: &Preflow) -> Option<NodeId> {
        if self.examined.is_some() {
            return self.examined.take();
        }
        if let Some(node) = self.list.upcoming() {
            state.residual.prefetch(node);
        }
        loop {
            let node = self.list.take()?;
            if !self.is_set_aside(state, node) {
                return Some(node);
            }
        }
    }

    /// The first admissible arc into `node`, which becomes its current arc.
    #[inline(always)]
    fn admissible_arc(&mut self, state: &Preflow, node: NodeId) -> Option<SlotId> {
        for (id, slot) in state.residual.entering_from(node, self.current[node]) {
            if state.is_admissible(slot, node) {
                self.current[node] = id;
                return Some(id);
            }
        }
        None
    }

    /// The pull that `node` would make across `slot`.
    pub fn plan_pull(&self, state: &Preflow, node: NodeId, slot: SlotId) -> Pull {
        let (to, residual, wanted) = (state.residual[slot].tail, state.residual[slot].residual, -state.deficit[node]);
        // The network's sink takes any amount, and so does the end that deficit returns to.
        let has_limit = to != state.sink && !(state.is_mirrored && to == state.source);
        let room = self.list.dominator().filter(|_| has_limit).map(|bar| bar + state.deficit[to]);
        Pull { node, to, slot, wanted, residual, room, amount: wanted.min(residual).min(room.unwrap_or(i64::MAX)) }
    }

    #[inline(always)]
    fn pull(&mut self, state: &mut Preflow, counts: &mut Counts, node: NodeId, slot: SlotId) -> Step {
        let pull = self.plan_pull(state, node, slot);
        let was_listed = state.deficit[pull.to] <= self.threshold;
        state.pull(node, slot, pull.amount);
        if !was_listed && state.deficit[pull.to] <= self.threshold && !state.is_terminal(pull.to) {
            self.list.add(pull.to, state.label[pull.to]);
        }
        if state.deficit[node] <= self.threshold {
            match self.list.examines() {
                true => self.examined = Some(node),
                false => self.list.add(node, state.label[node]),
            }
        }
        counts.canceling_pulls += u64::from(pull.is_canceling());
        counts.noncanceling_pulls += u64::from(!pull.is_canceling());
        Step::Pull(pull)
    }

    #[inline(always)]
    fn relabel(&mut self, state: &mut Preflow, counts: &mut Counts, node: NodeId) -> Step {
        let old = state.label[node];
        // Only in phase 1 can a node have no residual arc into it. Its deficit is then stuck, and it joins N′.
        let (slot, new) = match state.lowest_neighbour(node) {
            Some((slot, lowest)) => (slot, lowest + 1),
            None => (self.current[node], state.n()),
        };
        self.current[node] = slot;
        self.raise(state, node, new);
        if new < self.ceiling && state.deficit[node] < 0 {
            self.list.add(node, new);
        }
        counts.relabels += 1;
        Step::Relabel { node, old, new }
    }

    #[inline(always)]
    fn raise(&mut self, state: &mut Preflow, node: NodeId, new: u32) {
        let old = std::mem::replace(&mut state.label[node], new);
        if let Some(levels) = &mut self.levels
            && levels.raise(node, old, new)
        {
            self.gap = Some(old);
        }
    }

    fn next_phase(&mut self, state: &Preflow) -> Option<Step> {
        let largest = self.largest_deficit(state)?;
        let dominator = self.list.next_phase(largest)?;
        self.threshold = threshold(Some(dominator));
        self.enlist(state);
        Some(Step::Phase { dominator })
    }

    /// Whether `node` is in N′.
    pub fn is_set_aside(&self, state: &Preflow, node: NodeId) -> bool {
        state.label[node] >= self.ceiling
    }

    /// Whether `node` is active, outside N′ and, under deficit scaling, has a large deficit.
    pub fn is_eligible(&self, state: &Preflow, node: NodeId) -> bool {
        state.deficit[node] <= self.threshold && !state.is_terminal(node) && !self.is_set_aside(state, node)
    }

    /// The paper's e_max, over the active nodes outside N′.
    pub fn largest_deficit(&self, state: &Preflow) -> Option<i64> {
        state.active().filter(|&node| !self.is_set_aside(state, node)).map(|node| -state.deficit[node]).max()
    }
}

/// A deficit is large when 2·|e| ≥ r̄. Without scaling, any deficit will do.
fn threshold(dominator: Option<i64>) -> i64 {
    dominator.map_or(-1, |dominator| dominator / 2 - dominator)
}

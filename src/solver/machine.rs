//! The pull/relabel machine. It serves all four rules, phase 1, the page and the benchmarks.

use super::Heuristics;
use super::levels::Levels;
use super::preflow::{Direction, Preflow, UNREACHED};
use super::residual::SlotId;
use super::rules::{AnyRule, Rule};
use super::step::{Counts, Pull, Step};
use crate::network::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Machine {
    /// Lists every eligible node but the examined one. It may also list nodes that have since joined N′.
    rule: AnyRule,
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
    /// The count of relabels at which the next global relabel is due.
    global_due: u64,
    /// See [`Self::hasten`].
    is_hasty: bool,
}

impl Machine {
    pub fn new(rule: AnyRule, heuristics: Heuristics, state: &Preflow) -> Self {
        Self {
            threshold: threshold(rule.dominator()),
            rule,
            examined: None,
            current: state.residual.first_slots(),
            ceiling: if heuristics.gap() { state.n() } else { UNREACHED },
            levels: None,
            gap: None,
            global_due: if heuristics.global() { global_period(state, false) } else { u64::MAX },
            is_hasty: false,
        }
    }

    /// Adds two shortcuts that the paper does not have, for a phase 1 that nobody watches. Global relabels come twice
    /// as often, and a balanced node that could not pass a deficit on is relabelled before it is given one.
    pub fn hasten(&mut self, state: &Preflow) {
        (self.is_hasty, self.global_due) = (true, global_period(state, true));
    }

    /// Sets exact labels, with n for the nodes that the search does not reach.
    pub fn label(&mut self, state: &mut Preflow) {
        let n = state.n();
        state.label = state.exact_labels();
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
        self.rule.refill(&eligible, &state.label);
    }

    /// Does the next operation; `None` when no node is left to work on.
    #[inline(always)]
    pub fn step(&mut self, state: &mut Preflow, counts: &mut Counts) -> Option<Step> {
        if let Some(level) = self.gap.take() {
            counts.gaps += 1;
            return Some(self.close_gap(state, level));
        }
        if counts.relabels >= self.global_due {
            counts.searches += 1;
            self.global_due = counts.relabels + global_period(state, self.is_hasty);
            return Some(self.relabel_globally(state));
        }
        let Some(node) = self.take(state) else { return self.next_phase(state) };
        let relabelled = match self.advance_current_arc(state, node) {
            Some(slot) if self.is_hasty && self.is_dead_end(state, state.residual[slot].tail) => {
                self.examined = Some(node);
                state.residual[slot].tail
            }
            Some(slot) => return Some(self.pull(state, counts, node, slot)),
            None => node,
        };
        Some(self.relabel(state, counts, relabelled))
    }

    /// Whether a deficit given to `node` would only come back, or wait there for a relabel.
    #[inline(always)]
    fn is_dead_end(&mut self, state: &Preflow, node: NodeId) -> bool {
        state.deficit[node] == 0 && self.advance_current_arc(state, node).is_none()
    }

    /// The node being examined, or else the one whose turn it is.
    #[inline(always)]
    fn take(&mut self, state: &Preflow) -> Option<NodeId> {
        if self.examined.is_some() {
            return self.examined.take();
        }
        if let Some(node) = self.rule.upcoming() {
            state.residual.prefetch(node);
        }
        loop {
            let node = self.rule.take()?;
            if !self.is_set_aside(state, node) {
                return Some(node);
            }
        }
    }

    /// The first admissible arc into `node`.
    #[inline(always)]
    fn advance_current_arc(&mut self, state: &Preflow, node: NodeId) -> Option<SlotId> {
        for (id, slot) in state.residual.entering_from(node, self.current[node]) {
            if state.is_admissible(slot, node) {
                self.current[node] = id;
                return Some(id);
            }
        }
        None
    }

    /// The pull that `node` would make across `slot`.
    #[inline(always)]
    pub fn plan_pull(&self, state: &Preflow, node: NodeId, slot: SlotId) -> Pull {
        let (to, residual, wanted) = (state.residual[slot].tail, state.residual[slot].residual, -state.deficit[node]);
        let room = self.rule.dominator().filter(|_| to != state.sink).map(|bar| bar + state.deficit[to]);
        Pull { node, to, slot, wanted, residual, room, amount: wanted.min(residual).min(room.unwrap_or(i64::MAX)) }
    }

    #[inline(always)]
    fn pull(&mut self, state: &mut Preflow, counts: &mut Counts, node: NodeId, slot: SlotId) -> Step {
        let pull = self.plan_pull(state, node, slot);
        let was_listed = state.deficit[pull.to] <= self.threshold;
        state.pull(node, slot, pull.amount);
        if !was_listed && state.deficit[pull.to] <= self.threshold && !state.is_terminal(pull.to) {
            self.rule.add(pull.to, state.label[pull.to]);
        }
        if state.deficit[node] <= self.threshold {
            match self.rule.examines() {
                true => self.examined = Some(node),
                false => self.rule.add(node, state.label[node]),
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
            self.rule.add(node, new);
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
        let dominator = self.rule.next_phase(largest)?;
        self.threshold = threshold(Some(dominator));
        self.enlist(state);
        Some(Step::Phase { dominator })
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
        let waiting: Vec<NodeId> = std::iter::from_fn(|| self.take(state)).collect();
        self.rule.refill(&waiting, &state.label);
        Step::Global { nodes }
    }

    /// Whether `node` is in N′.
    #[inline(always)]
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

    /// r̄, once a scaling phase has begun.
    pub fn dominator(&self) -> Option<i64> {
        self.rule.dominator().filter(|&dominator| dominator < i64::MAX)
    }

    pub fn examined(&self) -> Option<NodeId> {
        self.examined
    }

    /// The eligible nodes in the order of their turns, as things stand.
    pub fn turns(&self, state: &Preflow) -> Vec<NodeId> {
        let mut rule = self.rule.clone();
        let waiting = std::iter::from_fn(|| rule.take()).filter(|&node| !self.is_set_aside(state, node));
        self.examined.into_iter().chain(waiting).collect()
    }

    /// Every node that the rule allows next. The first is the one that [`Self::step`] would take.
    pub fn allowed(&self, state: &Preflow) -> Vec<NodeId> {
        let mut nodes = self.turns(state);
        if let Some(&next) = nodes.first() {
            let is_as_good = |node: NodeId| self.rule.is_indifferent(state.label[node], state.label[next]);
            nodes.retain(|&node| node == next || (self.examined.is_none() && is_as_good(node)));
        }
        nodes
    }

    /// Makes a move out of turn: an allowed `node` pulls across an admissible `slot`, or is relabelled if it has none.
    pub fn play(&mut self, state: &mut Preflow, counts: &mut Counts, node: NodeId, slot: Option<SlotId>) -> Step {
        let mut others = self.turns(state);
        others.retain(|&other| other != node);
        self.examined = None;
        self.rule.refill(&others, &state.label);
        match slot {
            Some(slot) => self.pull(state, counts, node, slot),
            None => self.relabel(state, counts, node),
        }
    }
}

/// A deficit is large when 2·|e| ≥ r̄. Without scaling, any deficit will do.
fn threshold(dominator: Option<i64>) -> i64 {
    dominator.map_or(-1, |dominator| dominator / 2 - dominator)
}

/// The relabels between two global relabels: about as much work as one search.
fn global_period(state: &Preflow, is_hasty: bool) -> u64 {
    u64::from(state.n()).div_ceil(if is_hasty { 4 } else { 2 })
}

//! What the machine remembers between two operations, and which nodes it may work on.

use super::levels::Levels;
use crate::network::NodeId;
use crate::solver::rules::{ActiveList, AnyList};
use crate::solver::{Counts, Heuristics, Preflow, Rule, SlotId, UNREACHED};

/// The preflow algorithm, made so that it can stop after each pull or relabel.
///
/// It holds only the algorithm's own records, such as the list of active nodes and the current arcs. The flow and the
/// labels are in a [`Preflow`], which is passed to each call.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Machine {
    pub(in crate::solver) rule: Rule,
    /// Every eligible node but the examined one. It may also list nodes that have joined N′ since they were added.
    pub(in crate::solver) list: AnyList,
    /// The node that is part-way through its examination.
    pub(in crate::solver) examined: Option<NodeId>,
    /// Each node's current arc. None of its slots before this one is admissible.
    pub(super) current: Vec<SlotId>,
    /// A node is eligible for a turn when e ≤ this, which is −1, or −⌈r̄/2⌉ under deficit scaling.
    pub(super) threshold: i64,
    /// The nodes with this label or a higher one form the set N′, and get no turns. Under the gap rule it is n.
    /// Otherwise it is higher than any label.
    pub(super) ceiling: u32,
    /// The nodes at each label. They are kept only under the gap rule.
    pub(super) levels: Option<Levels>,
    /// The level that the last operation emptied, if it left a gap.
    pub(in crate::solver) gap: Option<u32>,
    /// The number of relabels between two global relabels.
    pub(super) global_period: u64,
    /// The count of relabels at which the next global relabel is due.
    pub(super) global_due: u64,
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

    #[inline(always)]
    pub(in crate::solver) fn is_global_relabel_due(&self, counts: &Counts) -> bool {
        counts.relabels >= self.global_due
    }
}

/// The highest e at which a node is eligible. Under scaling, a deficit must be large, which means 2·|e| ≥ r̄.
pub fn threshold(dominator: Option<i64>) -> i64 {
    match dominator {
        Some(dominator) => dominator / 2 - dominator,
        None => -1,
    }
}

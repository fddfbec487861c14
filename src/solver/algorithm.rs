//! The algorithms, and the rules by which the preflow ones select a node, each with the list that its bound needs.
//!
//! A new rule is added here and in `lesson/algorithms.rs`. No other code matches on a rule.

use std::collections::VecDeque;

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use super::Goal;
use super::buckets::Buckets;
use super::preflow::{Direction, PREFETCH_DISTANCE};
use crate::error::Error;
use crate::network::NodeId;

/// How a feasible flow is brought to the minimum or the maximum. The four rules serve both: for a maximum they push
/// excess where they would pull deficit. Parses from, and displays as, its command-line name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Default, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum Algorithm {
    /// Pull or relabel at any active node: O(n²m).
    Generic,
    /// Examine active nodes in the order they became active: O(n³).
    Fifo,
    /// Examine an active node with the highest label: O(n²√m).
    #[default]
    HighestLabel,
    /// Move large deficits first: O(nm + n² log C).
    #[strum(to_string = "deficit-scaling", serialize = "excess-scaling")]
    DeficitScaling,
    /// Lower the flow along shortest paths from the source to the sink: O(n²m).
    DecreasingPath,
    /// Send a maximum flow from the sink back to the source: O(n²m).
    ReverseMaxFlow,
    /// Raise the flow along shortest paths from the source to the sink, to a maximum: O(n²m).
    AugmentingPath,
}

/// What carries an algorithm out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The pull/relabel machine.
    Preflow(Rule),
    /// Shortest paths, by searches that go this way.
    Paths(Direction),
}

/// How the machine selects an active node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    Generic,
    Fifo,
    HighestLabel,
    DeficitScaling,
}

impl Algorithm {
    pub(crate) fn method(self) -> Method {
        match self {
            Self::Generic => Method::Preflow(Rule::Generic),
            Self::Fifo => Method::Preflow(Rule::Fifo),
            Self::HighestLabel => Method::Preflow(Rule::HighestLabel),
            Self::DeficitScaling => Method::Preflow(Rule::DeficitScaling),
            Self::DecreasingPath => Method::Paths(Direction::Along),
            Self::ReverseMaxFlow | Self::AugmentingPath => Method::Paths(Direction::Against),
        }
    }

    pub(crate) fn is_preflow(self) -> bool {
        matches!(self.method(), Method::Preflow(_))
    }

    pub(crate) fn serves(self, goal: Goal) -> bool {
        self.is_preflow() || (self == Self::AugmentingPath) == (goal == Goal::Maximum)
    }

    pub(crate) fn serving(goal: Goal) -> Vec<Self> {
        Self::VARIANTS.iter().copied().filter(|algorithm| algorithm.serves(goal)).collect()
    }

    /// The algorithms that are rules of the machine.
    #[cfg(feature = "programs")]
    pub(crate) fn rules() -> Vec<Self> {
        Self::VARIANTS.iter().copied().filter(|algorithm| algorithm.is_preflow()).collect()
    }

    fn unknown(text: &str) -> Error {
        Error::unknown("algorithm", text, Self::VARIANTS)
    }
}

/// A list of the nodes that wait for their turn. A node is on it at most once.
pub trait ActiveList {
    /// Puts a node on the list.
    fn add(&mut self, node: NodeId, label: u32);

    /// Takes off the node whose turn it is.
    fn take(&mut self) -> Option<NodeId>;

    /// A node whose turn will come soon, if the rule can tell.
    fn upcoming(&self) -> Option<NodeId> {
        None
    }

    /// Replaces the list, so that equals among `nodes` get their turns in that order.
    fn refill(&mut self, nodes: &[NodeId], label: &[u32]) {
        while self.take().is_some() {}
        nodes.iter().for_each(|&node| self.add(node, label[node]));
    }

    /// Whether a node keeps its turn until it is balanced or relabelled.
    fn examines(&self) -> bool;

    /// Whether the rule would as gladly have a node at `label` as the one whose turn it is, at `next`.
    #[cfg_attr(not(feature = "programs"), allow(dead_code, reason = "only practice asks"))]
    fn is_indifferent(&self, label: u32, next: u32) -> bool;

    /// r̄, for the rule that has one.
    fn dominator(&self) -> Option<i64> {
        None
    }

    /// Starts the next scaling phase, if the rule has phases, given the largest deficit.
    fn next_phase(&mut self, _largest: i64) -> Option<i64> {
        None
    }
}

/// The generic rule: any active node will do. Left to itself, it gives each one operation in turn.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Generic(Fifo);

impl ActiveList for Generic {
    fn add(&mut self, node: NodeId, label: u32) {
        self.0.add(node, label);
    }

    fn take(&mut self) -> Option<NodeId> {
        self.0.take()
    }

    fn examines(&self) -> bool {
        false
    }

    fn is_indifferent(&self, _label: u32, _next: u32) -> bool {
        true
    }
}

/// The FIFO rule: examine the node that has waited longest.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Fifo {
    queue: VecDeque<NodeId>,
}

impl ActiveList for Fifo {
    fn add(&mut self, node: NodeId, _label: u32) {
        self.queue.push_back(node);
    }

    fn take(&mut self) -> Option<NodeId> {
        self.queue.pop_front()
    }

    fn upcoming(&self) -> Option<NodeId> {
        self.queue.get(PREFETCH_DISTANCE).copied()
    }

    fn examines(&self) -> bool {
        true
    }

    fn is_indifferent(&self, _label: u32, _next: u32) -> bool {
        false
    }
}

/// The highest-label rule: examine an active node that is farthest from the source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HighestLabel {
    buckets: Buckets,
    /// No bucket above this one holds a node.
    top: u32,
}

impl HighestLabel {
    pub fn new(node_count: usize) -> Self {
        Self { buckets: Buckets::new(node_count), top: 0 }
    }
}

impl ActiveList for HighestLabel {
    fn add(&mut self, node: NodeId, label: u32) {
        self.top = if self.buckets.is_empty() { label } else { self.top.max(label) };
        self.buckets.push(node, label);
    }

    fn take(&mut self) -> Option<NodeId> {
        while !self.buckets.is_empty() {
            match self.buckets.pop(self.top) {
                None => self.top -= 1,
                found => return found,
            }
        }
        None
    }

    fn examines(&self) -> bool {
        true
    }

    fn is_indifferent(&self, label: u32, next: u32) -> bool {
        label == next
    }
}

/// The deficit scaling rule: of the nodes with a large deficit, take one that is nearest the source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DeficitScaling {
    /// The nodes with a large deficit.
    buckets: Buckets,
    /// No bucket below this one holds a node.
    bottom: u32,
    /// r̄: a power of two that no deficit exceeds.
    dominator: i64,
}

/// r̄ until the first phase: so high that no deficit is large.
const BEFORE_FIRST_PHASE: i64 = i64::MAX;

impl DeficitScaling {
    pub fn new(node_count: usize) -> Self {
        Self { buckets: Buckets::new(node_count), bottom: 0, dominator: BEFORE_FIRST_PHASE }
    }
}

impl ActiveList for DeficitScaling {
    fn add(&mut self, node: NodeId, label: u32) {
        self.bottom = if self.buckets.is_empty() { label } else { self.bottom.min(label) };
        self.buckets.push(node, label);
    }

    fn take(&mut self) -> Option<NodeId> {
        while !self.buckets.is_empty() {
            match self.buckets.pop(self.bottom) {
                None => self.bottom += 1,
                found => return found,
            }
        }
        None
    }

    fn examines(&self) -> bool {
        false
    }

    fn is_indifferent(&self, label: u32, next: u32) -> bool {
        label == next
    }

    fn dominator(&self) -> Option<i64> {
        Some(self.dominator)
    }

    fn next_phase(&mut self, largest: i64) -> Option<i64> {
        self.dominator = match self.dominator {
            BEFORE_FIRST_PHASE => largest.unsigned_abs().next_power_of_two().cast_signed(),
            dominator => dominator / 2,
        };
        Some(self.dominator)
    }
}

/// The list of any rule. An enum, so that a run is plain cloneable state and the calls inline.
/// It has a plain tag, because one folded into a field takes several instructions to read at every call.
#[derive(Clone, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum AnyList {
    Generic(Generic),
    Fifo(Fifo),
    HighestLabel(HighestLabel),
    DeficitScaling(DeficitScaling),
}

impl AnyList {
    pub fn empty(rule: Rule, node_count: usize) -> Self {
        match rule {
            Rule::Generic => Self::Generic(Generic::default()),
            Rule::Fifo => Self::Fifo(Fifo::default()),
            Rule::HighestLabel => Self::HighestLabel(HighestLabel::new(node_count)),
            Rule::DeficitScaling => Self::DeficitScaling(DeficitScaling::new(node_count)),
        }
    }
}

macro_rules! delegate {
    ($any:ident.$($call:tt)+) => {
        match $any {
            AnyList::Generic(list) => list.$($call)+,
            AnyList::Fifo(list) => list.$($call)+,
            AnyList::HighestLabel(list) => list.$($call)+,
            AnyList::DeficitScaling(list) => list.$($call)+,
        }
    };
}

impl ActiveList for AnyList {
    fn add(&mut self, node: NodeId, label: u32) {
        delegate!(self.add(node, label));
    }

    fn take(&mut self) -> Option<NodeId> {
        delegate!(self.take())
    }

    fn upcoming(&self) -> Option<NodeId> {
        delegate!(self.upcoming())
    }

    fn refill(&mut self, nodes: &[NodeId], label: &[u32]) {
        delegate!(self.refill(nodes, label));
    }

    fn examines(&self) -> bool {
        delegate!(self.examines())
    }

    fn is_indifferent(&self, label: u32, next: u32) -> bool {
        delegate!(self.is_indifferent(label, next))
    }

    fn dominator(&self) -> Option<i64> {
        delegate!(self.dominator())
    }

    fn next_phase(&mut self, largest: i64) -> Option<i64> {
        delegate!(self.next_phase(largest))
    }
}

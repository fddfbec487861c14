//! The rules for selecting an active node, each with the list that its time bound needs.

mod buckets;
mod deficit_scaling;
mod fifo;
mod generic;
mod highest_label;

use super::Algorithm;
use crate::network::NodeId;
use deficit_scaling::DeficitScaling;
pub use fifo::Fifo;
use generic::Generic;
use highest_label::HighestLabel;

/// A list of the nodes that wait for their turn. A node is on it at most once.
pub trait Rule {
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

/// One of the four rules. An enum, so that a run is plain cloneable state and the calls inline.
/// It has a plain tag, because one folded into a field takes several instructions to read at every call.
#[derive(Clone, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum AnyRule {
    Generic(Generic),
    Fifo(Fifo),
    HighestLabel(HighestLabel),
    DeficitScaling(DeficitScaling),
}

impl AnyRule {
    /// The rule of a preflow algorithm, with an empty list.
    pub fn of(algorithm: Algorithm, node_count: usize) -> Option<Self> {
        match algorithm {
            Algorithm::Generic => Some(Self::Generic(Generic::default())),
            Algorithm::Fifo => Some(Self::Fifo(Fifo::default())),
            Algorithm::HighestLabel => Some(Self::HighestLabel(HighestLabel::new(node_count))),
            Algorithm::DeficitScaling => Some(Self::DeficitScaling(DeficitScaling::new(node_count))),
            Algorithm::DecreasingPath | Algorithm::ReverseMaxFlow => None,
        }
    }
}

macro_rules! delegate {
    ($any:ident.$($call:tt)+) => {
        match $any {
            AnyRule::Generic(rule) => rule.$($call)+,
            AnyRule::Fifo(rule) => rule.$($call)+,
            AnyRule::HighestLabel(rule) => rule.$($call)+,
            AnyRule::DeficitScaling(rule) => rule.$($call)+,
        }
    };
}

impl Rule for AnyRule {
    #[inline(always)]
    fn add(&mut self, node: NodeId, label: u32) {
        delegate!(self.add(node, label));
    }

    #[inline(always)]
    fn take(&mut self) -> Option<NodeId> {
        delegate!(self.take())
    }

    #[inline(always)]
    fn upcoming(&self) -> Option<NodeId> {
        delegate!(self.upcoming())
    }

    fn refill(&mut self, nodes: &[NodeId], label: &[u32]) {
        delegate!(self.refill(nodes, label));
    }

    #[inline(always)]
    fn examines(&self) -> bool {
        delegate!(self.examines())
    }

    fn is_indifferent(&self, label: u32, next: u32) -> bool {
        delegate!(self.is_indifferent(label, next))
    }

    #[inline(always)]
    fn dominator(&self) -> Option<i64> {
        delegate!(self.dominator())
    }

    fn next_phase(&mut self, largest: i64) -> Option<i64> {
        delegate!(self.next_phase(largest))
    }
}

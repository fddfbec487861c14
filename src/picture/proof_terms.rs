//! The terms that add up to the sum of a cut or a witness.

use crate::network::{Amount, ArcId, NodeId};

/// The bound of one crossing arc, as it counts in the sum of a cut or a witness.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CutTerm {
    pub arc: ArcId,
    /// `None` is unlimited.
    pub bound: Option<Amount>,
    /// Whether the bound is the arc's capacity, rather than its lower bound.
    pub is_capacity: bool,
    pub is_subtracted: bool,
}

/// What one node adds to the sum of a cut or a witness.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeTerm {
    pub node: NodeId,
    pub kind: NodeTermKind,
    /// `None` is unlimited.
    pub bound: Option<Amount>,
    /// Whether the bound is the node's capacity. Otherwise it is its lower bound, its supply or its demand.
    pub is_capacity: bool,
    pub is_subtracted: bool,
}

impl NodeTerm {
    /// Whether it is a bound of its node, rather than a supply or a demand.
    pub fn is_bound(&self) -> bool {
        !matches!(self.kind, NodeTermKind::Supply | NodeTermKind::Demand)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeTermKind {
    /// A bound on what passes through a node that the border crosses.
    Passing,
    /// A bound on what a source sends. The source is outside a cut, or inside a witness.
    Sent,
    /// A bound on what a sink inside the set receives.
    Received,
    Supply,
    Demand,
}

//! What a learner can answer while making the constructions.

use strum::{Display, EnumString};

use crate::network::{Amount, NodeId};
use crate::solver::stated::construction::Construction;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ConstructionAnswer {
    Pick(Construction),
    Arranged(Arrangement),
    Bounds(Allowance),
    /// The nodes that a common source or sink is joined to, in any order.
    Nodes(Vec<NodeId>),
}

/// Where the arcs or the bounds of a construction go. Hand-ins hold the names that these display as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Arrangement {
    /// In a cover, every node gets bounds.
    OnNodes,
    OnArcs,
    /// An edge becomes one arc, from its first end to its second.
    Forwards,
    Backwards,
    BothWays,
    /// Arcs enter the half at which the new arc begins, and leave the other.
    EnterFirst,
    /// Arcs leave the half at which the new arc begins, and enter the other.
    LeaveFirst,
    /// Each half gets all the arcs of the node.
    BothHalves,
}

/// What a pair of bounds allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Allowance {
    pub lower: Amount,
    /// `None` is unlimited.
    pub capacity: Option<Amount>,
}

impl Allowance {
    pub fn at_least(amount: Amount) -> Self {
        Self { lower: amount, capacity: None }
    }

    /// The capacity in millionths, in a form in which an unlimited one is the largest.
    pub(super) fn ceiling(self) -> i128 {
        self.capacity.map_or(i128::MAX, Amount::millionths)
    }
}

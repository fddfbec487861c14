//! A node, with what the problem asks of it.

use kurbo::Point;

use super::Amount;

/// A node, with its name and its position in the drawing.
#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    /// Unique within the network, and never empty.
    pub name: String,
    /// Where it is drawn; `None` leaves that to the automatic layout.
    pub at: Option<Point>,
    pub terms: NodeTerms,
}

/// A node's supply, and the bounds on all that passes through it. On a source or a sink, the bounds are on what it
/// sends or receives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeTerms {
    /// How much more the node sends on than it receives. A demand is negative.
    pub supply: Amount,
    pub lower: Amount,
    /// `None` is unlimited.
    pub capacity: Option<Amount>,
}

impl NodeTerms {
    /// No supply and no bounds, as on every node of a plain network.
    pub const FREE: Self = Self { supply: Amount::ZERO, lower: Amount::ZERO, capacity: None };

    pub fn is_bounded(&self) -> bool {
        self.lower != Amount::ZERO || self.capacity.is_some()
    }

    pub fn has_supply(&self) -> bool {
        self.supply > Amount::ZERO
    }

    pub fn has_demand(&self) -> bool {
        self.supply.is_negative()
    }
}

/// A node of a [`Network`](crate::Network), with what the problem asks of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NamedNode<'a> {
    /// Its name.
    pub name: &'a str,
    /// How much more it sends on than it receives. A demand is negative.
    pub supply: Amount,
    /// The least that must pass through it. For a source or a sink, that is what it sends or receives.
    pub lower: Amount,
    /// The most that may pass through it; `None` is unlimited.
    pub capacity: Option<Amount>,
}

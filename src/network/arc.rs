//! An arc, with its bounds and perhaps a starting flow.

use super::{Amount, NodeId};

/// An arc as the network stores it, with its ends by id.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arc {
    pub from: NodeId,
    pub to: NodeId,
    pub lower: Amount,
    /// `None` is unlimited.
    pub capacity: Option<Amount>,
    /// The starting flow, if one was given.
    pub flow: Option<Amount>,
    /// Whether it carries up to its capacity either way. Flow from `to` to `from` is then negative.
    pub is_undirected: bool,
}

impl Arc {
    /// An arc with no bounds.
    pub fn free(from: NodeId, to: NodeId) -> Self {
        Self { from, to, lower: Amount::ZERO, capacity: None, flow: None, is_undirected: false }
    }

    /// Whether 0 ≤ l ≤ c.
    pub fn has_sound_bounds(&self) -> bool {
        !self.lower.is_negative() && self.capacity.is_none_or(|capacity| self.lower <= capacity)
    }

    pub fn is_loop(&self) -> bool {
        self.from == self.to
    }

    /// What the arc carries in a given starting flow: its own flow if it has one, and otherwise its lower bound.
    pub fn given_flow(&self) -> Amount {
        self.flow.unwrap_or(self.lower)
    }
}

/// An arc of a [`Network`](crate::Network), with its ends by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NamedArc<'a> {
    /// The node that it leaves.
    pub from: &'a str,
    /// The node that it enters.
    pub to: &'a str,
    /// The least that it must carry.
    pub lower: Amount,
    /// The most that it may carry; `None` is unlimited.
    pub capacity: Option<Amount>,
    /// Its starting flow, if one was given.
    pub flow: Option<Amount>,
    /// Whether it carries up to its capacity either way. Flow from `to` to `from` is then negative.
    pub is_undirected: bool,
}

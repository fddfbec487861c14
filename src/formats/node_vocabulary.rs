//! The words that files use for the terms of a node.

use super::table::cells::key;
use super::vocabulary::{CAPACITY, LOWER};
use crate::network::{Network, NodeId};

/// What a key or a column says about a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NodeKey {
    Supply,
    /// The opposite of a supply, as in networkx.
    Demand,
    Lower,
    Capacity,
    /// Whether it is a source or a sink.
    Role,
}

impl NodeKey {
    /// The meaning of a node's attribute. Short words such as `c` and `max` may be about anything, and have none.
    pub fn of_attribute(name: &str) -> Option<Self> {
        match key(name).as_str() {
            "supply" | "netsupply" => Some(Self::Supply),
            "demand" | "netdemand" => Some(Self::Demand),
            "lower" | "lowerbound" => Some(Self::Lower),
            "capacity" | "cap" | "upper" | "upperbound" => Some(Self::Capacity),
            "role" => Some(Self::Role),
            _ => None,
        }
    }

    /// The meaning of a heading in a table of nodes, or of a word in a statement about a node.
    pub fn of_heading(heading: &str) -> Option<Self> {
        let key = key(heading);
        Self::of_attribute(heading).or(match key.as_str() {
            "supplies" | "supplydemand" | "balance" | "production" | "angebot" | "offre" | "oferta" => {
                Some(Self::Supply)
            }
            "demands" | "consumption" | "bedarf" | "nachfrage" | "demande" | "demanda" => Some(Self::Demand),
            "type" | "kind" => Some(Self::Role),
            word if word.len() > 2 && LOWER.contains(&word) => Some(Self::Lower),
            word if word.len() > 2 && CAPACITY.contains(&word) => Some(Self::Capacity),
            _ => None,
        })
    }

    /// The meaning of a letter by which textbooks head a column of nodes.
    pub fn of_letter(heading: &str) -> Option<Self> {
        match key(heading).as_str() {
            "b" | "bi" => Some(Self::Supply),
            "l" | "lb" => Some(Self::Lower),
            "u" | "ub" => Some(Self::Capacity),
            _ => None,
        }
    }

    /// The word for it in the files that we write.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Supply => "supply",
            Self::Demand => "demand",
            Self::Lower => "lower",
            Self::Capacity => "capacity",
            Self::Role => "role",
        }
    }
}

/// What the value of a [`NodeKey::Role`] makes a node.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NodeRole {
    Source,
    Sink,
    Other,
}

impl NodeRole {
    pub fn of(text: &str) -> Option<Self> {
        match key(text).as_str() {
            "source" | "src" | "s" => Some(Self::Source),
            "sink" | "target" | "t" => Some(Self::Sink),
            "" | "node" | "inner" | "intermediate" | "transit" | "transshipment" | "none" => Some(Self::Other),
            _ => None,
        }
    }

    pub fn give_to(self, node: NodeId, network: &mut Network) {
        match self {
            Self::Source => network.sources.extend([node]),
            Self::Sink => network.sinks.extend([node]),
            Self::Other => {}
        }
    }
}

//! Our own network file, as it is written.

use serde::Serialize;

use super::writer::{Exact, write_file};
use crate::network::{Amount, Network, Node};

/// The `format` of a network file.
pub const NETWORK_FORMAT: &str = "minflow";

/// The newest `version` of the network file. Version 2 adds all that a network which is not plain can state. A plain
/// one is written in version 1, so that older releases still open it.
pub const NEWEST_VERSION: usize = 2;

/// The `format` of an autosave, whose `network` is a network file.
pub const SAVED_FORMAT: &str = "minflow-saved";

/// The network file as it is written.
#[derive(Serialize)]
pub struct NetworkFile<'a> {
    format: &'static str,
    version: usize,
    #[serde(skip_serializing_if = "str::is_empty")]
    title: &'a str,
    #[serde(flatten)]
    ends: EndsEntry<'a>,
    nodes: Vec<NodeEntry<'a>>,
    arcs: Vec<ArcEntry<'a>>,
}

/// Where the flow begins and ends, in the keys of either version.
#[derive(Serialize)]
#[serde(untagged)]
pub enum EndsEntry<'a> {
    Plain {
        source: Option<&'a str>,
        sink: Option<&'a str>,
    },
    Stated {
        sources: Vec<&'a str>,
        sinks: Vec<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        cover: Option<&'static str>,
    },
}

#[derive(Serialize)]
pub struct NodeEntry<'a> {
    id: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    x: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    y: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub supply: Option<Exact>,
    #[serde(skip_serializing_if = "Option::is_none")]
    lower: Option<Exact>,
    #[serde(skip_serializing_if = "Option::is_none")]
    capacity: Option<Exact>,
}

#[derive(Serialize)]
struct ArcEntry<'a> {
    from: &'a str,
    to: &'a str,
    lower: Exact,
    capacity: Option<Exact>,
    #[serde(skip_serializing_if = "Option::is_none")]
    flow: Option<Exact>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    undirected: bool,
}

impl<'a> NetworkFile<'a> {
    pub fn new(network: &'a Network) -> Self {
        let arcs = network.arcs().map(|arc| ArcEntry {
            from: arc.from,
            to: arc.to,
            lower: Exact(arc.lower),
            capacity: arc.capacity.map(Exact),
            flow: arc.flow.map(Exact),
            undirected: arc.is_undirected,
        });
        Self {
            format: NETWORK_FORMAT,
            version: if network.is_plain() { 1 } else { NEWEST_VERSION },
            title: network.title(),
            ends: EndsEntry::new(network),
            nodes: network.nodes.iter().map(NodeEntry::new).collect(),
            arcs: arcs.collect(),
        }
    }
}

impl<'a> EndsEntry<'a> {
    pub fn new(network: &'a Network) -> Self {
        if network.is_plain() {
            return Self::Plain { source: network.source(), sink: network.sink() };
        }
        Self::Stated {
            sources: network.sources().collect(),
            sinks: network.sinks().collect(),
            cover: network.cover().map(Into::into),
        }
    }
}

impl<'a> NodeEntry<'a> {
    pub fn new(node: &'a Node) -> Self {
        let unless_zero = |amount| if amount == Amount::ZERO { None } else { Some(Exact(amount)) };
        Self {
            id: &node.name,
            x: node.at.map(|at| at.x),
            y: node.at.map(|at| at.y),
            supply: unless_zero(node.terms.supply),
            lower: unless_zero(node.terms.lower),
            capacity: node.terms.capacity.map(Exact),
        }
    }
}

impl Network {
    /// The network as a minflow file, which [`read`](crate::read) takes back with nothing lost. The file is of
    /// version 1 if the network is [plain](Self::is_plain), and otherwise of version 2.
    pub fn to_json(&self) -> String {
        write_file(&NetworkFile::new(self))
    }
}

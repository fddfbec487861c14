//! Our own network file, as it is written.

use serde::Serialize;

use super::writer::{Exact, write_file};
use crate::network::{Network, Node};

/// The `format` of a network file.
pub const NETWORK_FORMAT: &str = "minflow";

/// The newest `version` of the network file, which is the one that is written.
pub const VERSION: usize = 1;

/// The `format` of an autosave, whose `network` is a network file.
pub const SAVED_FORMAT: &str = "minflow-saved";

/// The network file as it is written.
#[derive(Serialize)]
pub struct NetworkFile<'a> {
    format: &'static str,
    version: usize,
    #[serde(skip_serializing_if = "str::is_empty")]
    title: &'a str,
    source: Option<&'a str>,
    sink: Option<&'a str>,
    nodes: Vec<NodeEntry<'a>>,
    arcs: Vec<ArcEntry<'a>>,
}

#[derive(Serialize)]
pub struct NodeEntry<'a> {
    id: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    x: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    y: Option<f64>,
}

#[derive(Serialize)]
struct ArcEntry<'a> {
    from: &'a str,
    to: &'a str,
    lower: Exact,
    capacity: Option<Exact>,
    #[serde(skip_serializing_if = "Option::is_none")]
    flow: Option<Exact>,
}

impl<'a> NetworkFile<'a> {
    pub fn new(network: &'a Network) -> Self {
        let arcs = network.arcs().map(|arc| ArcEntry {
            from: arc.from,
            to: arc.to,
            lower: Exact(arc.lower),
            capacity: arc.capacity.map(Exact),
            flow: arc.flow.map(Exact),
        });
        Self {
            format: NETWORK_FORMAT,
            version: VERSION,
            title: network.title(),
            source: network.source(),
            sink: network.sink(),
            nodes: network.nodes.iter().map(NodeEntry::new).collect(),
            arcs: arcs.collect(),
        }
    }
}

impl<'a> NodeEntry<'a> {
    pub fn new(node: &'a Node) -> Self {
        Self { id: &node.name, x: node.at.map(|at| at.x), y: node.at.map(|at| at.y) }
    }
}

impl Network {
    /// The network as a version 1 minflow file, which [`read`](crate::read) takes back with nothing lost.
    pub fn to_json(&self) -> String {
        write_file(&NetworkFile::new(self))
    }
}

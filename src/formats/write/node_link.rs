//! Writes a network as networkx's node-link JSON.

use std::collections::HashSet;

use serde::Serialize;

use crate::formats::json::network_file::NodeEntry;
use crate::formats::json::writer::{Exact, write_file};
use crate::network::Network;

#[derive(Serialize)]
struct NodeLinkFile<'a> {
    directed: bool,
    multigraph: bool,
    graph: GraphEntry<'a>,
    nodes: Vec<NodeEntry<'a>>,
    edges: &'a [EdgeEntry<'a>],
    /// The edges are written again, since networkx before 3.6 looks for them here.
    links: &'a [EdgeEntry<'a>],
}

#[derive(Serialize)]
struct GraphEntry<'a> {
    name: &'a str,
    source: Option<&'a str>,
    sink: Option<&'a str>,
}

#[derive(Serialize)]
struct EdgeEntry<'a> {
    source: &'a str,
    target: &'a str,
    lower: Exact,
    /// This is left out when it is unlimited, which is how networkx's flow functions expect it.
    #[serde(skip_serializing_if = "Option::is_none")]
    capacity: Option<Exact>,
    #[serde(skip_serializing_if = "Option::is_none")]
    flow: Option<Exact>,
}

pub fn node_link(network: &Network) -> String {
    let joined_pairs: HashSet<_> = network.arcs.iter().map(|arc| [arc.from, arc.to]).collect();
    let edges = network.arcs().map(|arc| EdgeEntry {
        source: arc.from,
        target: arc.to,
        lower: Exact(arc.lower),
        capacity: arc.capacity.map(Exact),
        flow: arc.flow.map(Exact),
    });
    let edges: Vec<EdgeEntry> = edges.collect();
    write_file(&NodeLinkFile {
        directed: true,
        multigraph: joined_pairs.len() < network.arcs.len(),
        graph: GraphEntry { name: network.title(), source: network.source(), sink: network.sink() },
        nodes: network.nodes.iter().map(NodeEntry::new).collect(),
        edges: &edges,
        links: &edges,
    })
}

//! Writes a network as networkx's node-link JSON.

use std::collections::HashSet;

use serde::Serialize;

use super::node_attributes::{is_undirected, negated};
use crate::formats::json::network_file::{EndsEntry, NodeEntry};
use crate::formats::json::writer::{Exact, write_file};
use crate::network::{Arc, Network, Node};

#[derive(Serialize)]
struct NodeLinkFile<'a> {
    directed: bool,
    multigraph: bool,
    graph: GraphEntry<'a>,
    nodes: Vec<LinkedNode<'a>>,
    edges: &'a [EdgeEntry<'a>],
    /// The edges are written again, since networkx before 3.6 looks for them here.
    links: &'a [EdgeEntry<'a>],
}

#[derive(Serialize)]
struct GraphEntry<'a> {
    name: &'a str,
    #[serde(flatten)]
    ends: EndsEntry<'a>,
}

/// networkx knows no supply, but a demand of either sign.
#[derive(Serialize)]
struct LinkedNode<'a> {
    #[serde(flatten)]
    entry: NodeEntry<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    demand: Option<Exact>,
}

impl<'a> LinkedNode<'a> {
    fn new(node: &'a Node) -> Self {
        let mut entry = NodeEntry::new(node);
        let demand = entry.supply.take().map(|Exact(supply)| Exact(negated(supply)));
        Self { entry, demand }
    }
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
    /// This is written only for an undirected edge in a directed graph.
    #[serde(skip_serializing_if = "Option::is_none")]
    directed: Option<bool>,
}

pub fn node_link(network: &Network) -> String {
    let is_directed = !is_undirected(network);
    let pair = |arc: &Arc| if is_directed { [arc.from, arc.to] } else { [arc.from.min(arc.to), arc.from.max(arc.to)] };
    let joined_pairs: HashSet<_> = network.arcs.iter().map(pair).collect();
    let edges = network.arcs().map(|arc| EdgeEntry {
        source: arc.from,
        target: arc.to,
        lower: Exact(arc.lower),
        capacity: arc.capacity.map(Exact),
        flow: arc.flow.map(Exact),
        directed: if is_directed && arc.is_undirected { Some(false) } else { None },
    });
    let edges: Vec<EdgeEntry> = edges.collect();
    write_file(&NodeLinkFile {
        directed: is_directed,
        multigraph: joined_pairs.len() < network.arcs.len(),
        graph: GraphEntry { name: network.title(), ends: EndsEntry::new(network) },
        nodes: network.nodes.iter().map(LinkedNode::new).collect(),
        edges: &edges,
        links: &edges,
    })
}

/// What whoever takes the [`node_link`] file of `network` to another program must know, if anything.
pub fn node_link_caveat(network: &Network) -> Option<String> {
    const MIXED: &str = "node-link JSON cannot mix arcs with undirected edges; they are marked \"directed\": false, \
                         which minflow reads back, but networkx will take each for an arc";
    let is_mixed = network.arcs.iter().any(|arc| arc.is_undirected) && !is_undirected(network);
    if is_mixed { Some(MIXED.to_owned()) } else { None }
}

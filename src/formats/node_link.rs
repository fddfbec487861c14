//! networkx's node-link JSON.

use std::collections::HashSet;

use serde::Serialize;

use super::Draft;
use super::fields::{Object, UnknownKeys, Value};
use super::json::{ArcKeys, NodeEntry, read_about, read_graph};
use super::json_text::{Exact, write_file};
use crate::error::{Result, refuse};
use crate::network::Network;

const KEYS: ArcKeys = ArcKeys {
    from: &["source", "from"],
    to: &["target", "to"],
    lower: &["lower", "lower_bound", "lowerbound", "low", "lb", "min"],
    capacity: &["capacity", "upper", "upper_bound", "upperbound", "cap", "ub", "max"],
    quiet: &["key"],
};

pub(super) fn read(top: &Object, draft: &mut Draft) -> Result<()> {
    let Some(arcs) = top.get("edges").or(top.get("links")) else {
        refuse!(Unsupported, "this JSON holds no network: it has no \"arcs\", \"edges\" or \"links\"");
    };
    if top.read(&["directed"], Value::flag)? == Some(false) {
        refuse!(Unsupported, "the graph is undirected, and a flow needs directions; save a DiGraph or a MultiDiGraph");
    }
    let mut unknown = UnknownKeys::default();
    let known: [&[&str]; 7] =
        [&["edges", "links"], &["nodes"], &["graph"], &["directed"], &["multigraph"], &["source"], &["sink"]];
    top.check(&known, &mut unknown)?;
    read_graph(top.get("nodes"), arcs, &KEYS, draft, &mut unknown)?;
    // Old releases of networkx wrote "graph" as a list.
    let graph = top
        .get("graph")
        .filter(|graph| graph.is_object() && top.get("source").is_none())
        .map(Value::object)
        .transpose()?;
    read_about(graph.as_ref().unwrap_or(top), &["name", "title"], draft)?;
    draft.notices.extend(unknown.notice());
    Ok(())
}

#[derive(Serialize)]
struct NodeLinkFile<'a> {
    directed: bool,
    multigraph: bool,
    graph: GraphEntry<'a>,
    nodes: Vec<NodeEntry<'a>>,
    edges: Vec<EdgeEntry<'a>>,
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
    /// Left out when unlimited, which is how networkx's flow functions expect it.
    #[serde(skip_serializing_if = "Option::is_none")]
    capacity: Option<Exact>,
    #[serde(skip_serializing_if = "Option::is_none")]
    flow: Option<Exact>,
}

pub fn write(network: &Network) -> String {
    let mut pairs = HashSet::new();
    let edges = network.arcs().map(|arc| EdgeEntry {
        source: arc.from,
        target: arc.to,
        lower: Exact(arc.lower),
        capacity: arc.capacity.map(Exact),
        flow: arc.flow.map(Exact),
    });
    write_file(&NodeLinkFile {
        directed: true,
        multigraph: !network.arcs.iter().all(|arc| pairs.insert((arc.from, arc.to))),
        graph: GraphEntry { name: network.title(), source: network.source(), sink: network.sink() },
        nodes: network.nodes.iter().map(NodeEntry::new).collect(),
        edges: edges.collect(),
    })
}

//! Writes a network in Graphviz's language.

use super::node_attributes::{SupplySign, node_attributes, only};
use crate::network::{Arc, Network, NodeId};

/// Each arc has its numbers in attributes of their own, and again in a label for the picture.
pub fn dot(network: &Network) -> String {
    let mut dot = String::from("digraph {\n  rankdir=LR;\n  node [shape=circle];\n");
    if !network.title().is_empty() {
        dot += &format!("  label={};\n", dot_string(network.title()));
    }
    if let Some(source) = only(network.sources()) {
        dot += &format!("  source={};\n", dot_string(source));
    }
    if let Some(sink) = only(network.sinks()) {
        dot += &format!("  sink={};\n", dot_string(sink));
    }
    if let Some(cover) = network.cover() {
        dot += &format!("  cover={cover};\n");
    }
    for node in network.node_ids() {
        dot += &node_line(node, network);
    }
    for arc in &network.arcs {
        dot += &arc_line(arc, network);
    }
    dot + "}\n"
}

fn node_line(node: NodeId, network: &Network) -> String {
    let name = dot_string(network.name(node));
    // Graphviz's y goes up. Subtracting it from zero, unlike negating it, never gives -0.
    let position = network.nodes[node].at.map(|at| format!("pos=\"{},{}\"", at.x, 0.0 - at.y));
    let terms = node_attributes(node, network, SupplySign::Supply).into_iter();
    let attributes: Vec<String> =
        position.into_iter().chain(terms.map(|(key, value)| format!("{}={value}", key.keyword()))).collect();
    if attributes.is_empty() { format!("  {name};\n") } else { format!("  {name} [{}];\n", attributes.join(", ")) }
}

fn arc_line(arc: &Arc, network: &Network) -> String {
    let [from, to] = [arc.from, arc.to].map(|node| dot_string(network.name(node)));
    let mut line = format!("  {from} -> {to} [label=\"{}\", lower={}", arc.bounds_text(), arc.lower);
    if let Some(capacity) = arc.capacity {
        line += &format!(", capacity={capacity}");
    }
    if let Some(flow) = arc.flow {
        line += &format!(", flow={flow}");
    }
    if arc.is_undirected {
        line += ", dir=both";
    }
    line + "];\n"
}

fn dot_string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace(char::is_control, " "))
}

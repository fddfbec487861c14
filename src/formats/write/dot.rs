//! Writes a network in Graphviz's language.

use crate::network::{Arc, Network, Node};

/// Each arc has its numbers in attributes of their own, and again in a label for the picture.
pub fn dot(network: &Network) -> String {
    let mut dot = String::from("digraph {\n  rankdir=LR;\n  node [shape=circle];\n");
    if !network.title().is_empty() {
        dot += &format!("  label={};\n", dot_string(network.title()));
    }
    if let Some(source) = network.source() {
        dot += &format!("  source={};\n", dot_string(source));
    }
    if let Some(sink) = network.sink() {
        dot += &format!("  sink={};\n", dot_string(sink));
    }
    for node in &network.nodes {
        dot += &node_line(node);
    }
    for arc in &network.arcs {
        dot += &arc_line(arc, network);
    }
    dot + "}\n"
}

fn node_line(node: &Node) -> String {
    let name = dot_string(&node.name);
    match node.at {
        // Graphviz's y goes up. Subtracting it from zero, unlike negating it, never gives -0.
        Some(at) => format!("  {name} [pos=\"{},{}\"];\n", at.x, 0.0 - at.y),
        None => format!("  {name};\n"),
    }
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
    line + "];\n"
}

fn dot_string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace(char::is_control, " "))
}

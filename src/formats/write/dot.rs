//! A network in Graphviz's language.

use std::fmt::Write;

use crate::network::Network;

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace(char::is_control, " "))
}

/// The numbers are in attributes of their own, and again in a label for the picture.
pub fn dot(network: &Network) -> String {
    let mut dot = String::from("digraph {\n  rankdir=LR;\n  node [shape=circle];\n");
    let title = Some(network.title()).filter(|title| !title.is_empty());
    for (key, value) in [("label", title), ("source", network.source()), ("sink", network.sink())] {
        _ = value.map(|value| writeln!(dot, "  {key}={};", quoted(value)));
    }
    for node in &network.nodes {
        // Graphviz's y goes up.
        let place = node.at.map(|at| format!(" [pos=\"{},{}\"]", at.x, 0.0 - at.y));
        _ = writeln!(dot, "  {}{};", quoted(&node.name), place.unwrap_or_default());
    }
    for arc in &network.arcs {
        let numbers = [("lower", Some(arc.lower)), ("capacity", arc.capacity), ("flow", arc.flow)];
        let numbers: String =
            numbers.iter().filter_map(|(key, number)| Some(format!(", {key}={}", (*number)?))).collect();
        let [from, to] = [arc.from, arc.to].map(|node| quoted(network.name(node)));
        _ = writeln!(dot, "  {from} -> {to} [label=\"{}\"{numbers}];", arc.bounds_text());
    }
    dot + "}\n"
}

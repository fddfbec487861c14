//! Writes a network as GraphML.

use std::fmt::Display;

use quick_xml::escape::escape;

use super::node_attributes::{SupplySign, is_undirected, node_attributes, only};
use crate::network::{Network, NodeTerms};

/// An unlimited capacity is left out, which is how networkx's flow functions expect it.
pub fn graphml(network: &Network) -> String {
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml += "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
    xml += &keys("graph", &["name", "source", "sink"], "string");
    xml += &keys("node", &["x", "y"], "double");
    xml += &keys("edge", &["lower", "capacity", "flow"], amount_type(network));
    if !network.has_plain_nodes() {
        xml += &keys("graph", &["cover"], "string");
        xml += &node_key("role", "string");
        for name in ["demand", "lower", "capacity"] {
            xml += &node_key(name, amount_type(network));
        }
    }

    let is_undirected = is_undirected(network);
    xml += &format!("  <graph edgedefault=\"{}\">\n    ", if is_undirected { "undirected" } else { "directed" });
    if !network.title().is_empty() {
        xml += &data("name", Some(escaped(network.title())));
    }
    xml += &data("source", only(network.sources()).map(escaped));
    xml += &data("sink", only(network.sinks()).map(escaped));
    xml += &data("cover", network.cover());
    xml += "\n";
    for (id, node) in network.node_ids().zip(&network.nodes) {
        let mut content = data("x", node.at.map(|at| at.x)) + &data("y", node.at.map(|at| at.y));
        for (key, value) in node_attributes(id, network, SupplySign::Demand) {
            content += &data(&format!("node_{}", key.keyword()), Some(value));
        }
        xml += &format!("    <node id=\"{}\">{content}</node>\n", escaped(&node.name));
    }
    for arc in network.arcs() {
        let [from, to] = [arc.from, arc.to].map(escaped);
        let numbers = data("lower", Some(arc.lower)) + &data("capacity", arc.capacity) + &data("flow", arc.flow);
        let direction = if arc.is_undirected && !is_undirected { " directed=\"false\"" } else { "" };
        xml += &format!("    <edge source=\"{from}\" target=\"{to}\"{direction}>{numbers}</edge>\n");
    }
    xml + "  </graph>\n</graphml>\n"
}

/// The GraphML type that holds all the amounts of `network`.
fn amount_type(network: &Network) -> &'static str {
    let of_arcs = network.arcs.iter().map(|arc| [Some(arc.lower), arc.capacity, arc.flow]);
    let of_node = |NodeTerms { supply, lower, capacity }| [Some(supply), Some(lower), capacity];
    let mut amounts = of_arcs.chain(network.nodes.iter().map(|node| of_node(node.terms))).flatten().flatten();
    if amounts.all(|amount| amount.to_i64().is_some()) { "long" } else { "double" }
}

/// Declares keys with these `names` and this `value_type` for one kind of `element`.
fn keys(element: &str, names: &[&str], value_type: &str) -> String {
    let mut lines = String::new();
    for name in names {
        lines += &format!("  <key id=\"{name}\" for=\"{element}\" attr.name=\"{name}\" attr.type=\"{value_type}\"/>\n");
    }
    lines
}

/// Declares a key for the terms of nodes. Its id differs from that of the edges' key with the same `name`.
fn node_key(name: &str, value_type: &str) -> String {
    format!("  <key id=\"node_{name}\" for=\"node\" attr.name=\"{name}\" attr.type=\"{value_type}\"/>\n")
}

/// A `<data>` element, or nothing if there is no value.
fn data(key: &str, value: Option<impl Display>) -> String {
    match value {
        Some(value) => format!("<data key=\"{key}\">{value}</data>"),
        None => String::new(),
    }
}

/// XML has no way to write some characters at all, so those become spaces.
fn escaped(text: &str) -> String {
    let is_unwritable = |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    escape(text.replace(is_unwritable, " ")).into_owned()
}

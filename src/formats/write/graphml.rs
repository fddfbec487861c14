//! Writes a network as GraphML.

use std::fmt::Display;

use quick_xml::escape::escape;

use crate::network::Network;

/// An unlimited capacity is left out, which is how networkx's flow functions expect it.
pub fn graphml(network: &Network) -> String {
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml += "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
    xml += &keys("graph", &["name", "source", "sink"], "string");
    xml += &keys("node", &["x", "y"], "double");
    xml += &keys("edge", &["lower", "capacity", "flow"], amount_type(network));

    xml += "  <graph edgedefault=\"directed\">\n    ";
    if !network.title().is_empty() {
        xml += &data("name", Some(escaped(network.title())));
    }
    xml += &data("source", network.source().map(escaped));
    xml += &data("sink", network.sink().map(escaped));
    xml += "\n";
    for node in &network.nodes {
        let position = data("x", node.at.map(|at| at.x)) + &data("y", node.at.map(|at| at.y));
        xml += &format!("    <node id=\"{}\">{position}</node>\n", escaped(&node.name));
    }
    for arc in network.arcs() {
        let [from, to] = [arc.from, arc.to].map(escaped);
        let numbers = data("lower", Some(arc.lower)) + &data("capacity", arc.capacity) + &data("flow", arc.flow);
        xml += &format!("    <edge source=\"{from}\" target=\"{to}\">{numbers}</edge>\n");
    }
    xml + "  </graph>\n</graphml>\n"
}

/// The GraphML type that holds all the amounts of `network`.
fn amount_type(network: &Network) -> &'static str {
    let mut amounts = network.arcs.iter().flat_map(|arc| [Some(arc.lower), arc.capacity, arc.flow]).flatten();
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

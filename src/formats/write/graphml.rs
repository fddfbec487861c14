//! A network as GraphML.

use std::fmt::{Display, Write};

use quick_xml::escape::escape;

use crate::network::Network;

/// XML has no way to write some characters at all.
fn escaped(text: &str) -> String {
    escape(text.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), " "))
        .into_owned()
}

fn data<const N: usize>(values: [(&str, Option<impl Display>); N]) -> String {
    values.into_iter().filter_map(|(key, value)| Some(format!(r#"<data key="{key}">{}</data>"#, value?))).collect()
}

/// An unlimited capacity is left out, which is how networkx's flow functions expect it.
pub fn graphml(network: &Network) -> String {
    let amounts = || network.arcs.iter().flat_map(|arc| [Some(arc.lower), arc.capacity, arc.flow]).flatten();
    let number = if amounts().all(|amount| amount.to_i64().is_some()) { "long" } else { "double" };
    let mut xml = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n",
    );
    let keys = [
        ("graph", "string", &["name", "source", "sink"][..]),
        ("node", "double", &["x", "y"]),
        ("edge", number, &["lower", "capacity", "flow"]),
    ];
    for (owner, kind, names) in keys {
        names.iter().for_each(|name| {
            _ = writeln!(xml, r#"  <key id="{name}" for="{owner}" attr.name="{name}" attr.type="{kind}"/>"#)
        });
    }
    let title = Some(network.title()).filter(|title| !title.is_empty());
    let about = [("name", title), ("source", network.source()), ("sink", network.sink())];
    _ = writeln!(
        xml,
        "  <graph edgedefault=\"directed\">\n    {}",
        data(about.map(|(key, text)| (key, text.map(escaped))))
    );
    for node in &network.nodes {
        let place = data([("x", node.at.map(|at| at.x)), ("y", node.at.map(|at| at.y))]);
        _ = writeln!(xml, r#"    <node id="{}">{place}</node>"#, escaped(&node.name));
    }
    for arc in network.arcs() {
        let numbers = data([("lower", Some(arc.lower)), ("capacity", arc.capacity), ("flow", arc.flow)]);
        _ = writeln!(xml, r#"    <edge source="{}" target="{}">{numbers}</edge>"#, escaped(arc.from), escaped(arc.to));
    }
    xml + "  </graph>\n</graphml>\n"
}

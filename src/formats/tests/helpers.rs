//! The assertions and the expected networks that the tests of the readers share.

use std::collections::{BTreeMap, BTreeSet};

use crate::formats::read;
use crate::network::{Amount, Arc, Network};

/// Three paths of two arcs, as [`content`] writes them.
pub const PLAIN: &str = "s t; s -> a 2.5..8; a -> t 0..∞";
pub const PATH: &str = "s t; s -> a 2..7; a -> t 0..5";
pub const NUMBERED: &str = "1 3; 1 -> 2 0..7; 2 -> 3 0..5";

/// The sources, the sinks, each arc and the terms of the nodes, by name.
pub fn content(network: &Network) -> String {
    let ends = [network.sources().collect::<BTreeSet<_>>(), network.sinks().collect()];
    let [sources, sinks] =
        ends.map(|names| if names.is_empty() { "?".to_owned() } else { Vec::from_iter(names).join("+") });
    let mut text = format!("{sources} {sinks}");
    for arc in &network.arcs {
        let Arc { from, to, lower, flow, .. } = *arc;
        let arrow = if arc.is_undirected { "--" } else { "->" };
        text += &format!("; {} {arrow} {} {lower}..{}", network.name(from), network.name(to), arc.capacity_text());
        if let Some(flow) = flow {
            text += &format!(" = {flow}");
        }
    }
    let nodes: BTreeMap<_, _> = network.nodes.iter().map(|node| (&node.name, node.terms)).collect();
    for (name, terms) in nodes {
        if terms.supply != Amount::ZERO {
            text += &format!("; {name} supplies {}", terms.supply);
        }
        if terms.is_bounded() {
            text +=
                &format!("; {name} {}..{}", terms.lower, terms.capacity.map_or("∞".into(), |most| most.to_string()));
        }
    }
    if let Some(cover) = network.cover() {
        text += &format!("; cover {cover}");
    }
    text
}

/// Asserts that `input` is read as the `expected` content, and gives the notices.
#[track_caller]
pub fn reads(input: impl AsRef<[u8]>, expected: &str) -> Vec<String> {
    let reading = read(input).unwrap();
    assert_eq!(content(&reading.network), expected);
    reading.notices
}

/// Asserts that `input` is refused with a message that holds all these `parts`.
#[track_caller]
pub fn refuses(input: impl AsRef<[u8]>, parts: &[&str]) {
    let message = read(input).unwrap_err().to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
}

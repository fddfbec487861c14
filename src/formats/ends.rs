//! Which nodes are the source and the sink, where a file does not say.

use crate::error::Result;
use crate::network::{Network, NodeId};
use crate::words::quoted;

/// The names of a source and a sink that overrule the file.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ends<'a> {
    pub source: Option<&'a str>,
    pub sink: Option<&'a str>,
}

impl Ends<'_> {
    pub(super) fn apply(self, network: &mut Network) -> Result<()> {
        self.source.map_or(Ok(()), |name| network.set_source(name))?;
        self.sink.map_or(Ok(()), |name| network.set_sink(name))
    }
}

pub(super) const SOURCE_NAMES: [&str; 5] = ["s", "S", "source", "Source", "SOURCE"];
pub(super) const SINK_NAMES: [&str; 5] = ["t", "T", "sink", "Sink", "SINK"];

/// Takes the nodes called s and t, or else the only node with no arc in and the only one with no arc out.
pub(super) fn infer(network: &mut Network, notices: &mut Vec<String>) {
    let named =
        |names: [&str; 5], taken| names.iter().filter_map(|name| network.find(name)).find(|&node| Some(node) != taken);
    let source = network.source.or_else(|| named(SOURCE_NAMES, network.sink));
    let sink = network.sink.or_else(|| named(SINK_NAMES, source));
    (network.source, network.sink) = (source, sink);
    if source.is_some() && sink.is_some() {
        return;
    }

    // For each node, whether an arc enters it and whether one leaves it.
    let mut traffic = vec![(false, false); network.nodes.len()];
    for arc in network.arcs.iter().filter(|arc| !arc.is_loop()) {
        traffic[arc.to].0 = true;
        traffic[arc.from].1 = true;
    }
    let mut only = |wanted: (bool, bool), taken: Option<NodeId>, role: &str, side: &str| {
        let mut nodes = network.node_ids().filter(|&node| traffic[node] == wanted && Some(node) != taken);
        let node = nodes.next().filter(|_| nodes.next().is_none())?;
        notices.push(format!(
            "the {role} is taken to be {}, the only node with no arc {side}",
            quoted(network.name(node))
        ));
        Some(node)
    };
    let source = source.or_else(|| only((false, true), sink, "source", "in"));
    let sink = sink.or_else(|| only((true, false), source, "sink", "out"));
    (network.source, network.sink) = (source, sink);
}

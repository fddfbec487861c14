//! Finds the source and the sink of a network whose file does not name them.

use super::notices::ReadNotice;
use crate::network::{Network, NodeId};

/// The names that make a node the source or the sink. The first is the usual one.
pub const SOURCE_NAMES: [&str; 5] = ["s", "S", "source", "Source", "SOURCE"];
pub const SINK_NAMES: [&str; 5] = ["t", "T", "sink", "Sink", "SINK"];

/// Whether any arc enters a node, and whether any leaves it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Incidence {
    pub is_entered: bool,
    pub is_left: bool,
}

const ONLY_LEFT: Incidence = Incidence { is_entered: false, is_left: true };
const ONLY_ENTERED: Incidence = Incidence { is_entered: true, is_left: false };

/// Takes the nodes called s and t, or else the only node with no arc in and the only one with no arc out.
pub fn infer_ends(network: &mut Network) -> Vec<ReadNotice> {
    if network.first_source().is_none() {
        network.sources.extend(first_named(network, &SOURCE_NAMES));
    }
    if network.first_sink().is_none() {
        network.sinks.extend(first_named(network, &SINK_NAMES));
    }
    let mut notices = Vec::new();
    if network.first_source().is_some() && network.first_sink().is_some() {
        return notices;
    }

    let incidences = incidences(network);
    if network.first_source().is_none()
        && let Some(source) = only_node(network, &incidences, ONLY_LEFT)
    {
        network.set_only_source(source);
        notices.push(ReadNotice::InferredSource(network.name(source).to_owned()));
    }
    if network.first_sink().is_none()
        && let Some(sink) = only_node(network, &incidences, ONLY_ENTERED)
    {
        network.set_only_sink(sink);
        notices.push(ReadNotice::InferredSink(network.name(sink).to_owned()));
    }
    notices
}

/// The node with the first of these `names` that the network has, apart from its sources and sinks.
fn first_named(network: &Network, names: &[&str]) -> Option<NodeId> {
    names.iter().filter_map(|name| network.find(name)).find(|&node| !network.is_terminal(node))
}

fn incidences(network: &Network) -> Vec<Incidence> {
    let mut incidences = vec![Incidence::default(); network.nodes.len()];
    for arc in network.arcs.iter().filter(|arc| !arc.is_loop()) {
        incidences[arc.to].is_entered = true;
        incidences[arc.from].is_left = true;
        incidences[arc.from].is_entered |= arc.is_undirected;
        incidences[arc.to].is_left |= arc.is_undirected;
    }
    incidences
}

/// The node with the `wanted` incidence, if there is exactly one apart from the sources and sinks.
fn only_node(network: &Network, incidences: &[Incidence], wanted: Incidence) -> Option<NodeId> {
    let mut nodes = network.node_ids().filter(|&node| incidences[node] == wanted && !network.is_terminal(node));
    match (nodes.next(), nodes.next()) {
        (Some(only), None) => Some(only),
        _ => None,
    }
}

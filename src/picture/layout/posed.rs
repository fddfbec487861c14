//! The network that is laid out in place of a problem as stated.

use std::collections::VecDeque;

use crate::network::{Network, NodeId};

/// A copy of `stated` whose sources belong on the left and whose sinks on the right, and whose undirected edges point
/// away from the sources. A supply counts as a source and a demand as a sink, and a cover has neither.
pub fn from_left_to_right(stated: &Network) -> Network {
    let mut network = stated.clone();
    if stated.cover.is_some() {
        network.sources.clear();
        network.sinks.clear();
        return network;
    }
    // A supply on the way from a source belongs in the middle, and so does a demand on the way to a sink.
    let mut is_entered = vec![false; stated.nodes.len()];
    let mut is_left = is_entered.clone();
    for arc in stated.arcs.iter().filter(|arc| !arc.is_undirected) {
        is_entered[arc.to] = true;
        is_left[arc.from] = true;
    }
    for node in stated.node_ids().filter(|&node| !stated.is_terminal(node)) {
        if stated.nodes[node].terms.has_supply() && (stated.sources.is_empty() || !is_entered[node]) {
            network.sources.insert(node);
        } else if stated.nodes[node].terms.has_demand() && (stated.sinks.is_empty() || !is_left[node]) {
            network.sinks.insert(node);
        }
    }
    let distances = distances_from_sources(&network);
    let order: Vec<_> = network.node_ids().map(|node| (network.is_sink(node), distances[node], node)).collect();
    for edge in network.arcs.iter_mut().filter(|arc| arc.is_undirected && order[arc.from] > order[arc.to]) {
        std::mem::swap(&mut edge.from, &mut edge.to);
    }
    network
}

/// The fewest arcs from a source to each node, not by way of a sink. It is `usize::MAX` where there is no such way.
fn distances_from_sources(network: &Network) -> Vec<usize> {
    let mut successors = vec![Vec::new(); network.nodes.len()];
    for arc in &network.arcs {
        successors[arc.from].push(arc.to);
        if arc.is_undirected {
            successors[arc.to].push(arc.from);
        }
    }
    let mut distances: Vec<usize> =
        network.node_ids().map(|node| if network.is_source(node) { 0 } else { usize::MAX }).collect();
    let mut queue: VecDeque<NodeId> = network.sources.iter().copied().collect();
    while let Some(node) = queue.pop_front() {
        for &next in &successors[node] {
            if distances[next] == usize::MAX && !network.is_sink(node) {
                distances[next] = distances[node] + 1;
                queue.push_back(next);
            }
        }
    }
    distances
}

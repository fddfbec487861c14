//! Gives each node a rank, which decides its layer: the nodes of lower rank are farther left.

use std::collections::VecDeque;

use crate::network::{Network, NodeId};

/// Ranks the nodes by longest path, which makes most arcs point right. Where that would string the network out, they
/// are ranked by shortest path instead, and so they are if an edge is undirected. The sinks come after all others.
pub fn ranks(network: &Network, successors: &[Vec<NodeId>]) -> Vec<usize> {
    let mut ranks = by_longest_path(network, successors);
    let has_undirected_edge = network.arcs.iter().any(|arc| arc.is_undirected);
    if !network.sources.is_empty() && (has_undirected_edge || is_strung_out(network, &ranks)) {
        ranks = by_shortest_path(network, successors);
    }
    for &sink in &network.sinks {
        ranks[sink] = network.nodes.len() + 1;
    }
    ranks
}

/// Arcs that leave a sink or enter a source are bound to point left, so they say nothing about ranks.
fn counts_for_rank(network: &Network, from: NodeId, to: NodeId) -> bool {
    !network.is_sink(from) && !network.is_source(to)
}

/// The least rank of each node. If there are sources, they have rank 0 to themselves.
fn least_ranks(network: &Network) -> Vec<usize> {
    network.node_ids().map(|node| usize::from(!network.sources.is_empty() && !network.is_source(node))).collect()
}

fn by_longest_path(network: &Network, successors: &[Vec<NodeId>]) -> Vec<usize> {
    let mut ranks = least_ranks(network);
    let mut is_ranked = vec![false; network.nodes.len()];
    // Reversed, the finishing order is a topological order, apart from the arcs that close a cycle. Those are skipped.
    for node in finishing_order(network, successors).into_iter().rev() {
        is_ranked[node] = true;
        for &next in &successors[node] {
            if !is_ranked[next] && counts_for_rank(network, node, next) {
                ranks[next] = ranks[next].max(ranks[node] + 1);
            }
        }
    }
    ranks
}

/// All the nodes, in the order in which a depth-first search that starts at the sources finishes with them.
fn finishing_order(network: &Network, successors: &[Vec<NodeId>]) -> Vec<NodeId> {
    let mut finished = Vec::with_capacity(network.nodes.len());
    let mut is_seen = vec![false; network.nodes.len()];
    for root in network.sources.iter().copied().chain(network.node_ids()) {
        if is_seen[root] {
            continue;
        }
        is_seen[root] = true;
        // Each node of the path comes with the successors that it has yet to try.
        let mut path = vec![(root, successors[root].iter())];
        while let Some((node, untried)) = path.last_mut() {
            let Some(&next) = untried.next() else {
                finished.push(*node);
                path.pop();
                continue;
            };
            if !is_seen[next] && counts_for_rank(network, *node, next) {
                is_seen[next] = true;
                path.push((next, successors[next].iter()));
            }
        }
    }
    finished
}

/// Whether there are so many ranks that the layers would be thin, and the drawing long.
fn is_strung_out(network: &Network, ranks: &[usize]) -> bool {
    let count = network.nodes.len();
    let highest_allowed = (count.saturating_sub(2) / 2).min(2 * count.isqrt() + 2);
    network.node_ids().any(|node| !network.is_sink(node) && ranks[node] > highest_allowed)
}

/// The distance of each node from the sources, by breadth-first search.
fn by_shortest_path(network: &Network, successors: &[Vec<NodeId>]) -> Vec<usize> {
    let mut ranks = least_ranks(network);
    let mut is_seen = vec![false; network.nodes.len()];
    let mut queue: VecDeque<NodeId> = network.sources.iter().copied().collect();
    while let Some(node) = queue.pop_front() {
        for &next in &successors[node] {
            if !is_seen[next] && counts_for_rank(network, node, next) {
                is_seen[next] = true;
                ranks[next] = ranks[node] + 1;
                queue.push_back(next);
            }
        }
    }
    ranks
}

//! Gives each node a rank, which decides its layer: the nodes of lower rank are farther left.

use std::collections::VecDeque;

use crate::network::{Network, NodeId};

/// Ranks the nodes by longest path, which makes most arcs point right. Where that would string the network out, they
/// are ranked by shortest path instead. The sink comes after all others.
pub fn ranks(network: &Network, successors: &[Vec<NodeId>]) -> Vec<usize> {
    let mut ranks = by_longest_path(network, successors);
    if let Some(source) = network.first_source()
        && is_strung_out(network, &ranks)
    {
        ranks = by_shortest_path(network, successors, source);
    }
    if let Some(sink) = network.first_sink() {
        ranks[sink] = network.nodes.len() + 1;
    }
    ranks
}

/// Arcs that leave the sink or enter the source are bound to point left, so they say nothing about ranks.
fn counts_for_rank(network: &Network, from: NodeId, to: NodeId) -> bool {
    Some(from) != network.first_sink() && Some(to) != network.first_source()
}

/// The least rank of each node. If there is a source, it has rank 0 to itself.
fn least_ranks(network: &Network) -> Vec<usize> {
    network.node_ids().map(|node| usize::from(network.first_source().is_some_and(|source| source != node))).collect()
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

/// All the nodes, in the order in which a depth-first search that starts at the source finishes with them.
fn finishing_order(network: &Network, successors: &[Vec<NodeId>]) -> Vec<NodeId> {
    let mut finished = Vec::with_capacity(network.nodes.len());
    let mut is_seen = vec![false; network.nodes.len()];
    for root in network.first_source().into_iter().chain(network.node_ids()) {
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
    network.node_ids().any(|node| Some(node) != network.first_sink() && ranks[node] > highest_allowed)
}

/// The distance of each node from the source, by breadth-first search.
fn by_shortest_path(network: &Network, successors: &[Vec<NodeId>], source: NodeId) -> Vec<usize> {
    let mut ranks = least_ranks(network);
    let mut is_seen = vec![false; network.nodes.len()];
    let mut queue = VecDeque::from([source]);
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

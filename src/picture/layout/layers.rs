//! A layout in layers, ordered by the barycentres of their nodes' neighbours.

use kurbo::Point;

use super::{COLUMN, ROW, whole};
use crate::network::{Network, NodeId};

const SWEEPS: usize = 4;

/// Takes O((n + m) log n) time.
pub fn lay_out(network: &mut Network) {
    let count = network.nodes.len();
    let (mut onward, mut backward) = (vec![Vec::new(); count], vec![Vec::new(); count]);
    for arc in network.arcs.iter().filter(|arc| !arc.is_loop()) {
        onward[arc.from].push(arc.to);
        backward[arc.to].push(arc.from);
    }
    let rank = ranks(network, &onward);
    let mut layers = layers(&rank);
    // An arc within a column says nothing of the order there, and needs room for its label.
    let mut has_upright_arcs = false;
    for (node, others) in (0..count).cycle().zip(onward.iter_mut().chain(&mut backward)) {
        let before = others.len();
        others.retain(|&other| rank[other] != rank[node]);
        has_upright_arcs |= others.len() < before;
    }
    let mut height = vec![0.0; count];
    let spread = |layer: &[NodeId], height: &mut [f64]| {
        (0..).zip(layer).for_each(|(place, &node)| height[node] = f64::from(place) - (layer.len() - 1) as f64 / 2.0);
    };
    layers.iter().for_each(|layer| spread(layer, &mut height));
    for sweep in 0..2 * SWEEPS + 1 {
        let (neighbours, last) = (if sweep % 2 == 0 { &backward } else { &onward }, layers.len().saturating_sub(1));
        for index in (0..layers.len()).map(|index| if sweep % 2 == 0 { index } else { last - index }) {
            let layer = &mut layers[index];
            let barycentre = |node: NodeId| match &neighbours[node][..] {
                [] => height[node],
                nodes => nodes.iter().map(|&other| height[other]).sum::<f64>() / nodes.len() as f64,
            };
            let mut keyed: Vec<(f64, NodeId)> = layer.iter().map(|&node| (barycentre(node), node)).collect();
            keyed.sort_by(|one, other| one.0.total_cmp(&other.0));
            *layer = keyed.into_iter().map(|(_, node)| node).collect();
            spread(layer, &mut height);
        }
    }

    // A tall drawing is stretched sideways, so that its arcs do not all run steeply.
    let tallest = layers.iter().map(Vec::len).max().unwrap_or(1) as f64;
    let row = if tallest < 3.0 {
        1.5
    } else if has_upright_arcs {
        1.35
    } else {
        1.0
    } * ROW;
    let least = if tallest >= 3.0 && has_upright_arcs { 1.25 * COLUMN } else { COLUMN };
    let column = least.max(1.2 * tallest * ROW / layers.len() as f64);
    let skips_layers = network.arcs.len() >= count && tallest == 1.0;
    for (index, layer) in layers.iter().enumerate() {
        // Single file hides the arcs that skip a node, so the nodes between the ends zigzag.
        let zigzag = if skips_layers && index > 0 && index + 1 < layers.len() {
            if index % 2 == 1 { -0.5 } else { 0.5 }
        } else {
            0.0
        };
        for &node in layer {
            network.nodes[node].at = Some(whole(Point::new(index as f64 * column, (height[node] + zigzag) * row)));
        }
    }
}

/// Each node's column: by longest path, which makes most arcs point right; or by shortest, where the longest would
/// string the network out.
fn ranks(network: &Network, onward: &[Vec<NodeId>]) -> Vec<usize> {
    let count = onward.len();
    let is_followed = |from: NodeId, to: NodeId| Some(from) != network.sink && Some(to) != network.source;
    let (mut finished, mut is_seen) = (Vec::with_capacity(count), vec![false; count]);
    for root in network.source.into_iter().chain(network.node_ids()) {
        let mut walk = if std::mem::replace(&mut is_seen[root], true) { Vec::new() } else { vec![(root, 0)] };
        while let Some((node, place)) = walk.pop() {
            let Some(&next) = onward[node].get(place) else {
                finished.push(node);
                continue;
            };
            walk.push((node, place + 1));
            if is_followed(node, next) && !std::mem::replace(&mut is_seen[next], true) {
                walk.push((next, 0));
            }
        }
    }
    let mut rank: Vec<usize> =
        network.node_ids().map(|node| usize::from(network.source.is_some_and(|source| source != node))).collect();
    let (first, mut is_done) = (rank.clone(), vec![false; count]);
    for &node in finished.iter().rev() {
        is_done[node] = true;
        for &next in onward[node].iter().filter(|&&next| !is_done[next] && is_followed(node, next)) {
            rank[next] = rank[next].max(rank[node] + 1);
        }
    }
    let columns = network.node_ids().filter(|&node| Some(node) != network.sink).map(|node| rank[node]).max();
    let is_strung_out = columns > Some((count.saturating_sub(2) / 2).min(2 * count.isqrt() + 2));
    if let Some(source) = network.source.filter(|_| is_strung_out) {
        let (mut queue, mut done) = (vec![source], 0);
        rank = first;
        is_seen.fill(false);
        while let Some(&node) = queue.get(done) {
            done += 1;
            for &next in onward[node]
                .iter()
                .filter(|&&next| is_followed(node, next) && !std::mem::replace(&mut is_seen[next], true))
            {
                rank[next] = rank[node] + 1;
                queue.push(next);
            }
        }
    }
    if let Some(sink) = network.sink {
        rank[sink] = count + 1;
    }
    rank
}

/// The nodes by rank, without empty layers, and with very tall ones split.
fn layers(rank: &[usize]) -> Vec<Vec<NodeId>> {
    let mut order: Vec<NodeId> = NodeId::all(rank.len()).collect();
    order.sort_by_key(|&node| rank[node]);
    let tallest = 2 * rank.len().isqrt() + 4;
    order
        .chunk_by(|&a, &b| rank[a] == rank[b])
        .flat_map(|layer| layer.chunks(tallest))
        .map(<[NodeId]>::to_vec)
        .collect()
}

//! Where the nodes stand after some constructions. The drawing keeps its shape, and is pulled apart to make room.

use kurbo::{Point, Vec2};

use crate::network::{Network, NodeId};
use crate::picture::layout::whole;
use crate::solver::stated::folding::NodeOrigin;
use crate::solver::stated::plain_form::PlainForm;

/// The distance between the two halves of a split node.
const SPLIT_DISTANCE: f64 = 190.0;
/// Nodes that are less than this far apart in the direction of the flow count as one column.
const COLUMN_WIDTH: f64 = 70.0;
/// How far before and behind the drawing the common source and the common sink stand.
const COMMON_DISTANCE: f64 = 170.0;
/// The flow is taken to run up or down only if it goes this many times as far that way as sideways.
const LEAST_STEEPNESS: f64 = 2.0;

/// Gives a position to every node of `form`, which has been made from `stated`.
pub fn place(stated: &Network, form: &mut PlainForm) {
    let onwards = direction_of_flow(stated);
    pull_apart(stated, form, onwards);
    let distances = form.network.nodes.iter().filter_map(|node| node.at).map(|at| distance_along(at, onwards));
    let first = distances.clone().reduce(f64::min).unwrap_or(0.0);
    let last = distances.reduce(f64::max).unwrap_or(0.0);
    for (node, origin) in form.folding.added_nodes() {
        let distance = match origin {
            NodeOrigin::CommonSource => first - COMMON_DISTANCE,
            NodeOrigin::CommonSink => last + COMMON_DISTANCE,
            NodeOrigin::Stated(_) | NodeOrigin::Exit(_) => continue,
        };
        let level = middle(&form.network, neighbours(&form.network, node)).unwrap_or(stated.bounds().center());
        form.network.nodes[node].at = Some(whole(level + onwards * (distance - distance_along(level, onwards))));
    }
}

/// Widens each column that has a split node. The halves go to its two sides, and its other nodes stay in its middle.
fn pull_apart(stated: &Network, form: &mut PlainForm, onwards: Vec2) {
    let exits = form.folding.exits();
    let progress = progress_at_nodes(stated, onwards);
    let distance = |node: NodeId| distance_along(stated.at(node), onwards);
    let mut nodes: Vec<NodeId> = stated.node_ids().collect();
    nodes.sort_by(|&one, &other| distance(one).total_cmp(&distance(other)));

    let mut remaining = nodes.as_slice();
    let mut room_made = 0.0;
    while let Some(&first) = remaining.first() {
        let size = remaining.partition_point(|&node| distance(node) <= distance(first) + COLUMN_WIDTH);
        let (column, rest) = remaining.split_at(size.max(1));
        let width = if column.iter().any(|&node| exits[node] != node) { SPLIT_DISTANCE } else { 0.0 };
        for &node in column {
            let centre = stated.at(node) + onwards * (room_made + width / 2.0);
            let to_exit =
                if exits[node] == node { Vec2::ZERO } else { onwards * (width / 2.0).copysign(progress[node]) };
            form.network.nodes[node].at = Some(centre - to_exit);
            form.network.nodes[exits[node]].at = Some(centre + to_exit);
        }
        room_made += width;
        remaining = rest;
    }
}

/// For each node, how far its arcs lead `onwards` in all. It is negative where the flow passes the other way.
fn progress_at_nodes(stated: &Network, onwards: Vec2) -> Vec<f64> {
    let mut progress = vec![0.0; stated.nodes.len()];
    for arc in stated.arcs.iter().filter(|arc| !arc.is_undirected) {
        let gained = (stated.at(arc.to) - stated.at(arc.from)).dot(onwards);
        progress[arc.from] += gained;
        progress[arc.to] += gained;
    }
    progress
}

/// Right, left, down or up, as a unit vector: the way from where the flow begins to where it ends.
fn direction_of_flow(stated: &Network) -> Vec2 {
    let begins = |&node: &NodeId| stated.is_source(node) || stated.nodes[node].terms.has_supply();
    let ends = |&node: &NodeId| stated.is_sink(node) || stated.nodes[node].terms.has_demand();
    let beginning = middle(stated, stated.node_ids().filter(begins));
    let way = match (beginning, middle(stated, stated.node_ids().filter(ends))) {
        (Some(beginning), Some(end)) if stated.cover.is_none() => end - beginning,
        _ => stated.arcs.iter().map(|arc| stated.at(arc.to) - stated.at(arc.from)).sum(),
    };
    if way.y.abs() > LEAST_STEEPNESS * way.x.abs() {
        Vec2::new(0.0, way.y.signum())
    } else {
        Vec2::new(if way.x < 0.0 { -1.0 } else { 1.0 }, 0.0)
    }
}

fn distance_along(at: Point, direction: Vec2) -> f64 {
    at.to_vec2().dot(direction)
}

fn neighbours(network: &Network, node: NodeId) -> impl Iterator<Item = NodeId> {
    let arcs = network.arcs.iter().filter(move |arc| arc.from == node || arc.to == node);
    arcs.map(move |arc| if arc.from == node { arc.to } else { arc.from })
}

/// The mean of the positions of some `nodes`, if there are any.
fn middle(network: &Network, nodes: impl Iterator<Item = NodeId>) -> Option<Point> {
    let places: Vec<Vec2> = nodes.map(|node| network.at(node).to_vec2()).collect();
    if places.is_empty() {
        return None;
    }
    Some((places.iter().copied().sum::<Vec2>() / places.len() as f64).to_point())
}

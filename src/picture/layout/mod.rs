//! Automatic layout: the source on the left, the sink on the right, and few crossings between.

mod annealing;
mod layers;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use kurbo::{Point, Vec2};

use crate::network::{Arc, Network, NodeId};

const COLUMN: f64 = 190.0;
const ROW: f64 = 130.0;

/// The nearest point with whole coordinates.
pub fn whole(at: Point) -> Point {
    // Adding zero turns -0 into 0, which is how a file should spell it.
    at.round() + Vec2::ZERO
}

/// Gives a place to each node that has none. Says whether the whole drawing was laid out.
pub fn place_missing(network: &mut Network) -> bool {
    if network.nodes.iter().all(|node| node.at.is_none()) {
        tidy(network);
        return true;
    }
    if network.nodes.iter().filter(|node| node.at.is_none()).count() <= 2 {
        network.node_ids().for_each(|node| place_by_neighbour(network, node));
    }
    let bounds = network.bounds();
    let columns = ((bounds.width() / COLUMN) as usize).clamp(3, 40);
    for (index, node) in network.nodes.iter_mut().filter(|node| node.at.is_none()).enumerate() {
        node.at = Some(Point::new(
            bounds.x0 + (index % columns) as f64 * COLUMN,
            bounds.y1 + (index / columns + 1) as f64 * ROW,
        ));
    }
    false
}

/// Gives `node` a free place, if it has none, one column on from a node that an arc joins it to.
fn place_by_neighbour(network: &mut Network, node: NodeId) {
    if network.nodes[node].at.is_some() {
        return;
    }
    let beside = |arc: &Arc| match node {
        _ if node == arc.to => Some(network.nodes[arc.from].at? + Vec2::new(COLUMN, 0.0)),
        _ if node == arc.from => Some(network.nodes[arc.to].at? - Vec2::new(COLUMN, 0.0)),
        _ => None,
    };
    network.nodes[node].at = network.arcs.iter().find_map(beside).map(|wanted| free_spot(network, wanted));
}

/// A place clear of the nodes: `wanted`, or one above or below it.
fn free_spot(network: &Network, wanted: Point) -> Point {
    let spots = (0..40).flat_map(|rows| [1.0, -1.0].map(|way| wanted + Vec2::new(0.0, way * ROW * f64::from(rows))));
    first_free(network, spots, ROW).unwrap_or(wanted)
}

/// The first of `spots` that is at least `clearance` from every node.
pub fn first_free(network: &Network, mut spots: impl Iterator<Item = Point>, clearance: f64) -> Option<Point> {
    spots.find(|&spot| network.nodes.iter().filter_map(|node| node.at).all(|at| at.distance(spot) >= clearance))
}

/// Whether the nodes lie on top of one another, as with coordinates between 0 and 1.
pub fn is_cramped(network: &Network) -> bool {
    let size = network.bounds().size();
    network.nodes.len() > 1 && size.width.max(size.height) < 30.0
}

/// Lays out the whole network anew. The same network always gets the same layout.
pub fn tidy(network: &mut Network) {
    layers::lay_out(network);
    annealing::improve(network);
}

/// The layout of a schedule's network: a row for each task, with its twin beside it.
pub fn tidy_staffing(network: &mut Network) {
    let (last, pitch) = (network.nodes.len() - 1, 90.0);
    let middle = (last / 2 - 1) as f64 * pitch / 2.0;
    let width = (2.2 * middle).max(440.0);
    for (index, node) in network.nodes.iter_mut().enumerate() {
        node.at = Some(whole(match index {
            0 => Point::new(-0.7 * width, middle),
            _ if index == last => Point::new(1.7 * width, middle),
            _ => Point::new(if index % 2 == 1 { 0.0 } else { width }, ((index - 1) / 2) as f64 * pitch),
        }));
    }
}

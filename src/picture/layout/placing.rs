//! Finds positions for a few more nodes, in a drawing whose other nodes stay where they are.

use kurbo::{Point, Vec2};

use super::spacing::{COLUMN, ROW};
use crate::network::{Arc, Network, NodeId};

/// How many rows up and down a free spot is looked for.
const ROWS_SEARCHED: u32 = 40;

/// Puts `node` in a free spot one column away from a neighbour, if it has a neighbour with a position.
pub(super) fn place_by_neighbour(network: &mut Network, node: NodeId) {
    if let Some(wanted) = network.arcs.iter().find_map(|arc| spot_for_end(network, arc, node)) {
        network.nodes[node].at = Some(free_spot_in_column(network, wanted));
    }
}

/// If `node` is one end of `arc` and the other end has a position, the spot at which the arc would point right.
fn spot_for_end(network: &Network, arc: &Arc, node: NodeId) -> Option<Point> {
    if node == arc.to {
        Some(network.nodes[arc.from].at? + Vec2::new(COLUMN, 0.0))
    } else if node == arc.from {
        Some(network.nodes[arc.to].at? - Vec2::new(COLUMN, 0.0))
    } else {
        None
    }
}

/// A spot that is clear of the nodes: `wanted`, or the nearest one below or above it.
fn free_spot_in_column(network: &Network, wanted: Point) -> Point {
    let offsets = (0..ROWS_SEARCHED).map(|rows| Vec2::new(0.0, ROW * f64::from(rows)));
    let spots = offsets.flat_map(|offset| [wanted + offset, wanted - offset]);
    first_free(network, spots, ROW).unwrap_or(wanted)
}

/// The first of `spots` that is at least `clearance` from every node.
pub fn first_free(network: &Network, mut spots: impl Iterator<Item = Point>, clearance: f64) -> Option<Point> {
    spots.find(|&spot| network.nodes.iter().filter_map(|node| node.at).all(|at| at.distance(spot) >= clearance))
}

/// Puts the nodes that have no position in rows under the drawing, which are about as wide as it is.
pub(super) fn place_in_rows_below(network: &mut Network) {
    let bounds = network.bounds();
    let columns = ((bounds.width() / COLUMN) as usize).clamp(3, 40);
    for (index, node) in network.nodes.iter_mut().filter(|node| node.at.is_none()).enumerate() {
        let column = index % columns;
        let row = index / columns + 1;
        node.at = Some(Point::new(bounds.x0 + column as f64 * COLUMN, bounds.y1 + row as f64 * ROW));
    }
}

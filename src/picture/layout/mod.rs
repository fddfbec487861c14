//! Automatic layout: the sources on the left, the sinks on the right, and few crossings between.
//!
//! A whole network is first laid out in `layers`. If it is small and that drawing is not clear, `annealing` looks for
//! a better one. The same network always gets the same layout, on every machine.

mod annealing;
mod grid_drawing;
mod layers;
pub mod placing;
mod posed;
mod ranks;
mod spacing;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use spacing::whole;

use crate::network::{Network, NodeId};

/// Up to this many nodes without a position are each put beside a neighbour. More go in rows under the drawing.
const MOST_PLACED_BY_NEIGHBOUR: usize = 2;

/// Lays out the whole network anew.
pub fn tidy(network: &mut Network) {
    if network.is_plain() {
        lay_out(network);
        return;
    }
    let mut posed = posed::from_left_to_right(network);
    lay_out(&mut posed);
    for (node, placed) in network.nodes.iter_mut().zip(posed.nodes) {
        node.at = placed.at;
    }
}

fn lay_out(network: &mut Network) {
    layers::lay_out(network);
    annealing::improve(network);
}

/// Gives a position to each node that has none. Says whether the whole network was laid out.
pub fn place_missing(network: &mut Network) -> bool {
    let missing: Vec<NodeId> = network.node_ids().filter(|&node| network.nodes[node].at.is_none()).collect();
    if missing.len() == network.nodes.len() {
        tidy(network);
        return true;
    }
    if missing.len() <= MOST_PLACED_BY_NEIGHBOUR {
        for node in missing {
            placing::place_by_neighbour(network, node);
        }
    }
    placing::place_in_rows_below(network);
    false
}

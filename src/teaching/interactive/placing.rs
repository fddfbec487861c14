//! Places the nodes of a network that is built into the page.

use crate::network::Network;

/// Gives the nodes these places, in the order in which they were first named.
pub fn placed(mut network: Network, places: &[(i32, i32)]) -> Network {
    for (node, &(x, y)) in network.nodes.iter_mut().zip(places) {
        node.at = Some((f64::from(x), f64::from(y)).into());
    }
    network
}

//! The right answers for a small network, by Hoffman's theorem over every set of nodes. No solver code is used.

use crate::network::{Amount, Network, NodeId};

/// The least and the greatest value of a flow, or `None` if no flow is feasible. A greatest value that nothing limits
/// is `i64::MAX`.
pub fn value_range(network: &Network) -> Option<(i64, i64)> {
    let mut least = 0;
    let mut greatest = i64::MAX;
    for set in 0..1_u32 << network.nodes.len() {
        let Some(outflow) = least_net_outflow(network, set) else { continue };
        let has_source = contains(set, network.first_source().unwrap());
        let has_sink = contains(set, network.first_sink().unwrap());
        if has_source && !has_sink {
            least = least.max(outflow);
        } else if has_sink && !has_source {
            greatest = greatest.min(-outflow);
        } else if outflow > 0 {
            return None;
        }
    }
    if least <= greatest { Some((least, greatest)) } else { None }
}

/// The least value of a flow, or `None` if no flow is feasible.
pub fn minimum(network: &Network) -> Option<Amount> {
    value_range(network).map(|(least, _)| Amount::whole(least))
}

/// Whether `node` is in `set`, which has one bit for each node.
fn contains(set: u32, node: NodeId) -> bool {
    set >> node.0 & 1 == 1
}

/// The least net flow that can leave `set`, or `None` if an unlimited arc enters it.
fn least_net_outflow(network: &Network, set: u32) -> Option<i64> {
    let mut outflow = 0;
    for arc in &network.arcs {
        if contains(set, arc.from) && !contains(set, arc.to) {
            outflow += arc.lower.to_i64().unwrap();
        } else if !contains(set, arc.from) && contains(set, arc.to) {
            outflow -= arc.capacity?.to_i64().unwrap();
        }
    }
    Some(outflow)
}

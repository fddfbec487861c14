//! The words for a node, an arc or an edge, and a pair of bounds.

use crate::network::{Amount, ArcId, Network, NodeId};
use crate::teaching::prose;

pub fn name(network: &Network, node: NodeId) -> String {
    prose::node(network.name(node))
}

/// Writes `(a, b)` for an arc, and `a – b` for an undirected edge.
pub fn arc_name(network: &Network, arc: ArcId) -> String {
    let arc = &network.arcs[arc];
    let [from, to] = [arc.from, arc.to].map(|node| name(network, node));
    if arc.is_undirected { format!("⟦{from} – {to}⟧") } else { format!("⟦({from}, {to})⟧") }
}

/// Writes what two bounds allow, as in `at most 6`.
pub fn allowed(lower: Amount, capacity: Option<Amount>) -> String {
    match capacity {
        None if lower == Amount::ZERO => "any amount".to_owned(),
        None => format!("at least ⟦{lower}⟧"),
        Some(capacity) if capacity == lower => format!("exactly ⟦{lower}⟧"),
        Some(capacity) if lower == Amount::ZERO => format!("at most ⟦{capacity}⟧"),
        Some(capacity) => format!("from ⟦{lower}⟧ to ⟦{capacity}⟧"),
    }
}

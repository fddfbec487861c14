//! Pieces that the sentences about a problem as stated share.

use crate::network::{Amount, ArcId, Item, Network, NodeId};
use crate::teaching::prose;
use crate::words::grouped;

/// A longer list is cut short, and says how many more there are.
const MOST_LISTED: usize = 5;

pub fn name(network: &Network, node: NodeId) -> String {
    prose::node(network.name(node))
}

/// Writes `(a, b)` for an arc, and `a – b` for an undirected edge.
pub fn arc_name(network: &Network, arc: ArcId) -> String {
    let arc = &network.arcs[arc];
    let [from, to] = [arc.from, arc.to].map(|node| name(network, node));
    if arc.is_undirected { format!("⟦{from} – {to}⟧") } else { format!("⟦({from}, {to})⟧") }
}

pub fn item_name(network: &Network, item: Item) -> String {
    match item {
        Item::Node(node) => name(network, node),
        Item::Arc(arc) => arc_name(network, arc),
    }
}

/// Writes `a, b and c`.
pub fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(MOST_LISTED).collect();
    let last = match (items.next(), items.count()) {
        (None, _) => shown.pop().unwrap_or_default(),
        (Some(last), 0) => last,
        (Some(_), others) => format!("{} more", grouped(others as u64 + 1)),
    };
    if shown.is_empty() { last } else { format!("{} and {last}", shown.join(", ")) }
}

pub fn listed_nodes(network: &Network, nodes: &[NodeId]) -> String {
    listed(nodes.iter().map(|&node| name(network, node)))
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

/// The sum of the supplies, and that of the demands.
pub fn supply_and_demand(stated: &Network) -> [Amount; 2] {
    let total = |sign: i128| stated.nodes.iter().map(|node| (sign * node.terms.supply.millionths()).max(0)).sum();
    [1, -1].map(|sign| Amount::saturating_from_millionths(total(sign)))
}

//! Pieces that the sentences about a problem as stated share.

use crate::network::{Amount, Item, Network, NodeId};
pub use crate::teaching::stated::words::{allowed, arc_name, name};
use crate::words::grouped;

/// A longer list is cut short, and says how many more there are.
const MOST_LISTED: usize = 5;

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

/// The sum of the supplies, and that of the demands.
pub fn supply_and_demand(stated: &Network) -> [Amount; 2] {
    let total = |sign: i128| stated.nodes.iter().map(|node| (sign * node.terms.supply.millionths()).max(0)).sum();
    [1, -1].map(|sign| Amount::saturating_from_millionths(total(sign)))
}

//! How the nodes, arcs and capacities of a network are written.

use crate::network::{Amount, Network, NodeId};
use crate::teaching::prose;
use crate::words::brief;

/// Writes `(a, b)`.
pub fn pair(network: &Network, from: NodeId, to: NodeId) -> String {
    format!("⟦({}, {})⟧", prose::node(network.name(from)), prose::node(network.name(to)))
}

/// Writes `a → b → c`.
pub fn route(network: &Network, nodes: &[NodeId]) -> String {
    format!("⟦{}⟧", list(nodes, " → ", |node| prose::node(network.name(node))))
}

/// Writes `a, b, c`.
pub fn names(network: &Network, nodes: &[NodeId]) -> String {
    list(nodes, ", ", |node| prose::node(network.name(node)))
}

/// Joins what `write` gives for each of the `nodes`. A long list is cut short.
pub fn list(nodes: &[NodeId], separator: &str, write: impl Fn(NodeId) -> String) -> String {
    brief(nodes.iter().map(|&node| write(node)), separator)
}

/// Writes an amount, or `∞` for no limit.
pub fn capacity(amount: Option<Amount>) -> String {
    match amount {
        Some(amount) => amount.typeset(),
        None => "∞".to_owned(),
    }
}

//! What the formats of other programs keep in the attributes of a node.

use crate::formats::node_vocabulary::NodeKey;
use crate::network::{Amount, Network, NodeId, NodeTerms};

/// How a format writes a node's supply.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SupplySign {
    /// As a supply, or as a demand if it is negative.
    Supply,
    /// Always as a demand, which is what networkx looks for.
    Demand,
}

/// The name of the source or of the sink, if there is just one. Several are marked by the role of each.
pub fn only<'a>(mut names: impl ExactSizeIterator<Item = &'a str>) -> Option<&'a str> {
    if names.len() == 1 { names.next() } else { None }
}

/// The keys and the values that state the terms of `node`, and its role if it shares that with another.
pub fn node_attributes(node: NodeId, network: &Network, sign: SupplySign) -> Vec<(NodeKey, String)> {
    let mut attributes = Vec::new();
    if network.is_source(node) && network.sources.len() > 1 {
        attributes.push((NodeKey::Role, "source".to_owned()));
    } else if network.is_sink(node) && network.sinks.len() > 1 {
        attributes.push((NodeKey::Role, "sink".to_owned()));
    }
    let NodeTerms { supply, lower, capacity } = network.nodes[node].terms;
    if supply.is_negative() || (sign == SupplySign::Demand && supply != Amount::ZERO) {
        attributes.push((NodeKey::Demand, negated(supply).to_string()));
    } else if supply != Amount::ZERO {
        attributes.push((NodeKey::Supply, supply.to_string()));
    }
    if lower != Amount::ZERO {
        attributes.push((NodeKey::Lower, lower.to_string()));
    }
    attributes.extend(capacity.map(|capacity| (NodeKey::Capacity, capacity.to_string())));
    attributes
}

pub fn negated(amount: Amount) -> Amount {
    Amount::saturating_from_millionths(-amount.millionths())
}

/// Whether the network has edges and none has a direction, so that it is an undirected graph to other programs.
pub fn is_undirected(network: &Network) -> bool {
    !network.arcs.is_empty() && network.arcs.iter().all(|arc| arc.is_undirected)
}

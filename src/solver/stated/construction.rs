//! The steps that lead from a problem as stated to a plain network.

use crate::network::{ArcId, Cover, Network, NodeId};

/// One step, which replaces one thing that the algorithms do not know. Its ids are those of the problem as stated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Construction {
    /// Every node or every arc gets the lower bound 1, and nothing has any other bound. Each unit of flow is a route.
    Require(Cover),
    /// An undirected edge becomes two opposite arcs, each with its capacity.
    TwoArcs(ArcId),
    /// A node with bounds is split in two. Arcs enter the node itself and leave its exit, and the arc between the two
    /// has the bounds.
    Split(NodeId),
    /// A new source gets an arc to each source, and to each node with a supply.
    CommonSource,
    /// A new sink gets an arc from each sink, and from each node with a demand.
    CommonSink,
}

impl Construction {
    /// All that `network` needs, in the order in which they are taught. They may be made in any order, except that
    /// [`Self::Require`] comes first.
    pub fn all_for(network: &Network) -> Vec<Self> {
        if let Some(cover) = network.cover {
            return Self::all_for_cover(network, cover);
        }
        let edges = network.arc_ids().filter(|&arc| network.arcs[arc].is_undirected);
        let mut all: Vec<Self> = edges.map(Self::TwoArcs).collect();
        let is_bounded = |node: NodeId| network.nodes[node].terms.is_bounded();
        all.extend(network.node_ids().filter(|&node| is_bounded(node) && !network.is_terminal(node)).map(Self::Split));

        let has_one_free_source = network.sources.len() == 1 && !network.first_source().is_some_and(is_bounded);
        if !has_one_free_source || network.nodes.iter().any(|node| node.terms.has_supply()) {
            all.push(Self::CommonSource);
        }
        let has_one_free_sink = network.sinks.len() == 1 && !network.first_sink().is_some_and(is_bounded);
        if !has_one_free_sink || network.nodes.iter().any(|node| node.terms.has_demand()) {
            all.push(Self::CommonSink);
        }
        all
    }

    fn all_for_cover(network: &Network, cover: Cover) -> Vec<Self> {
        let mut all = vec![Self::Require(cover)];
        if cover == Cover::Nodes {
            all.extend(network.node_ids().map(Self::Split));
        }
        all.extend([Self::CommonSource, Self::CommonSink]);
        all
    }
}

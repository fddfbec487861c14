//! A flow that has no bounds yet. Generators choose the flow first and put bounds around it, so that it is feasible.

use super::random::SeededRandom;
use crate::network::{Amount, Arc, Network, NodeId};

/// Arcs between numbered nodes, with a flow from the first node to the last.
pub struct FlowWithoutBounds {
    pub node_count: usize,
    pub arcs: Vec<FlowArc>,
}

#[derive(Clone, Copy)]
pub struct FlowArc {
    pub from: usize,
    pub to: usize,
    pub flow: i64,
}

pub struct ArcBounds {
    pub lower: i64,
    pub capacity: i64,
}

impl FlowWithoutBounds {
    /// Each of `ends` is an arc, which carries nothing.
    pub fn zero(node_count: usize, ends: &[(usize, usize)]) -> Self {
        Self { node_count, arcs: ends.iter().map(|&(from, to)| FlowArc { from, to, flow: 0 }).collect() }
    }

    /// Sends an amount from 1 to `most` along each of `walks` random paths. Each of `ends` is an arc, which must lead
    /// to a higher node, and on from there to the last one.
    pub fn of_random_walks(
        node_count: usize,
        ends: &[(usize, usize)],
        walks: usize,
        most: i64,
        random: &mut SeededRandom,
    ) -> Self {
        let mut arcs = Self::zero(node_count, ends).arcs;
        let mut leaving = vec![Vec::new(); node_count];
        for (index, arc) in arcs.iter().enumerate() {
            leaving[arc.from].push(index);
        }
        for _ in 0..walks {
            let amount = random.between(1, most);
            let mut node = 0;
            while !leaving[node].is_empty() {
                let index = leaving[node][random.below(leaving[node].len())];
                arcs[index].flow += amount;
                node = arcs[index].to;
            }
        }
        Self { node_count, arcs }
    }

    /// Makes the network that starts from this flow. `bounds_of` is called once for each arc, in order.
    pub fn with_bounds(&self, mut bounds_of: impl FnMut(FlowArc) -> ArcBounds) -> Network {
        let mut network = Network {
            sources: [NodeId(0)].into(),
            sinks: [NodeId::new(self.node_count - 1)].into(),
            ..Network::default()
        };
        for node in 0..self.node_count {
            network.push_node(node.to_string(), None);
        }
        for &arc in &self.arcs {
            let bounds = bounds_of(arc);
            network.arcs.push(Arc {
                from: NodeId::new(arc.from),
                to: NodeId::new(arc.to),
                lower: Amount::whole(bounds.lower),
                capacity: Some(Amount::whole(bounds.capacity)),
                flow: Some(Amount::whole(arc.flow)),
                is_undirected: false,
            });
        }
        network
    }
}

//! The flow in a plain network that stands for a flow in the problem as stated.

use super::folding::{ArcOrigin, Folding};
use crate::network::{Amount, ArcId, Cover, Network, NodeId};

impl Folding {
    /// The flow on each arc of the plain network, for a `flow` on the `stated` arcs.
    pub fn unfolded_flow(&self, stated: &Network, flow: &[Amount]) -> Vec<Amount> {
        let traffic = Traffic::of(stated, flow);
        let carried = |arc: ArcId| match self.arc_origin(arc) {
            ArcOrigin::Stated(edge) if stated.arcs[edge].is_undirected => flow[edge].millionths().max(0),
            ArcOrigin::Stated(arc) => flow[arc].millionths(),
            ArcOrigin::Opposite(edge) => (-flow[edge].millionths()).max(0),
            ArcOrigin::Through(node) => traffic.inflow[node] + traffic.added_at(node),
            ArcOrigin::FromSource(node) => traffic.added_at(node),
            ArcOrigin::ToSink(node) => traffic.taken_at(node),
        };
        let arcs = ArcId::all(self.stated_arc_count + self.added_arcs.len());
        arcs.map(|arc| Amount::saturating_from_millionths(carried(arc))).collect()
    }
}

/// What enters and leaves each stated node over its arcs, in millionths.
struct Traffic<'a> {
    stated: &'a Network,
    inflow: Vec<i128>,
    outflow: Vec<i128>,
}

impl<'a> Traffic<'a> {
    fn of(stated: &'a Network, flow: &[Amount]) -> Self {
        let mut traffic = Self { stated, inflow: vec![0; stated.nodes.len()], outflow: vec![0; stated.nodes.len()] };
        for (arc, amount) in stated.arcs.iter().zip(flow) {
            let (tail, head) = if amount.is_negative() { (arc.to, arc.from) } else { (arc.from, arc.to) };
            traffic.outflow[tail] += amount.millionths().abs();
            traffic.inflow[head] += amount.millionths().abs();
        }
        traffic
    }

    /// The flow that begins at `node`.
    fn added_at(&self, node: NodeId) -> i128 {
        match self.stated.cover {
            Some(cover) => self.routes_through(node, cover) - self.inflow[node],
            None if self.stated.is_source(node) => self.outflow[node] - self.inflow[node],
            None => self.stated.nodes[node].terms.supply.millionths().max(0),
        }
    }

    /// The flow that ends at `node`.
    fn taken_at(&self, node: NodeId) -> i128 {
        match self.stated.cover {
            Some(cover) => self.routes_through(node, cover) - self.outflow[node],
            None if self.stated.is_sink(node) => self.inflow[node] - self.outflow[node],
            None => (-self.stated.nodes[node].terms.supply.millionths()).max(0),
        }
    }

    /// A node that must be covered and has no arcs is a route by itself.
    fn routes_through(&self, node: NodeId, cover: Cover) -> i128 {
        let required = Amount::whole(i64::from(cover == Cover::Nodes)).millionths();
        required.max(self.inflow[node]).max(self.outflow[node])
    }
}

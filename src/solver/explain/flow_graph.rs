//! A network with one flow on it, and the ways in which that flow can change.
//!
//! Unlike the solver's residual network, this keeps parallel and opposite arcs apart, since each is asked about.

use crate::network::{Amount, ArcId, Network, NodeId, Scale};

/// An arc with its flow, in units.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LoadedArc {
    pub from: NodeId,
    pub to: NodeId,
    pub lower: i64,
    pub flow: i64,
    /// `None` is unlimited.
    pub capacity: Option<i64>,
}

impl LoadedArc {
    pub fn is_fixed(&self) -> bool {
        self.capacity == Some(self.lower)
    }
}

/// An arc as it is crossed from one of its ends. More is sent along an arc by raising its flow, and against it by
/// lowering its flow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Crossing {
    pub arc: ArcId,
    pub is_along: bool,
}

impl Crossing {
    pub fn reversed(self) -> Self {
        Self { is_along: !self.is_along, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct FlowGraph {
    pub arcs: Vec<LoadedArc>,
    pub source: NodeId,
    pub sink: NodeId,
    pub scale: Scale,
    /// Where the crossings of each node begin, followed by the number of crossings.
    first: Vec<usize>,
    /// The crossings, grouped by the node that they start from.
    crossings: Vec<Crossing>,
}

impl FlowGraph {
    /// `flow` must be a feasible flow of `network`, which has the `source` and the `sink`.
    pub fn new(network: &Network, [source, sink]: [NodeId; 2], flow: &[Amount]) -> Self {
        let mut scale = Scale::WHOLE;
        for (arc, amount) in network.arcs.iter().zip(flow) {
            scale = scale.max(arc.lower.scale()).max(amount.scale()).max(arc.capacity.unwrap_or(arc.lower).scale());
        }
        let arcs = network.arcs.iter().zip(flow).map(|(arc, &amount)| LoadedArc {
            from: arc.from,
            to: arc.to,
            lower: scale.units(arc.lower),
            flow: scale.units(amount),
            capacity: arc.capacity.map(|capacity| scale.units(capacity)),
        });
        Self::of_arcs(network.nodes.len(), arcs.collect(), [source, sink], scale)
    }

    fn of_arcs(node_count: usize, arcs: Vec<LoadedArc>, [source, sink]: [NodeId; 2], scale: Scale) -> Self {
        let mut first = vec![0; node_count + 1];
        for arc in &arcs {
            first[arc.from.index() + 1] += 1;
            first[arc.to.index() + 1] += 1;
        }
        for node in 0..node_count {
            first[node + 1] += first[node];
        }
        let mut next_free = first.clone();
        let mut crossings = vec![Crossing { arc: ArcId::NONE, is_along: true }; 2 * arcs.len()];
        for (id, arc) in ArcId::all(arcs.len()).zip(&arcs) {
            for (start, is_along) in [(arc.from, true), (arc.to, false)] {
                crossings[next_free[start]] = Crossing { arc: id, is_along };
                next_free[start] += 1;
            }
        }
        Self { arcs, source, sink, scale, first, crossings }
    }

    /// The same flow with an unlimited arc from the sink back to the source, over which its value can change.
    pub fn with_free_value(&self) -> Self {
        let mut arcs = self.arcs.clone();
        arcs.push(LoadedArc { from: self.sink, to: self.source, lower: 0, flow: self.value(), capacity: None });
        self.with_arcs(arcs)
    }

    /// The same nodes, with other arcs.
    pub fn with_arcs(&self, arcs: Vec<LoadedArc>) -> Self {
        Self::of_arcs(self.node_count(), arcs, [self.source, self.sink], self.scale)
    }

    pub fn node_count(&self) -> usize {
        self.first.len() - 1
    }

    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = NodeId> + use<> {
        NodeId::all(self.node_count())
    }

    /// The net flow out of the source.
    pub fn value(&self) -> i64 {
        let mut value = 0_i64;
        // Flow that circles through unlimited arcs may overflow a partial sum, but the total fits.
        for crossing in self.crossings_from(self.source) {
            let flow = self.arcs[crossing.arc].flow;
            value = if crossing.is_along { value.wrapping_add(flow) } else { value.wrapping_sub(flow) };
        }
        value
    }

    /// Whether the arcs that have flow form a cycle. They do unless all nodes can be taken away in turn, each when no
    /// flow enters it from those that are left.
    pub fn has_cycle_of_flow(&self) -> bool {
        let mut entering_arcs = vec![0_u32; self.node_count()];
        for arc in self.arcs.iter().filter(|arc| arc.flow > 0) {
            entering_arcs[arc.to] += 1;
        }
        let mut free_nodes: Vec<NodeId> = self.nodes().filter(|&node| entering_arcs[node] == 0).collect();
        while let Some(node) = free_nodes.pop() {
            for crossing in self.crossings_from(node).iter().filter(|crossing| crossing.is_along) {
                let arc = &self.arcs[crossing.arc];
                if arc.flow > 0 {
                    entering_arcs[arc.to] -= 1;
                    if entering_arcs[arc.to] == 0 {
                        free_nodes.push(arc.to);
                    }
                }
            }
        }
        entering_arcs.iter().any(|&count| count > 0)
    }

    /// Every arc at `node`, as it is crossed from there. A loop is crossed both ways.
    pub fn crossings_from(&self, node: NodeId) -> &[Crossing] {
        &self.crossings[self.first[node]..self.first[node.index() + 1]]
    }

    /// The node that `crossing` leads to.
    pub fn end(&self, crossing: Crossing) -> NodeId {
        let arc = &self.arcs[crossing.arc];
        if crossing.is_along { arc.to } else { arc.from }
    }

    /// How much more can be sent over `crossing`. `None` is unlimited.
    pub fn room(&self, crossing: Crossing) -> Option<i64> {
        let arc = &self.arcs[crossing.arc];
        if crossing.is_along { arc.capacity.map(|capacity| capacity - arc.flow) } else { Some(arc.flow - arc.lower) }
    }

    pub fn has_room(&self, crossing: Crossing) -> bool {
        self.room(crossing) != Some(0)
    }

    pub fn send(&mut self, crossing: Crossing, amount: i64) {
        self.arcs[crossing.arc].flow += if crossing.is_along { amount } else { -amount };
    }
}

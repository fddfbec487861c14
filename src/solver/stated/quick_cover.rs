//! The fast path for a cover that nobody watches, which may have millions of nodes.
//!
//! It poses the same problem as the constructions do, with two differences. It makes no names. And it numbers the nodes
//! and sorts the arcs in topological order, so that what is near in a long, narrow graph is near in memory too.

use crate::network::{Amount, ArcId, Cover, Network, NodeId, Scale};
use crate::solver::answer::Solution;
use crate::solver::phase_one::{MinimumFlow, find_quickly};
use crate::solver::problem::{Problem, ScaledArc, UNLIMITED};
use crate::solver::step::Counts;

/// Gives `None` if `network` has a cycle or an undirected edge.
pub fn cover_quickly(network: &Network, cover: Cover) -> Option<Solution> {
    let order = network.topological_order();
    if order.len() < network.nodes.len() || network.arcs.iter().any(|arc| arc.is_undirected) {
        return None;
    }
    let sorted = SortedGraph::of(network, &order, cover);
    let problem = sorted.problem();
    let MinimumFlow { flow, value, solver } = find_quickly(&problem).ok()?;
    let is_inside = solver.source_side();

    let mut stated_flow = vec![Amount::ZERO; network.arcs.len()];
    for (arc, &amount) in sorted.arcs.iter().zip(&flow) {
        // Most arcs carry nothing, and each write goes to another part of memory.
        if amount > 0 {
            stated_flow[arc.id] = Amount::whole(amount);
        }
    }
    let is_entered_inside = |node: NodeId| is_inside[sorted.entry(sorted.rank[node])];
    let is_left_inside = |node: NodeId| is_inside[sorted.exit(sorted.rank[node])];
    let name = |node| network.name(node).to_owned();
    Some(Solution {
        value: Amount::whole(value),
        start_value: Amount::whole(value),
        flow: stated_flow,
        cut: network.node_ids().filter(|&node| is_entered_inside(node)).map(name).collect(),
        cut_through: network
            .node_ids()
            .filter(|&node| is_entered_inside(node) != is_left_inside(node))
            .map(name)
            .collect(),
        counts: Counts::default(),
    })
}

/// An arc, with its ends by their ranks in the topological order.
struct RankedArc {
    from: u32,
    to: u32,
    id: ArcId,
}

struct SortedGraph {
    cover: Cover,
    /// Each node's place in the topological order.
    rank: Vec<u32>,
    arcs: Vec<RankedArc>,
}

impl SortedGraph {
    fn of(network: &Network, order: &[NodeId], cover: Cover) -> Self {
        let mut rank = vec![0; order.len()];
        for (place, &node) in (0..).zip(order) {
            rank[node] = place;
        }
        let arcs = network.arc_ids().zip(&network.arcs);
        let mut arcs: Vec<RankedArc> =
            arcs.map(|(id, arc)| RankedArc { from: rank[arc.from], to: rank[arc.to], id }).collect();
        // The solver tries a node's arcs in order, and the shortest leaves the fewest nodes for other routes.
        arcs.sort_unstable_by_key(|arc| u64::from(arc.from) << 32 | u64::from(arc.to));
        Self { cover, rank, arcs }
    }

    /// The node of the problem by which routes enter the node of this `rank`. If nodes are split, its exit is the next.
    fn entry(&self, rank: u32) -> NodeId {
        NodeId(if self.cover == Cover::Nodes { 2 * rank } else { rank })
    }

    fn exit(&self, rank: u32) -> NodeId {
        NodeId(if self.cover == Cover::Nodes { 2 * rank + 1 } else { rank })
    }

    /// Its first arcs are those of the graph, in their sorted order.
    fn problem(&self) -> Problem {
        let node_count = self.rank.len();
        let source = self.entry(node_count as u32);
        let sink = NodeId(source.0 + 1);
        let at_least = |lower, from, to| ScaledArc { from, to, lower, capacity: UNLIMITED };

        let mut arcs = Vec::with_capacity(self.arcs.len() + 3 * node_count);
        let mut is_entered = vec![false; node_count];
        let mut is_left = vec![false; node_count];
        for arc in &self.arcs {
            arcs.push(at_least(i64::from(self.cover == Cover::Arcs), self.exit(arc.from), self.entry(arc.to)));
            is_left[arc.from as usize] = true;
            is_entered[arc.to as usize] = true;
        }
        for rank in 0..node_count as u32 {
            if self.cover == Cover::Nodes {
                arcs.push(at_least(1, self.entry(rank), self.exit(rank)));
            }
            if !is_entered[rank as usize] {
                arcs.push(at_least(0, source, self.entry(rank)));
            }
            if !is_left[rank as usize] {
                arcs.push(at_least(0, self.exit(rank), sink));
            }
        }
        Problem {
            node_count: sink.index() + 1,
            arcs,
            source,
            sink,
            scale: Scale::WHOLE,
            has_helper: false,
            is_mirrored: false,
        }
    }
}

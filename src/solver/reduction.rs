//! Phase 1 as the textbooks draw it: a maximum flow problem that fills all the arcs out of its source exactly when
//! the original problem has a feasible flow.
//!
//! The solver's own phase 1 solves this same problem without building it: see `phase_one.rs`.

use super::{Direction, Problem, Run, ScaledArc, UNLIMITED, Witness};
use crate::network::{Network, NodeId};

/// The maximum flow problem from a new source s* to a new sink t*.
#[derive(Clone, Debug)]
pub struct Reduction {
    /// The original arcs with capacity c − l, then (t, s), then the arcs out of s* and into t*, the last two nodes.
    pub problem: Problem,
    /// The flow that would fill the arcs out of s*.
    pub needed: i64,
}

impl Reduction {
    pub fn new(original: &Problem) -> Self {
        let source = NodeId::new(original.node_count);
        let sink = NodeId::new(original.node_count + 1);
        let new_arc = |from, to, capacity| ScaledArc { from, to, lower: 0, capacity };
        let spare = |arc: &ScaledArc| if arc.is_unlimited() { UNLIMITED } else { arc.capacity - arc.lower };
        let mut arcs: Vec<ScaledArc> = original.arcs.iter().map(|arc| new_arc(arc.from, arc.to, spare(arc))).collect();
        arcs.push(new_arc(original.sink, original.source, UNLIMITED));
        // Under the lower bounds, s* makes up for each node with e < 0, and t* for each node with e > 0.
        let mut needed = 0;
        for (node, e) in NodeId::all(original.node_count).zip(original.deficits(&original.lower_bounds())) {
            if e < 0 {
                arcs.push(new_arc(source, node, -e));
                needed -= e;
            } else if e > 0 {
                arcs.push(new_arc(node, sink, e));
            }
        }
        Self { problem: Problem { node_count: original.node_count + 2, arcs, source, sink, ..*original }, needed }
    }

    /// The run that finds the maximum flow, from no flow at all.
    pub fn run(&self) -> Run {
        Run::maximising(&self.problem, &self.problem.lower_bounds())
    }

    /// A feasible flow of the `original` problem, or the proof that it has none. `run` must be finished, and `flow` is
    /// what its arcs carry.
    pub fn outcome(&self, original: &Problem, run: &Run, flow: &[i64]) -> Result<Vec<i64>, Witness> {
        let source = self.problem.source;
        if run.state.deficit[source] == self.needed {
            let drawn = &original.arcs[..original.drawn_arcs()];
            return Ok(drawn.iter().zip(flow).map(|(arc, flow)| arc.lower + flow).collect());
        }
        let mut side = run.state.reachable(source, Direction::Against);
        side.retain(|&node| node != source);
        Err(Witness(side))
    }

    /// The reduced problem as a network, with the names of the `original`.
    pub fn to_network(&self, original: &Network) -> Network {
        let mut network = Network {
            arcs: self.problem.arcs.iter().map(|arc| self.problem.to_arc(arc)).collect(),
            ..original.clone()
        };
        let source = network.push_node(network.unused_name("s*"), None);
        network.set_only_source(source);
        let sink = network.push_node(network.unused_name("t*"), None);
        network.set_only_sink(sink);
        network
    }
}

//! Phase 1 as the textbooks draw it: a maximum flow problem that has a full flow exactly when ours has a feasible one.
//!
//! The solver's own phase 1 solves this same problem without building it: see `phase_one.rs`.

use super::phase_one::Witness;
use super::preflow::Direction;
use super::problem::{Problem, ScaledArc, UNLIMITED};
use super::run::Run;
use crate::network::{Network, NodeId};

#[derive(Clone, Debug)]
pub struct Reduction {
    /// The original arcs with capacity c − l, then (t, s), then the arcs out of s* and into t*, the last two nodes.
    pub problem: Problem,
    /// The flow that would fill the arcs out of s*.
    pub needed: i64,
}

impl Reduction {
    pub fn new(original: &Problem) -> Self {
        let (source, sink) = (NodeId::new(original.node_count), NodeId::new(original.node_count + 1));
        let scaled = |from, to, capacity| ScaledArc { from, to, lower: 0, capacity };
        let spare = |arc: &ScaledArc| if arc.is_unlimited() { UNLIMITED } else { arc.capacity - arc.lower };
        let mut arcs: Vec<ScaledArc> = original.arcs.iter().map(|arc| scaled(arc.from, arc.to, spare(arc))).collect();
        arcs.push(scaled(original.sink, original.source, UNLIMITED));
        let mut needed = 0;
        for (node, e) in NodeId::all(original.node_count).zip(original.deficits(&original.lower_bounds())) {
            if e < 0 {
                arcs.push(scaled(source, node, -e));
                needed -= e;
            } else if e > 0 {
                arcs.push(scaled(node, sink, e));
            }
        }
        Self { problem: Problem { node_count: original.node_count + 2, arcs, source, sink, ..*original }, needed }
    }

    /// The run that finds the maximum flow, from no flow at all.
    pub fn run(&self) -> Run {
        Run::maximising(&self.problem, &self.problem.lower_bounds())
    }

    /// What the finished `run`, whose arcs carry `flow`, says about the `original` problem.
    pub fn outcome(&self, original: &Problem, run: &Run, flow: &[i64]) -> Result<Vec<i64>, Witness> {
        let source = self.problem.source;
        if run.state.deficit[source] == self.needed {
            return Ok(original.arcs[..original.drawn_arcs()]
                .iter()
                .zip(flow)
                .map(|(arc, flow)| arc.lower + flow)
                .collect());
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
        network.source = Some(network.push_node(network.unused_name("s*"), None));
        network.sink = Some(network.push_node(network.unused_name("t*"), None));
        network
    }
}

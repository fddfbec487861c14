//! A minimum flow in two rounds of balancing.
//!
//! The first round moves all the deficit that it can to the nodes with a surplus. What is left can only go out through
//! t and come back in through s, so its total is the least value that a flow can have. The second round sends just
//! that much through. If some deficit is left even then, no flow is feasible.

use super::discharge::Balancer;
use crate::network::NodeId;
use crate::solver::Problem;

/// The fast solver, part-way through its search for a minimum flow. It reports no steps, but it can be advanced a
/// little at a time, so that the page stays responsive. No arc may leave the problem's sink.
#[derive(Clone, Debug)]
pub struct Quick {
    balancer: Balancer,
    source: NodeId,
    sink: NodeId,
    /// The least value of a flow. It is `None` during the first round.
    value: Option<i64>,
}

impl Quick {
    /// Starts from any `flow` within the bounds. It need not be conserved.
    pub fn new(problem: &Problem, flow: &[i64]) -> Self {
        Self { balancer: Balancer::new(problem, flow), source: problem.source, sink: problem.sink, value: None }
    }

    /// Does about as much work as one search through the network. Returns whether anything is left to do.
    pub fn work(&mut self) -> bool {
        if self.balancer.advance() {
            return true;
        }
        if self.value.is_none() {
            self.start_second_round();
            return true;
        }
        false
    }

    fn start_second_round(&mut self) {
        let value = self.balancer.total_deficit();
        self.balancer.deficit[self.source] -= value;
        self.balancer.deficit[self.sink] += value;
        self.balancer.restart();
        self.value = Some(value);
    }

    /// Does all the remaining work. Returns the least value of a flow, or `None` if no flow is feasible.
    pub fn finish(&mut self) -> Option<i64> {
        while self.work() {}
        if self.balancer.total_deficit() == 0 { self.value } else { None }
    }

    /// Does only the present round, which moves as much deficit as can be moved to the nodes with a surplus.
    pub fn finish_round(&mut self) {
        while self.balancer.advance() {}
    }

    /// Overwrites the `flow` that this started from with the present flow.
    pub fn settle(&self, problem: &Problem, flow: &mut [i64]) {
        self.balancer.graph.write_flow(problem, flow);
    }

    /// For each node, whether a residual path leads to it from the source.
    pub fn source_side(self) -> Vec<bool> {
        // Deficit moves against the residual arcs, so these are the nodes whose deficit could reach the source.
        self.balancer.into_nodes_reaching(self.source.index())
    }
}

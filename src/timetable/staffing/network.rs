//! The network in which a unit of flow is a worker.

use crate::network::NodeId;
use crate::solver::{Problem, ScaledArc, UNLIMITED};

pub const SOURCE: NodeId = NodeId(0);
pub const SINK: NodeId = NodeId(1);

/// A schedule's network, with a flow to start from. It has no cycle.
///
/// Its first arcs are the tasks, in the schedule's order. No other arc has a lower bound or a capacity.
#[derive(Clone, Debug)]
pub struct StaffingNetwork {
    pub problem: Problem,
    pub flow: Vec<i64>,
}

impl StaffingNetwork {
    /// A network that has only the source and the sink.
    pub fn new() -> Self {
        Self { problem: Problem::of_arcs(2, Vec::new()), flow: Vec::new() }
    }

    pub fn add_node(&mut self) -> NodeId {
        self.problem.node_count += 1;
        NodeId::new(self.problem.node_count - 1)
    }

    /// Adds an arc that must carry exactly the `workers` of a task.
    pub fn add_task_arc(&mut self, from: NodeId, to: NodeId, workers: u32) {
        let workers = i64::from(workers);
        self.problem.arcs.push(ScaledArc { from, to, lower: workers, capacity: workers });
        self.flow.push(workers);
    }

    /// Adds an arc that any number of workers may take.
    pub fn add_unbounded_arc(&mut self, from: NodeId, to: NodeId, flow: i64) {
        self.problem.arcs.push(ScaledArc { from, to, lower: 0, capacity: UNLIMITED });
        self.flow.push(flow);
    }

    /// For each node, the flow that enters it less the flow that leaves it.
    pub fn excesses(&self) -> Vec<i64> {
        self.problem.deficits(&self.flow).into_iter().map(|deficit| -deficit).collect()
    }
}

//! A starting flow that has been found, or the reason why there is no run.

use crate::network::{Fault, Network, NodeId};
use crate::solver::{Feasible, Goal, Plan, Problem, StartingFlowSearch, Witness};

/// Why a problem has no answer to be found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NoAnswer {
    Infeasible(Witness),
    /// A maximum is wanted, and this path from s to t has no limit.
    Unbounded(Vec<NodeId>),
}

/// Where phase 2 begins: the problem, with its helper if it needs one, and the flow to start from.
#[derive(Clone, Debug)]
pub struct StartingFlow {
    pub problem: Problem,
    pub start: Result<Feasible, NoAnswer>,
}

impl StartingFlow {
    /// Checks the network and finds its starting flow.
    pub fn new(network: &Network, plan: Plan) -> Result<Self, Vec<Fault>> {
        Ok(StartingFlowSearch::new(network, plan)?.finish())
    }
}

impl StartingFlowSearch {
    /// Takes all the remaining steps, and prepares the flow for the goal.
    pub fn finish(mut self) -> StartingFlow {
        while self.step().is_some() {}
        let Self { mut problem, goal, progress } = self;
        let mut start = progress.into_feasible(&problem).map_err(NoAnswer::Infeasible);
        if goal == Goal::Maximum {
            problem.remove_helper();
            start = start.and_then(|feasible| mirror(&mut problem, feasible));
        }
        StartingFlow { problem, start }
    }
}

/// Turns `problem`, which has no helper, into a maximum flow problem, and gives the same flow as a start for that.
fn mirror(problem: &mut Problem, feasible: Feasible) -> Result<Feasible, NoAnswer> {
    let mut flow = feasible.flow;
    flow.truncate(problem.arcs.len());
    problem.mirror().map_err(NoAnswer::Unbounded)?;
    Ok(Feasible::of_drawn_flow(problem, flow))
}

//! Solving a plain network by the quickest way that the options allow.

use super::phase_one::{MinimumFlow, find_quickly};
use super::{
    Counts, Feasible, Goal, Heuristics, Labels, NoAnswer, Options, Outcome, Plan, Problem, Run, Solution, Start,
    StartingFlow, Witness, verify_for,
};
use crate::error::Result;
use crate::network::{Network, NodeId, refusal};

/// Refuses a network that is not plain, as it does one with a fault.
pub fn solve_plain(network: &Network, goal: Goal, options: Options) -> Result<Outcome> {
    let plan = options.aimed_at(goal)?.for_speed(network);
    let outcome = if is_phase_one_enough(plan) { by_phase_one(network)? } else { by_both_phases(network, plan)? };
    debug_assert_eq!(verify_for(network, goal, &outcome), Ok(()));
    Ok(outcome)
}

/// Whether phase 2 can be skipped without changing the answer. The fast phase 1 ends with a minimum flow, and from that
/// a preflow algorithm with exact labels sees at once that there is nothing to cancel.
fn is_phase_one_enough(plan: Plan) -> bool {
    plan.goal == Goal::Minimum
        && plan.start == Start::Feasible
        && plan.heuristics == Heuristics::All
        && plan.labels == Labels::Exact
        && plan.algorithm.is_preflow()
}

/// Finds a minimum flow and its cut by the fast path alone.
fn by_phase_one(network: &Network) -> Result<Outcome> {
    let mut problem = Problem::new(network, false).map_err(|faults| refusal(network, &faults))?;
    problem.add_helper_if_needed();
    let MinimumFlow { flow, value, solver } = match find_quickly(&problem) {
        Ok(minimum) => minimum,
        Err(Witness(nodes)) => return Ok(Outcome::with_witness(network.names(&nodes))),
    };
    let is_on_source_side = solver.source_side();
    let cut: Vec<NodeId> = if is_on_source_side[problem.drawn_sink()] {
        // No cut proves the value, which is 0 only because it may not be negative.
        Vec::new()
    } else {
        network.node_ids().filter(|&node| is_on_source_side[node]).collect()
    };
    let value = problem.scale.amount(value);
    Ok(Outcome::Optimal(Solution {
        value,
        start_value: value,
        flow: problem.drawn_amounts(&flow),
        cut: network.names(&cut),
        cut_through: Vec::new(),
        counts: Counts::default(),
    }))
}

fn by_both_phases(network: &Network, plan: Plan) -> Result<Outcome> {
    let StartingFlow { problem, start } =
        StartingFlow::new(network, plan).map_err(|faults| refusal(network, &faults))?;
    Ok(match start {
        Ok(start) if plan.goal == Goal::Feasible => Outcome::Feasible(feasible_solution(&problem, &start)),
        Ok(start) => Outcome::Optimal(run_phase_two(network, &problem, start, plan)),
        Err(NoAnswer::Infeasible(Witness(nodes))) => Outcome::with_witness(network.names(&nodes)),
        Err(NoAnswer::Unbounded(path)) => Outcome::Unbounded { path: network.names(&path) },
    })
}

/// The starting flow itself as the solution, when any feasible flow will do.
fn feasible_solution(problem: &Problem, start: &Feasible) -> Solution {
    let value = problem.scale.amount(start.state.value());
    let flow = problem.drawn_amounts(&start.flow);
    Solution { value, start_value: value, flow, cut: Vec::new(), cut_through: Vec::new(), counts: Counts::default() }
}

fn run_phase_two(network: &Network, problem: &Problem, start: Feasible, plan: Plan) -> Solution {
    let Feasible { mut flow, state } = start;
    let mut run = Run::of(state, plan);
    let start_value = run.state.value();
    run.finish();
    let value = run.state.value();
    let cut = run.cut(problem).unwrap_or_default();
    let counts = run.counts;
    if value != start_value {
        run.state.residual.settle(&problem.arcs, &mut flow);
    }
    // Freeing the run before the answer is built lowers the peak of memory.
    drop(run);
    Solution {
        value: problem.scale.amount(value),
        start_value: problem.scale.amount(start_value),
        flow: problem.drawn_amounts(&flow),
        cut: network.names(&cut),
        cut_through: Vec::new(),
        counts,
    }
}

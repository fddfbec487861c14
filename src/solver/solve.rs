//! Solving a network when only the answer is wanted.

use super::phase_one::{MinimumFlow, find_quickly};
use super::{
    Answer, Counts, Feasible, Goal, Heuristics, Labels, NoAnswer, Options, Outcome, Plan, Problem, Run, Solution,
    Start, StartingFlow, Witness, verify_for,
};
use crate::error::{Error, Result, error};
use crate::network::{Fault, Network, NodeId};

/// The first of a network's faults, as an error.
pub fn refusal(network: &Network, faults: &[Fault]) -> Error {
    match faults.first() {
        Some(fault) => fault.to_error(network),
        None => error!(Invalid, "the network cannot be solved"),
    }
}

/// Finds a minimum flow, or proves that no flow is feasible.
///
/// With the default options and no given flow, nearly all the work is phase 1. That runs the FIFO rule, whatever the
/// algorithm chosen, and takes O(n³) time at worst; its flow is already a minimum, so phase 2 has nothing to do.
/// From a given flow, the bound is that of the [`Algorithm`](crate::Algorithm). [`Start::Maximum`] adds O(n²m) to find
/// its start.
///
/// ```
/// use minflow::{NetworkBuilder, Options, solve};
///
/// let network = NetworkBuilder::new("s", "t").arc("s", "a", 2, 7).arc("a", "t", 3, 9).build();
/// assert_eq!(solve(&network, Options::default())?.value(), Some(3.into()));
/// # Ok::<(), minflow::Error>(())
/// ```
///
/// # Errors
/// If the source or the sink is missing, a bound or the given flow is wrong, or the bounds add up to more than 10¹⁸
/// of the network's smallest decimal unit.
pub fn solve(network: &Network, options: Options) -> Result<Answer> {
    Ok(match solve_for(network, Goal::Minimum, options)? {
        Outcome::Optimal(solution) => Answer::Optimal(solution),
        Outcome::Infeasible { witness } => Answer::Infeasible { witness },
        Outcome::Feasible(_) | Outcome::Unbounded { .. } => unreachable!("those belong to other goals"),
    })
}

/// Like [`solve`], for any [`Goal`]. A maximum flow takes the time of phase 1 and then that of the
/// [`Algorithm`](crate::Algorithm).
///
/// ```
/// use minflow::{Goal, NetworkBuilder, Options, solve_for};
///
/// let network = NetworkBuilder::new("s", "t").arc("s", "a", 2, 7).arc("a", "t", 3, 9).build();
/// assert_eq!(solve_for(&network, Goal::Maximum, Options::default())?.value(), Some(7.into()));
/// # Ok::<(), minflow::Error>(())
/// ```
///
/// # Errors
/// As for [`solve`], and if the algorithm belongs to another goal.
pub fn solve_for(network: &Network, goal: Goal, options: Options) -> Result<Outcome> {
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
        Err(Witness(nodes)) => return Ok(Outcome::Infeasible { witness: network.names(&nodes) }),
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
        counts: Counts::default(),
    }))
}

fn by_both_phases(network: &Network, plan: Plan) -> Result<Outcome> {
    let StartingFlow { problem, start } =
        StartingFlow::new(network, plan).map_err(|faults| refusal(network, &faults))?;
    Ok(match start {
        Ok(start) if plan.goal == Goal::Feasible => Outcome::Feasible(feasible_solution(&problem, &start)),
        Ok(start) => Outcome::Optimal(run_phase_two(network, &problem, start, plan)),
        Err(NoAnswer::Infeasible(Witness(nodes))) => Outcome::Infeasible { witness: network.names(&nodes) },
        Err(NoAnswer::Unbounded(path)) => Outcome::Unbounded { path: network.names(&path) },
    })
}

/// The starting flow itself as the solution, when any feasible flow will do.
fn feasible_solution(problem: &Problem, start: &Feasible) -> Solution {
    let value = problem.scale.amount(start.state.value());
    let flow = problem.drawn_amounts(&start.flow);
    Solution { value, start_value: value, flow, cut: Vec::new(), counts: Counts::default() }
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
        counts,
    }
}

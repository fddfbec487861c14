//! The algorithms, in the words and signs of Ciupală and Ciurea. It knows networks, and nothing of files or screens.

mod algorithm;
mod answer;
mod buckets;
mod cache;
mod decomposition;
mod ledger;
mod levels;
mod machine;
mod mirror;
mod options;
mod paths;
mod phase_one;
mod preflow;
mod problem;
mod proof;
mod quick;
mod reduction;
mod residual;
mod run;
mod start;
mod step;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
pub mod trace;

pub use algorithm::{Algorithm, Method};
pub use answer::{Answer, Outcome, Solution};
pub use ledger::Ledger;
pub use options::{Goal, Heuristics, Labels, Options, Plan, Start};
pub use phase_one::{Feasible, Witness};
pub use problem::Problem;
pub use proof::{verify, verify_for};
pub use reduction::Reduction;
pub use run::Run;
pub use start::{NoAnswer, StartingFlow};
pub use step::{Counts, Path, Step};
pub use trace::{Event, Trace, trace, trace_for, trace_phase_one};
// What it takes to watch a run from the inside.
#[cfg(feature = "programs")]
pub use algorithm::Rule;
#[cfg(feature = "programs")]
pub use machine::Machine;
#[cfg(feature = "programs")]
pub use preflow::{Direction, Preflow, UNREACHED};
#[cfg(feature = "programs")]
pub use problem::{ScaledArc, UNLIMITED};
#[cfg(feature = "programs")]
pub use quick::Quick;
#[cfg(feature = "programs")]
pub use residual::SlotId;
#[cfg(feature = "programs")]
pub use start::StartingFlowSearch;
#[cfg(feature = "programs")]
pub use step::Pull;

use crate::error::{Error, Result, error};
use crate::network::{Fault, Network};

/// The first of a network's faults, as an error.
pub fn refusal(network: &Network, faults: &[Fault]) -> Error {
    faults.first().map_or_else(|| error!(Invalid, "the network cannot be solved"), |fault| fault.to_error(network))
}

/// Finds a minimum flow, or proves that no flow is feasible.
///
/// With the default options and no given flow, nearly all the work is phase 1. That runs the FIFO rule, whatever the
/// algorithm chosen, and takes O(n³) time at worst; its flow is already a minimum, so phase 2 has nothing to do.
/// From a given flow, the bound is that of the [`Algorithm`]. [`Start::Maximum`] adds O(n²m) to find its start.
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

/// Like [`solve`], for any [`Goal`]. A maximum flow takes the time of phase 1 and then that of the [`Algorithm`].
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
    let is_phase_one_enough = (goal, plan.start, plan.heuristics, plan.labels)
        == (Goal::Minimum, Start::Feasible, Heuristics::All, Labels::Exact)
        && matches!(plan.algorithm.method(), Method::Preflow(_));
    let outcome = if is_phase_one_enough { by_phase_one(network) } else { by_both_phases(network, plan) };
    let outcome = outcome.map_err(|faults| refusal(network, &faults))?;
    debug_assert_eq!(verify_for(network, goal, &outcome), Ok(()));
    Ok(outcome)
}

/// A minimum flow, for a rule that would find from its first labels that there is nothing to cancel.
fn by_phase_one(network: &Network) -> std::result::Result<Outcome, Vec<Fault>> {
    let mut problem = Problem::new(network, false)?;
    problem.add_helper_if_needed();
    Ok(match phase_one::find_quickly(&problem) {
        Ok((flow, value, quick)) => {
            let (side, value) = (quick.source_side(), problem.scale.amount(value));
            let cut: Vec<_> = network.node_ids().filter(|&node| side[node] && !side[problem.drawn_sink()]).collect();
            let flow = problem.amounts(&flow[..problem.drawn_arcs()]);
            Outcome::Optimal(Solution {
                value,
                start_value: value,
                flow,
                cut: network.names(&cut),
                counts: Counts::default(),
            })
        }
        Err(Witness(nodes)) => Outcome::Infeasible { witness: network.names(&nodes) },
    })
}

fn by_both_phases(network: &Network, plan: Plan) -> std::result::Result<Outcome, Vec<Fault>> {
    let StartingFlow { problem, start } = StartingFlow::new(network, plan)?;
    Ok(match start {
        Ok(Feasible { flow, state }) if plan.goal == Goal::Feasible => {
            let value = problem.scale.amount(state.value());
            let flow = problem.amounts(&flow[..problem.drawn_arcs()]);
            Outcome::Feasible(Solution { value, start_value: value, flow, cut: Vec::new(), counts: Counts::default() })
        }
        Ok(start) => Outcome::Optimal(optimise(network, &problem, start, plan)),
        Err(NoAnswer::Infeasible(Witness(nodes))) => Outcome::Infeasible { witness: network.names(&nodes) },
        Err(NoAnswer::Unbounded(path)) => Outcome::Unbounded { path: network.names(&path) },
    })
}

fn optimise(network: &Network, problem: &Problem, start: Feasible, plan: Plan) -> Solution {
    let Feasible { mut flow, state } = start;
    let mut run = Run::of(state, plan);
    let start_value = run.state.value();
    run.finish();
    let (value, cut, counts) = (run.state.value(), run.cut(problem), run.counts);
    if value != start_value {
        run.state.residual.settle(&problem.arcs, &mut flow);
    }
    drop(run);
    Solution {
        value: problem.scale.amount(value),
        start_value: problem.scale.amount(start_value),
        flow: problem.amounts(&flow[..problem.drawn_arcs()]),
        cut: network.names(&cut.unwrap_or_default()),
        counts,
    }
}

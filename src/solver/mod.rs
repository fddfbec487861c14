//! The algorithms, in the words and signs of Ciupală and Ciurea. It knows networks, and nothing of files or screens.

mod algorithm;
mod buckets;
mod decomposition;
mod ledger;
mod levels;
mod machine;
mod options;
mod paths;
mod phase_one;
mod preflow;
mod problem;
mod proof;
mod reduction;
mod residual;

mod run;
mod start;
mod step;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod trace;

pub use algorithm::{Algorithm, Method};
pub use ledger::Ledger;
pub use options::{Heuristics, Options, Plan, Start};
pub use phase_one::{Feasible, Witness};
pub use problem::Problem;
pub use proof::verify;
pub use reduction::Reduction;
pub use run::Run;
pub use start::StartingFlow;
pub use step::{Counts, Path, Step};
pub use trace::{Event, Trace, trace, trace_phase_one};
// What it takes to watch a run from the inside.
#[cfg(feature = "programs")]
pub use {
    algorithm::Rule,
    machine::Machine,
    preflow::{Direction, Preflow, UNREACHED},
    residual::SlotId,
    start::{StartingFlowSearch, is_endless},
    step::Pull,
};

use crate::error::{Error, Result, error};
use crate::network::{Amount, Fault, Network};

/// What [`solve`] found, with its proof.
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    /// A minimum flow.
    Optimal(Solution),
    /// No flow of value 0 or more meets the bounds.
    #[non_exhaustive]
    Infeasible {
        /// Nodes whose entering lower bounds add up to more than their leaving capacities. The sink is among them
        /// only if the source is.
        witness: Vec<String>,
    },
}

impl Answer {
    /// The minimum, if there is a feasible flow.
    pub fn value(&self) -> Option<Amount> {
        match self {
            Self::Optimal(solution) => Some(solution.value),
            Self::Infeasible { .. } => None,
        }
    }
}

/// A minimum flow.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Solution {
    /// The net flow out of the source.
    pub value: Amount,
    /// The value of the feasible flow that the run started from.
    pub start_value: Amount,
    /// The flow on each arc, in the network's order.
    pub flow: Vec<Amount>,
    /// Nodes, the source among them, whose leaving lower bounds less their entering capacities equal `value`. Empty
    /// when the value is 0 only because it may not be negative.
    pub cut: Vec<String>,
    /// The work that it took.
    pub counts: Counts,
}

/// The first of a network's faults, as an error.
pub fn refusal(network: &Network, faults: &[Fault]) -> Error {
    faults.first().map_or_else(|| error!(Invalid, "the network cannot be solved"), |fault| fault.to_error(network))
}

/// Finds a minimum flow, or proves that no flow is feasible.
///
/// With the default options and no given flow, nearly all the work is phase 1. That runs the FIFO rule, whatever the
/// algorithm chosen, and takes O(n³) time at worst; its flow is already a minimum, which phase 2 confirms in O(n + m).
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
    let plan = options.for_speed(network);
    let StartingFlow { problem, start } =
        StartingFlow::new(network, plan.start, plan.heuristics).map_err(|faults| refusal(network, &faults))?;
    let answer = match start {
        Ok(start) => Answer::Optimal(minimise(network, &problem, start, plan)),
        Err(Witness(nodes)) => Answer::Infeasible { witness: network.names(&nodes) },
    };
    debug_assert_eq!(verify(network, &answer), Ok(()));
    Ok(answer)
}

fn minimise(network: &Network, problem: &Problem, start: Feasible, plan: Plan) -> Solution {
    let Feasible { mut flow, state } = start;
    let mut run = Run::new(state, plan.algorithm, plan.heuristics);
    let start_value = run.state.value();
    run.finish();
    let (value, cut, counts) = (run.state.value(), run.cut(problem), run.counts);
    if value < start_value {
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

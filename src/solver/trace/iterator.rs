//! The functions that start a trace, and the iterator that they return.

use super::Event;
use super::traced_run::{TracedRun, TracedRunKind};
use crate::error::Result;
use crate::network::Network;
use crate::network::refusal;
use crate::solver::stated::plain_form::{PlainForm, plain_network};
use crate::solver::{
    Algorithm, Feasible, Goal, Ledger, NoAnswer, Options, Plan, Problem, Reduction, Run, StartingFlow, Witness,
};

/// The steps of a run, each computed when it is asked for. Made by [`trace`].
#[derive(Debug)]
pub struct Trace {
    /// The opening event, until it has been returned.
    first: Option<Event>,
    /// The run that gives the other events. There is none if the problem is infeasible or unbounded.
    rest: Option<TracedRun>,
}

impl Iterator for Trace {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        if let Some(first) = self.first.take() {
            return Some(first);
        }
        self.rest.as_mut()?.next_event()
    }
}

/// Starts a run that can be followed one operation at a time.
///
/// ```
/// use minflow::{Event, NetworkBuilder, Options, trace};
///
/// let network = NetworkBuilder::new("s", "t").arc("s", "a", 2, 7).arc("a", "t", 0, 9).build();
/// let mut lines = Vec::new();
/// for event in trace(&network, Options::default())? {
///     match event {
///         Event::Pull { node, to, amount, .. } => lines.push(format!("pull {amount} from {node} to {to}")),
///         Event::Relabel { node, label, .. } => lines.push(format!("d({node}) = {label}")),
///         _ => {}
///     }
/// }
/// assert_eq!(lines, ["pull 5 from a to s", "d(a) = 4", "pull 2 from a to t"]);
/// # Ok::<(), minflow::Error>(())
/// ```
///
/// # Errors
/// As for [`solve`](crate::solve).
pub fn trace(network: &Network, options: Options) -> Result<Trace> {
    trace_for(network, Goal::Minimum, options)
}

/// Like [`trace`], for any [`Goal`]. For a feasible flow it is the same as [`trace_phase_one`], and ignores `options`.
///
/// The steps are those of a run on the [`plain_network`](crate::plain_network), and so are the names, the flows and the
/// values in them. Supplies with no source or sink are a maximum flow there, which must fill them.
///
/// # Errors
/// As for [`solve_for`](crate::solve_for).
pub fn trace_for(network: &Network, goal: Goal, options: Options) -> Result<Trace> {
    if !network.is_plain() {
        let form = PlainForm::of(network).map_err(|faults| refusal(network, &faults))?;
        let options = form.options(network, goal, options)?;
        return trace_for(&form.network, options.goal, options);
    }
    if goal == Goal::Feasible {
        return trace_phase_one(network);
    }
    let plan = options.aimed_at(goal)?.for_watching(network);
    let StartingFlow { problem, start } =
        StartingFlow::new(network, plan).map_err(|faults| refusal(network, &faults))?;
    let only_event = match start {
        Ok(start) => return Ok(trace_phase_two(network, problem, start, plan)),
        Err(NoAnswer::Infeasible(Witness(nodes))) => Event::Infeasible { witness: network.names(&nodes) },
        Err(NoAnswer::Unbounded(path)) => Event::Unbounded { path: network.names(&path) },
    };
    Ok(Trace { first: Some(only_event), rest: None })
}

fn trace_phase_two(network: &Network, problem: Problem, start: Feasible, plan: Plan) -> Trace {
    let helper = problem.helper_name(network);
    let mut names: Vec<String> = network.nodes().map(str::to_owned).collect();
    if let Some(helper) = &helper {
        names.push(helper.clone());
    }
    let flow = problem.drawn_amounts(&start.flow);
    let first = if problem.is_mirrored {
        Event::Start { flow, helper_sink: None, helper_source: helper }
    } else {
        Event::Start { flow, helper_sink: helper, helper_source: None }
    };
    let kind = TracedRunKind::PhaseTwo { has_decreasing_paths: plan.algorithm == Algorithm::DecreasingPath };
    let run = Run::of(start.state, plan);
    Trace { first: Some(first), rest: Some(TracedRun { run, problem, names, kind }) }
}

/// Like [`trace`], for the reduction of phase 1 to a maximum flow.
///
/// # Errors
/// As for [`solve`](crate::solve).
pub fn trace_phase_one(network: &Network) -> Result<Trace> {
    if !network.is_plain() {
        return trace_phase_one(&plain_network(network)?);
    }
    let problem = Problem::new(network, false).map_err(|faults| refusal(network, &faults))?;
    let reduction = Reduction::new(&problem);
    let names: Vec<String> = reduction.to_network(network).nodes.into_iter().map(|node| node.name).collect();
    let run = reduction.run();
    let ledger = Ledger::new(&run.state.residual, reduction.problem.lower_bounds());
    let first = Event::Reduce {
        source: names[reduction.problem.source].clone(),
        sink: names[reduction.problem.sink].clone(),
        needed: problem.scale.amount(reduction.needed),
    };
    let kind = TracedRunKind::PhaseOne { reduction, ledger };
    Ok(Trace { first: Some(first), rest: Some(TracedRun { run, problem, names, kind }) })
}

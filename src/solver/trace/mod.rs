//! A run told in the network's own names and numbers.

use super::{
    Feasible, Goal, Ledger, NoAnswer, Options, Path, Problem, Reduction, Run, StartingFlow, Step, Witness, refusal,
};
use crate::error::Result;
use crate::network::{Amount, Network, NodeId};

/// One step of a [`Trace`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's comment covers its fields")]
pub enum Event {
    /// The feasible `flow` on each arc, and the name of the sink added behind the real one if an arc leaves that.
    /// For a maximum, a source is added before the real one if an unlimited arc leaves that.
    #[non_exhaustive]
    Start { flow: Vec<Amount>, helper_sink: Option<String>, helper_source: Option<String> },
    /// A phase of deficit scaling begins, in which no deficit exceeds `dominator`.
    #[non_exhaustive]
    Phase { dominator: Amount },
    /// `amount` of deficit moves from `node` to its neighbour `to`.
    #[non_exhaustive]
    Pull { node: String, to: String, amount: Amount, canceling: bool },
    /// `node` gets a higher `label`.
    #[non_exhaustive]
    Relabel { node: String, label: u32 },
    /// No node is left at `level`, so `nodes`, those above it, are set aside.
    #[non_exhaustive]
    Gap { level: u32, nodes: Vec<String> },
    /// A global relabel raises `nodes` to `labels`.
    #[non_exhaustive]
    Global { nodes: Vec<String>, labels: Vec<u32> },
    /// All active nodes have been set aside, and `value` is the minimum.
    #[non_exhaustive]
    MinimumPreflow { value: Amount },
    /// `amount` of cancelled flow is put back along `path`, which ends at the sink or where it began.
    #[non_exhaustive]
    Restore { path: Vec<String>, amount: Amount },
    /// A search finds that the shortest path has `length` arcs, or that there is none.
    #[non_exhaustive]
    Search { length: Option<u32> },
    /// The flow falls by `amount` along `path`, from the source to the sink.
    #[non_exhaustive]
    Decrease { path: Vec<String>, amount: Amount },
    /// A maximum flow grows by `amount` along `path`.
    #[non_exhaustive]
    Augment { path: Vec<String>, amount: Amount },
    /// Phase 1 adds the nodes `source` and `sink`, and looks for a flow of `needed` between them.
    #[non_exhaustive]
    Reduce { source: String, sink: String, needed: Amount },
    /// Phase 1 ends with this feasible `flow`.
    #[non_exhaustive]
    Feasible { flow: Vec<Amount> },
    /// No flow is feasible, as the nodes in `witness` prove.
    #[non_exhaustive]
    Infeasible { witness: Vec<String> },
    /// The flow is a minimum or a maximum flow of this `value`.
    #[non_exhaustive]
    Done { value: Amount },
    /// `amount` of excess moves from `node` to its neighbour `to`. A canceling push is a saturating one.
    #[non_exhaustive]
    Push { node: String, to: String, amount: Amount, canceling: bool },
    /// All active nodes have been set aside, and `value` is the maximum.
    #[non_exhaustive]
    MaximumPreflow { value: Amount },
    /// There is no maximum, since unlimited arcs lead along `path` from the source to the sink.
    #[non_exhaustive]
    Unbounded { path: Vec<String> },
}

/// The steps of a run, each computed when it is asked for. Made by [`trace`].
#[derive(Debug)]
pub struct Trace {
    first: Option<Event>,
    rest: Option<Narrator>,
}

#[derive(Debug)]
struct Narrator {
    run: Run,
    problem: Problem,
    names: Vec<String>,
    /// Whether paths are decreasing paths, which are told from the source.
    decreases: bool,
    /// While phase 1 is told: the reduction, and the flows that its outcome is read from.
    phase_one: Option<(Reduction, Ledger)>,
}

/// Starts a run that can be followed one operation at a time.
///
/// ```
/// use minflow::{Event, NetworkBuilder, Options, trace};
///
/// let network = NetworkBuilder::new("s", "t").arc("s", "a", 2, 7).arc("a", "t", 0, 9).build();
/// let mut told = Vec::new();
/// for event in trace(&network, Options::default())? {
///     match event {
///         Event::Pull { node, to, amount, .. } => told.push(format!("pull {amount} from {node} to {to}")),
///         Event::Relabel { node, label, .. } => told.push(format!("d({node}) = {label}")),
///         _ => {}
///     }
/// }
/// assert_eq!(told, ["pull 5 from a to s", "d(a) = 4", "pull 2 from a to t"]);
/// # Ok::<(), minflow::Error>(())
/// ```
///
/// # Errors
/// As for [`solve`](crate::solve).
pub fn trace(network: &Network, options: Options) -> Result<Trace> {
    trace_for(network, Goal::Minimum, options)
}

/// Like [`trace`], for any [`Goal`]. That of a feasible flow is [`trace_phase_one`], which has no options.
///
/// # Errors
/// As for [`solve_for`](crate::solve_for).
pub fn trace_for(network: &Network, goal: Goal, options: Options) -> Result<Trace> {
    if goal == Goal::Feasible {
        return trace_phase_one(network);
    }
    let plan = options.aimed_at(goal)?.for_watching(network);
    let StartingFlow { problem, start } =
        StartingFlow::new(network, plan).map_err(|faults| refusal(network, &faults))?;
    let only = |event| Trace { first: Some(event), rest: None };
    Ok(match start {
        Err(NoAnswer::Infeasible(Witness(nodes))) => only(Event::Infeasible { witness: network.names(&nodes) }),
        Err(NoAnswer::Unbounded(path)) => only(Event::Unbounded { path: network.names(&path) }),
        Ok(Feasible { flow, state }) => {
            let helper = problem.helper_name(network);
            let names = network.nodes.iter().map(|node| node.name.clone()).chain(helper.clone()).collect();
            let (helper_sink, helper_source) = if problem.is_mirrored { (None, helper) } else { (helper, None) };
            let run = Run::of(state, plan);
            let decreases = plan.algorithm == super::Algorithm::DecreasingPath;
            Trace {
                first: Some(Event::Start {
                    flow: problem.amounts(&flow[..problem.drawn_arcs()]),
                    helper_sink,
                    helper_source,
                }),
                rest: Some(Narrator { run, problem, names, decreases, phase_one: None }),
            }
        }
    })
}

/// Like [`trace`], for the reduction of phase 1 to a maximum flow.
///
/// # Errors
/// As for [`solve`](crate::solve).
pub fn trace_phase_one(network: &Network) -> Result<Trace> {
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
    let narrator = Narrator { run, problem, names, decreases: false, phase_one: Some((reduction, ledger)) };
    Ok(Trace { first: Some(first), rest: Some(narrator) })
}

impl Iterator for Trace {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        self.first.take().or_else(|| {
            let narrator = self.rest.as_mut()?;
            loop {
                let step = narrator.run.step()?;
                if let Some((reduction, ledger)) = &mut narrator.phase_one {
                    ledger.record(&reduction.problem, &narrator.run.state.residual, &step);
                }
                if let Some(event) = narrator.tell(step) {
                    return Some(event);
                }
            }
        })
    }
}

impl Narrator {
    /// The event for a step just taken. The start-up is implied by the start, and has none.
    fn tell(&self, step: Step) -> Option<Event> {
        let state = &self.run.state;
        let amount = |units| self.problem.scale.amount(units);
        let name = |node: NodeId| self.names[node].clone();
        let names = |nodes: &[NodeId]| nodes.iter().copied().map(name).collect::<Vec<_>>();
        let stops = |path: &Path| names(&path.nodes(&state.residual));
        Some(match step {
            Step::Label { .. } | Step::Lower(_) => return None,
            Step::Phase { dominator } => Event::Phase { dominator: amount(dominator) },
            Step::Pull(pull) if state.is_mirrored => Event::Push {
                node: name(pull.node),
                to: name(pull.to),
                amount: amount(pull.amount),
                canceling: pull.is_canceling(),
            },
            Step::Pull(pull) => Event::Pull {
                node: name(pull.node),
                to: name(pull.to),
                amount: amount(pull.amount),
                canceling: pull.is_canceling(),
            },
            Step::Relabel { node, new, .. } => Event::Relabel { node: name(node), label: new },
            Step::Gap { level, nodes } => Event::Gap { level, nodes: names(&nodes) },
            Step::Global { nodes } => {
                Event::Global { labels: nodes.iter().map(|&node| state.label[node]).collect(), nodes: names(&nodes) }
            }
            Step::MinimumPreflow if state.is_mirrored => Event::MaximumPreflow { value: amount(state.value()) },
            Step::MinimumPreflow => Event::MinimumPreflow { value: amount(state.value()) },
            Step::Restore(path) => Event::Restore { path: stops(&path), amount: amount(path.amount) },
            Step::Search { length } => Event::Search { length },
            Step::Path(path) if self.decreases => {
                Event::Decrease { path: stops(&path).into_iter().rev().collect(), amount: amount(path.amount) }
            }
            Step::Path(path) => Event::Augment { path: stops(&path), amount: amount(path.amount) },
            Step::Done => match &self.phase_one {
                None => Event::Done { value: amount(state.value()) },
                Some((reduction, ledger)) => match reduction.outcome(&self.problem, &self.run, &ledger.flow) {
                    Ok(flow) => Event::Feasible { flow: self.problem.amounts(&flow) },
                    Err(Witness(nodes)) => Event::Infeasible { witness: names(&nodes) },
                },
            },
        })
    }
}

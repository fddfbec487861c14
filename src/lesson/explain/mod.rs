//! What happened at a step, and why, with that step's numbers.

mod paths;
mod preflow;

use super::wording::{Wording, crossing, list, names, pair};
use super::{Prose, Snapshot};
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Algorithm, Heuristics, Run, Start, Step, Witness};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    pub title: Prose,
    pub text: Prose,
}

impl Explanation {
    pub fn new(title: impl Into<Prose>, text: impl Into<Prose>) -> Self {
        Self { title: title.into(), text: text.into() }
    }
}

/// `shown` is the snapshot's own network: see [`Snapshot::shown`].
pub fn explain(shown: &Network, snapshot: &Snapshot) -> Explanation {
    let wording = Wording { shown, snapshot };
    let Some(step) = &snapshot.step else {
        return if snapshot.is_phase_one() { paths::reduction(wording) } else { start(wording) };
    };
    match step {
        Step::Label { reached_sink } => preflow::labels(wording, *reached_sink),
        Step::Lower(_) => preflow::lowering(wording),
        Step::Phase { dominator } => preflow::phase(wording, *dominator),
        Step::Pull(made) => preflow::pull(wording, made),
        Step::Relabel { node, old, new } => preflow::relabel(wording, *node, *old, *new),
        Step::Gap { level, nodes } => preflow::gap(wording, *level, nodes),
        Step::Global { nodes } => preflow::global(wording, nodes),
        Step::MinimumPreflow => preflow::minimum_preflow(wording),
        Step::Restore(path) => preflow::restore(wording, path),
        Step::Search { length } => paths::search(wording, *length),
        Step::Path(path) => paths::along_path(wording, path),
        Step::Done => match snapshot.outcome() {
            None => minimum(wording),
            Some(Ok(flow)) => paths::feasible(wording, &flow),
            Some(Err(witness)) => explain_infeasible(shown, &witness),
        },
    }
}

pub fn explain_infeasible(network: &Network, Witness(nodes): &Witness) -> Explanation {
    let (enters, leaves) = crossing(network, nodes, false);
    let has_source_alone =
        network.source.is_some_and(|s| nodes.contains(&s)) && !network.sink.is_some_and(|t| nodes.contains(&t));
    let text = format!(
        "The lower bounds force at least {} into the set ⟦X = {{{}}}⟧, but the capacities let at most {} out of it. {}",
        enters.worked(),
        names(network, nodes),
        leaves.worked(),
        if has_source_alone {
            "The rest would have to end at the source, and the value may not be negative."
        } else if leaves.0.is_empty() {
            "No arc leaves ⟦X⟧ at all, and what enters must leave."
        } else {
            "What enters must leave, so ⟦X⟧ is a witness that the bounds cannot all be met."
        }
    );
    Explanation::new("No feasible flow", text)
}

/// The same, in a drawing that is not finished: no arc leaves the witness.
pub fn explain_dead_end(network: &Network, Witness(nodes): &Witness) -> Explanation {
    let forced = network
        .arcs
        .iter()
        .find(|arc| arc.lower > Amount::ZERO && !nodes.contains(&arc.from) && nodes.contains(&arc.to));
    let lacks = forced.map(|arc| {
        let (way, end) = match network.source.filter(|source| nodes.contains(source)) {
            Some(source) => ((source, arc.from), "bring it"),
            None => ((arc.to, network.sink.unwrap_or(arc.from)), "take it on"),
        };
        let [from, to] = [way.0, way.1].map(|node| names(network, &[node]));
        let (arc, lower) = (pair(network, arc.from, arc.to), arc.lower.typeset());
        format!("{arc} must carry at least {lower}, and no path from {from} to {to} can {end} yet. ")
    });
    Explanation::new(
        "Keep drawing",
        lacks.unwrap_or_default() + "The run starts as soon as the flow has a way through.",
    )
}

fn start(wording: Wording) -> Explanation {
    let setup = &wording.snapshot.setup;
    let aim = format!(
        "The aim is the least flow from {} to {} that keeps every arc within its bounds.",
        wording.source(),
        wording.name(setup.problem.drawn_sink())
    );
    let mut text = match setup.plan.start {
        _ if setup.problem.arcs.is_empty() => aim + " There are no arcs yet.",
        Start::Given => format!("The given flow is feasible: every arc is within its bounds, and flow is conserved. {}", verdict(wording)),
        Start::Maximum if setup.is_endless => aim + " Unlimited arcs leave no greatest one, so we start from a feasible flow raised just a little.",
        Start::Maximum => aim + " We start from the greatest feasible flow, which leaves the most to cancel.",
        Start::Feasible => "This is the feasible flow that phase 1 found. It leaves nothing to cancel; a maximum start has more to watch.".to_owned(),
    };
    if setup.problem.has_helper {
        let (real, helper) = (wording.name(setup.problem.drawn_sink()), wording.sink());
        text += &format!(
            " An arc leaves {real}, so the dashed helper sink {helper} is added behind it: {real} is now an ordinary node, and the value cannot fall below 0."
        );
    }
    Explanation::new(format!("Start with a flow of value {}", wording.value()), text)
}

/// Whether the starting flow is a minimum: what somebody who has typed their own answer wants to know.
fn verdict(wording: Wording) -> String {
    let mut run = Run::new(wording.state().clone(), Algorithm::DecreasingPath, Heuristics::None);
    match (run.step(), run.step()) {
        (_, Some(Step::Path(path))) => {
            let mut nodes = path.nodes(&run.state.residual);
            nodes.reverse();
            format!(
                "But it is not a minimum: {} can still be cancelled along {}.",
                wording.amount(path.amount),
                route(wording, &nodes)
            )
        }
        _ => {
            "It is a minimum already: no residual path leads from the source to the sink. Run to the end for the proof."
                .to_owned()
        }
    }
}

fn route(wording: Wording, nodes: &[NodeId]) -> String {
    format!("⟦{}⟧", list(nodes, " → ", |node| wording.name(node)))
}

fn minimum(wording: Wording) -> Explanation {
    let (problem, v) = (&wording.snapshot.setup.problem, wording.value());
    let text = match wording.snapshot.run.cut(problem) {
        Some(side) => {
            format!("The cut ⟦S = {{{}}}⟧ proves it. {}", wording.names(&side), cut_sum(wording.shown, &side, &v))
        }
        None => format!(
            "The value may not be negative, and that floor is the proof. Flow could run on from {} back to {}, so a textbook that allows negative values would go lower.",
            wording.name(problem.drawn_sink()),
            wording.source()
        ),
    };
    Explanation::new(format!("Minimum flow: {v}"), text)
}

/// Why the cut whose source side is `side` forces `value`.
pub(super) fn cut_sum(network: &Network, side: &[NodeId], value: &str) -> String {
    let (leaves, enters) = crossing(network, side, true);
    format!(
        "Every flow carries at least the lower bounds out of ⟦S⟧, and at most the capacities back in:\n⟦l(S → rest) − c(rest → S) = {} − {} = {value}⟧",
        leaves.terms(),
        enters.terms()
    )
}

//! What happened at a step, and why, with that step's numbers.

mod paths;
mod preflow;

use super::Frame;
use super::voice::{Voice, crossing, list, names};
use crate::network::{Network, NodeId};
use crate::solver::{Algorithm, Heuristics, Run, Start, Step, Witness};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    pub title: String,
    pub text: String,
}

impl Explanation {
    pub fn new(title: impl Into<String>, text: impl Into<String>) -> Self {
        Self { title: title.into(), text: text.into() }
    }
}

/// `shown` is the frame's own network: see [`Frame::shown`].
pub fn explain(shown: &Network, frame: &Frame) -> Explanation {
    let voice = Voice { shown, frame };
    let Some(step) = &frame.step else {
        return if frame.is_phase_one() { paths::reduction(voice) } else { start(voice) };
    };
    match step {
        Step::Label { reached_sink } => preflow::labels(voice, *reached_sink),
        Step::Lower(_) => preflow::lowering(voice),
        Step::Phase { dominator } => preflow::phase(voice, *dominator),
        Step::Pull(made) => preflow::pull(voice, made),
        Step::Relabel { node, old, new } => preflow::relabel(voice, *node, *old, *new),
        Step::Gap { level, nodes } => preflow::gap(voice, *level, nodes),
        Step::Global { nodes } => preflow::global(voice, nodes),
        Step::MinimumPreflow => preflow::minimum_preflow(voice),
        Step::Restore(path) => preflow::restore(voice, path),
        Step::Search { length } => paths::search(voice, *length),
        Step::Path(path) => paths::along_path(voice, path),
        Step::Done => match frame.outcome() {
            None => minimum(voice),
            Some(Ok(flow)) => paths::feasible(voice, &flow),
            Some(Err(witness)) => explain_infeasible(shown, &witness),
        },
    }
}

pub fn explain_infeasible(network: &Network, Witness(nodes): &Witness) -> Explanation {
    let (enters, leaves) = crossing(network, nodes, false);
    let has_source_alone =
        network.source.is_some_and(|s| nodes.contains(&s)) && !network.sink.is_some_and(|t| nodes.contains(&t));
    let text = format!(
        "The lower bounds force at least {} into the set X = {{{}}}, but the capacities let at most {} out of it. {}",
        enters.worked(),
        names(network, nodes),
        leaves.worked(),
        if has_source_alone {
            "The rest would have to end at the source, and the value may not be negative."
        } else if leaves.0.is_empty() {
            "No arc leaves X at all, and what enters must leave."
        } else {
            "What enters must leave, so X is a witness that the bounds cannot all be met."
        }
    );
    Explanation::new("No feasible flow", text)
}

fn start(voice: Voice) -> Explanation {
    let subject = &voice.frame.subject;
    let aim = format!(
        "The aim is the least flow from {} to {} that keeps every arc within its bounds.",
        voice.source(),
        voice.name(subject.problem.drawn_sink())
    );
    let mut text = match subject.plan.start {
        _ if subject.problem.arcs.is_empty() => aim + " There are no arcs yet.",
        Start::Given => format!("The given flow is feasible: every arc is within its bounds, and flow is conserved. {}", verdict(voice)),
        Start::Maximum if subject.is_endless => aim + " Unlimited arcs leave no greatest one, so we start from a feasible flow raised just a little.",
        Start::Maximum => aim + " We start from the greatest feasible flow, which leaves the most to cancel.",
        Start::Feasible => "This is the feasible flow that phase 1 found. It leaves nothing to cancel; a maximum start has more to watch.".to_owned(),
    };
    if subject.problem.has_helper {
        let (real, helper) = (voice.name(subject.problem.drawn_sink()), voice.sink());
        text += &format!(
            " An arc leaves {real}, so the dashed helper sink {helper} is added behind it: {real} is now an ordinary node, and the value cannot fall below 0."
        );
    }
    Explanation::new(format!("Start with a flow of value {}", voice.value()), text)
}

/// Whether the starting flow is a minimum: what somebody who has typed their own answer wants to know.
fn verdict(voice: Voice) -> String {
    let mut run = Run::new(voice.frame.state().clone(), Algorithm::DecreasingPath, Heuristics::None);
    match (run.step(), run.step()) {
        (_, Some(Step::Path(path))) => {
            let mut nodes = path.nodes(&run.state.residual);
            nodes.reverse();
            format!(
                "But it is not a minimum: {} can still be cancelled along {}.",
                voice.amount(path.amount),
                route(voice, &nodes)
            )
        }
        _ => "It is a minimum already: no path has flow to cancel. Run to the end for the proof.".to_owned(),
    }
}

fn route(voice: Voice, nodes: &[NodeId]) -> String {
    list(nodes, " → ", &|node| voice.name(node).to_owned())
}

fn minimum(voice: Voice) -> Explanation {
    let (problem, v) = (&voice.frame.subject.problem, voice.value());
    let text = match voice.frame.run.cut(problem) {
        Some(side) => format!("The cut S = {{{}}} proves it. {}", voice.names(&side), cut_sum(voice.shown, &side, &v)),
        None => format!(
            "The value may not be negative, and that floor is the proof. Flow could run on from {} back to {}, so a textbook that allows negative values would go lower.",
            voice.name(problem.drawn_sink()),
            voice.source()
        ),
    };
    Explanation::new(format!("Minimum flow: {v}"), text)
}

/// Why the cut whose source side is `side` forces `value`.
pub(super) fn cut_sum(network: &Network, side: &[NodeId], value: &str) -> String {
    let (leaves, enters) = crossing(network, side, true);
    format!(
        "Every flow carries at least the lower bounds out of S, and at most the capacities back in:\nl(S → rest) − c(rest → S) = {} − {} = {value}",
        leaves.terms(),
        enters.terms()
    )
}

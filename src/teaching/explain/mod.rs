//! What happened at a step, and why, with that step's numbers.

mod obstacles;
mod paths;
mod preflow;

pub use obstacles::{explain_dead_end, explain_infeasible, explain_unbounded};

use super::wording::{Wording, crossing};
use super::{Prose, Snapshot};
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Goal, Start, Step};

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
            None => optimum(wording),
            Some(Ok(flow)) => paths::feasible(wording, &flow),
            Some(Err(witness)) => explain_infeasible(shown, &witness),
        },
    }
}

fn aim(wording: Wording) -> String {
    let problem = &wording.snapshot.setup.problem;
    format!(
        "The aim is the {} flow from {} to {} that keeps every arc within its bounds.",
        wording.goal().pick("least", "greatest"),
        wording.name(problem.drawn_source()),
        wording.name(problem.drawn_sink())
    )
}

/// The start of a run, without the words that would give a learner the first move or the answer.
pub(super) fn task(wording: Wording) -> Explanation {
    if wording.snapshot.is_phase_one() { paths::reduction(wording) } else { starting_with(wording, aim(wording)) }
}

fn start(wording: Wording) -> Explanation {
    let (setup, goal, aim) = (&wording.snapshot.setup, wording.goal(), aim(wording));
    let problem = &setup.problem;
    let text = match setup.plan.start {
        _ if problem.arcs.is_empty() => aim + " There are no arcs yet.",
        Start::Given => format!(
            "The given flow is feasible: every arc is within its bounds, and flow is conserved. {}",
            verdict(wording)
        ),
        Start::Maximum if goal == Goal::Maximum => aim + " This starting flow is such a flow already.",
        Start::Maximum if setup.is_endless => {
            aim + " Unlimited arcs leave no greatest one, so we start from a feasible flow raised just a little."
        }
        Start::Maximum => aim + " We start from the greatest feasible flow, which leaves the most to cancel.",
        Start::PhaseOne if problem.arcs.iter().all(|arc| arc.lower == 0) => {
            aim + " With no lower bounds, it is feasible to start with no flow at all."
        }
        Start::PhaseOne => format!("This is the feasible flow that phase 1 ends with. {}", verdict(wording)),
        Start::Feasible => {
            aim + " The solver's quickest way to a feasible flow has given this one, which is always a least one."
        }
    };
    starting_with(wording, text)
}

fn starting_with(wording: Wording, mut text: String) -> Explanation {
    let problem = &wording.snapshot.setup.problem;
    if problem.has_helper {
        let (s, t) = (wording.name(problem.drawn_source()), wording.name(problem.drawn_sink()));
        text += &wording.goal().pick(
            format!(" An arc leaves {t}, so the dashed helper sink {} is added behind it: {t} is now an ordinary node, and the value cannot fall below 0.", wording.sink()),
            format!(" An unlimited arc leaves {s}, and cannot be filled. So the dashed helper source {} feeds {s}, with as much as some cut lets through.", wording.source()),
        );
    }
    wording.explanation(&format!("Start with a flow of value {}", wording.value()), &text)
}

/// Whether the starting flow is a minimum: what somebody who has typed their own answer wants to know.
fn verdict(wording: Wording) -> String {
    match wording.snapshot.shortest_path() {
        Some(path) => format!(
            "But it is not a minimum: {} can still be {} along {}.",
            wording.amount(path.amount),
            wording.goal().pick("cancelled", "sent"),
            wording.route(&wording.snapshot.stops(&path))
        ),
        None => {
            "It is a minimum already: no residual path leads from the source to the sink. Run to the end for the proof."
                .to_owned()
        }
    }
}

fn optimum(wording: Wording) -> Explanation {
    let problem = &wording.snapshot.setup.problem;
    let text = match wording.snapshot.run.cut(problem) {
        Some(side) => format!("The cut ⟦S = {{{}}}⟧ proves it. {}", wording.names(&side), cut_proof(wording, &side)),
        None => format!(
            "The value may not be negative, and that floor is the proof. Flow could run on from {} back to {}, so a textbook that allows negative values would go lower.",
            wording.name(problem.drawn_sink()),
            wording.source()
        ),
    };
    wording.explanation(&format!("Minimum flow: {}", wording.value()), &text)
}

/// Why no flow can pass the value that the cut with this source `side` has.
pub(super) fn cut_proof(wording: Wording, side: &[NodeId]) -> String {
    let bounds = wording.goal().pick(
        "at least the lower bounds out of ⟦S⟧, and at most the capacities",
        "at most the capacities out of ⟦S⟧, and at least the lower bounds",
    );
    format!("Every flow carries {bounds} back in:\n{}", cut_sum(wording, side).0)
}

/// The sum that gives a cut's value, and that value in millionths, unless an unlimited arc makes it endless.
pub(super) fn cut_sum(wording: Wording, side: &[NodeId]) -> (String, Option<i128>) {
    let (goal, mut network) = (wording.goal(), wording.shown.clone());
    network.arcs.truncate(wording.snapshot.setup.problem.drawn_arcs());
    let (lower, capacity) = crossing(&network, side, goal != Goal::Maximum);
    let (out, back) = goal.pick((&lower, &capacity), (&capacity, &lower));
    let value = out.total().zip(back.total()).map(|(out, back)| out - back);
    let result =
        value.and_then(Amount::from_millionths).map_or_else(|| goal.pick("−∞", "∞").to_owned(), Amount::typeset);
    let formula = goal.pick("l(S → rest) − c(rest → S)", "c(S → rest) − l(rest → S)");
    (format!("⟦{formula} = {} − {} = {result}⟧", out.terms(), back.terms()), value)
}

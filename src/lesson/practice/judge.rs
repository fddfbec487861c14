//! Whether a learner's choice is allowed, and if not, why. The machine decides; this finds the words.

use crate::choice::choice;
use crate::lesson::voice::{Voice, crossing};
use crate::network::{Amount, NodeId};
use crate::solver::{Algorithm, Machine, SlotId};

choice! {
    /// A kind of mistake.
    Kind, "kind of mistake" {
        /// The node has no deficit, or is s or t.
        NotActive = "not active",
        /// Another node is part-way through its examination.
        Unfinished = "examination left unfinished",
        /// FIFO takes another node first.
        NotFront = "not the front of the queue",
        /// An active node is higher.
        NotHighest = "not the highest label",
        /// The deficit is below half the dominator.
        NotLarge = "deficit not large",
        /// A node with a large deficit is lower.
        NotLowest = "not the lowest large deficit",
        /// r(i, j) = 0.
        NoResidual = "no residual capacity",
        /// d(j) ≠ d(i) + 1.
        NotOneApart = "labels do not differ by one",
        /// A relabel was chosen too early.
        AdmissibleRemains = "an admissible arc remains",
        /// Not the least of the limits.
        WrongAmount = "wrong amount",
        /// Not one above the lowest neighbour.
        WrongLabel = "wrong label",
        /// Not a cut, or not one that matches the value.
        WrongCut = "wrong cut",
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    pub kind: Kind,
    pub reason: String,
}

pub type Verdict<T = ()> = Result<T, Mistake>;

fn mistake<T>(kind: Kind, reason: String) -> Verdict<T> {
    Err(Mistake { kind, reason })
}

pub fn node(voice: Voice, machine: &Machine, node: NodeId) -> Verdict {
    let (state, j) = (voice.frame.state(), voice.name(node));
    let allowed = machine.allowed(state);
    let Some(&next) = allowed.first().filter(|_| !allowed.contains(&node)) else { return Ok(()) };
    match (voice.frame.algorithm(), machine.dominator()) {
        _ if state.is_terminal(node) => mistake(
            Kind::NotActive,
            format!("{j} is the {}, which is never active.", if node == state.source { "source" } else { "sink" }),
        ),
        _ if !state.is_active(node) => {
            mistake(Kind::NotActive, format!("{j} is not active: {}, so it is balanced.", voice.e(node)))
        }
        _ if machine.examined().is_some() => mistake(
            Kind::Unfinished,
            format!(
                "{} is still being examined, with {}. It keeps its turn until it is balanced or relabelled.",
                voice.name(next),
                voice.e(next)
            ),
        ),
        (Algorithm::Fifo, _) => mistake(
            Kind::NotFront,
            format!("{j} is not at the front of the queue, which is {}.", voice.names(&machine.turns(state))),
        ),
        (_, Some(bar)) if !machine.is_eligible(state, node) => mistake(
            Kind::NotLarge,
            format!("{} is not a large deficit: it is less than half of r̄ = {}.", voice.e(node), voice.amount(bar)),
        ),
        (_, Some(_)) => mistake(
            Kind::NotLowest,
            format!("{} is not the lowest label with a large deficit: {}.", voice.d(node), voice.d(next)),
        ),
        _ => mistake(
            Kind::NotHighest,
            format!("{} is not the highest label of an active node: {}.", voice.d(node), voice.d(next)),
        ),
    }
}

/// Whether `node` may be relabelled.
pub fn relabel(voice: Voice, node: NodeId) -> Verdict {
    let state = voice.frame.state();
    let Some(slot) = state.admissible(node).next() else { return Ok(()) };
    let (arc, below) = (voice.pair(slot), voice.d(state.residual[slot].tail));
    mistake(
        Kind::AdmissibleRemains,
        format!("An admissible arc remains: r{arc} = {}, and {} is one above {below}.", voice.r(slot), voice.d(node)),
    )
}

/// Whether `node` may pull to `to`, and across which pair.
pub fn arc(voice: Voice, node: NodeId, to: NodeId) -> Verdict<SlotId> {
    let (state, j, i) = (voice.frame.state(), voice.name(node), voice.name(to));
    match state.residual.between(to, node) {
        Some(slot) if state.is_admissible(&state.residual[slot], node) => Ok(slot),
        Some(slot) if state.residual[slot].residual > 0 => mistake(
            Kind::NotOneApart,
            format!(
                "{} and {}: the labels must differ by one, with {j} the higher, for ({i}, {j}) to be admissible.",
                voice.d(node),
                voice.d(to)
            ),
        ),
        Some(_) => mistake(
            Kind::NoResidual,
            format!("r({i}, {j}) = 0: there is no residual capacity, so no flow from {i} to {j} can be cancelled."),
        ),
        None => mistake(
            Kind::NoResidual,
            format!("r({i}, {j}) = 0: no arc joins the two, so there is no residual capacity."),
        ),
    }
}

/// The things that limit a pull, with their numbers.
pub fn limits(voice: Voice, machine: &Machine, node: NodeId, slot: SlotId) -> String {
    let pull = machine.plan_pull(voice.frame.state(), node, slot);
    let room =
        pull.room.map(|room| format!(", r̄ + e({}) = {}", voice.name(pull.to), voice.amount(room))).unwrap_or_default();
    format!(
        "−e({}) = {}{room} and r{} = {}",
        voice.name(node),
        voice.amount(pull.wanted),
        voice.pair(slot),
        voice.r(slot)
    )
}

pub fn amount(voice: Voice, machine: &Machine, node: NodeId, slot: SlotId, typed: Amount) -> Verdict {
    let right = voice.frame.subject.problem.scale.amount(machine.plan_pull(voice.frame.state(), node, slot).amount);
    if typed == right {
        return Ok(());
    }
    let way = if typed < right { "little" } else { "much" };
    mistake(
        Kind::WrongAmount,
        format!("{} is too {way}. A pull moves the least of {}.", typed.typeset(), limits(voice, machine, node, slot)),
    )
}

pub fn label(voice: Voice, node: NodeId, typed: Amount) -> Verdict {
    let right = voice.frame.state().lowest_neighbour(node).map(|(_, lowest)| Amount::whole(i64::from(lowest) + 1));
    if Some(typed) == right {
        return Ok(());
    }
    let (way, labels) = (if Some(typed) < right { "low" } else { "high" }, voice.neighbour_labels(node));
    let reason = format!(
        "{} is too {way}. The new label is one above the lowest node with a residual arc into {}: {labels}.",
        typed.typeset(),
        voice.name(node)
    );
    mistake(Kind::WrongLabel, reason)
}

/// Any cut that forces the flow's value is right.
pub fn cut(voice: Voice, side: &[NodeId]) -> Verdict {
    let problem = &voice.frame.subject.problem;
    if !side.contains(&problem.source) || side.contains(&problem.drawn_sink()) || side.contains(&problem.sink) {
        return mistake(
            Kind::WrongCut,
            format!("A cut holds the source {} and not the sink {}.", voice.source(), voice.name(problem.drawn_sink())),
        );
    }
    let (leaves, enters) = crossing(voice.shown, side, true);
    let forced =
        leaves.total().zip(enters.total()).and_then(|(leaves, enters)| Amount::from_millionths(leaves - enters));
    if forced == Some(problem.scale.amount(voice.frame.state().value())) {
        return Ok(());
    }
    let forced = forced.map_or_else(|| "−∞".to_owned(), Amount::typeset);
    let sum = format!("l(S → rest) − c(rest → S) = {} − {} = {forced}", leaves.terms(), enters.terms());
    mistake(Kind::WrongCut, format!("This cut forces only {sum}, which is less than the value {}.", voice.value()))
}

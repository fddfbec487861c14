//! Whether a learner's choice is allowed, and if not, why. The machine decides; this finds the words.

use strum::{IntoStaticStr, VariantArray};

use crate::lesson::Prose;
use crate::lesson::algorithms::TurnMistake;
use crate::lesson::wording::{Wording, crossing};
use crate::network::{Amount, NodeId};
use crate::solver::{Machine, SlotId};

/// A kind of mistake. Stored practice holds these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
pub enum MistakeKind {
    /// The node has no deficit, or is s or t.
    #[strum(to_string = "not active")]
    NotActive,
    /// Another node is part-way through its examination.
    #[strum(to_string = "examination left unfinished")]
    Unfinished,
    /// The rule takes another node first.
    #[strum(transparent)]
    OutOfTurn(TurnMistake),
    /// r(i, j) = 0.
    #[strum(to_string = "no residual capacity")]
    NoResidual,
    /// d(j) ≠ d(i) + 1.
    #[strum(to_string = "labels do not differ by one")]
    NotOneApart,
    /// A relabel was chosen too early.
    #[strum(to_string = "an admissible arc remains")]
    AdmissibleRemains,
    /// Not the least of the limits.
    #[strum(to_string = "wrong amount")]
    WrongAmount,
    /// Not one above the lowest neighbour.
    #[strum(to_string = "wrong label")]
    WrongLabel,
    /// Not a cut, or not one that matches the value.
    #[strum(to_string = "wrong cut")]
    WrongCut,
}

impl MistakeKind {
    /// Every kind, in the order of the questions.
    pub fn all() -> impl Iterator<Item = Self> {
        let of_rules = TurnMistake::VARIANTS.iter().copied().map(Self::OutOfTurn);
        let later = [
            Self::NoResidual,
            Self::NotOneApart,
            Self::AdmissibleRemains,
            Self::WrongAmount,
            Self::WrongLabel,
            Self::WrongCut,
        ];
        [Self::NotActive, Self::Unfinished].into_iter().chain(of_rules).chain(later)
    }

    pub fn name(self) -> &'static str {
        self.into()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    pub kind: MistakeKind,
    pub reason: Prose,
}

pub type Verdict<T = ()> = Result<T, Mistake>;

fn mistake<T>(kind: MistakeKind, reason: String) -> Verdict<T> {
    Err(Mistake { kind, reason: reason.into() })
}

pub fn node(wording: Wording, machine: &Machine, node: NodeId) -> Verdict {
    let (state, j) = (wording.state(), wording.name(node));
    let allowed = machine.allowed(state);
    let Some(&next) = allowed.first().filter(|_| !allowed.contains(&node)) else { return Ok(()) };
    if state.is_terminal(node) {
        let role = if node == state.source { "source" } else { "sink" };
        mistake(MistakeKind::NotActive, format!("{j} is the {role}, which is never active."))
    } else if !state.is_active(node) {
        mistake(MistakeKind::NotActive, format!("{j} is not active: {}, so it is balanced.", wording.e(node)))
    } else if machine.examined().is_some() {
        let (name, e) = (wording.name(next), wording.e(next));
        let reason =
            format!("{name} is still being examined, with {e}. It keeps its turn until it is balanced or relabelled.");
        mistake(MistakeKind::Unfinished, reason)
    } else {
        let objection = (machine.rule().text().objection)(wording, machine, node, next);
        objection.map_or(Ok(()), |(kind, reason)| mistake(MistakeKind::OutOfTurn(kind), reason))
    }
}

/// Whether `node` may be relabelled.
pub fn relabel(wording: Wording, node: NodeId) -> Verdict {
    let state = wording.state();
    let Some(slot) = state.admissible(node).next() else { return Ok(()) };
    let (arc, below) = (wording.pair(slot), wording.d(state.residual[slot].tail));
    mistake(
        MistakeKind::AdmissibleRemains,
        format!(
            "An admissible arc remains: ⟦r{arc} = {}⟧, and {} is one above {below}.",
            wording.r(slot),
            wording.d(node)
        ),
    )
}

/// Whether `node` may pull to `to`, and across which pair.
pub fn arc(wording: Wording, node: NodeId, to: NodeId) -> Verdict<SlotId> {
    let (state, j, i) = (wording.state(), wording.name(node), wording.name(to));
    match state.residual.between(to, node) {
        Some(slot) if state.is_admissible(&state.residual[slot], node) => Ok(slot),
        Some(slot) if state.residual[slot].residual > 0 => mistake(
            MistakeKind::NotOneApart,
            format!(
                "{} and {}: the labels must differ by one, with {j} the higher, for ⟦({i}, {j})⟧ to be admissible.",
                wording.d(node),
                wording.d(to)
            ),
        ),
        Some(_) => mistake(
            MistakeKind::NoResidual,
            format!("⟦r({i}, {j}) = 0⟧: there is no residual capacity, so no flow from {i} to {j} can be cancelled."),
        ),
        None => mistake(
            MistakeKind::NoResidual,
            format!("⟦r({i}, {j}) = 0⟧: no arc joins the two, so there is no residual capacity."),
        ),
    }
}

/// The things that limit a pull, with their numbers.
pub fn limits(wording: Wording, machine: &Machine, node: NodeId, slot: SlotId) -> String {
    let pull = machine.plan_pull(wording.state(), node, slot);
    let room = pull
        .room
        .map(|room| format!(", ⟦r̄ + e({}) = {}⟧", wording.name(pull.to), wording.amount(room)))
        .unwrap_or_default();
    format!(
        "⟦−e({}) = {}⟧{room} and ⟦r{} = {}⟧",
        wording.name(node),
        wording.amount(pull.wanted),
        wording.pair(slot),
        wording.r(slot)
    )
}

pub fn amount(wording: Wording, machine: &Machine, node: NodeId, slot: SlotId, typed: Amount) -> Verdict {
    let right = wording.snapshot.setup.problem.scale.amount(machine.plan_pull(wording.state(), node, slot).amount);
    if typed == right {
        return Ok(());
    }
    let way = if typed < right { "little" } else { "much" };
    mistake(
        MistakeKind::WrongAmount,
        format!(
            "{} is too {way}. A pull moves the least of {}.",
            typed.typeset(),
            limits(wording, machine, node, slot)
        ),
    )
}

pub fn label(wording: Wording, node: NodeId, typed: Amount) -> Verdict {
    let right = wording.state().lowest_neighbour(node).map(|(_, lowest)| Amount::whole(i64::from(lowest) + 1));
    if Some(typed) == right {
        return Ok(());
    }
    let (way, labels) = (if Some(typed) < right { "low" } else { "high" }, wording.neighbour_labels(node));
    let reason = format!(
        "{} is too {way}. The new label is one above the lowest node with a residual arc into {}: {labels}.",
        typed.typeset(),
        wording.name(node)
    );
    mistake(MistakeKind::WrongLabel, reason)
}

/// Any cut that forces the flow's value is right.
pub fn cut(wording: Wording, side: &[NodeId]) -> Verdict {
    let problem = &wording.snapshot.setup.problem;
    if !side.contains(&problem.source) || side.contains(&problem.drawn_sink()) || side.contains(&problem.sink) {
        return mistake(
            MistakeKind::WrongCut,
            format!(
                "A cut holds the source {} and not the sink {}.",
                wording.source(),
                wording.name(problem.drawn_sink())
            ),
        );
    }
    let (leaves, enters) = crossing(wording.shown, side, true);
    let forced =
        leaves.total().zip(enters.total()).and_then(|(leaves, enters)| Amount::from_millionths(leaves - enters));
    if forced == Some(problem.scale.amount(wording.state().value())) {
        return Ok(());
    }
    let forced = forced.map_or_else(|| "−∞".to_owned(), Amount::typeset);
    let sum = format!("⟦l(S → rest) − c(rest → S) = {} − {} = {forced}⟧", leaves.terms(), enters.terms());
    mistake(
        MistakeKind::WrongCut,
        format!("This cut forces only {sum}, which is less than the value {}.", wording.value()),
    )
}

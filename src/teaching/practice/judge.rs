//! Whether a learner's choice is allowed, and if not, why. The machine decides; this finds the words.

use super::Question;
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Direction, Goal, Machine, Path, SlotId};
use crate::teaching::Prose;
use crate::teaching::explain::cut_sum;
pub use crate::teaching::judge::MistakeKind;
use crate::teaching::wording::{Wording, crossing, pair};

impl MistakeKind {
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|kind| kind.name() == name)
    }

    pub fn name(self) -> &'static str {
        self.stored_name()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    pub kind: MistakeKind,
    pub reason: Prose,
}

impl Mistake {
    /// For a click on a node that may have been meant as the next to examine, or as a target.
    pub(super) fn or_as_target(self, other: &Self) -> Self {
        let reason =
            self.reason.followed_by(&"\nAnd if you meant your node as the target: ".into()).followed_by(&other.reason);
        Self { reason, ..self }
    }
}

pub type Verdict<T = ()> = Result<T, Mistake>;

pub fn mistake<T>(wording: Wording, kind: MistakeKind, reason: &str) -> Verdict<T> {
    Err(Mistake { kind, reason: wording.say(reason) })
}

/// Whether `typed` is `right`, which follows from the `rule`.
pub fn number(wording: Wording, kind: MistakeKind, typed: Amount, right: Amount, rule: &str) -> Verdict {
    if typed == right {
        return Ok(());
    }
    if typed.millionths() == -right.millionths() {
        let reason = format!("{} has the right size, but the wrong sign. {rule}", typed.typeset());
        return mistake(wording, MistakeKind::WrongSign, &reason);
    }
    let [low, high] = if kind == MistakeKind::WrongAmount { ["little", "much"] } else { ["low", "high"] };
    mistake(wording, kind, &format!("{} is too {}. {rule}", typed.typeset(), if typed < right { low } else { high }))
}

pub fn node(wording: Wording, machine: &Machine, node: NodeId) -> Verdict {
    let (state, j) = (wording.state(), wording.name(node));
    let allowed = machine.allowed(state);
    let Some(&next) = allowed.first().filter(|_| !allowed.contains(&node)) else { return Ok(()) };
    if state.is_terminal(node) {
        let role = if node == wording.snapshot.setup.problem.source { "source" } else { "sink" };
        mistake(wording, MistakeKind::NotActive, &format!("{j} is the {role}, which is never active."))
    } else if !state.is_active(node) {
        mistake(wording, MistakeKind::NotActive, &format!("{j} is not active: {}, so it is balanced.", wording.e(node)))
    } else if machine.is_set_aside(state, node) {
        mistake(wording, MistakeKind::NotActive, &format!("{j} is in N′, which gets no turns."))
    } else if machine.examined().is_some() {
        let (name, e) = (wording.name(next), wording.e(next));
        let reason =
            format!("{name} is still being examined, with {e}. It keeps its turn until it is balanced or relabelled.");
        mistake(wording, MistakeKind::Unfinished, &reason)
    } else {
        let objection = (machine.rule().text().objection)(wording, machine, node, next);
        objection.map_or(Ok(()), |(kind, reason)| mistake(wording, MistakeKind::OutOfTurn(kind), &reason))
    }
}

/// Whether `node` may be relabelled.
pub fn relabel(wording: Wording, node: NodeId) -> Verdict {
    let state = wording.state();
    let Some(slot) = state.admissible(node).next() else { return Ok(()) };
    let (arc, below) = (wording.pair(slot), wording.d(state.residual[slot].tail));
    mistake(
        wording,
        MistakeKind::AdmissibleRemains,
        &format!(
            "An admissible arc remains: ⟦r{arc} = {}⟧, and {} is one above {below}.",
            wording.r(slot),
            wording.d(node)
        ),
    )
}

/// Whether `node` may pull to `to`, and across which pair.
pub fn arc(wording: Wording, node: NodeId, to: NodeId) -> Verdict<SlotId> {
    let (state, j, i) = (wording.state(), wording.name(node), wording.name(to));
    let arc = wording.goal().pick(format!("⟦({i}, {j})⟧"), format!("⟦({j}, {i})⟧"));
    match state.residual.between(to, node) {
        Some(slot) if state.is_admissible(&state.residual[slot], node) => Ok(slot),
        Some(slot) if state.residual[slot].residual > 0 => mistake(
            wording,
            MistakeKind::NotOneApart,
            &format!(
                "{} and {}: the labels must differ by one, with {j} the higher, for {arc} to be admissible.",
                wording.d(node),
                wording.d(to)
            ),
        ),
        Some(_) => mistake(
            wording,
            MistakeKind::NoResidual,
            &format!(
                "⟦r{arc} = 0⟧: there is no residual capacity, so {}.",
                wording.goal().pick(
                    format!("no flow from {i} to {j} can be cancelled"),
                    format!("no more can be sent from {j} to {i}")
                )
            ),
        ),
        None => mistake(
            wording,
            MistakeKind::NoResidual,
            &format!("⟦r{arc} = 0⟧: no arc joins the two, so there is no residual capacity."),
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
    let rule = format!("A pull moves the least of {}.", limits(wording, machine, node, slot));
    number(wording, MistakeKind::WrongAmount, typed, right, &rule)
}

pub fn label(wording: Wording, node: NodeId, typed: Amount) -> Verdict {
    let lowest = wording.state().lowest_neighbour(node).map_or(0, |(_, lowest)| lowest);
    let (name, labels) = (wording.name(node), wording.neighbour_labels(node));
    let rule = format!("The new label is one above the lowest node with a residual arc into {name}: {labels}.");
    number(wording, MistakeKind::WrongLabel, typed, Amount::whole(i64::from(lowest) + 1), &rule)
}

/// What is asked once `next` is picked after the `stops` of a path. Picking one of those goes back to it.
pub fn next_stop(wording: Wording, mut stops: Vec<NodeId>, next: NodeId) -> Verdict<Question> {
    let (snapshot, last) = (wording.snapshot, stops[stops.len() - 1]);
    if let Some(place) = stops.iter().position(|&stop| stop == next) {
        stops.truncate((place + 1).max(snapshot.first_stops().len()));
        return Ok(Question::Path(stops));
    }
    if !snapshot.is_open(last, next) {
        let (from, to) = (wording.name(last), wording.name(next));
        let reason = match (snapshot.hop(last, next), snapshot.direction()) {
            (None, _) => format!("The path has got to {from}, and no arc joins that to {to}."),
            (_, Direction::Along) => format!(
                "No flow from {from} to {to} can be cancelled: no arc that way is above its lower bound, and none the other way is below its capacity."
            ),
            (_, Direction::Against) => format!(
                "No more can be sent from {from} to {to}: no arc that way is below its capacity, and none the other way is above its lower bound."
            ),
        };
        return mistake(wording, MistakeKind::NoResidual, &reason);
    }
    stops.push(next);
    let ([_, end], problem) = (snapshot.path_ends(), &snapshot.setup.problem);
    match snapshot.path_through(&stops).filter(|_| next == end) {
        Some(path) => Ok(Question::PathAmount(path)),
        // From the sink, the only way on is to its helper.
        None if end == problem.sink && next == problem.drawn_sink() => next_stop(wording, stops, end),
        None => Ok(Question::Path(stops)),
    }
}

/// Whether `stops` are a whole residual path, with no node twice. A helper may be left out.
pub fn path(wording: Wording, stops: &[NodeId]) -> Verdict<Path> {
    let [start, end] = wording.snapshot.path_ends();
    let mut question = Question::Path(wording.snapshot.first_stops());
    for (place, &stop) in stops.iter().enumerate() {
        if stops[..place].contains(&stop) {
            return mistake(
                wording,
                MistakeKind::NoResidual,
                &format!("The path comes to {} twice.", wording.name(stop)),
            );
        }
        if let Question::Path(so_far) = question {
            question = next_stop(wording, so_far, stop)?;
        }
    }
    let problem = &wording.snapshot.setup.problem;
    let is_helper = |node: &NodeId| problem.has_helper && node.index() + 1 == problem.node_count;
    let drawn = |stops: &[NodeId]| stops.iter().copied().filter(|node| !is_helper(node)).collect::<Vec<_>>();
    match question {
        Question::PathAmount(path) if drawn(&wording.snapshot.stops(&path)) == drawn(stops) => Ok(path),
        _ => mistake(
            wording,
            MistakeKind::NoResidual,
            &format!("A path must lead from {} to {}.", wording.name(start), wording.name(end)),
        ),
    }
}

pub fn path_amount(wording: Wording, path: &Path, typed: Amount) -> Verdict {
    let rule =
        format!("A path takes the least of its residual capacities, which are ⟦{}⟧.", wording.capacities(path, 0));
    number(wording, MistakeKind::WrongAmount, typed, wording.snapshot.setup.problem.scale.amount(path.amount), &rule)
}

pub fn no_path(wording: Wording) -> Verdict {
    let reason = "A residual path is still there. Remember that it may cross an arc backwards.";
    wording.snapshot.shortest_path().map_or(Ok(()), |_| mistake(wording, MistakeKind::PathRemains, reason))
}

/// Any cut that has the flow's value is right.
pub fn cut(wording: Wording, side: &[NodeId]) -> Verdict {
    let (problem, goal) = (&wording.snapshot.setup.problem, wording.goal());
    let (source, sink) = (problem.drawn_source(), problem.drawn_sink());
    if !side.contains(&source) || side.contains(&sink) {
        let reason =
            format!("A cut holds the source {} and not the sink {}.", wording.name(source), wording.name(sink));
        return mistake(wording, MistakeKind::WrongCut, &reason);
    }
    let (sum, value) = cut_sum(wording, side);
    if value == Some(problem.scale.amount(wording.state().value()).millionths()) {
        return Ok(());
    }
    let (does, than) = goal.pick(("forces only", "less"), ("allows", "more"));
    let reason =
        format!("This cut {does} {sum}, which is {than} than the value {}. {}", wording.value(), slack(wording, side));
    mistake(wording, MistakeKind::WrongCut, &reason)
}

/// An arc that keeps a set from being tight, and what follows from it.
fn slack(wording: Wording, side: &[NodeId]) -> String {
    let (problem, flow) = (&wording.snapshot.setup.problem, &wording.snapshot.ledger.flow);
    let advice = problem.arcs[..problem.drawn_arcs()].iter().zip(flow).find_map(|(arc, &flow)| {
        let leaves = side.contains(&arc.from);
        let (inside, outside) = if leaves { (arc.from, arc.to) } else { (arc.to, arc.from) };
        let (bound, fault) = match leaves == (wording.goal() == Goal::Minimum) {
            true => (arc.lower, "above its lower bound"),
            false => (arc.capacity, "below its capacity"),
        };
        (leaves != side.contains(&arc.to) && flow != bound).then(|| {
            let (arc, way) = (pair(wording.shown, arc.from, arc.to), if leaves { "leaves" } else { "enters" });
            format!(
                "{arc} {way} the set, and is {fault}. So if {} is in it, {} must be too.",
                wording.name(inside),
                wording.name(outside)
            )
        })
    });
    advice.unwrap_or_default()
}

/// Any set of the user's `drawing` is right that must take in more than it can let out.
pub fn witness(wording: Wording, drawing: &Network, side: &[NodeId]) -> Verdict {
    let problem = &wording.snapshot.setup.problem;
    let (enters, leaves) = crossing(drawing, side, false);
    let reason = if side.contains(&problem.sink) && !side.contains(&problem.source) {
        format!(
            "Any amount can end at {}, so a witness holds it only together with {}.",
            wording.sink(),
            wording.source()
        )
    } else if leaves.total().is_none_or(|leaves| Some(leaves) >= enters.total()) {
        format!(
            "The lower bounds force {} into this set, and the capacities let {} out, which is enough. Mark the nodes that residual paths from ⟨s*⟩ still reach.",
            enters.worked(),
            leaves.worked()
        )
    } else {
        return Ok(());
    };
    mistake(wording, MistakeKind::WrongCut, &reason)
}

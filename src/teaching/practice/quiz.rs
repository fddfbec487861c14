//! The questions that have one right answer: the starting labels, and the reduction of phase 1 there and back.

use super::judge::{MistakeKind, Verdict, mistake, number};
use crate::network::{Amount, Arc, ArcId, Item, NodeId};
use crate::solver::Step;
use crate::teaching::Snapshot;
use crate::teaching::wording::{Sum, Wording, pair};

/// A rule that is the same for every arc is asked of this many.
const SAMPLE_ARCS: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Label(NodeId),
    /// A node's e under the lower bounds.
    Imbalance(NodeId),
    /// Whether it is joined to s* or to t*.
    Join(NodeId),
    /// An arc's capacity in the reduction.
    Spare(ArcId),
    ReturnArc,
    /// An arc's flow, back in the user's network.
    Carried(ArcId),
    Value,
}

pub enum Key {
    Number(Amount),
    /// Two options, and the place of the right one.
    OneOf([String; 2], usize),
}

/// Its texts are markup.
pub struct Quiz {
    pub prompt: String,
    pub key: Key,
    pub rule: String,
    /// The answer, with its working.
    pub working: String,
    kind: MistakeKind,
}

impl Topic {
    /// Those that are asked at this step, in order.
    pub fn all(snapshot: &Snapshot, asks_for_labels: bool) -> Vec<Self> {
        let problem = &snapshot.setup.problem;
        let bounded = || ArcId::all(problem.arcs.len()).filter(|&arc| problem.arcs[arc].lower > 0);
        if snapshot.is_phase_one() && snapshot.position == 0 {
            let mut is_touched = vec![false; problem.node_count];
            bounded().for_each(|arc| {
                [problem.arcs[arc].from, problem.arcs[arc].to].into_iter().for_each(|node| is_touched[node] = true)
            });
            let e = problem.deficits(&problem.lower_bounds());
            let of_node = |node| [Some(Self::Imbalance(node)), (e[node] != 0).then_some(Self::Join(node))];
            let nodes = NodeId::all(problem.node_count).filter(|&node| is_touched[node]).flat_map(of_node).flatten();
            let arcs = bounded().filter(|&arc| !problem.arcs[arc].is_unlimited()).take(SAMPLE_ARCS).map(Self::Spare);
            nodes.chain(arcs).chain([Self::ReturnArc]).collect()
        } else if snapshot.is_phase_one() && matches!(snapshot.step, Some(Step::Search { length: None })) {
            bounded().rev().take(SAMPLE_ARCS).map(Self::Carried).chain([Self::Value]).collect()
        } else if asks_for_labels && matches!(snapshot.step, Some(Step::Label { .. })) {
            snapshot.state().nodes().filter(|&node| node != snapshot.state().source).map(Self::Label).collect()
        } else {
            Vec::new()
        }
    }

    /// What it is about, on the drawing.
    pub fn item(self) -> Option<Item> {
        match self {
            Self::Label(node) | Self::Imbalance(node) | Self::Join(node) => Some(Item::Node(node)),
            Self::Spare(arc) | Self::Carried(arc) => Some(Item::Arc(arc)),
            Self::ReturnArc | Self::Value => None,
        }
    }

    pub fn quiz(self, wording: Wording) -> Quiz {
        let (snapshot, problem) = (wording.snapshot, &wording.snapshot.setup.problem);
        let (s, t, units) = (wording.source(), wording.sink(), |units| problem.scale.amount(units));
        let arc_of =
            |arc: ArcId| (problem.arcs[arc], pair(wording.shown, problem.arcs[arc].from, problem.arcs[arc].to));
        let imbalance = |node: NodeId| problem.deficits(&problem.lower_bounds())[node];
        let (prompt, key, rule, working) = match self {
            Self::Label(node) => {
                let (state, towards) = (snapshot.state(), wording.towards(snapshot.state().source));
                let how = if state.label[node] < state.n() {
                    "the arcs on a shortest residual path"
                } else {
                    "since there is no residual path"
                };
                (
                    format!("What is the starting label of {}?", wording.name(node)),
                    Key::Number(Amount::whole(state.label[node].into())),
                    format!(
                        "Count the arcs on a shortest residual path {towards}; with no such path it is ⟦n = {}⟧. A residual arc can run against a drawn one.",
                        state.n()
                    ),
                    format!("{}, {how} {towards}.", wording.d(node)),
                )
            }
            Self::Imbalance(node) => {
                let lower = |holds: fn(&Arc) -> NodeId| {
                    Sum(wording.shown.arcs.iter().filter(|arc| holds(arc) == node).map(|arc| Some(arc.lower)).collect())
                        .terms()
                };
                let (name, e) = (wording.name(node), units(imbalance(node)));
                (
                    format!("With every arc at its lower bound, what is ⟦e({name})⟧?"),
                    Key::Number(e),
                    "⟦e⟧ is the flow out of a node less the flow into it.".to_owned(),
                    format!(
                        "⟦e({name}) = out − in = {} − {} = {}⟧",
                        lower(|arc| arc.from),
                        lower(|arc| arc.to),
                        e.typeset()
                    ),
                )
            }
            Self::Join(node) => {
                let (name, e) = (wording.name(node), imbalance(node));
                let options = ["An arc from ⟨s*⟩".to_owned(), "An arc to ⟨t*⟩".to_owned()];
                let (fault, way) = if e < 0 { ("much", "from ⟨s*⟩") } else { ("little", "to ⟨t*⟩") };
                (
                    format!("⟦e({name}) = {}⟧. What does {name} get in the reduction?", wording.amount(e)),
                    Key::OneOf(options, usize::from(e > 0)),
                    "What a node takes in too much must be sent on from there, so ⟨s*⟩ supplies it. What it lacks must arrive there, so ⟨t*⟩ collects it.".to_owned(),
                    format!("{name} takes in {} too {fault}, so it gets an arc {way} of that capacity.", wording.amount(e.abs())),
                )
            }
            Self::Spare(arc) => {
                let (arc, name) = arc_of(arc);
                let [c, l, spare] = [arc.capacity, arc.lower, arc.capacity - arc.lower].map(units);
                (
                    format!("What capacity does {name} keep in the reduction?"),
                    Key::Number(spare),
                    "An arc carries its lower bound already, and keeps what is left of its capacity.".to_owned(),
                    format!("⟦c − l = {c} − {l} = {spare}⟧, and likewise for every arc."),
                )
            }
            Self::ReturnArc => (
                "One more arc is added, with no limit. Which?".to_owned(),
                Key::OneOf([format!("From {s} to {t}"), format!("From {t} to {s}")], 1),
                "The source and the sink need not balance. The new arc should balance them, whatever the value is."
                    .to_owned(),
                format!("An arc from {t} to {s} takes the whole value back, so that every node must balance."),
            ),
            Self::Carried(id) => {
                let (arc, name) = arc_of(id);
                let [l, extra, f] =
                    [arc.lower, snapshot.ledger.flow[id], arc.lower + snapshot.ledger.flow[id]].map(units);
                (
                    format!(
                        "Everything got across. {name} has the lower bound {l}. What does it carry in your network?"
                    ),
                    Key::Number(f),
                    "The reduction's flow comes on top of the lower bounds.".to_owned(),
                    format!("⟦f = {l} + {extra} = {f}⟧, and likewise for every arc."),
                )
            }
            Self::Value => {
                let value = units(snapshot.ledger.flow[problem.arcs.len()]);
                (
                    "What is the value of the feasible flow?".to_owned(),
                    Key::Number(value),
                    format!("All that reaches {t} comes back to {s} on one arc."),
                    format!("The arc from {t} to {s} carries {value}."),
                )
            }
        };
        let kind = if matches!(self, Self::Label(_)) { MistakeKind::WrongLabel } else { MistakeKind::WrongReduction };
        Quiz { prompt, key, rule, working, kind }
    }
}

impl Quiz {
    /// `None` if it does not ask for a number.
    pub fn judge_number(&self, wording: Wording, typed: Amount) -> Option<Verdict> {
        let Key::Number(right) = self.key else { return None };
        Some(number(wording, self.kind, typed, right, &self.rule))
    }

    pub fn judge_option(&self, wording: Wording, chosen: usize) -> Option<Verdict> {
        let Key::OneOf(_, right) = self.key else { return None };
        Some(if chosen == right { Ok(()) } else { mistake(wording, self.kind, &self.rule) })
    }
}

//! The words for the questions, for their answers, and for what is wrong with an answer.

use super::answer::FollowUpAnswer;
use super::fault::FollowUpFault;
use super::judge::FollowUpJudge;
use super::question::FollowUp;
use crate::network::{Amount, ArcId, NodeId};
use crate::solver::{Bound, Goal};
use crate::teaching::judge::MistakeKind;
use crate::teaching::judge::mistake::ExplainedMistake;
use crate::teaching::vocabulary::Vocabulary;
use crate::teaching::wording::{capacity, crossing, names, pair, route};
use crate::teaching::{Prose, prose};

impl FollowUp {
    pub fn title(self) -> &'static str {
        match self {
            Self::AnotherCut => "Another cut",
            Self::Bound => "A bound that matters",
            Self::Paths => "Split into paths",
        }
    }
}

pub fn name_of_bound(bound: Bound) -> &'static str {
    match bound {
        Bound::Lower => "lower bound",
        Bound::Capacity => "capacity",
    }
}

impl FollowUpJudge {
    /// Sets the whole `question`, without giving the value away.
    pub fn task(&self, question: FollowUp) -> String {
        match question {
            FollowUp::AnotherCut => "Find another optimal cut, or say that there is no other.".to_owned(),
            FollowUp::Bound => {
                let unit = self.amount(1).typeset();
                let bound = if self.kinds_of_bound().len() == 1 { "capacity" } else { "bound" };
                format!("Name a {bound} that changes the answer if it is changed by ⟦{unit}⟧, or say that none does.")
            }
            FollowUp::Paths => {
                let [source, sink] = [self.source(), self.sink()].map(|node| self.node_name(node));
                format!("Split the flow into paths from {source} to {sink}, each with its amount.")
            }
        }
    }

    /// Gives one right answer to the whole `question`, for a key.
    pub fn key(&self, question: FollowUp) -> Prose {
        let mut judge = self.clone();
        judge.answer_in_full(question);
        let answers: Vec<String> = judge.answers_to(question).map(|answer| self.in_words(answer)).collect();
        answers.join("\n").into()
    }

    pub fn in_words(&self, answer: &FollowUpAnswer) -> String {
        match answer {
            FollowUpAnswer::Cut(side) => format!("⟦S = {{{}}}⟧", names(&self.network, side)),
            FollowUpAnswer::NoOtherCut => "There is no other".to_owned(),
            FollowUpAnswer::Bound(arc, bound) => format!("The {} of {}", name_of_bound(*bound), self.arc_name(*arc)),
            FollowUpAnswer::NoBoundMatters => "None does".to_owned(),
            FollowUpAnswer::Path(stops, amount) => {
                format!("⟦{}⟧ along {}", amount.typeset(), route(&self.network, stops))
            }
        }
    }

    pub fn node_name(&self, node: NodeId) -> String {
        prose::node(self.network.name(node))
    }

    /// Writes `(a, b)`, and the arc's bounds too if they have to tell it from a parallel arc.
    pub fn arc_name(&self, id: ArcId) -> String {
        let arc = &self.network.arcs[id];
        let ends = pair(&self.network, arc.from, arc.to);
        if self.arcs_between(arc.from, arc.to).count() == 1 {
            return ends;
        }
        format!("{ends} ⟦[{}, {}]⟧", arc.lower.typeset(), arc.capacity_text())
    }

    /// Works out the least or the most that can cross the cut with this `side`.
    pub fn sum_of_cut(&self, side: &[NodeId]) -> String {
        let goal = self.facts.goal;
        let (lower_bounds, capacities) = crossing(&self.network, side, goal == Goal::Minimum);
        if self.kinds_of_bound() == [Bound::Capacity] {
            return format!("its capacity is {}", capacities.worked());
        }
        let (leaving, entering) = goal.pick((&lower_bounds, &capacities), (&capacities, &lower_bounds));
        let difference = leaving.total().zip(entering.total()).map(|(out, back)| out - back);
        let total = match difference.and_then(Amount::from_millionths) {
            Some(total) => total.typeset(),
            None => goal.pick("−∞", "∞").to_owned(),
        };
        format!("its {} is ⟦{} − {} = {total}⟧", goal.pick("bound", "capacity"), leaving.terms(), entering.terms())
    }

    pub fn explain(&self, question: FollowUp, fault: &FollowUpFault) -> ExplainedMistake {
        let kind = match question {
            FollowUp::AnotherCut => MistakeKind::WrongCut,
            FollowUp::Bound => MistakeKind::WrongBound,
            FollowUp::Paths => MistakeKind::WrongSplit,
        };
        ExplainedMistake { kind, reason: self.reason(fault).into() }
    }

    fn reason(&self, fault: &FollowUpFault) -> String {
        let [source, sink] = [self.source(), self.sink()].map(|node| self.node_name(node));
        let minimum = Vocabulary::of(self.facts.goal).minimum;
        let value = self.value().typeset();
        let unit = self.amount(1).typeset();
        match *fault {
            FollowUpFault::NotAsked => "Nothing is left to answer here.".to_owned(),
            FollowUpFault::Unreadable => "The answer is incomplete, or names what the network lacks.".to_owned(),
            FollowUpFault::EndsNotApart => format!("A cut has {source} on one side and {sink} on the other."),
            FollowUpFault::SameCut => "That is the first cut again. Some node has to change sides.".to_owned(),
            FollowUpFault::SlackArc { ref side, arc, bound } => format!(
                "{} crosses this cut with room to spare: it carries ⟦{}⟧, and its {} is ⟦{}⟧. As for the cut, {}, and \
                 not ⟦{value}⟧.",
                self.arc_name(arc),
                self.flow(arc).typeset(),
                name_of_bound(bound),
                capacity(self.bound(arc, bound)),
                self.sum_of_cut(side)
            ),
            FollowUpFault::AnotherCutExists => {
                format!("There is another: some nodes can change sides, and the cut still proves ⟦{value}⟧.")
            }
            FollowUpFault::UnlimitedCapacity(arc) => {
                format!("{} is unlimited, so it has no capacity to change.", self.arc_name(arc))
            }
            FollowUpFault::CrossesNoCut(arc) => format!(
                "{} crosses no optimal cut. With that bound changed by ⟦{unit}⟧, the {minimum} is still ⟦{value}⟧.",
                self.arc_name(arc)
            ),
            FollowUpFault::CountsByOtherBound(arc, other) => format!(
                "{} does cross an optimal cut, but it counts there by its {}. The bound that you named has room to \
                 spare.",
                self.arc_name(arc),
                name_of_bound(other)
            ),
            FollowUpFault::ClosedArc(arc) => format!(
                "The capacity of {} cannot go below ⟦0⟧. If it is raised, the {minimum} is still ⟦{value}⟧.",
                self.arc_name(arc)
            ),
            FollowUpFault::SomeBoundMatters => {
                format!("One does. Look for an arc that is at the same bound in every {minimum} flow.")
            }
            FollowUpFault::NotFromSourceToSink => format!("A path goes from {source} to {sink}."),
            FollowUpFault::RepeatedNode(node) => format!("The path has passed {} already.", self.node_name(node)),
            FollowUpFault::NoArc { from, to } => format!(
                "No arc leads from {} to {}. These paths follow the arrows.",
                self.node_name(from),
                self.node_name(to)
            ),
            FollowUpFault::TooLittleLeft { from, to } => {
                let (arc, left) = (pair(&self.network, from, to), self.left_between(from, to));
                if left.total() == Some(0) {
                    format!("{arc} has no flow left for a path to take.")
                } else {
                    format!("{arc} has only {} left.", left.worked())
                }
            }
            FollowUpFault::AmountNotPositive => "A path has to carry more than ⟦0⟧.".to_owned(),
            FollowUpFault::MoreThanTheValue => format!(
                "Only ⟦{}⟧ of the value is left. The rest of the flow on this path goes round in cycles.",
                self.value_left.typeset()
            ),
            FollowUpFault::TooManyDigits => "That amount has too many decimal places for this network.".to_owned(),
        }
    }
}

//! The prompts, the labels of the answers and the hints of the constructions.

use super::state::Constructing;
use crate::network::{Cover, NodeId};
use crate::solver::stated::construction::Construction;
use crate::teaching::judge::constructions::answer::{Arrangement, ConstructionAnswer};
use crate::teaching::judge::constructions::question::{CommonEnd, ConstructionQuestion, JoinReason};
use crate::teaching::stated::words::{allowed, arc_name};
use crate::teaching::vocabulary::capitalised;
use crate::words::brief;

pub const REST_ARE_MADE: &str = "You have made two, so the rest are made for you";
pub const FOLDED: &str = "Your answer, folded back";
pub const AS_STATED: &str = "The problem as stated.";
/// This comes before the rule of every question about the run or its answer.
pub const ON_PLAIN_NETWORK: &str = "On the plain network. ";

impl Constructing {
    pub fn rule(&self) -> &'static str {
        match self.judge.question() {
            Some(ConstructionQuestion::Next) => {
                "Make the network plain: one source, one sink, and bounds on one-way arcs alone. Pick here or in the \
                 picture."
            }
            Some(ConstructionQuestion::EndBounds(..)) if self.posed.is_filled_by_maximum() => {
                "A maximum flow, starting from zero, is to show whether all the supplies and demands can be met."
            }
            Some(_) => "The new network must allow just the flows that the problem allows.",
            None => "The constructions are complete.",
        }
    }

    pub fn prompt(&self) -> String {
        let judge = &self.judge;
        let Some(question) = judge.question() else { return "The network is plain.".to_owned() };
        match question {
            ConstructionQuestion::Next => "What can the algorithms not take yet?".to_owned(),
            ConstructionQuestion::Required(cover) => {
                format!("The routes must pass every {}, and each is one unit of flow. What gets bounds?", thing(cover))
            }
            ConstructionQuestion::RequiredBounds(cover) => format!("How much flow may pass each {}?", thing(cover)),
            ConstructionQuestion::Replacement(edge) => {
                format!("What replaces the edge {}?", arc_name(&judge.stated, edge))
            }
            ConstructionQuestion::EdgeBounds(edge) => {
                format!("How much may each of the two arcs for {} carry?", arc_name(&judge.stated, edge))
            }
            ConstructionQuestion::Halves(node) => {
                format!("{} becomes the arc {}. Where do its old arcs go?", judge.name(node), self.through_arc(node))
            }
            ConstructionQuestion::ThroughBounds(node) => format!("How much may {} carry?", self.through_arc(node)),
            ConstructionQuestion::Joined(end) => format!(
                "Mark just the nodes that need an arc {} {}.",
                end.pick("from the new source", "to the new sink"),
                judge.end_name(end)
            ),
            ConstructionQuestion::EndBounds(end, node) => {
                let (common, node) = (judge.end_name(end), judge.name(node));
                let (from, to) = end.pick((&common, &node), (&node, &common));
                format!("How much may the new arc from {from} to {to} carry?")
            }
        }
    }

    fn through_arc(&self, node: NodeId) -> String {
        format!("⟦({}, {})⟧", self.judge.name(node), self.judge.exit_name(node))
    }

    /// The words for an `answer` to the present question.
    pub fn label(&self, answer: &ConstructionAnswer) -> String {
        let judge = &self.judge;
        match answer {
            ConstructionAnswer::Pick(Construction::Require(_)) => "Turn the routes into a flow".to_owned(),
            &ConstructionAnswer::Pick(Construction::TwoArcs(arc)) => arc_name(&judge.stated, arc),
            &ConstructionAnswer::Pick(Construction::Split(node)) => format!("Split {}", judge.name(node)),
            ConstructionAnswer::Pick(Construction::CommonSource) => "Add a common source".to_owned(),
            ConstructionAnswer::Pick(Construction::CommonSink) => "Add a common sink".to_owned(),
            &ConstructionAnswer::Arranged(arrangement) => self.label_of_arrangement(arrangement),
            ConstructionAnswer::Bounds(bounds) => capitalised(&allowed(bounds.lower, bounds.capacity)),
            ConstructionAnswer::Nodes(nodes) if nodes.is_empty() => "No node".to_owned(),
            ConstructionAnswer::Nodes(nodes) => brief(nodes.iter().map(|&node| judge.name(node)), ", "),
        }
    }

    fn label_of_arrangement(&self, arrangement: Arrangement) -> String {
        let judge = &self.judge;
        let [first, second] = match judge.question() {
            Some(ConstructionQuestion::Replacement(edge)) => {
                let edge = &judge.stated.arcs[edge];
                [judge.name(edge.from), judge.name(edge.to)]
            }
            Some(ConstructionQuestion::Halves(node)) => [judge.name(node), judge.exit_name(node)],
            _ => Default::default(),
        };
        match arrangement {
            Arrangement::OnNodes => "Every node".to_owned(),
            Arrangement::OnArcs => "Every arc".to_owned(),
            Arrangement::Forwards => format!("The arc ⟦({first}, {second})⟧"),
            Arrangement::Backwards => format!("The arc ⟦({second}, {first})⟧"),
            Arrangement::BothWays => "Both of these arcs".to_owned(),
            Arrangement::EnterFirst => format!("They enter {first} and leave {second}"),
            Arrangement::LeaveFirst => format!("They leave {first} and enter {second}"),
            Arrangement::BothHalves => "Each half gets all of them".to_owned(),
        }
    }

    /// The first hint is the rule, and the last is an answer.
    pub fn hints(&self) -> Vec<String> {
        let Some(question) = self.judge.question() else { return Vec::new() };
        let answer = self.label(&self.judge.right_answer(question));
        let lead = if question == ConstructionQuestion::Next { "One answer" } else { "The answer" };
        vec![self.principle(question), format!("{lead}: {answer}.")]
    }

    fn principle(&self, question: ConstructionQuestion) -> String {
        match question {
            ConstructionQuestion::Next => self.what_to_look_for().to_owned(),
            ConstructionQuestion::Required(_) => "A bound belongs on whatever the routes may not miss.".to_owned(),
            ConstructionQuestion::RequiredBounds(_) => "Some route has to pass, and more of them may.".to_owned(),
            ConstructionQuestion::Replacement(_) => "Flow may cross an edge in either direction.".to_owned(),
            ConstructionQuestion::EdgeBounds(_) => {
                "What goes there and back cancels, so only one of the two arcs is ever needed at a time.".to_owned()
            }
            ConstructionQuestion::Halves(_) => "All that passes the node must be made to take the new arc.".to_owned(),
            ConstructionQuestion::ThroughBounds(node) => {
                format!("The arc carries just what used to pass {}. Look at its bounds.", self.judge.name(node))
            }
            ConstructionQuestion::Joined(end) if self.judge.stated.cover.is_some() => {
                format!("A longer route costs no more, so it need only {} where it must.", end.pick("start", "stop"))
            }
            ConstructionQuestion::Joined(end) => end
                .pick("Flow begins at each source and at each supply.", "Flow ends at each sink and at each demand.")
                .to_owned(),
            ConstructionQuestion::EndBounds(end, node) => self.meaning_of_end_arc(end, node),
        }
    }

    fn what_to_look_for(&self) -> &'static str {
        match self.judge.open[0] {
            Construction::Require(_) => "The algorithms know flows and bounds, but nothing of routes.",
            Construction::TwoArcs(_) => "Look for an edge, which has no direction.",
            Construction::Split(_) => "Look for a node that flow passes through, and that has bounds.",
            Construction::CommonSource => "All flow must begin at one source, which has no bounds.",
            Construction::CommonSink => "All flow must end at one sink, which has no bounds.",
        }
    }

    fn meaning_of_end_arc(&self, end: CommonEnd, node: NodeId) -> String {
        let name = self.judge.name(node);
        let supply = end.pick("supply", "demand");
        match self.judge.join_reason(node) {
            JoinReason::EndOfRoutes => {
                format!("The arc counts the routes that {} at {name}.", end.pick("start", "stop"))
            }
            JoinReason::Supply if self.posed.is_filled_by_maximum() => {
                format!("The {supply} of {name} is met if the maximum flow fills the arc.")
            }
            JoinReason::Supply => format!("Every feasible flow must meet the {supply} of {name}, and not pass it."),
            JoinReason::FreeTerminal | JoinReason::BoundedTerminal => {
                format!(
                    "The arc carries just what {name} used to {}. Has that any bounds?",
                    end.pick("send", "receive")
                )
            }
        }
    }
}

fn thing(cover: Cover) -> &'static str {
    match cover {
        Cover::Nodes => "node",
        Cover::Arcs => "arc",
    }
}

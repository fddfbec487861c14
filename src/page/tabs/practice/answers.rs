//! The buttons or the field with which the present question is answered.

use super::state::PracticeAction;
use crate::network::NodeId;
use crate::page::assignment::state::{AssignmentAction, AssignmentState};
use crate::page::controls::choice::ActionButton;
use crate::page::files::action::{Export, Open};
use crate::page::session::action::Action;
use crate::solver::Goal;
use crate::teaching::Prose;
use crate::teaching::constructions::sentences::stages;
use crate::teaching::judge::constructions::question::ConstructionQuestion;
use crate::teaching::judge::follow_ups::FollowUp;
use crate::teaching::judge::follow_ups::sentences::name_of_bound;
use crate::teaching::practice::{Constructing, FollowUpStep, FollowUps, FoundFlow, Practice, Question, Reply};
use crate::teaching::vocabulary::{Vocabulary, capitalised};
use crate::teaching::wording::capacity;

/// Only this many nodes get a button. The rest are picked on the drawing.
const MOST_NODE_BUTTONS: usize = 40;
/// The same goes for arcs. No network of an assignment has more.
const MOST_ARC_BUTTONS: usize = 120;

#[derive(Clone, Debug, PartialEq)]
pub enum Answers {
    OneOf(Vec<ActionButton>),
    Typed(AskedNumber),
    /// A button that marks each node, and one that has the marked set checked.
    Cut {
        nodes: Vec<MarkButton>,
        check: ActionButton,
        /// The button that says that there is no such set, where that may be so.
        denial: Option<ActionButton>,
    },
    /// The exercise is finished. The first of these is the usual way on.
    Onward(Vec<ActionButton>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AskedNumber {
    Amount,
    NewLabel,
    QuizAnswer,
}

#[derive(Clone, Debug, PartialEq)]
pub struct MarkButton {
    pub button: ActionButton,
    pub is_marked: bool,
}

impl Answers {
    pub fn of(practice: &Practice) -> Self {
        let goal = practice.snapshot().setup.plan.goal;
        match &practice.question {
            Question::Construction => practice.constructing().map_or(Self::OneOf(Vec::new()), Self::of_construction),
            Question::Node => Self::OneOf(node_buttons(practice)),
            Question::Operation(_) => Self::OneOf(vec![
                reply_button(capitalised(Vocabulary::of(goal).pull), Reply::Pull),
                reply_button("Relabel", Reply::Relabel),
            ]),
            Question::Arc(_) => Self::nodes_or(practice, reply_button("Relabel instead", Reply::Relabel)),
            Question::Path(_) => Self::nodes_or(practice, reply_button("No path is left", Reply::NoPath)),
            Question::Amount(..) | Question::PathAmount(_) => Self::Typed(AskedNumber::Amount),
            Question::Label(_) => Self::Typed(AskedNumber::NewLabel),
            Question::Quiz(_) => match practice.quiz_options() {
                Some([first, second]) => {
                    Self::OneOf(vec![reply_button(first, Reply::Option(0)), reply_button(second, Reply::Option(1))])
                }
                None => Self::Typed(AskedNumber::QuizAnswer),
            },
            Question::Cut(picked) => Self::for_marking(practice, &practice.marked_nodes(picked)),
            Question::Finished(_) => match practice.found_flow() {
                Some(found) => Self::after_phase_one(found),
                None => Self::Onward(vec![ActionButton::new("Another exercise", Open::NextExercise)]),
            },
        }
    }

    fn of_construction(constructing: &Constructing) -> Self {
        let stated = &constructing.judge.stated;
        let mark_button = |node| MarkButton {
            button: reply_button(Prose::of_name(stated.name(node)), Reply::Node(node)),
            is_marked: constructing.marked.contains(&node),
        };
        let answer_button = |answer| reply_button(constructing.label(&answer), Reply::Construct(answer));
        match constructing.judge.question() {
            None => Self::Onward(vec![reply_button("Go on to the run", Reply::GoOn)]),
            Some(ConstructionQuestion::Joined(_)) => Self::Cut {
                nodes: stated.node_ids().take(MOST_NODE_BUTTONS).map(mark_button).collect(),
                check: reply_button("Join them", Reply::CheckCut),
                denial: None,
            },
            Some(_) => Self::OneOf(constructing.offered_answers().into_iter().map(answer_button).collect()),
        }
    }

    pub fn before_folding() -> Self {
        Self::Onward(vec![reply_button(stages::FOLD_TITLE, Reply::GoOn)])
    }

    pub fn of_follow_up(practice: &Practice, follow_ups: &FollowUps, step: &FollowUpStep) -> Self {
        let judge = &follow_ups.judge;
        match step {
            FollowUpStep::Cut(picked) => Self::for_marking(practice, &practice.marked_nodes(picked)),
            FollowUpStep::Arc => {
                let arcs = judge.network.arc_ids().take(MOST_ARC_BUTTONS);
                let buttons = arcs.map(|arc| reply_button(judge.arc_name(arc), Reply::Arc(arc)));
                Self::OneOf(buttons.chain([reply_button("None does", Reply::ThereIsNone)]).collect())
            }
            &FollowUpStep::Bound(arc) => {
                let button = |&bound| {
                    let label = format!("Its {}, ⟦{}⟧", name_of_bound(bound), capacity(judge.bound(arc, bound)));
                    reply_button(label, Reply::Bound(bound))
                };
                Self::OneOf(judge.kinds_of_bound().iter().map(button).collect())
            }
            FollowUpStep::Path(_) => Self::OneOf(node_buttons(practice)),
            FollowUpStep::Amount(_) => Self::Typed(AskedNumber::Amount),
            FollowUpStep::Answered(_) => Self::of(practice),
        }
    }

    /// Leads on to a `question` that is still open.
    pub fn before_next_question(question: FollowUp) -> Self {
        Self::Onward(vec![reply_button("Go on to the next question", Reply::TakeUp(question))])
    }

    /// A larger flow comes first if the one that was `found` leaves nothing to lower.
    fn after_phase_one(found: FoundFlow) -> Self {
        let mut buttons = vec![
            ActionButton::new("Go on to the minimum", Action::GoOnToPhaseTwo(Goal::Minimum)),
            ActionButton::new("Go on to the maximum", Action::GoOnToPhaseTwo(Goal::Maximum)),
        ];
        if !found.is_maximum {
            let place = if found.is_minimum { 0 } else { 1 };
            buttons.insert(place, ActionButton::new("Start from a larger flow", PracticeAction::GoOnFromLargerFlow));
        }
        Self::Onward(buttons)
    }

    /// Offers the way on when an exercise of an assignment is finished.
    pub fn after_set_exercise(assignment: &AssignmentState) -> Self {
        let button = match assignment.marks().iter().position(|mark| mark.shortfall.is_some()) {
            Some(next) => ActionButton::new(format!("Go on to exercise {}", next + 1), AssignmentAction::GoTo(next)),
            None => ActionButton::new("All done: save the hand-in", Export::HandIn),
        };
        Self::Onward(vec![button])
    }

    fn nodes_or(practice: &Practice, other: ActionButton) -> Self {
        let mut buttons = node_buttons(practice);
        buttons.push(other);
        Self::OneOf(buttons)
    }

    fn for_marking(practice: &Practice, marked: &[NodeId]) -> Self {
        let mark_button = |node| MarkButton { button: node_button(practice, node), is_marked: marked.contains(&node) };
        let label = if practice.snapshot().is_phase_one() { "Check the set" } else { "Check the cut" };
        Self::Cut {
            nodes: nodes_with_buttons(practice).map(mark_button).collect(),
            check: reply_button(label, Reply::CheckCut),
            denial: practice.is_finished().then(|| reply_button("There is no other", Reply::ThereIsNone)),
        }
    }

    pub fn are_typed(&self) -> bool {
        matches!(self, Self::Typed(_))
    }
}

fn reply_button(label: impl Into<Prose>, reply: Reply) -> ActionButton {
    ActionButton::new(label, PracticeAction::Reply(reply))
}

fn nodes_with_buttons(practice: &Practice) -> impl Iterator<Item = NodeId> {
    practice.offered_nodes().into_iter().take(MOST_NODE_BUTTONS)
}

fn node_button(practice: &Practice, node: NodeId) -> ActionButton {
    reply_button(Prose::of_name(practice.shown().name(node)), Reply::Node(node))
}

fn node_buttons(practice: &Practice) -> Vec<ActionButton> {
    nodes_with_buttons(practice).map(|node| node_button(practice, node)).collect()
}

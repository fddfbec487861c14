//! The panel of the Practice tab.

use yew::Properties;

use super::state::PracticeAction;
use crate::network::NodeId;
use crate::page::assignment::state::{AssignmentAction, AssignmentState};
use crate::page::controls::choice::{self, ActionButton, ListOption};
use crate::page::files::action::{Export, Open};
use crate::page::panels::explanation::obstacle;
use crate::page::panels::explanation::props::ExplanationPanelProps;
use crate::page::panels::run_options::props::RunOptionsProps;
use crate::page::panels::tables::props::{StateTableProps, TableRow};
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::shell::state::Panel;
use crate::page::storage::recents::{self, Recent};
use crate::solver::Goal;
use crate::teaching::generate::Difficulty;
use crate::teaching::practice::{Aid, Feedback, Practice, Question, Reply};
use crate::teaching::{self, Prose, PseudocodeLine, Worklist};

/// With more answers than this to offer, the rest are picked on the drawing.
const MOST_ANSWERS: usize = 40;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct PracticeProps {
    /// An assignment leaves none, and offers no other exercises.
    pub choices: Option<RunOptionsProps>,
    /// While they are unfolded.
    pub finished: Option<Vec<Recent>>,
    /// While it is unfolded.
    pub generator: Option<GeneratorProps>,
    pub exercise: Option<Result<ExerciseProps, ExplanationPanelProps>>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct GeneratorProps {
    pub seed: String,
    pub difficulties: Vec<ListOption>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ExerciseProps {
    pub question: QuestionProps,
    pub worklist: Option<Worklist>,
    pub pseudocode: Vec<PseudocodeLine>,
    /// Once there is anything to count.
    pub summary: Option<SummaryProps>,
    pub state: Option<StateTableProps>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct QuestionProps {
    /// The goal, the algorithm's name, and the rule to keep to.
    pub rule: Prose,
    pub prompt: Prose,
    pub answers: Answers,
    /// The latest first.
    pub hints: Vec<Prose>,
    pub feedback: Feedback,
    pub aid: Aid,
    pub has_more_hints: bool,
    pub is_finished: bool,
    pub can_undo: bool,
    pub can_ask_for_labels: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Answers {
    OneOf(Vec<ActionButton>),
    /// A number, in a field of this name.
    Typed(&'static str),
    /// Each node, and whether it is marked.
    Cut(Vec<(ActionButton, bool)>, ActionButton),
    /// The exercise is finished. The first of these is the usual way on.
    Onward(Vec<ActionButton>),
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct SummaryProps {
    pub moves: Vec<TableRow>,
    pub mistakes: Vec<TableRow>,
}

impl PracticeProps {
    pub fn of(session: &Session) -> Self {
        let state = session.practice();
        let difficulties = [(Difficulty::Easy, "Easy"), (Difficulty::Medium, "Medium"), (Difficulty::Hard, "Hard")];
        let generator = || GeneratorProps {
            seed: state.seed().to_owned(),
            difficulties: choice::list(difficulties, state.difficulty(), PracticeAction::ChooseDifficulty),
        };
        let exercise = state.practice().map(|practice| match practice {
            Ok(practice) => Ok(ExerciseProps {
                question: QuestionProps::of(session, practice),
                worklist: session.drawing().shown().worklist.clone(),
                pseudocode: teaching::pseudocode(&practice.snapshot)
                    .into_iter()
                    .map(|line| PseudocodeLine { is_lit: false, ..line })
                    .collect(),
                summary: SummaryProps::of(practice),
                state: StateTableProps::of(session),
            }),
            Err(obstacle) => Err(obstacle::told(session, obstacle)),
        });
        Self {
            choices: session.open_assignment().is_none().then(|| RunOptionsProps::of(session)),
            finished: session.shell().is_unfolded(Panel::Finished).then(|| recents::finished(session)),
            generator: session.shell().is_unfolded(Panel::Generator).then(generator),
            exercise,
        }
    }
}

impl QuestionProps {
    fn of(session: &Session, practice: &Practice) -> Self {
        let (mut hints, has_more_hints) = practice.hints();
        hints.reverse();
        Self {
            rule: practice.rule(),
            prompt: practice.prompt(),
            answers: session
                .open_assignment()
                .filter(|_| practice.is_finished())
                .map_or_else(|| Answers::of(practice), Answers::after_set_exercise),
            aid: practice.aid(),
            hints,
            feedback: practice.feedback.clone(),
            has_more_hints,
            is_finished: practice.is_finished(),
            can_ask_for_labels: practice.can_ask_for_labels() && session.open_assignment().is_none(),
            can_undo: session.practice().can_undo(),
        }
    }
}

impl Answers {
    fn of(practice: &Practice) -> Self {
        let reply = |label: &str, reply| ActionButton::new(label, PracticeAction::Reply(reply));
        let node = |node: NodeId| {
            ActionButton::new(Prose::of_name(practice.shown.name(node)), PracticeAction::Reply(Reply::Node(node)))
        };
        let goal = practice.snapshot.setup.plan.goal;
        let nodes = || practice.choices().into_iter().take(MOST_ANSWERS);
        match &practice.question {
            Question::Node => Self::OneOf(nodes().map(node).collect()),
            Question::Operation(_) => {
                Self::OneOf(vec![reply(&goal.say("Pull"), Reply::Pull), reply("Relabel", Reply::Relabel)])
            }
            Question::Arc(_) => {
                Self::OneOf(nodes().map(node).chain([reply("Relabel instead", Reply::Relabel)]).collect())
            }
            Question::Amount(..) | Question::PathAmount(_) => Self::Typed("Amount"),
            Question::Label(_) => Self::Typed("New label"),
            Question::Quiz(_) => practice.options().map_or(Self::Typed("Your answer"), |options| {
                let offer = |(place, option)| ActionButton::new(option, PracticeAction::Reply(Reply::Option(place)));
                Self::OneOf(options.into_iter().enumerate().map(offer).collect())
            }),
            Question::Path(_) => {
                Self::OneOf(nodes().map(node).chain([reply("No path is left", Reply::NoPath)]).collect())
            }
            Question::Cut(side) => {
                let check =
                    reply(if goal == Goal::Feasible { "Check the set" } else { "Check the cut" }, Reply::CheckCut);
                Self::Cut(nodes().map(|id| (node(id), side.contains(&id))).collect(), check)
            }
            Question::Finished(side) if goal == Goal::Feasible && side.is_empty() => Self::Onward(vec![
                ActionButton::new("Go on to the minimum", Action::GoOnToPhaseTwo(Goal::Minimum)),
                ActionButton::new("Go on to the maximum", Action::GoOnToPhaseTwo(Goal::Maximum)),
            ]),
            Question::Finished(_) => Self::Onward(vec![ActionButton::new("Another exercise", Open::NextExercise)]),
        }
    }

    fn after_set_exercise(open_assignment: &AssignmentState) -> Self {
        let next = open_assignment.marks().iter().position(|mark| mark.shortfall.is_some());
        Self::Onward(vec![match next {
            Some(next) => ActionButton::new(format!("Go on to exercise {}", next + 1), AssignmentAction::GoTo(next)),
            None => ActionButton::new("All done: save the hand-in", Export::HandIn),
        }])
    }

    pub fn are_typed(&self) -> bool {
        matches!(self, Self::Typed(_))
    }
}

impl SummaryProps {
    fn of(practice: &Practice) -> Option<Self> {
        let summary = practice.summary();
        let results = ["Right at the first try", "Right after a hint", "Right after a mistake", "Shown to you"];
        let row = |(name, count): (&str, usize)| {
            vec![practice.snapshot.setup.plan.goal.say(name).into(), Prose::of_formula(count)]
        };
        (summary.moves != [0; 4] || !summary.mistakes.is_empty()).then(|| Self {
            moves: results.into_iter().zip(summary.moves).map(row).collect(),
            mistakes: summary.mistakes.into_iter().map(row).collect(),
        })
    }
}

//! The panel of the Practice tab.

use yew::Properties;

use super::choice::{self, Choice, Offer};
use super::obstacle;
use super::tables::{Row, StateTableProps};
use super::told::ToldProps;
use crate::generate::Difficulty;
use crate::lesson::practice::{Feedback, Practice, Question, Reply};
use crate::lesson::{Prose, Worklist};
use crate::network::NodeId;
use crate::session::{Open, Panel, PracticeAction, RunAction, Session};
use crate::solver::Algorithm;

/// With more answers than this to offer, the rest are picked on the drawing.
const MOST_ANSWERS: usize = 40;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct PracticeProps {
    pub rules: Vec<Choice>,
    /// While it is unfolded.
    pub generator: Option<GeneratorProps>,
    pub exercise: Option<Result<ExerciseProps, ToldProps>>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct GeneratorProps {
    pub seed: String,
    pub difficulties: Vec<Choice>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ExerciseProps {
    pub question: QuestionProps,
    pub worklist: Option<Worklist>,
    /// Once there is anything to count.
    pub summary: Option<SummaryProps>,
    pub state: Option<StateTableProps>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct QuestionProps {
    pub rule: &'static str,
    pub prompt: Prose,
    pub answers: Answers,
    /// The latest first.
    pub hints: Vec<Prose>,
    pub feedback: Feedback,
    pub has_more_hints: bool,
    pub is_finished: bool,
    pub can_undo: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Answers {
    OneOf(Vec<Offer>),
    Amount,
    Label,
    /// Each node, and whether it is marked.
    Cut(Vec<(Offer, bool)>),
    /// The exercise is finished.
    Another(Offer),
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct SummaryProps {
    pub moves: Vec<Row>,
    pub mistakes: Vec<Row>,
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
                question: QuestionProps::of(practice),
                worklist: session.drawing().shown().worklist.clone(),
                summary: SummaryProps::of(practice),
                state: StateTableProps::of(session),
            }),
            Err(obstacle) => Err(obstacle::told(session, obstacle)),
        });
        Self {
            rules: choice::algorithms(
                &Algorithm::rules(),
                state.exercise().options().algorithm,
                RunAction::ChooseAlgorithm,
            ),
            generator: session.shell().is_unfolded(Panel::Generator).then(generator),
            exercise,
        }
    }
}

impl QuestionProps {
    fn of(practice: &Practice) -> Self {
        let (mut hints, has_more_hints) = practice.hints();
        hints.reverse();
        Self {
            rule: practice.snapshot.algorithm().text().title,
            prompt: practice.prompt(),
            answers: Answers::of(practice),
            hints,
            feedback: practice.feedback.clone(),
            has_more_hints,
            is_finished: matches!(practice.question, Question::Finished(_)),
            can_undo: practice.can_undo(),
        }
    }
}

impl Answers {
    fn of(practice: &Practice) -> Self {
        let reply = |label: &str, reply| Offer::new(label, PracticeAction::Reply(reply));
        let node = |node: NodeId| {
            Offer::new(Prose::of_name(practice.shown.name(node)), PracticeAction::Reply(Reply::Node(node)))
        };
        let nodes = || practice.choices().into_iter().take(MOST_ANSWERS);
        match &practice.question {
            Question::Node => Self::OneOf(nodes().map(node).collect()),
            Question::Operation(_) => Self::OneOf(vec![reply("Pull", Reply::Pull), reply("Relabel", Reply::Relabel)]),
            Question::Arc(_) => {
                Self::OneOf(nodes().map(node).chain([reply("Relabel instead", Reply::Relabel)]).collect())
            }
            Question::Amount(..) => Self::Amount,
            Question::Label(_) => Self::Label,
            Question::Cut(side) => Self::Cut(nodes().map(|id| (node(id), side.contains(&id))).collect()),
            Question::Finished(_) => Self::Another(Offer::new("Another exercise", Open::NextExercise)),
        }
    }

    pub fn are_typed(&self) -> bool {
        matches!(self, Self::Amount | Self::Label)
    }
}

impl SummaryProps {
    fn of(practice: &Practice) -> Option<Self> {
        let summary = practice.summary();
        let results = ["Right at the first try", "Right after a hint", "Right after a mistake", "Shown to you"];
        let row = |(name, count): (&str, usize)| vec![name.into(), Prose::of_formula(count)];
        (summary.moves != [0; 4] || !summary.mistakes.is_empty()).then(|| Self {
            moves: results.into_iter().zip(summary.moves).map(row).collect(),
            mistakes: summary.mistakes.into_iter().map(row).collect(),
        })
    }
}

//! What the panel of the Practice tab shows, worked out from the session.

use strum::VariantArray;
use yew::Properties;

use super::answers::Answers;
use super::follow_ups::FollowUpsProps;
use super::state::{PracticeAction, PracticeState};
use crate::course::marking::shares::share_of_constructions;
use crate::page::controls::TableRow;
use crate::page::controls::choice::{self, ListOption};
use crate::page::panels::explanation::props::ExplanationPanelProps;
use crate::page::panels::run_options::props::RunOptionsProps;
use crate::page::panels::tables::state::props::StateTableProps;
use crate::page::session::Session;
use crate::page::shell::state::Panel;
use crate::page::storage::recents::{self, Recent};
use crate::teaching::algorithms::worklist::Worklist;
use crate::teaching::constructions::sentences::stages;
use crate::teaching::generate::Difficulty;
use crate::teaching::interactive::lessons::LessonId;
use crate::teaching::practice::{Credit, Feedback, FoundFlow, HelpLevel, Practice, PracticeStage};
use crate::teaching::{Prose, PseudocodeLine};

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct PracticeProps {
    /// An assignment has none, since it fixes the options. It offers no other exercises either.
    pub run_options: Option<RunOptionsProps>,
    /// The finished exercises, while their list is unfolded.
    pub finished: Option<Vec<Recent>>,
    /// The seed and the difficulty, while they are unfolded.
    pub generator: Option<GeneratorProps>,
    /// The exercise, or the reason why the network makes none.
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
    /// There is none until there is a move or a mistake to count.
    pub summary: Option<SummaryProps>,
    pub state: Option<StateTableProps>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct QuestionProps {
    /// How far the learner is on the way from the bounds to a proven minimum. An assignment sets only a part of it.
    pub stage: Option<PracticeStage>,
    /// The goal, the algorithm's name, and the rule to keep to.
    pub rule: Prose,
    pub prompt: Prose,
    /// What to do next, after phase 1.
    pub advice: Option<Prose>,
    pub answers: Answers,
    pub follow_ups: Option<FollowUpsProps>,
    /// The hints given so far, with the latest first.
    pub hints: Vec<Prose>,
    pub feedback: Feedback,
    pub help_level: HelpLevel,
    pub has_more_hints: bool,
    pub is_finished: bool,
    pub can_undo: bool,
    pub can_ask_for_labels: bool,
    pub can_skip_constructions: bool,
    /// How many of an exercise's marks the constructions carry, while they are made in an assignment.
    pub construction_marks: Option<f64>,
    /// The lesson that teaches what is asked.
    pub lesson: Option<LessonId>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct SummaryProps {
    pub moves: Vec<TableRow>,
    pub mistakes: Vec<TableRow>,
}

impl PracticeProps {
    pub fn of(session: &Session) -> Self {
        let state = &session.practice;
        let exercise = match state.practice() {
            Some(Ok(practice)) => Some(Ok(ExerciseProps::of(session, practice))),
            Some(Err(obstacle)) => Some(Err(ExplanationPanelProps::of_obstacle(session, obstacle))),
            None => None,
        };
        let mut props = Self { run_options: None, finished: None, generator: None, exercise };
        if session.open_assignment().is_none() {
            props.run_options = Some(RunOptionsProps::of(session));
        }
        if session.shell.is_unfolded(Panel::Finished) {
            props.finished = Some(recents::finished(session));
        }
        if session.shell.is_unfolded(Panel::Generator) {
            props.generator = Some(GeneratorProps::of(state));
        }
        props
    }
}

impl GeneratorProps {
    fn of(state: &PracticeState) -> Self {
        let difficulties = [(Difficulty::Easy, "Easy"), (Difficulty::Medium, "Medium"), (Difficulty::Hard, "Hard")];
        Self {
            seed: state.seed().to_owned(),
            difficulties: choice::list(difficulties, state.difficulty(), PracticeAction::ChooseDifficulty),
        }
    }
}

impl ExerciseProps {
    fn of(session: &Session, practice: &Practice) -> Self {
        // The questions on the answer have nothing to do with the rule's list of active nodes.
        let is_past_the_run = practice.follow_ups().is_some_and(|follow_ups| follow_ups.step.is_some());
        Self {
            question: QuestionProps::of(session, practice),
            worklist: if is_past_the_run { None } else { session.drawing.shown().worklist.clone() },
            pseudocode: if practice.shows_run() { practice.pseudocode() } else { Vec::new() },
            summary: SummaryProps::of(practice),
            state: StateTableProps::of(session),
        }
    }
}

impl QuestionProps {
    fn of(session: &Session, practice: &Practice) -> Self {
        let follow_ups = FollowUpsProps::of(session, practice);
        let unanswered = follow_ups.as_ref().and_then(FollowUpsProps::first_unanswered);
        let has_taken_up_questions = practice.follow_ups().is_some_and(|follow_ups| follow_ups.step.is_some());
        let answers = match (practice.asked_follow_up(), session.open_assignment(), unanswered) {
            (Some((follow_ups, step)), ..) => Answers::of_follow_up(practice, follow_ups, step),
            _ if practice.can_fold_back() => Answers::before_folding(),
            (None, Some(_), Some(question)) => Answers::before_next_question(question),
            (None, None, Some(question)) if has_taken_up_questions => Answers::before_next_question(question),
            (None, Some(assignment), None) if practice.is_finished() => Answers::after_set_exercise(assignment),
            _ => Answers::of(practice),
        };
        let is_free = session.open_assignment().is_none();
        let mut props = Self {
            stage: None,
            advice: None,
            lesson: None,
            rule: practice.rule(),
            prompt: practice.prompt(),
            answers,
            follow_ups,
            hints: practice.given_hints().into_iter().rev().collect(),
            feedback: practice.feedback.clone(),
            help_level: practice.help_level(),
            has_more_hints: practice.has_more_hints(),
            is_finished: !practice.is_asking(),
            can_skip_constructions: practice.can_skip_constructions(),
            construction_marks: construction_marks(session, practice),
            can_undo: session.practice.can_undo(),
            can_ask_for_labels: practice.can_ask_for_labels() && is_free,
        };
        if is_free {
            props.stage = practice.stage();
            props.advice = practice.found_flow().map(FoundFlow::advice).map(Prose::from);
        }
        if practice.can_fold_back() {
            props.advice = practice.posed().map(stages::before_folding);
        }
        if is_free && !session.is_embedded {
            props.lesson = LessonId::preparing_for(&practice.question, practice.snapshot());
        }
        props
    }
}

fn construction_marks(session: &Session, practice: &Practice) -> Option<f64> {
    practice.constructing()?;
    let (exercise, _) = session.open_assignment()?.current()?;
    Some((100.0 * share_of_constructions(exercise)).round())
}

impl SummaryProps {
    fn of(practice: &Practice) -> Option<Self> {
        let credit_counts = practice.credit_counts();
        let mistake_counts = practice.mistake_counts();
        if credit_counts.iter().all(|&count| count == 0) && mistake_counts.is_empty() {
            return None;
        }
        let goal = practice.snapshot().setup.plan.goal;
        let credits = Credit::VARIANTS.iter().zip(credit_counts);
        Some(Self {
            moves: credits.map(|(credit, count)| count_row(credit.title(), count)).collect(),
            mistakes: mistake_counts.into_iter().map(|(kind, count)| count_row(&kind.title(goal), count)).collect(),
        })
    }
}

fn count_row(title: &str, count: usize) -> TableRow {
    vec![title.into(), Prose::of_formula(count)]
}

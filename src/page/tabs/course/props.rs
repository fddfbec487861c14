//! What the Course tab shows.

use strum::VariantArray;
use yew::Properties;

use super::state::{CourseAction, ExerciseChange};
use crate::course::files::{Assignment, ExerciseSpec};
use crate::course::marking::{MistakeTally, RejectedFile, StudentMark};
use crate::page::controls::TableRow;
use crate::page::controls::choice::{self, ActionButton, ListOption};
use crate::page::files::action::Open;
use crate::page::session::Session;
use crate::page::storage::link;
use crate::solver::Goal;
use crate::teaching::Prose;
use crate::teaching::generate::Difficulty;
use crate::words::{count, quoted};

const DIFFICULTIES: [(Difficulty, &str); 3] =
    [(Difficulty::Easy, "Easy"), (Difficulty::Medium, "Medium"), (Difficulty::Hard, "Hard")];

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct CourseProps {
    pub title: String,
    pub exercises: Vec<ExerciseRowProps>,
    /// The link for the class, or why the assignment cannot be set.
    pub link: Result<String, Prose>,
    /// The list of students' ids that the lecturer has typed.
    pub ids: String,
    pub marks: MarksProps,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ExerciseRowProps {
    pub index: usize,
    pub network: ExerciseNetwork,
    pub goals: Vec<ListOption>,
    /// There is no choice of algorithm when the goal is a feasible flow.
    pub algorithms: Option<Vec<ListOption>>,
    pub hints: Vec<ListOption>,
    pub can_remove: bool,
}

/// Where the network of an exercise comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum ExerciseNetwork {
    Generated { difficulties: Vec<ListOption> },
    Own { title: Prose },
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct MarksProps {
    /// The share of the hand-ins that have been marked, while the marking goes on.
    pub progress: Option<f64>,
    pub summary: Option<String>,
    pub students: Vec<StudentRow>,
    /// A sentence about each file that is not counted.
    pub problems: Vec<Prose>,
    pub mistakes: Vec<TableRow>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct StudentRow {
    pub student: Prose,
    pub score: String,
    pub exercises: Vec<ScoreCell>,
}

/// One student's score for one exercise.
#[derive(Clone, Debug, PartialEq)]
pub struct ScoreCell {
    /// The button shows the score, and opens the student's moves.
    pub button: ActionButton,
    /// What the work lacks. It is empty for full marks.
    pub shortfall: String,
}

impl CourseProps {
    pub fn of(session: &Session) -> Self {
        let course = &session.course;
        let assignment = &course.draft().assignment;
        let can_remove = assignment.exercises.len() > 1;
        let specs = assignment.exercises.iter().enumerate();
        let link = match course.fault() {
            Some(fault) => Err(Prose::of_error(fault)),
            None => Ok(class_link(&session.environment.url, assignment)),
        };
        Self {
            title: assignment.title.clone(),
            exercises: specs.map(|(index, spec)| ExerciseRowProps::of(index, spec, can_remove)).collect(),
            link,
            ids: course.draft().ids.clone(),
            marks: MarksProps::of(session),
        }
    }
}

/// The `url` of this page, with the assignment in place of any fragment that it has.
fn class_link(url: &str, assignment: &Assignment) -> String {
    let page = url.split('#').next().unwrap_or_default();
    format!("{page}{}", link::write_assignment(assignment))
}

impl ExerciseRowProps {
    fn of(index: usize, spec: &ExerciseSpec, can_remove: bool) -> Self {
        let choose_difficulty = |difficulty| CourseAction::Change(index, ExerciseChange::Difficulty(difficulty));
        let choose_goal = |goal| CourseAction::Change(index, ExerciseChange::Goal(goal));
        let choose_algorithm = |algorithm| CourseAction::Change(index, ExerciseChange::Algorithm(algorithm));
        let choose_hints = |has_hints| CourseAction::Change(index, ExerciseChange::Hints(has_hints));

        let network = match &spec.network {
            Some(network) => ExerciseNetwork::Own { title: Prose::of_title(network) },
            None => {
                let difficulties = choice::list(DIFFICULTIES, spec.difficulty, choose_difficulty);
                ExerciseNetwork::Generated { difficulties }
            }
        };
        let goal = spec.options.goal;
        let goals = choice::list(Goal::VARIANTS.iter().map(|&each| (each, each.title())), goal, choose_goal);
        let algorithms = match goal {
            Goal::Minimum | Goal::Maximum => Some(choice::algorithms(goal, spec.options.algorithm, choose_algorithm)),
            Goal::Feasible => None,
        };
        let hints = choice::list([(true, "Yes"), (false, "No")], spec.has_hints, choose_hints);
        Self { index, network, goals, algorithms, hints, can_remove }
    }
}

impl MarksProps {
    fn of(session: &Session) -> Self {
        let marks = session.course.marks();
        Self {
            progress: session.course.marking_progress(),
            summary: summary(&marks.students),
            students: marks.students.iter().enumerate().map(|(index, mark)| StudentRow::of(index, mark)).collect(),
            problems: marks.rejected.iter().map(why_not_counted).collect(),
            mistakes: marks.mistakes().iter().map(mistake_row).collect(),
        }
    }
}

impl StudentRow {
    /// `student` is the index of `mark` among the marks of the class.
    fn of(student: usize, mark: &StudentMark) -> Self {
        let mut exercises = Vec::new();
        for (exercise, work) in mark.exercises.iter().enumerate() {
            exercises.push(ScoreCell {
                button: ActionButton::new(Prose::of_formula(work.score), Open::StudentRun { student, exercise }),
                shortfall: work.shortfall.as_ref().map(Prose::spelt_out).unwrap_or_default(),
            });
        }
        Self { student: Prose::of_name(&mark.hand_in.student), score: mark.score().to_string(), exercises }
    }
}

fn summary(students: &[StudentMark]) -> Option<String> {
    if students.is_empty() {
        return None;
    }
    let mean = students.iter().map(StudentMark::score).sum::<f64>() / students.len() as f64;
    let class = count(students.len(), "student");
    Some(format!("{class}, with a mean of {mean:.1}. Press a mark to step through its moves."))
}

fn why_not_counted(rejected: &RejectedFile) -> Prose {
    let error = rejected.reason.clone().within(format!("{} is not counted", quoted(&rejected.file)));
    Prose::of_error(&error)
}

fn mistake_row(tally: &MistakeTally) -> TableRow {
    vec![tally.title().into(), Prose::of_formula(tally.students), Prose::of_formula(tally.times)]
}

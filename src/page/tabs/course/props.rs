//! What the Course tab shows.

use strum::VariantArray;
use yew::Properties;

use super::state::{CourseAction, ExerciseChange};
use crate::course::files::ExerciseSpec;
use crate::course::marking::{self, StudentMark};
pub use crate::page::assignment::props::{AssignmentHeaderProps, WelcomeProps};
use crate::page::controls::choice::{self, ActionButton, ListOption};
use crate::page::files::action::Open;
use crate::page::panels::tables::props::TableRow;
use crate::page::session::Session;
use crate::page::storage::link;
use crate::solver::Goal;
use crate::teaching::Prose;
use crate::teaching::generate::Difficulty;
use crate::words::{count, quoted};

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct CourseProps {
    pub title: String,
    pub exercises: Vec<ExerciseRowProps>,
    /// The link for the class, or why the assignment cannot be set.
    pub link: Result<String, Prose>,
    pub ids: String,
    pub marks: MarksProps,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ExerciseRowProps {
    pub index: usize,
    /// The difficulties of a generated network, or the title of the lecturer's own.
    pub network: Result<Vec<ListOption>, Prose>,
    pub goals: Vec<ListOption>,
    pub algorithms: Option<Vec<ListOption>>,
    pub hints: Vec<ListOption>,
    pub can_remove: bool,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct MarksProps {
    pub progress: Option<f64>,
    pub summary: Option<String>,
    pub students: Vec<StudentRow>,
    pub problems: Vec<Prose>,
    pub mistakes: Vec<TableRow>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct StudentRow {
    pub student: Prose,
    pub score: String,
    /// Each exercise's score, which opens its run, and what it lacks.
    pub runs: Vec<(ActionButton, String)>,
}

impl CourseProps {
    pub fn of(session: &Session) -> Self {
        let (course, draft) = (session.course(), session.course().draft());
        let (page, exercises) =
            (session.environment().url.split('#').next().unwrap_or_default(), &draft.assignment.exercises);
        Self {
            title: draft.assignment.title.clone(),
            exercises: exercises
                .iter()
                .enumerate()
                .map(|(index, spec)| ExerciseRowProps::of(index, spec, exercises.len() > 1))
                .collect(),
            link: course.fault().map_or_else(
                || Ok(format!("{page}{}", link::write_assignment(&draft.assignment))),
                |fault| Err(Prose::of_error(fault)),
            ),
            ids: draft.ids.clone(),
            marks: MarksProps::of(session),
        }
    }
}

impl ExerciseRowProps {
    fn of(index: usize, spec: &ExerciseSpec, can_remove: bool) -> Self {
        let (change, goal) = (|change| CourseAction::Change(index, change), spec.options.goal);
        let difficulties = [(Difficulty::Easy, "Easy"), (Difficulty::Medium, "Medium"), (Difficulty::Hard, "Hard")];
        Self {
            index,
            network: match &spec.network {
                Some(network) => Err(Prose::of_title(network)),
                None => {
                    Ok(choice::list(difficulties, spec.difficulty, |chosen| change(ExerciseChange::Difficulty(chosen))))
                }
            },
            goals: choice::list(Goal::VARIANTS.iter().map(|&goal| (goal, goal.title())), goal, |chosen| {
                change(ExerciseChange::Goal(chosen))
            }),
            algorithms: (goal != Goal::Feasible).then(|| {
                choice::algorithms(goal, spec.options.algorithm, |chosen| change(ExerciseChange::Algorithm(chosen)))
            }),
            hints: choice::list([(true, "Yes"), (false, "No")], spec.has_hints, |chosen| {
                change(ExerciseChange::Hints(chosen))
            }),
            can_remove,
        }
    }
}

impl MarksProps {
    fn of(session: &Session) -> Self {
        let marks = session.course().marks();
        let row = |(student, mark): (usize, &StudentMark)| {
            let run = |(exercise, each): (usize, &marking::WorkMark)| {
                let offer = ActionButton::new(Prose::of_formula(each.score), Open::StudentRun { student, exercise });
                (offer, each.shortfall.as_ref().map(Prose::spelt_out).unwrap_or_default())
            };
            StudentRow {
                student: Prose::of_name(&mark.hand_in.student),
                score: mark.score().to_string(),
                runs: mark.exercises.iter().enumerate().map(run).collect(),
            }
        };
        let mean = marks.students.iter().map(StudentMark::score).sum::<f64>() / marks.students.len() as f64;
        let tally = |tally: marking::Tally| {
            vec![tally.kind.into(), Prose::of_formula(tally.students), Prose::of_formula(tally.times)]
        };
        Self {
            progress: session.course().marking_progress(),
            summary: (!marks.students.is_empty()).then(|| {
                format!(
                    "{}, with a mean of {mean:.1}. Press a mark to step through its moves.",
                    count(marks.students.len(), "student")
                )
            }),
            students: marks.students.iter().enumerate().map(row).collect(),
            problems: marks
                .problems
                .iter()
                .map(|(file, error)| Prose::of_error(&error.clone().within(format!("{} is not counted", quoted(file)))))
                .collect(),
            mistakes: marks.mistakes().into_iter().map(tally).collect(),
        }
    }
}

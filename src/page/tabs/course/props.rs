//! The Course tab, and what a student sees of an assignment.

use strum::VariantArray;
use yew::Properties;

use super::state::{CourseAction, ExerciseChange};
use crate::course::files::{Assignment, ExerciseSpec};
use crate::course::marking::{self, StudentMark};
use crate::page::assignment::state::{AssignmentAction, AssignmentState};
use crate::page::controls::choice::{self, ActionButton, ListOption};
use crate::page::files::action::Open;
use crate::page::panels::tables::props::TableRow;
use crate::page::session::Session;
use crate::page::storage::link;
use crate::solver::Goal;
use crate::teaching::generate::Difficulty;
use crate::teaching::{Prose, prose};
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

/// The top of the page while an assignment is being sat.
#[derive(Clone, Debug, PartialEq, Properties)]
pub struct AssignmentHeaderProps {
    pub title: Prose,
    /// Each with whether it is the open one. There are none until the student is known.
    pub exercises: Vec<(ActionButton, bool)>,
    pub standing: Option<Prose>,
    /// A course system says who the student is, and a package has nothing else to go to.
    pub can_change_student: bool,
    pub can_leave: bool,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct WelcomeProps {
    pub about: String,
    pub typed_id: String,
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

fn title_of(assignment: &Assignment) -> Prose {
    Prose::of_name(assignment.title_or_default())
}

impl AssignmentHeaderProps {
    pub fn of(session: &Session, open_assignment: &AssignmentState) -> Self {
        let (work, is_packaged) = (open_assignment.work(), session.environment().packaged.is_some());
        let exercise = |(index, mark): (usize, &marking::WorkMark)| {
            let label = format!("Exercise {}{}", index + 1, if mark.shortfall.is_none() { " ✓" } else { "" });
            (ActionButton::new(label, AssignmentAction::GoTo(index)), index == work.current)
        };
        let standing = |student: &String| {
            let reported = if open_assignment.is_reported() { ", reported" } else { "" };
            format!("{}: ⟦{}⟧ of ⟦100⟧{reported}", prose::name(student), marking::total(open_assignment.marks())).into()
        };
        Self {
            title: title_of(&work.assignment),
            exercises: open_assignment.marks().iter().enumerate().map(exercise).collect(),
            standing: work.student.as_ref().map(standing),
            can_change_student: work.student.is_some() && !open_assignment.is_reported(),
            can_leave: !is_packaged,
        }
    }
}

impl WelcomeProps {
    pub fn of(open_assignment: &AssignmentState) -> Self {
        let about = format!(
            "This assignment has {}. They are made from your id, so type it exactly. Your work is kept in this browser. At the end, save a hand-in file and send it to your lecturer.",
            count(open_assignment.work().assignment.exercises.len(), "exercise")
        );
        Self { about, typed_id: open_assignment.typed_id().to_owned() }
    }
}

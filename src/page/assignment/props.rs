//! What a student sees of an assignment.

use yew::Properties;

use super::state::{AssignmentAction, AssignmentState};
use crate::course::files::Assignment;
use crate::course::marking;
use crate::page::controls::choice::ActionButton;
use crate::page::session::Session;
use crate::teaching::{Prose, prose};
use crate::words::count;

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

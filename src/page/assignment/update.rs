//! An assignment takes over the Practice tab, and gives the user's own network back when it is left.

use std::rc::Rc;

use super::sentences;
use super::state::{AssignmentAction, AssignmentState};
use super::visit::{CourseConnection, CourseVisit};
use crate::course;
use crate::course::files::Assignment;
use crate::error::Result;
use crate::page::session::Session;
use crate::page::session::effect::{Effect, FocusTarget};
use crate::page::session::open_work::open_work;
use crate::page::session::saving::{self, OPEN_ASSIGNMENT_NOTE};
use crate::page::shell;
use crate::page::shell::state::Tab;
use crate::page::storage::course_system::STUDENT_ID;
use crate::page::storage::coursework::Coursework;
use crate::page::storage::saved::SavedWork;
use crate::teaching::practice::HelpLevel;

pub fn apply(session: &mut Session, action: AssignmentAction) -> Result<()> {
    let Some(state) = &mut session.open_assignment else { return Ok(()) };
    match action {
        AssignmentAction::TypeId(id) => state.type_id(id),
        AssignmentAction::Begin => {
            let student = state.typed_id().to_owned();
            begin(session, &student)?;
        }
        AssignmentAction::ChangeStudent => state.forget_student(),
        AssignmentAction::GoTo(exercise) => {
            state.go_to(exercise);
            session.messages.replace_notices(Vec::new());
            show_exercise(session);
            saving::store_assignment(session);
        }
        AssignmentAction::Leave => {
            leave(session);
            session.effects.push(Effect::ClearFragment);
        }
        AssignmentAction::RetryReport => state.retry_report(),
        AssignmentAction::EndVisit => state.end_visit(),
    }
    Ok(())
}

/// Opens `assignment`. In a course system, that names the student. Elsewhere it is `student`, or else whoever last
/// worked on the assignment in this browser. If there is none, the page asks for an id.
pub fn open(session: &mut Session, assignment: Assignment, student: Option<String>) -> Result<()> {
    course::check(&assignment)?;
    let student = if session.environment.course_system.is_some() {
        student_in_course_system(session)
    } else {
        student.or_else(|| last_student(session, &assignment))
    };
    let work_before = match session.open_assignment.take() {
        Some(other_assignment) => other_assignment.work_before().clone(),
        None => session.work(),
    };
    shell::update::show_tab(session, Tab::Practice);
    session.open_assignment = Some(AssignmentState::new(assignment, work_before, course_connection(session)));
    match student {
        Some(student) => begin(session, &student),
        None => Ok(()),
    }
}

/// Closes the assignment, if one is open, and goes back to the work that was open before it.
pub fn leave(session: &mut Session) {
    let Some(state) = session.open_assignment.take() else { return };
    session.environment.storage.set_note(OPEN_ASSIGNMENT_NOTE, "");
    session.course.return_to_draft();
    session.practice.set_help_level(HelpLevel::All);
    open_work(session, state.work_before().clone());
}

fn course_connection(session: &Session) -> Option<CourseConnection> {
    let environment = &session.environment;
    Some(CourseConnection {
        system: environment.course_system.clone()?,
        storage: Rc::clone(&environment.storage),
        address: environment.page_address().to_owned(),
    })
}

fn student_in_course_system(session: &Session) -> Option<String> {
    let id = session.environment.course_system.as_ref()?.get(STUDENT_ID);
    if id.trim().is_empty() { None } else { Some(id) }
}

fn last_student(session: &Session, assignment: &Assignment) -> Option<String> {
    let id = assignment.full_id();
    let is_students_work = |stored: &Coursework| stored.student.is_some() && stored.assignment.full_id() == id;
    let (_key, work) = session.course.work_store().find(is_students_work)?;
    work.student
}

/// Sets the exercises of `student`, who goes on from any work of theirs that is stored.
fn begin(session: &mut Session, student: &str) -> Result<()> {
    let Some(state) = &mut session.open_assignment else { return Ok(()) };
    let assignment_id = state.work().assignment.full_id();
    let student_id = student.trim().to_lowercase();
    let is_theirs = |stored: &Coursework| {
        let is_same_student = stored.student.as_ref().is_some_and(|other| other.to_lowercase() == student_id);
        is_same_student && stored.assignment.full_id() == assignment_id
    };
    if state.is_in_course_system() {
        state.begin(student, None)?;
    } else {
        state.begin(student, session.course.work_store_mut().switch_to_matching(is_theirs))?;
        session.environment.storage.set_note(OPEN_ASSIGNMENT_NOTE, "yes");
    }
    if state.visit().is_some_and(CourseVisit::is_replaced) {
        session.messages.replace_notices(vec![sentences::replaced(state.score())]);
    }
    session.messages.withdraw_error();
    show_exercise(session);
    saving::store_assignment(session);
    Ok(())
}

/// The current exercise takes the place of the open network, but is not listed among the user's own.
fn show_exercise(session: &mut Session) {
    let Some(state) = &session.open_assignment else { return };
    let Some((exercise, progress)) = state.current() else { return };
    let work = SavedWork {
        network: Rc::clone(&exercise.stated),
        options: exercise.options,
        notation: state.work().assignment.notation,
        progress: progress.clone(),
        ..SavedWork::default()
    };
    session.practice.set_help_level(state.help_level());
    session.document.open(work.clone());
    saving::restore(session, &work);
    session.effects.push(Effect::Focus(FocusTarget::Question));
}

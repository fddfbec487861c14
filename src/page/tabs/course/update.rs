//! What the Course tab's actions mean for the rest of the page.

use super::action::CourseAction;
use crate::course;
use crate::course::files::HandIn;
use crate::course::marking::work::WorkMark;
use crate::error::{Place, Result};
use crate::network::Network;
use crate::page::session::Session;
use crate::page::session::open_work::open_network;
use crate::page::session::refresh::refresh;
use crate::page::shell::state::Tab;
use crate::page::storage::coursework::Coursework;
use crate::page::{assignment, shell};
use crate::teaching::trace::operation::TraceLine;
use crate::teaching::{Prose, prose};

pub fn apply(session: &mut Session, action: CourseAction) -> Result<()> {
    session.messages.withdraw_error();
    let seed = session.environment.storage.unique();
    session.course.apply(action, session.document.network(), session.run.asked_options(), seed)
}

/// Opens a lecturer's draft in the Course tab, or a student's work in its assignment.
pub fn open_coursework(session: &mut Session, work: Coursework) -> Result<()> {
    if work.student.is_none() {
        session.course.open(work);
        shell::update::show_tab(session, Tab::Course);
        return Ok(());
    }
    let store = session.course.work_store_mut();
    let is_stored = store.find(|stored| stored.attempts == work.attempts && stored.student == work.student).is_some();
    if !is_stored {
        store.leave();
        store.save(work.clone());
    }
    assignment::update::open(session, work.assignment, work.student)
}

/// Opens the coursework that is stored under `key`, if it is still there.
pub fn open_recent(session: &mut Session, key: &str) -> Result<()> {
    let entries = session.course.work_store().entries();
    match entries.into_iter().find(|entry| entry.key == key) {
        Some(entry) => open_coursework(session, entry.work?),
        None => Ok(()),
    }
}

/// Opens one student's moves in one exercise, to be stepped through. Both are given by their places among the marks.
pub fn open_student_run(session: &mut Session, student: usize, exercise: usize) -> Result<()> {
    let Some(student_mark) = session.course.marks().students.get(student) else { return Ok(()) };
    let hand_in = &student_mark.hand_in;
    let set_exercise = course::exercises(session.course.assignment()?, &hand_in.student)?.swap_remove(exercise);
    let title = format!("{}, {}", set_exercise.network.title, hand_in.student);
    let lines = moves_as_trace(hand_in, exercise);
    let introduction = introduce_run(&hand_in.student, &student_mark.exercises[exercise]);

    let network = Network { title, ..Network::clone(&set_exercise.network) };
    open_network(session, network, set_exercise.options, Tab::Network);
    session.run.review(introduction, lines);
    refresh(session);
    Ok(())
}

fn moves_as_trace(hand_in: &HandIn, exercise: usize) -> Vec<TraceLine> {
    let Some(work) = hand_in.work.get(exercise) else { return Vec::new() };
    let mut lines = Vec::new();
    for operation in work.moves.iter().filter(|operation| operation.is_move()) {
        let place = Place::Entry { noun: "move", number: lines.len() + 1 };
        lines.push(TraceLine { place, operation: operation.clone() });
    }
    lines
}

/// What is said before the verdict on a student's moves.
fn introduce_run(student: &str, mark: &WorkMark) -> Prose {
    let mut score = Prose::from(format!("{} has ⟦{}⟧ of ⟦100⟧ for this. ", prose::name(student), mark.score));
    if mark.score < mark.earned {
        score.push(&format!("The work earned ⟦{}⟧, before the cost of mistakes and hints. ", mark.earned));
    }
    match &mark.shortfall {
        // If something is wrong with the moves, the verdict itself says so.
        Some(shortfall) if mark.has_all_moves => score.followed_by(shortfall).followed_by(&" ".into()),
        _ => score,
    }
}

//! Keeps the user's work in storage as it changes, and takes up work that was stored.

use super::Session;
use super::effect::{Effect, FocusTarget};
use crate::page::drawing::state::DrawingAction;
use crate::page::shell::state::ShellAction;
use crate::page::storage::saved::SavedWork;
use crate::page::tabs::practice::exercise::Exercise;
use crate::teaching::practice::Progress;

/// This note is set while a student has an assignment open, so that a reload comes back to it.
/// Its name is in released storage, and must not change.
pub const OPEN_ASSIGNMENT_NOTE: &str = "minflow/sitting";

/// Stores the open work, if it has changed.
pub fn store(session: &mut Session) {
    if session.lesson.is_some() {
        // A lesson's network is not the user's work, and a reload must not take it for that.
        return;
    }
    let Some(assignment) = &mut session.open_assignment else {
        store_network(session);
        return;
    };
    let has_changed = assignment.record(session.practice.progress());
    if has_changed {
        store_assignment(session);
    }
}

fn store_network(session: &mut Session) {
    if session.document.has_switched_document() {
        // Undo or redo has led to another network, which has its own options and practice.
        let work = match session.document.follow_switch() {
            Some(stored) => stored,
            None => SavedWork { progress: Progress::default(), ..session.work() },
        };
        restore(session, &work);
        // What was said of the file that was read last is about the other network.
        session.import = None;
        session.messages.replace_notices(Vec::new());
    }
    let exercise = Exercise::new(session.network(), session.run.options());
    let is_same_exercise = session.practice.follow(&exercise);
    if !is_same_exercise {
        let progress = session.document.switch_exercise(&exercise);
        session.practice.restore(exercise, progress);
    }
    session.document.store(session.work());
    if !session.has_unsaved_work() {
        session.messages.allow_warning_again();
    }
}

/// Stores a student's work on the open assignment, unless a course system keeps it.
pub fn store_assignment(session: &mut Session) {
    let Some(assignment) = &session.open_assignment else { return };
    if !assignment.is_in_course_system() {
        session.course.work_store_mut().save(assignment.work().clone());
    }
}

/// Takes up the options and the practice in `work`. The document must already have its network.
pub fn restore(session: &mut Session, work: &SavedWork) {
    session.run.pose(session.document.network());
    session.run.restore(work.options);
    session.run.restore_own_moves(work.own_moves.clone());
    session.comparison.follow_opened_work();
    let exercise = Exercise::new(session.network(), session.run.options());
    session.practice.restore(exercise, work.progress.clone());
    session.shell.apply(ShellAction::ShowRowsFrom(0));
    session.drawing.apply(DrawingAction::ChooseNotation(work.notation), None);
    session.drawing.apply(DrawingAction::ChooseStyle(work.style), None);
    session.drawing.set_fitted(true);
}

/// Removes the stored entry with this `key` for good, whichever kind of work it holds.
pub fn forget(session: &mut Session, key: &str) {
    session.document.forget(key);
    session.schedule.forget(key);
    session.course.work_store_mut().forget(key);
    session.messages.forget(key);
    session.effects.push(Effect::Focus(FocusTarget::Examples));
    // The room that this has made can be used by work of any kind that is waiting to be stored.
    catch_up_with_storage(session);
}

/// To be called when the storage has changed, as it does when another tab of the browser writes to it.
pub fn catch_up_with_storage(session: &mut Session) {
    session.document.catch_up_with_storage();
    session.schedule.catch_up_with_storage();
    session.learn.catch_up_with_storage();
    session.course.work_store_mut().catch_up();
    if let Some(assignment) = &mut session.open_assignment {
        assignment.catch_up_with_other_tabs();
    }
}

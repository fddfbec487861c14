//! The view of the answer that a section of a lesson shows, and the bound that is dragged in it.

use std::rc::Rc;

use crate::network::{Amount, Item};
use crate::page::answer::state::AnswerView;
use crate::page::editor::Edit;
use crate::page::session::Session;
use crate::teaching::interactive::lessons::{LessonAnswer, LessonState, Reveal};

/// Shows the view that the open section asks for, once the run has come to its end.
pub fn show_view(session: &mut Session) {
    if let Some(lesson) = session.lesson {
        let view = if session.playhead().is_at_end { lesson.section().view } else { AnswerView::Proof };
        session.answer.show(view);
    }
}

/// Puts the view back to its beginning for a new question, or turns it to what the right answer reveals.
pub fn arrange_view(session: &mut Session, lesson: LessonState) {
    if !lesson.is_answered() {
        session.learn.tried_network = None;
        session.answer.show_cut(0);
        return;
    }
    match lesson.section().reveal {
        Some(Reveal::Cut(place)) => session.answer.show_cut(place),
        Some(Reveal::Arc(arc)) => {
            if let Err(error) = session.document.apply(Edit::Select(vec![Item::Arc(arc)])) {
                session.messages.report(error);
            }
        }
        None => {}
    }
}

/// Gives the dragged bound this `amount`, in a copy of the lesson's network, so that there is no edit to undo. The
/// bound can still be dragged once the task is done, and the task then stays done.
pub fn try_bound(session: &mut Session, amount: Amount) {
    let Some(lesson) = &mut session.lesson else { return };
    let Some(arc) = lesson.dragged_arc() else { return };
    let mut network = lesson.network();
    network.arcs[arc].lower = amount;
    session.learn.tried_network = Some(Rc::new(network));
    if !lesson.is_answered() {
        lesson.answer(LessonAnswer::Dragged(amount));
        session.learn.record(*lesson);
    }
}

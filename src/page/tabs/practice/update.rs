//! What the Practice tab's actions mean for the rest of the page.

use super::state::PracticeAction;
use crate::network::Item;
use crate::page::session::Session;
use crate::page::session::effect::{Effect, FocusTarget};

pub fn apply(session: &mut Session, action: PracticeAction) {
    let is_finished = session.practice.progress().answer.is_some();
    if action == PracticeAction::StartOver && is_finished && session.open_assignment.is_none() {
        // The finished attempt stays in the list of finished exercises.
        session.document.keep_as_it_is();
    }
    let outcome = session.practice.apply(action);
    if outcome.has_moved {
        session.player.animate();
    }
    if outcome.has_new_question {
        session.effects.push(Effect::Focus(FocusTarget::Question));
    }
}

/// One tap on the drawing can answer several questions, such as which operation to make and along which arc.
pub fn answer_by_tap(session: &mut Session, item: Item) {
    for reply in session.practice.replies_to_tap(item) {
        apply(session, PracticeAction::Reply(reply));
    }
}

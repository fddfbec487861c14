//! What making a move means for the run and for the player.

use super::state::OwnMoveAction;
use crate::page::player;
use crate::page::session::Session;
use crate::page::session::effect::{Effect, FocusTarget};
use crate::page::shell::state::Tab;
use crate::teaching::practice::{MoveDraft, MovePick, OwnMoves};

pub fn apply(session: &mut Session, action: OwnMoveAction) {
    match action {
        OwnMoveAction::Toggle if session.move_draft().is_some() => {
            session.run.set_draft(None);
            session.effects.push(Effect::Focus(FocusTarget::Drawing));
        }
        OwnMoveAction::Toggle => begin(session),
        OwnMoveAction::Pick(pick) => take(session, pick),
        OwnMoveAction::Restore => restore(session),
    }
}

/// Whether the run is one in which moves can be made. A lesson and a trace under review have their own runs.
pub fn is_on_offer(session: &Session) -> bool {
    let is_own_run = session.lesson.is_none() && session.run.verdict().is_none();
    session.shell.tab() == Tab::Network && is_own_run && session.run.timeline().is_ok() && !session.is_outside_run()
}

/// Whether a move is left to be made after the step on show.
pub fn can_begin(session: &Session) -> bool {
    let Ok(timeline) = session.run.timeline() else { return false };
    is_on_offer(session) && timeline.has_move_to_come() && timeline.snapshot().position < OwnMoves::LAST_STEP
}

fn begin(session: &mut Session) {
    if !can_begin(session) {
        return;
    }
    let Ok(timeline) = session.run.timeline() else { return };
    let Some(draft) = MoveDraft::after(session.plain_network(), timeline.snapshot().clone()) else { return };
    player::update::go_to_step_of_run(session, draft.snapshot().position);
    session.player.end_motion();
    session.document.end_interaction();
    session.run.set_draft(Some(draft));
    session.effects.push(Effect::Focus(FocusTarget::Question));
}

fn take(session: &mut Session, pick: MovePick) {
    match session.run.pick(pick) {
        Some(step) => {
            player::update::go_to_step_of_run(session, step);
            session.document.end_interaction();
            session.player.animate();
            session.effects.push(Effect::Focus(FocusTarget::Drawing));
        }
        None => session.effects.push(Effect::Focus(FocusTarget::QuestionIfLost)),
    }
}

/// Goes back to the step before the first own move, unless an earlier one is on show. Up to there the runs agree.
fn restore(session: &mut Session) {
    let position = session.playhead().position.saturating_sub(session.steps_before_run());
    let shared_step = session.run.own_moves().moves().steps().first().map_or(position, |step| position.min(step - 1));
    session.run.drop_own_moves();
    player::update::go_to_step_of_run(session, shared_step);
    session.player.end_motion();
    session.effects.push(Effect::Focus(FocusTarget::Drawing));
}

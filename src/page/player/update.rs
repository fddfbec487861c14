//! Gives the player the timelines of the tab that is shown.

use super::reel::Reel;
use super::state::{Player, PlayerAction};
use crate::page::session::Session;
use crate::page::shell::state::Tab;

pub fn apply(session: &mut Session, action: PlayerAction) {
    if session.run.own_moves().draft().is_some() && !matches!(action, PlayerAction::ChooseSpeed(_)) {
        // A move that is half picked out belongs to the step that is being left.
        session.run.set_draft(None);
    }
    move_player(session, |player, reel| player.apply(action, reel));
}

/// Goes to a `step` of the run itself, whatever steps come before that.
pub fn go_to_step_of_run(session: &mut Session, step: usize) {
    apply(session, PlayerAction::GoTo(session.steps_before_run() + step));
}

/// Lets `elapsed` milliseconds of playing and animation pass.
pub fn pass_time(session: &mut Session, elapsed: f64) {
    move_player(session, |player, reel| player.pass(elapsed, reel));
}

/// Plays the runs ahead, out of sight, to learn how many steps they have.
pub fn find_length(session: &mut Session, has_time: &mut impl FnMut() -> bool) {
    let (_, reel) = player_and_reel(session);
    for timeline in reel.timelines {
        timeline.work_ahead(has_time);
    }
}

fn move_player(session: &mut Session, movement: impl FnOnce(&mut Player, &mut Reel)) {
    let story_before = session.story();
    let (player, mut reel) = player_and_reel(session);
    movement(player, &mut reel);
    if session.story() != story_before {
        // The next part of the story has other nodes, and all of them must be in sight.
        session.drawing.set_fitted(true);
        session.drawing.end_interaction();
        if !session.is_editable() {
            session.document.end_interaction();
        }
    }
}

fn player_and_reel(session: &mut Session) -> (&mut Player, Reel<'_>) {
    let is_start_pending = session.run.start().is_pending();
    let reel = match session.shell.tab() {
        Tab::Learn | Tab::Network => session.run.reel(),
        Tab::Compare => Reel { timelines: session.comparison.timelines_mut(), story: None, is_start_pending },
        Tab::Practice | Tab::Schedule | Tab::Course => Reel { timelines: &mut [], story: None, is_start_pending },
    };
    (&mut session.player, reel)
}

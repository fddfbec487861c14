//! What the Network tab's actions mean for the rest of the page.

use super::state::RunAction;
use crate::error::Result;
use crate::network::Amount;
use crate::page::editor::Edit;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::effect::{Effect, FocusTarget};
use crate::page::session::refresh::refresh;
use crate::page::shell::state::{Panel, Tab};
use crate::page::{player, shell};
use crate::solver::Goal;
use crate::teaching::Prose;
use crate::teaching::trace::operation::TraceLine;
use crate::teaching::trace::review::implied_options;

pub fn apply(session: &mut Session, action: RunAction) {
    session.run.apply(action);
    match action {
        RunAction::Goal(_) => session.drawing.set_fitted(true),
        RunAction::Start(_) if session.run.awaits_flows() => {
            // The flows are typed in the table of arcs.
            session.shell.unfold(Panel::ArcTable, true);
            session.shell.unfold(Panel::Tools, true);
        }
        _ => {}
    }
}

/// Takes the `goal` that the user has chosen. That ends a cover, which is a goal too.
pub fn choose_goal(session: &mut Session, goal: Goal) -> Result<()> {
    apply(session, RunAction::Goal(goal));
    if session.network().cover.is_some() { session.document.apply(Edit::SetCover(None)) } else { Ok(()) }
}

/// Makes the flow that phase 1 has just found the starting flow for `goal`.
pub fn go_on_to_phase_two(session: &mut Session, goal: Goal) -> Result<()> {
    if session.lesson.is_some() {
        // A lesson's network is never stored, so it must not be given a flow.
        return Ok(());
    }
    let mut flows: Vec<Amount> = session.drawing.diagram().step_view.arcs.iter().filter_map(|arc| arc.flow).collect();
    if session.shows_constructions() && flows.len() == session.plain_network().arcs.len() {
        flows = session.run.posed().folding.flow(&flows);
    }
    apply(session, RunAction::Goal(goal));
    session.effects.push(Effect::Focus(FocusTarget::Question));
    session.document.apply(Edit::SetFlows(flows))
}

/// Steps through somebody's trace of the open network, up to its last legal move.
pub fn open_trace(session: &mut Session, lines: Vec<TraceLine>) {
    let options = implied_options(&lines, session.run.options());
    shell::update::show_tab(session, Tab::Network);
    session.run.restore(options);
    session.run.review(Prose::default(), lines);
    refresh(session);
    player::update::apply(session, PlayerAction::End);
}

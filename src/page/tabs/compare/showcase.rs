//! The showcase is a network on which the rules clearly differ. It stands in for the open network until the tab is
//! left: at once if that is the page's first example, untouched, and otherwise only when the user asks.

use crate::page::player;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::open_work::open_network;
use crate::page::session::refresh::refresh;
use crate::page::shell::state::Tab;
use crate::page::shell::update::show_tab;
use crate::solver::Goal;
use crate::teaching::interactive::examples::{EXAMPLES, SHOWCASE};

/// Shows the `tab` that the user has pressed. The showcase is opened on the way to Compare, and closed on the way out.
pub fn switch_to(session: &mut Session, tab: Tab) {
    let is_in_compare = session.shell.tab() == Tab::Compare;
    if !is_in_compare {
        // If something else has led away from Compare, the showcase has become the open network like any other.
        session.comparison.interrupted_step = None;
    } else if tab != Tab::Compare {
        close(session);
    }
    show_tab(session, tab);
    if tab == Tab::Compare && !is_in_compare && is_first_example_untouched(session) {
        open(session);
    }
}

/// Has the showcase stand in for the open network.
pub fn open(session: &mut Session) {
    let step = session.step_in_network_tab();
    open_network(session, SHOWCASE.clone(), session.run.options().turned_to(Goal::Minimum), Tab::Compare);
    session.comparison.interrupted_step = Some(step);
}

/// Brings back the network that the showcase stands in for, if it does, at the step where that was left.
pub fn close(session: &mut Session) {
    let Some(step) = session.comparison.interrupted_step.take() else { return };
    session.document.take_back_opening();
    show_tab(session, Tab::Network);
    refresh(session);
    player::update::apply(session, PlayerAction::GoTo(step));
    show_tab(session, Tab::Compare);
}

fn is_first_example_untouched(session: &Session) -> bool {
    let options = session.run.options();
    let editor = session.document.editor();
    **session.network() == EXAMPLES[0].network
        && !editor.can_undo()
        && !editor.can_redo()
        && session.practice.progress().is_empty()
        && options.goal == Goal::Minimum
        && options.start.is_none()
}

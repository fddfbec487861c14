//! A network with no lower bounds is nearly always meant as a problem of maximum flow, so the page offers that goal.

use super::state::RunAction;
use crate::network::Network;
use crate::page::controls::choice::ActionButton;
use crate::page::drawing::state::DrawingAction;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::picture::arc_notation::ArcNotation;
use crate::solver::{Goal, Start};

/// Whether `network` has capacities and no lower bounds.
pub fn suits(network: &Network) -> bool {
    !network.has_lower_bounds() && network.arcs.iter().any(|arc| arc.capacity.is_some())
}

/// The bounds of nodes count as those of arcs do, and a problem that has a goal of its own keeps it.
fn suits_open_problem(session: &Session) -> bool {
    session.run.posed().fixed_goal.is_none() && suits(session.plain_network())
}

/// The button that offers the maximum, if the open network suits it and has another goal.
pub fn offer(session: &Session) -> Option<ActionButton> {
    let is_offered = session.run.options().goal == Goal::Minimum && suits_open_problem(session);
    is_offered.then(|| ActionButton::new("Find the maximum flow", Action::TurnToMaximum))
}

/// Sets up the run of a network that has just been read, if it suits a maximum.
pub fn prepare(session: &mut Session) {
    if !suits_open_problem(session) {
        return;
    }
    match session.run.options().goal {
        Goal::Maximum => write_flow_over_capacity(session),
        // A minimum is usually sought from a maximum flow, which would give the answer away.
        Goal::Minimum if !session.network().has_given_flow() => {
            session.run.apply(RunAction::Start(Some(Start::PhaseOne)));
        }
        Goal::Minimum | Goal::Feasible => {}
    }
}

/// Takes up the offer.
pub fn turn_to(session: &mut Session) {
    session.run.apply(RunAction::Goal(Goal::Maximum));
    session.drawing.set_fitted(true);
    write_flow_over_capacity(session);
}

/// Courses on maximum flow write `f/c`. A notation that the user has chosen is kept.
fn write_flow_over_capacity(session: &mut Session) {
    if session.drawing.notation() == ArcNotation::default() {
        session.drawing.apply(DrawingAction::ChooseNotation(ArcNotation::Slash), None);
    }
}

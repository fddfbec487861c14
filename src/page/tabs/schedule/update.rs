//! What the Schedule tab means for the rest of the session.

use super::roster::Roster;
use crate::error::ErrorKind;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::effect::{Effect, FocusTarget};
use crate::page::shared::Shared;
use crate::page::shell::state::{Panel, Tab};
use crate::picture::layout;
use crate::solver::{Goal, Heuristics, Options};

/// The network of more tasks than this cannot be read beside their chains.
const MOST_TASKS_BESIDE: usize = 5;

impl Session {
    /// The roster of the Schedule tab, if its network is the one being stepped.
    pub fn staffed_roster(&self) -> Option<&Shared<Roster>> {
        let is_stepping =
            self.shell.tab() == Tab::Network && self.timelines().len() == 1 && self.run.options().goal == Goal::Minimum;
        let is_open = |roster: &&Shared<Roster>| {
            roster.taught.as_ref().is_some_and(|taught| taught.0.poses_same_problem(self.network()))
        };
        self.schedule.roster().filter(|_| is_stepping).filter(is_open)
    }

    /// Whether the workers' chains take the place of the drawing.
    pub fn shows_chains_alone(&self) -> bool {
        self.shell.is_unfolded(Panel::Workers)
            && self.staffed_roster().is_some_and(|roster| roster.timetable.schedule.tasks.len() > MOST_TASKS_BESIDE)
    }

    pub fn open_staffing(&mut self) {
        let Some(mut network) = self.schedule.roster().and_then(|roster| Some(roster.taught.as_ref()?.0.clone()))
        else {
            return;
        };
        layout::tidy_staffing(&mut network);
        // Without the heuristics, most of a large run is deficit that climbs back to t.
        let is_large = network.nodes.len() > 2 * MOST_TASKS_BESIDE + 2;
        let options = self.run.options().turned_to(Goal::Minimum);
        let heuristics = options.heuristics.or(is_large.then_some(Heuristics::All));
        self.open_network(network, Options { heuristics, ..options }, Tab::Network);
        self.effects.push(Effect::Focus(FocusTarget::Drawing));
        self.shell.unfold(Panel::Workers, true);
    }

    /// Goes to the next step at which the value falls, or else to the end.
    pub fn save_a_worker(&mut self) {
        let Some(mut snapshot) = self.timelines().first().map(|timeline| timeline.snapshot().clone()) else { return };
        let value = snapshot.state().value();
        while snapshot.advance() && snapshot.state().value() >= value {}
        self.play(PlayerAction::GoTo(snapshot.position));
    }

    /// The columns unfold when they are what is unclear.
    pub fn pass_in_schedule(&mut self, elapsed: f64, has_time: &mut impl FnMut() -> bool) {
        let was_pending = self.schedule.is_pending();
        self.schedule.pass(elapsed, has_time);
        let is_unclear = matches!(self.schedule.outcome(), Some(Err(error)) if error.kind() == ErrorKind::Ambiguous && error.cause().contains("header"));
        if was_pending && !self.schedule.is_pending() && is_unclear {
            self.shell.unfold(Panel::Columns, true);
        }
    }
}

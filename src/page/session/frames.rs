//! What goes on by itself, a frame at a time: playing, and long work in slices.

use super::Session;
use crate::page::player::state::Player;
use crate::page::player::timeline::Timeline;
use crate::page::shell::state::Tab;

impl Session {
    /// Whether [`Self::tick`] has anything to do. While it has not, the page is idle and draws nothing.
    pub fn is_busy(&self) -> bool {
        self.run.start().is_pending()
            || self.is_scouting()
            || (self.shell.tab() == Tab::Compare && self.comparison.is_counting())
            || self.comparison.is_measuring()
            || self.player.is_busy()
            || self.schedule.is_pending()
            || self.incoming_file.is_some()
            || self.course.marking_progress().is_some()
    }

    /// One frame of the screen: lets `elapsed` milliseconds pass, and does a slice of any long work.
    pub fn tick(&mut self, elapsed: f64, has_time: &mut impl FnMut() -> bool) {
        if let Some(incoming_file) = self.incoming_file.take() {
            self.take_in(incoming_file).unwrap_or_else(|error| self.messages.report(error));
            return self.refresh();
        }
        if self.run.work(has_time) {
            self.practice.outdate();
            self.comparison.outdate();
            self.prepare_tab();
        }
        if self.is_scouting() {
            self.with_player(|_, timelines, _| timelines.iter_mut().for_each(|timeline| timeline.scout(has_time)));
        }
        if self.shell.tab() == Tab::Compare {
            self.comparison.count(has_time);
        }
        self.comparison.measure(has_time);
        self.pass_in_schedule(elapsed, has_time);
        self.course.mark(has_time);
        self.with_player(|player, timelines, is_pending| player.pass(elapsed, timelines, is_pending));
        self.notice_end_of_run();
        self.refresh();
    }

    fn is_scouting(&self) -> bool {
        !self.playhead().is_length_known && (self.shell.tab() == Tab::Network || self.player.is_waiting())
    }

    /// Hands `act` the player, the timelines that it moves, and whether their starting flow is pending.
    pub fn with_player(&mut self, act: impl FnOnce(&mut Player, &mut [Timeline], bool)) {
        let is_pending = self.run.start().is_pending();
        let timelines = match self.shell.tab() {
            Tab::Network => self.run.timelines_mut(),
            Tab::Compare => self.comparison.timelines_mut(),
            Tab::Practice | Tab::Schedule | Tab::Course => &mut [],
        };
        act(&mut self.player, timelines, is_pending);
    }
}

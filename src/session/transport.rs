//! Moving through a run in time, and the long work that is done between frames.

use super::{Change, Session, Tab, Transport};
use crate::lesson::Timeline;
use crate::lesson::growth::Growth;
use crate::lesson::tour::Challenge;

impl Session {
    /// The timelines that the buttons at the bottom move: one, or the two being compared.
    pub fn timelines(&self) -> &[Timeline] {
        match (self.tab, &self.run, &self.comparison) {
            (Tab::Network, Ok(timeline), _) => std::slice::from_ref(timeline),
            (Tab::Compare, _, Some(Ok(comparison))) => &comparison.sides,
            _ => &[],
        }
    }

    fn timelines_mut(&mut self) -> &mut [Timeline] {
        match (self.tab, &mut self.run, &mut self.comparison) {
            (Tab::Network, Ok(timeline), _) => std::slice::from_mut(timeline),
            (Tab::Compare, _, Some(Ok(comparison))) => &mut comparison.sides,
            _ => &mut [],
        }
    }

    pub fn position(&self) -> usize {
        self.timelines().iter().map(|timeline| timeline.snapshot().position).max().unwrap_or(0)
    }

    /// The number of steps known so far.
    pub fn length(&self) -> usize {
        self.timelines().iter().map(Timeline::len).max().unwrap_or(0)
    }

    pub fn is_length_known(&self) -> bool {
        self.timelines().iter().all(Timeline::is_scouted)
    }

    pub fn is_at_end(&self) -> bool {
        self.timelines().iter().all(|timeline| timeline.snapshot().run.is_over())
    }

    pub(super) fn transport(&mut self, transport: Transport) {
        let (position, was_playing) = (self.position(), self.player.is_playing);
        self.player.stop();
        match transport {
            Transport::Restart => self.seek(0),
            Transport::Previous => self.seek(position.saturating_sub(1)),
            Transport::Next => self.seek(position + 1),
            Transport::End => self.seek(usize::MAX),
            Transport::To(position) => self.seek(position),
            Transport::PlayOrPause if !was_playing && !self.timelines().is_empty() => {
                if self.is_at_end() {
                    self.seek(0);
                }
                self.player.play();
            }
            Transport::PlayOrPause | Transport::Cancel => {}
        }
    }

    /// Goes to a step: at once if the run is known that far or nearly, and otherwise when it is.
    pub(super) fn seek(&mut self, step: usize) {
        let (position, is_near) =
            (self.position(), |timeline: &Timeline| timeline.is_scouted() || step <= timeline.len() + 1000);
        let awaits_run = self.start_cache.is_pending() && self.timelines().is_empty() && step > 0;
        self.player.waiting_for = (awaits_run || !self.timelines().iter().all(is_near)).then_some(step);
        if self.player.waiting_for.is_some() {
            return;
        }
        self.timelines_mut().iter_mut().for_each(|timeline| timeline.seek(step));
        if self.position() == position + 1 {
            self.player.animate();
        }
        if self.is_at_end() {
            self.player.is_playing = false;
            self.answer_lesson(Challenge::Finish);
        }
    }

    fn is_comparing(&self) -> bool {
        let is_unfinished = matches!(&self.comparison, Some(Ok(comparison)) if !comparison.is_complete());
        is_unfinished && self.tab == Tab::Compare && !self.is_comparison_cancelled
    }

    fn is_scouting(&self) -> bool {
        !self.is_length_known() && (self.tab == Tab::Network || self.player.waiting_for.is_some())
    }

    /// Whether [`Self::tick`] has anything to do. While it has not, the page is idle and draws nothing.
    pub fn is_busy(&self) -> bool {
        let is_working = self.start_cache.is_pending()
            || self.is_scouting()
            || self.is_comparing()
            || self.growth.as_ref().is_some_and(Growth::is_running);
        is_working
            || self.player.is_playing
            || self.player.is_animating()
            || self.player.waiting_for.is_some()
            || self.scheduling.is_pending()
    }

    /// One frame of the screen: lets `elapsed` milliseconds pass, and does a slice of any long work.
    pub fn tick(&mut self, elapsed: f64, has_time: &mut impl FnMut() -> bool) -> Change {
        let is_animating = self.player.is_animating();
        let mut change = if is_animating { Change::Pictures } else { Change::Nothing };
        let due = self.player.pass(elapsed);
        if self.is_scouting() || self.is_comparing() {
            if self.is_scouting() {
                self.timelines_mut().iter_mut().for_each(|timeline| timeline.scout(has_time));
            }
            if let (true, Some(Ok(comparison))) = (self.is_comparing(), &mut self.comparison) {
                comparison.work(has_time);
            }
            // The heights get their final scale once the whole run is known.
            let goes_on = self.is_scouting() || self.is_comparing();
            change = if goes_on && !is_animating { Change::Text } else { Change::Page };
        }
        if self.start_cache.is_pending() && self.work_on_outset(has_time) == Change::Page {
            change = Change::Page;
        }
        if let Some(growth) = self.growth.as_mut().filter(|growth| growth.is_running()) {
            growth.work(has_time);
            change = Change::Page;
        }
        if self.scheduling.pass(elapsed) {
            change = Change::Page;
        }
        if let Some(step) = self.player.waiting_for.or((due > 0).then(|| self.position() + due)) {
            self.seek(step);
            if self.player.waiting_for.is_none() {
                self.show();
                change = Change::Page;
            }
        }
        change
    }
}

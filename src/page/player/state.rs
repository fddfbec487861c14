//! Moving through a run in time: the buttons at the bottom, the pace of the steps, and the animation within each.
//!
//! It moves a slice of timelines together: the one of the Network tab, or the two being compared.

use super::timeline::Timeline;

/// The speeds on offer, as multiples of the slowest.
pub const SPEEDS: [u32; 6] = [1, 2, 4, 16, 100, 2000];
/// The longest that a step's animation takes, in milliseconds.
const ANIMATION: f64 = 650.0;
/// A step at the slowest speed, in milliseconds: long enough to read its heading.
const SLOWEST_STEP: f64 = 1600.0;
/// A step this far beyond those that are known is gone to at once.
const WITHIN_REACH: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlayerAction {
    Restart,
    Previous,
    PlayOrPause,
    Next,
    End,
    GoTo(usize),
    /// Stops playing, or waiting for the end of a long run.
    Stop,
    ChooseSpeed(u32),
}

/// Where some timelines stand together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Playhead {
    pub position: usize,
    /// The number of steps known so far.
    pub length: usize,
    pub is_length_known: bool,
    pub is_at_end: bool,
}

impl Playhead {
    pub fn of(timelines: &[Timeline]) -> Self {
        Self {
            position: timelines.iter().map(|timeline| timeline.snapshot().position).max().unwrap_or(0),
            length: timelines.iter().map(Timeline::len).max().unwrap_or(0),
            is_length_known: timelines.iter().all(Timeline::is_scouted),
            is_at_end: timelines.iter().all(|timeline| timeline.snapshot().run.is_over()),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Player {
    is_playing: bool,
    speed: u32,
    /// A step that was asked for before the run had been worked out that far.
    waiting_for: Option<usize>,
    /// Whether the user wants no animation.
    is_still: bool,
    /// How far the animation has got, from 0 to 1.
    progress: f64,
    /// The part of a step that is owed.
    owed: f64,
}

impl Player {
    pub fn new(is_still: bool) -> Self {
        Self { is_playing: false, speed: SPEEDS[0], waiting_for: None, is_still, progress: 1.0, owed: 0.0 }
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub fn is_waiting(&self) -> bool {
        self.waiting_for.is_some()
    }

    pub fn is_busy(&self) -> bool {
        self.is_playing || self.is_waiting() || self.progress < 1.0
    }

    pub fn speed(&self) -> u32 {
        self.speed
    }

    /// The animation's progress, eased in and out.
    pub fn progress(&self) -> f64 {
        self.progress * self.progress * (3.0 - 2.0 * self.progress)
    }

    /// `is_pending` says that there are no timelines only because their starting flow is still being found.
    pub fn apply(&mut self, action: PlayerAction, timelines: &mut [Timeline], is_pending: bool) {
        let Playhead { position, is_at_end, .. } = Playhead::of(timelines);
        let step = match action {
            PlayerAction::Restart => 0,
            PlayerAction::Previous => position.saturating_sub(1),
            PlayerAction::Next => position + 1,
            PlayerAction::End => usize::MAX,
            PlayerAction::GoTo(step) => step,
            PlayerAction::PlayOrPause if !self.is_playing && !timelines.is_empty() => {
                self.apply(if is_at_end { PlayerAction::Restart } else { PlayerAction::Stop }, timelines, is_pending);
                (self.is_playing, self.owed) = (true, 1.0);
                return;
            }
            PlayerAction::PlayOrPause | PlayerAction::Stop => return self.stop(),
            PlayerAction::ChooseSpeed(speed) => return self.speed = speed,
        };
        self.stop();
        self.seek(step, timelines, is_pending);
    }

    pub fn stop(&mut self) {
        (self.is_playing, self.waiting_for, self.progress) = (false, None, 1.0);
    }

    /// Starts the animation of a step, unless steps come too fast for one.
    pub fn animate(&mut self) {
        self.progress = if self.is_still || (self.is_playing && self.speed > 4) { 1.0 } else { 0.0 };
    }

    /// Lets `elapsed` milliseconds pass, and takes the steps that have come due or were being waited for.
    pub fn pass(&mut self, elapsed: f64, timelines: &mut [Timeline], is_pending: bool) {
        let step_time = SLOWEST_STEP / f64::from(self.speed);
        let duration = if self.is_playing { ANIMATION.min(0.8 * step_time) } else { ANIMATION };
        self.progress = (self.progress + elapsed / duration).min(1.0);
        self.owed = if self.is_playing { self.owed + elapsed / step_time } else { 0.0 };
        let due = self.owed as usize;
        self.owed = self.owed.fract();
        if let Some(step) = self.waiting_for.or((due > 0).then(|| Playhead::of(timelines).position + due)) {
            self.seek(step, timelines, is_pending);
        }
    }

    /// Goes to a step: at once if the run is known that far or nearly, and otherwise when it is.
    fn seek(&mut self, step: usize, timelines: &mut [Timeline], is_pending: bool) {
        let is_near = |timeline: &Timeline| timeline.is_scouted() || step <= timeline.len() + WITHIN_REACH;
        let awaits_run = is_pending && timelines.is_empty() && step > 0;
        self.waiting_for = (awaits_run || !timelines.iter().all(is_near)).then_some(step);
        if self.is_waiting() {
            return;
        }
        let before = Playhead::of(timelines);
        timelines.iter_mut().for_each(|timeline| timeline.seek(step));
        let after = Playhead::of(timelines);
        if after.position == before.position + 1 {
            self.animate();
        }
        self.is_playing &= !after.is_at_end;
    }
}

//! Moving through a run in time: the buttons at the bottom, the pace of the steps, and the animation within each.
//!
//! The player moves a [`Reel`]: the run of the Network tab, or the two that are being compared.

use super::reel::Reel;

/// The speeds on offer, as multiples of the slowest.
pub const SPEEDS: [u32; 6] = [1, 2, 4, 16, 100, 2000];
/// Steps that are played faster than this are not animated.
const FASTEST_ANIMATED_SPEED: u32 = 4;
/// How long the animation of a step takes, in milliseconds, if nothing travels over more than one arc.
const USUAL_ANIMATION: f64 = 750.0;
/// Each further arc of a path adds this many milliseconds.
const ANIMATION_PER_HOP: f64 = 300.0;
const LONGEST_ANIMATION: f64 = 2100.0;
/// While the run is playing, an animation takes at most this share of the time until the next step.
const ANIMATED_SHARE: f64 = 0.8;
/// A step at the slowest speed takes this many milliseconds, which is long enough to read its heading.
const SLOWEST_STEP: f64 = 1600.0;
/// A run that plays in a loop rests at its end for this many milliseconds, so that its answer can be read.
const REST_AT_END: f64 = 5000.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlayerAction {
    Restart,
    Previous,
    PlayOrPause,
    Next,
    End,
    GoTo(usize),
    /// Stops playing, or stops waiting for the end of a long run.
    Stop,
    ChooseSpeed(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MotionKind {
    /// A step is taken.
    Forward,
    /// A step is taken back.
    Back,
    /// The nodes go to their places in another view of the same step.
    OtherView,
}

/// One moment of an animation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    pub kind: MotionKind,
    /// How far it has got, from 0 to 1.
    pub share: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Player {
    is_playing: bool,
    speed: u32,
    /// A step that was asked for before the run had been worked out that far.
    waiting_for: Option<usize>,
    /// Whether the user wants no animation.
    prefers_reduced_motion: bool,
    /// How far the animation of the present step has got, from 0 to 1.
    animation: f64,
    motion_kind: MotionKind,
    /// How many animations have been started.
    motion_count: u64,
    /// The number of arcs on the longest way that an amount travels in this animation.
    hops: usize,
    /// How much of the time until the next step has passed, while playing. A step is taken when this reaches 1.
    steps_due: f64,
    /// Whether playing starts again after the end.
    is_looping: bool,
    /// For how many milliseconds a loop has rested at its end.
    rested: f64,
}

impl Player {
    pub fn new(prefers_reduced_motion: bool) -> Self {
        Self {
            is_playing: false,
            speed: SPEEDS[0],
            waiting_for: None,
            prefers_reduced_motion,
            animation: 1.0,
            motion_kind: MotionKind::Forward,
            motion_count: 0,
            hops: 1,
            steps_due: 0.0,
            is_looping: false,
            rested: 0.0,
        }
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub fn is_waiting(&self) -> bool {
        self.waiting_for.is_some()
    }

    /// Whether the player has anything to do in the next frame.
    pub fn is_busy(&self) -> bool {
        self.is_playing || self.is_waiting() || self.animation < 1.0
    }

    pub fn speed(&self) -> u32 {
        self.speed
    }

    /// The animation that is going on, eased in and out by the smoothstep function.
    pub fn motion(&self) -> Option<Motion> {
        let share = self.animation * self.animation * (3.0 - 2.0 * self.animation);
        if self.animation < 1.0 { Some(Motion { kind: self.motion_kind, share }) } else { None }
    }

    pub fn motion_count(&self) -> u64 {
        self.motion_count
    }

    pub fn apply(&mut self, action: PlayerAction, reel: &mut Reel) {
        let position = reel.playhead().position;
        match action {
            PlayerAction::Restart => self.stop_at(0, reel),
            PlayerAction::Previous => self.stop_at(position.saturating_sub(1), reel),
            PlayerAction::Next => self.stop_at(position + 1, reel),
            PlayerAction::End => self.stop_at(usize::MAX, reel),
            PlayerAction::GoTo(step) => self.stop_at(step, reel),
            PlayerAction::PlayOrPause => {
                if self.is_playing || reel.is_empty() {
                    self.stop();
                } else {
                    self.play(reel);
                }
            }
            PlayerAction::Stop => self.stop(),
            PlayerAction::ChooseSpeed(speed) => self.speed = speed,
        }
    }

    /// A loop starts to play at once, unless the user wants no animation.
    pub fn set_looping(&mut self, is_looping: bool) {
        self.is_looping = is_looping;
        self.is_playing = is_looping && !self.prefers_reduced_motion;
    }

    /// Stops playing, waiting and animating.
    pub fn stop(&mut self) {
        self.is_playing = false;
        self.rested = 0.0;
        self.waiting_for = None;
        self.end_motion();
    }

    pub fn end_motion(&mut self) {
        self.animation = 1.0;
    }

    /// Gives the present animation the time that a way over `hops` arcs needs.
    pub fn pace_for(&mut self, hops: usize) {
        self.hops = hops.max(1);
    }

    /// Starts the animation of a step that has just been taken.
    pub fn animate(&mut self) {
        self.start_motion(MotionKind::Forward);
    }

    /// Starts an animation, unless the user wants none or the steps come too fast for one.
    pub fn start_motion(&mut self, kind: MotionKind) {
        self.motion_kind = kind;
        self.motion_count += 1;
        self.hops = 1;
        let is_too_fast = self.is_playing && self.speed > FASTEST_ANIMATED_SPEED;
        self.animation = if self.prefers_reduced_motion || is_too_fast { 1.0 } else { 0.0 };
    }

    /// Lets `elapsed` milliseconds pass, and takes the steps that have come due or were being waited for.
    pub fn pass(&mut self, elapsed: f64, reel: &mut Reel) {
        let step_time = SLOWEST_STEP / f64::from(self.speed);
        let wanted_time = (USUAL_ANIMATION + ANIMATION_PER_HOP * (self.hops - 1) as f64).min(LONGEST_ANIMATION);
        let animation_time = if self.is_playing { wanted_time.min(ANIMATED_SHARE * step_time) } else { wanted_time };
        self.animation = (self.animation + elapsed / animation_time).min(1.0);

        self.steps_due = if self.is_playing { self.steps_due + elapsed / step_time } else { 0.0 };
        let whole_steps = self.steps_due as usize;
        self.steps_due = self.steps_due.fract();
        if let Some(step) = self.waiting_for {
            self.seek(step, reel);
        } else if self.is_looping && self.is_playing && reel.playhead().is_at_end {
            self.rest(elapsed, reel);
        } else if whole_steps > 0 {
            self.seek(reel.playhead().position + whole_steps, reel);
        }
    }

    /// Waits at the end of a loop, and then goes back to its beginning.
    fn rest(&mut self, elapsed: f64, reel: &mut Reel) {
        if reel.is_empty() {
            // Unless a run is yet to come, the network has none to play.
            self.is_playing = reel.is_start_pending;
            return;
        }
        self.rested += elapsed;
        if self.rested >= REST_AT_END {
            self.rested = 0.0;
            self.steps_due = 0.0;
            self.seek(0, reel);
        }
    }

    /// Starts to play, from the beginning if the run is at its end.
    fn play(&mut self, reel: &mut Reel) {
        self.stop();
        if reel.playhead().is_at_end {
            self.seek(0, reel);
        }
        self.is_playing = true;
        // The first step is taken in the very next frame.
        self.steps_due = 1.0;
    }

    fn stop_at(&mut self, step: usize, reel: &mut Reel) {
        self.stop();
        self.seek(step, reel);
    }

    /// Goes to `step` at once if the run is known that far or nearly, and otherwise waits until it is.
    fn seek(&mut self, step: usize, reel: &mut Reel) {
        let before = reel.playhead();
        if !reel.try_to_reach(step) {
            self.waiting_for = Some(step);
            return;
        }
        self.waiting_for = None;
        let after = reel.playhead();
        if after.position == before.position + 1 {
            self.animate();
        } else if after.position + 1 == before.position {
            self.start_motion(MotionKind::Back);
        }
        if after.is_at_end && !self.is_looping {
            self.is_playing = false;
        }
    }
}

//! Playing a run: the pace of its steps, and the animation within each.

/// The speeds on offer, as multiples of the slowest.
pub const SPEEDS: [u32; 6] = [1, 2, 4, 16, 100, 2000];
/// The longest that a step's animation takes, in milliseconds.
const ANIMATION: f64 = 650.0;
/// A step at the slowest speed, in milliseconds: long enough to read its heading.
const SLOWEST_STEP: f64 = 1600.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Player {
    pub is_playing: bool,
    pub speed: u32,
    /// A step that was asked for before the run had been worked out that far.
    pub waiting_for: Option<usize>,
    /// Whether the user wants no animation.
    pub is_still: bool,
    /// How far the animation has got, from 0 to 1.
    progress: f64,
    /// The part of a step that is owed.
    owed: f64,
}

impl Default for Player {
    fn default() -> Self {
        Self { is_playing: false, speed: SPEEDS[0], waiting_for: None, is_still: false, progress: 1.0, owed: 0.0 }
    }
}

impl Player {
    /// In milliseconds.
    fn step_time(&self) -> f64 {
        SLOWEST_STEP / f64::from(self.speed)
    }

    pub fn play(&mut self) {
        (self.is_playing, self.owed) = (true, 1.0);
    }

    pub fn stop(&mut self) {
        (self.is_playing, self.waiting_for, self.progress) = (false, None, 1.0);
    }

    /// Starts the animation of a step, unless steps come too fast for one.
    pub fn animate(&mut self) {
        self.progress = if self.is_still || (self.is_playing && self.speed > 4) { 1.0 } else { 0.0 };
    }

    pub fn is_animating(&self) -> bool {
        self.progress < 1.0
    }

    /// The animation's progress, eased in and out.
    pub fn progress(&self) -> f64 {
        self.progress * self.progress * (3.0 - 2.0 * self.progress)
    }

    /// Lets `elapsed` milliseconds pass, and gives the number of steps that have come due.
    pub fn pass(&mut self, elapsed: f64) -> usize {
        let duration = if self.is_playing { ANIMATION.min(0.8 * self.step_time()) } else { ANIMATION };
        self.progress = (self.progress + elapsed / duration).min(1.0);
        if !self.is_playing {
            return 0;
        }
        self.owed += elapsed / self.step_time();
        let due = self.owed.floor();
        self.owed -= due;
        due as usize
    }
}

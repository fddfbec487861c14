//! The steps that the player moves through: those of one run or of two, and for a problem as stated those around it.

use super::timeline::Timeline;
use crate::page::constructions::state::{StoryPart, StoryPosition};

/// The player goes at once to a step that is at most this far beyond the known steps. It waits for a later one.
const MOST_STEPS_AT_ONCE: usize = 1000;

/// The position of some timelines that move together. A shorter one stays at its end while the others go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Playhead {
    pub position: usize,
    /// The number of steps known so far.
    pub length: usize,
    pub is_length_known: bool,
    pub is_at_end: bool,
}

impl Playhead {
    pub fn of(timelines: &[Timeline], story: Option<StoryPosition>) -> Self {
        let of_runs = Self {
            position: timelines.iter().map(|timeline| timeline.snapshot().position).max().unwrap_or(0),
            length: timelines.iter().map(Timeline::len).max().unwrap_or(0),
            is_length_known: timelines.iter().all(Timeline::is_length_known),
            is_at_end: timelines.iter().all(|timeline| timeline.snapshot().run.is_over()),
        };
        let Some(StoryPosition { part, steps_before_run }) = story else { return of_runs };
        let steps_of_run = if timelines.is_empty() { 0 } else { of_runs.length + 1 };
        let length = steps_before_run + steps_of_run;
        let position = match part {
            StoryPart::Stage(stage) => stage,
            StoryPart::Run => steps_before_run + of_runs.position,
            StoryPart::Answer => length,
        };
        Self { position, length, is_at_end: part == StoryPart::Answer, ..of_runs }
    }
}

pub struct Reel<'a> {
    pub timelines: &'a mut [Timeline],
    pub story: Option<&'a mut StoryPosition>,
    /// Whether the starting flow is still being found, so that timelines are yet to come.
    pub is_start_pending: bool,
}

impl Reel<'_> {
    pub fn playhead(&self) -> Playhead {
        Playhead::of(self.timelines, self.story.as_deref().copied())
    }

    pub fn is_empty(&self) -> bool {
        self.timelines.is_empty() && self.story.is_none()
    }

    /// Goes to `step` if the run is known that far or nearly, and says whether it was.
    pub fn try_to_reach(&mut self, step: usize) -> bool {
        let steps_before_run = self.story.as_ref().map_or(0, |story| story.steps_before_run);
        let step_of_run = step.saturating_sub(steps_before_run);
        let needs_start = self.is_start_pending && self.timelines.is_empty() && step >= steps_before_run.max(1);
        let is_near =
            |timeline: &Timeline| timeline.is_length_known() || step_of_run <= timeline.len() + MOST_STEPS_AT_ONCE;
        if needs_start
            || !self.timelines.iter().all(is_near)
            || !self.timelines.iter_mut().all(|timeline| timeline.approach(step_of_run))
        {
            return false;
        }
        for timeline in self.timelines.iter_mut() {
            timeline.seek(step_of_run);
        }
        if let Some(story) = &mut self.story {
            story.part = if step < steps_before_run {
                StoryPart::Stage(step)
            } else if self.timelines.iter().any(|timeline| timeline.snapshot().position == step_of_run) {
                StoryPart::Run
            } else {
                StoryPart::Answer
            };
        }
        true
    }
}

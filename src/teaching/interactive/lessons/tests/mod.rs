//! The lessons ask for what their runs do, and say what their runs show.

mod by_hand;
mod choices;
mod explaining;
mod numbers;
mod path;
mod stated;
mod stories;

use super::{LessonId, LessonState};
use crate::teaching::Snapshot;
use crate::teaching::test_support::after_steps;

fn sections(id: LessonId) -> impl Iterator<Item = LessonState> {
    std::iter::successors(Some(LessonState::at(id, 0)), |lesson| lesson.onward())
}

/// Gives the snapshot at a step of a section's run.
fn at(lesson: LessonState, step: usize) -> Snapshot {
    after_steps(&lesson.network(), lesson.options(), step)
}

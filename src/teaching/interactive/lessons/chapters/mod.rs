//! The texts and the networks of the chapters, and their order.

mod first;
mod goals;
mod minimum;
mod stories;

use super::chapter::Chapter;

pub const CHAPTERS: &[Chapter] = &[
    first::FIRST,
    minimum::WHY,
    minimum::RAISING,
    minimum::TURNS,
    minimum::CUT,
    minimum::SCALING,
    goals::FEASIBLE,
    goals::PUSHES,
    goals::PATHS,
    stories::PATROLS,
    stories::TEST_RUNS,
    stories::ROUNDING,
];

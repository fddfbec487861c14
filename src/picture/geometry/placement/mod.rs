//! Moves each text to the spot near its node or arc where it covers least, and is least likely to be misread.
//!
//! Each text has a list of candidate `spots`. A spot has `costs` for what it covers. The `search` lets each text in
//! turn take its cheapest spot, until none wants to move.

mod costs;
mod extra_texts;
mod search;
mod spots;
mod texts;

pub use texts::{Crowding, MovableTexts, place_texts};

//! The lessons: short chapters along one path, each of which asks before it tells.

pub mod by_hand;
mod chapter;
mod chapters;
mod id;
mod path;
mod sentences;
mod state;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod verdict;

pub use chapter::{Challenge, Reveal};
pub use id::LessonId;
pub use path::PATH;
pub use state::{LessonAnswer, LessonState, shows};

//! The dialogue for the questions that follow a proven minimum or maximum. The learner takes them in any order.

mod picture;
mod replies;
mod sentences;
mod state;
pub(super) mod stored;

pub use picture::ink_of_path;
pub use state::{FollowUpStep, FollowUps};

//! The Practice tab: the learner makes the moves.

mod answers;
pub mod exercise;
pub mod props;
mod question_view;
pub mod state;
pub mod update;
pub mod view;

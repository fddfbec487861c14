//! The Practice tab: the learner makes the moves.

mod answers;
pub mod exercise;
mod follow_ups;
mod follow_ups_view;
pub mod props;
mod question_view;
pub mod state;
pub mod update;
pub mod view;

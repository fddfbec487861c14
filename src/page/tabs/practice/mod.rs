//! The Practice tab: the learner makes the moves.

pub mod props;
pub mod state;
pub mod view;

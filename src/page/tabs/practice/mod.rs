//! The Practice tab: the learner makes the moves.

pub mod props;
pub mod state;
pub mod update;
pub mod view;

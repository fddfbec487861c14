//! The Course tab: a lecturer sets an assignment, and marks the hand-ins.

mod hand_ins;
pub mod props;
pub mod state;
pub mod update;
pub mod view;

//! The Schedule tab: a table of tasks, and the fewest workers for it.

pub mod chart;
pub mod props;
pub mod roster;
pub mod state;
mod tables;
pub mod update;
pub mod view;

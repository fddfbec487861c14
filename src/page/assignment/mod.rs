//! An assignment, as a student works on it.

pub mod props;
pub mod state;
pub mod update;
pub mod view;

//! Errors and notices.

pub mod props;
pub mod state;
pub mod view;

//! Errors and notices.

pub mod props;
mod sentences;
pub mod state;
pub mod view;

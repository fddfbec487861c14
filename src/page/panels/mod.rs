//! The panels that several tabs share.

pub mod explanation;
pub mod run_options;
pub mod tables;

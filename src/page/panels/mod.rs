//! The panels that several tabs share.

pub mod active_list;
pub mod explanation;
pub mod pseudocode;
pub mod run_options;
pub mod tables;

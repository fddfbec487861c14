//! The two runs that are stepped through side by side.

pub mod props;
pub mod view;

//! A run stopped at one step, and what can be read from it.

mod residual_paths;
mod start_cache;
mod step_view;
mod stepping;

pub use start_cache::StartCache;
pub use stepping::{Choice, Obstacle, Snapshot};

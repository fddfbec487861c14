//! A run stopped at one step: how it starts and goes on, and what can be read from it.

mod evidence;
mod obstacle;
mod residual_paths;
mod setup;
pub(in crate::teaching) mod shown_network;
mod start_cache;
mod step_view;
mod stepping;

pub use obstacle::Obstacle;
pub use setup::*;
pub use start_cache::StartCache;
pub use stepping::Snapshot;

//! What the command and the page need of the solver beyond the library: looking inside a run, and steering it.

mod lookups;
mod named_options;
mod other_goal;
pub mod steering;
mod turns;

pub use super::explain::facts::FlowFacts;

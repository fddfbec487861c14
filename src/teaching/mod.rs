//! What is taught about a run: its timeline, what to show and say at each step, and the exercises built on it.
//! Everything here is a function of the solver's steps, and knows nothing of pixels.
//!
//! Long work takes `has_time`, which says whether to go on before the page must answer its user.

mod algorithms;
pub mod examples;
pub mod explain;
pub mod generate;
pub mod glossary;
pub mod inspect;
pub mod judge;
pub mod lessons;
mod meters;
mod mirror;
pub mod practice;
pub mod prose;
mod pseudocode;
mod residual_paths;
mod snapshot;
mod start_cache;
mod step_view;
pub mod steps;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
pub mod trace;
pub mod vocabulary;
mod wording;
mod worklist;

pub use explain::{Explanation, explain, explain_dead_end, explain_infeasible, explain_unbounded};
pub use inspect::inspect;
pub use meters::{Meter, meters};
pub use prose::Prose;
pub use pseudocode::{PseudocodeLine, pseudocode};
pub use snapshot::{Obstacle, Snapshot};
pub use start_cache::StartCache;
pub use wording::Wording;
pub use worklist::{Worklist, worklist};

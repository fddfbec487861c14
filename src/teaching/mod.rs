//! What is taught about a run: its timeline, what to show and say at each step, and the exercises built on it.
//! Everything here is a function of the solver's steps, and knows nothing of pixels.
//!
//! Long work takes `has_time`, which says whether to go on before the page must answer its user.

mod algorithms;
pub mod explain;
pub mod generate;
pub mod interactive;
pub mod judge;
mod mirror;
pub mod practice;
pub mod prose;
mod snapshot;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
pub mod trace;
pub mod vocabulary;
mod wording;

pub use algorithms::pseudocode::{PseudocodeLine, pseudocode};
pub use algorithms::worklist::{Worklist, worklist};
pub use explain::{Explanation, explain, explain_dead_end, explain_infeasible, explain_unbounded};
pub use interactive::inspect::inspect;
pub use interactive::meters::{Meter, meters};
pub use interactive::{examples, glossary, lessons, steps};
pub use prose::Prose;
pub use snapshot::StartCache;
pub use snapshot::{Obstacle, Snapshot};
pub use wording::Wording;

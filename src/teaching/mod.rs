//! What is taught about a run: what to show and say at each step, and the exercises that are built on it.
//! Everything here is a function of the solver's steps, and knows nothing of the browser.
//!
//! Long work takes a function `has_time`, which says whether to go on before the page must answer its user.

pub mod algorithms;
#[cfg(feature = "page")]
pub mod constructions;
pub mod explain;
pub mod generate;
#[cfg(feature = "page")]
pub mod interactive;
pub mod judge;
#[cfg(feature = "page")]
pub mod practice;
pub mod prose;
mod snapshot;
pub mod stated;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod test_support;
pub mod trace;
pub mod vocabulary;
pub mod wording;

pub use algorithms::{PseudocodeLine, pseudocode, worklist};
pub use explain::{Explanation, explain};
pub use prose::Prose;
pub use snapshot::{Obstacle, Snapshot, StartCache};
pub use wording::Wording;

//! What is taught about a run: its timeline, what to show and say at each step, and the exercises built on it.
//! Everything here is a function of the solver's steps, and knows nothing of pixels.
//!
//! Long work takes `has_time`, which says whether to go on before the page must answer its user.

pub mod comparison;
pub mod examples;
mod explain;
pub mod glossary;
pub mod growth;
mod inspect;
mod meters;
pub mod practice;
mod pseudocode;
mod snapshot;
mod start_cache;
mod step_view;
pub mod steps;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod timeline;
pub mod tour;
mod wording;
mod worklist;

pub use explain::{Explanation, explain, explain_infeasible};
pub use inspect::inspect;
pub use meters::{Meter, meters};
pub use pseudocode::{Line, pseudocode};
pub use snapshot::{Obstacle, Snapshot};
pub use start_cache::StartCache;
pub use step_view::{ArcMark, StepView};
pub use timeline::{Timeline, TimelineMark};
pub use worklist::worklist;

use crate::solver::Algorithm;

impl Algorithm {
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Generic => "Generic",
            Self::Fifo => "FIFO",
            Self::HighestLabel => "Highest-label",
            Self::DeficitScaling => "Deficit scaling",
            Self::DecreasingPath => "Decreasing paths",
            Self::ReverseMaxFlow => "Max flow from t to s",
        }
    }

    /// Its worst-case running time. For the four rules this is the paper's Table 1.
    pub(crate) fn bound(self) -> &'static str {
        match self {
            Self::Generic | Self::DecreasingPath | Self::ReverseMaxFlow => "O(n²m)",
            Self::Fifo => "O(n³)",
            Self::HighestLabel => "O(n²√m)",
            Self::DeficitScaling => "O(nm + n² log C)",
        }
    }
}

//! The flow that phase 2 starts from, for each choice of [`Start`](super::Start).

mod flow;
mod search;

pub use flow::{NoAnswer, StartingFlow};
pub use search::StartingFlowSearch;

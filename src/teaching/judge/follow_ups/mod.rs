//! Judges the questions that follow a proven minimum or maximum: another optimal cut, a bound that matters, and a split
//! of the flow into paths. Each has many right answers, and all of them are accepted.

pub mod answer;
mod bounds;
mod cuts;
pub mod fault;
mod judge;
mod paths;
mod question;
pub mod sentences;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod verdict;
mod written;

pub use judge::FollowUpJudge;
pub use question::FollowUp;
pub use written::WrittenFollowUp;

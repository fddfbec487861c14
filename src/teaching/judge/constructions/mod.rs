//! The judge of the constructions by which a learner turns a problem as stated into a plain network.
//!
//! The learner picks a construction, and then makes it by answering a few questions. All ids are those of the problem
//! as stated, so they do not depend on the order in which the constructions are made.

pub mod answer;
pub mod fault;
mod judge;
pub mod question;
mod right_answers;
pub mod sentences;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod verdict;
mod written;

pub use judge::ConstructionJudge;
pub use written::WrittenConstruction;

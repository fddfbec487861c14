//! How a problem as stated becomes a plain network, one construction at a time, and how the answer folds back.
//!
//! A [`PosedProblem`] holds both forms of a problem. Each of its [`Stage`]s has a picture and an explanation, and so
//! has the [`FoldedAnswer`]. The run between the two is that of any plain network.

mod folded;
mod posed;
pub mod sentences;
mod stage;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use folded::FoldedAnswer;
pub use posed::PosedProblem;
pub use stage::Stage;

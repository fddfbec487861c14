//! The one judge of moves that somebody else has chosen, for practice, for traces and for hand-ins.
//!
//! A [`JudgedRun`] asks the solver's machine whether a move is allowed. If it is not, the result is a typed
//! [`mistake::Mistake`], which `sentences.rs` puts into words.

pub mod constructions;
pub mod follow_ups;
mod judged_run;
pub mod mistake;
mod mistake_kind;
mod mistake_titles;
mod node_moves;
pub mod paths;
mod proving_sets;
pub mod reduction;
pub mod sentences;
mod written;

pub use judged_run::{AwaitedInput, JudgedRun};
pub use mistake_kind::MistakeKind;

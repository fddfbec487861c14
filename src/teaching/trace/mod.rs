//! Traces that a student's program has printed: reading them, and checking their moves.

pub mod check;
pub mod operation;
#[cfg(feature = "page")]
pub mod review;

//! The pull/relabel machine: the generic preflow algorithm, which every selection rule shares.
//!
//! `state.rs` has what it remembers between operations, and `operations.rs` has the algorithm itself.

mod heuristics;
mod invariants;
mod levels;
mod operations;
mod state;

pub use state::Machine;

//! The fewest workers for a schedule, found as a minimum flow, and the proof that no fewer will do.

mod event_line;
pub mod followers;
mod network;
mod pair_network;
mod place_network;
mod proof;
mod proof_sentences;
mod search;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod workers;

pub use proof::StaffingProof;
pub use search::{Staffing, StaffingSearch};

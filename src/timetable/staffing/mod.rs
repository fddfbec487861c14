//! The fewest workers for a timetable, found as a minimum flow, and the proof that no fewer will do.

pub mod pair_network;
mod place_network;
pub mod proof;
pub mod search;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod workers;

//! Reads times that are given by pair: setup times between tasks, and travel times between places.

mod names;
mod setups;
mod table;
mod travel;

pub use setups::read_setup_table;
pub use travel::read_travel_table;

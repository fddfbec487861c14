//! The lists from which the goal, the algorithm and the other options of a run are chosen.

pub mod goals;
pub mod props;
pub mod view;

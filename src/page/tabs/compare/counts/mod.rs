//! The table of the operations that each algorithm needs on the open network.

pub mod props;
pub mod view;

//! The Compare tab: two algorithms side by side, and how their work grows with the size of a network.

pub mod comparison;
pub mod growth;
pub mod plot;
pub mod props;
pub mod state;
pub mod update;
pub mod view;

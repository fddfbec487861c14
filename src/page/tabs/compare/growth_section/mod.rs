//! The controls and the plot of the experiment on how work grows with size.

pub mod props;
pub mod view;

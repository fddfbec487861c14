//! The explanation of a step, or of why there is no run.

pub mod body;
mod obstacle;
pub mod props;
mod sentences;
pub mod view;

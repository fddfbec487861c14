//! The line under the drawing: a hint, or what is selected and what can be done with it.

mod buttons;
pub mod props;
mod sentences;
pub mod view;

//! How a network file was read, and the preview in which the user can change that.

pub mod choice;
pub mod props;
pub mod state;
pub mod update;
pub mod view;

//! The main canvas, with its tools, its legend and the pointer on it.

pub mod gestures;
pub mod layout;
mod pointer;
pub mod props;
pub mod shown;
pub mod state;
mod status_line;
pub mod update;
pub mod view;
pub mod viewport;

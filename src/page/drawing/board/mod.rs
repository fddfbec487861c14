//! The board is the middle of the pane: the main canvas, and the text field that opens over a node or an arc on it.

pub mod props;
pub mod view;

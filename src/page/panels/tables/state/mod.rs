//! The present state of the nodes and arcs as tables, for those who cannot see the drawing.

pub mod props;
pub mod view;

//! The panel under the drawing. It shows the heights of the nodes, or the workers of a schedule's network.

pub mod props;
pub mod view;

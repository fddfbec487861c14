//! The network as tables: one to type arcs in, and one of the present state for those who cannot see the drawing.

pub mod arcs;
mod pager;
pub mod state;

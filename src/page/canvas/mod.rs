//! Canvases: what each shows, and how that is painted.

pub mod content;
pub mod painter;
pub mod theme;
pub mod view;

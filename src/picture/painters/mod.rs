//! The painters that write a scene as a file. The page has one more, which paints on a canvas.

pub mod latex;
pub mod svg;
pub mod tikz;

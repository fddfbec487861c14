//! The legend under the drawing: how the numbers on an arc are read, and what each mark means.

mod entries;
pub mod props;
mod sentences;
pub mod view;

//! The bar above the drawing: the tools for editing, the title, and the buttons that change the view.

pub mod props;
pub mod view;

//! The buttons that move through a long table, a page of rows at a time.

pub mod props;
pub mod view;

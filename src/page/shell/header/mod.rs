//! The top of the page: the tabs and the menus.

pub mod props;
pub mod view;

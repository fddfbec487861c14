//! Moving through a run: the buttons and the timeline at the bottom of the page.

mod marks;
pub mod props;
pub mod state;
pub mod timeline;
pub mod update;
pub mod view;

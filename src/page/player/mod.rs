//! Moving through a run: the buttons and the timeline at the bottom of the page.

mod chart;
mod marks;
mod profile;
pub mod props;
pub mod reel;
pub mod state;
pub mod timeline;
mod track;
pub mod update;
pub mod view;

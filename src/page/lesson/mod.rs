//! The lesson that is under way, in the panel beside the drawing.

pub mod action;
pub mod exhibit;
pub mod props;
mod routes;
pub mod style;
pub mod update;
pub mod view;

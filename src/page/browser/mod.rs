//! The calls to the browser, and the events from it.

pub mod clipboard;
pub mod clock;
pub mod effects;
pub mod errors;
pub mod ids;
pub mod input;
pub mod scorm;
pub mod storage;
pub mod theme;

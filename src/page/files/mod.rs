//! Opening files and links, and exporting files.

pub mod action;
mod content;
pub mod export;
pub mod import;
pub mod incoming;
pub mod open;
pub mod receive;

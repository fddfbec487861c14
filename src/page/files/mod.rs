//! Opening files and links, and exporting files.

mod content;
pub mod export;
pub mod import;
pub mod incoming;
pub mod open;

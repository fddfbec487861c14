//! The user's work as it is kept: in the browser's storage, and in links.

pub mod backend;
pub mod coursework;
pub mod link;
pub mod recents;
pub mod saved;
pub mod store;

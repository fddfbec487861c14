//! Opening files and links, and exporting files.

pub mod action;
mod content;
pub mod export;
mod flow_sentences;
pub mod held_flow;
pub mod import;
pub mod incoming;
pub mod open;
pub mod receive;
mod route_key;

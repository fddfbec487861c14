//! JSON: the network reader, our own network file, and the means to read and write any other JSON file of ours.
//!
//! All parsing is done by serde_json. Values are kept as the text that spells them, so that numbers stay exact and
//! errors can name their line.

pub mod fields;
pub mod network_file;
mod nodes;
pub mod prepare;
pub mod reader;
pub mod syntax;
pub mod writer;

//! JSON: the network reader, our own network file, and the means to read and write any other JSON file of ours.
//!
//! serde_json does the parsing, except that `scanner` has a quicker way through long lists. Values are kept as the text
//! that spells them, so that numbers stay exact and errors can name their line.

pub mod fields;
pub mod network_file;
pub mod prepare;
pub mod reader;
pub(super) mod scanner;
pub mod syntax;
pub mod writer;

//! JSON: the network reader, our own network file, and the means to read and write any other JSON file of ours.

pub mod fields;
pub mod pattern;
pub mod reader;
mod scan;
pub mod writer;

pub use reader::*;

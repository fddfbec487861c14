//! Reads Graphviz's language, with an arc's numbers in its label or in attributes of their own.

mod attribute_list;
mod parser;
mod tokens;

pub use parser::{fit, read};

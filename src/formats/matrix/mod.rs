//! A matrix with a row and a column for each node. It may be bare or labelled, and there may be one for each bound.

mod entries;
mod find;
mod node_matrix;
mod reader;
mod stated_ends;

pub use reader::{fit, read};

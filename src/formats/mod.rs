//! Networks in and out of files, and the text, table and workbook readers under them.
//!
//! `readers` lists the formats that are read, and is where a new one is added. `detect` asks each reader how well it
//! fits the input. The best one fills a `Draft`, and notes in its `Interpretation` whatever it has assumed, and in its
//! `Omissions` whatever it has left out. The formats that are written are in `write`.

mod arcs;
mod attributes;
mod detect;
mod dimacs;
mod dot;
mod draft;
mod ends;
pub mod entry;
mod finish;
mod fit;
mod follow_statements;
#[cfg(feature = "programs")]
mod for_programs;
mod foreign;
mod graph;
mod graphml;
mod infer_ends;
mod input;
pub mod interpretation;
pub mod json;
pub mod limits;
mod lists;
mod matrix;
mod matrix_market;
mod node_terms;
mod node_vocabulary;
mod nodes;
pub mod notation;
mod notices;
mod omissions;
mod options;
#[cfg(feature = "programs")]
pub mod packed;
mod problem_statements;
mod read_workbook;
mod readers;
mod sentences;
mod statements;
mod supplies;
mod supply_sentences;
pub mod table;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
pub mod text;
pub mod unknown_keys;
pub mod vocabulary;
pub mod workbook;
#[cfg(feature = "programs")]
pub mod write;
mod xml;

pub use draft::Reading;
pub use entry::{read, read_with};
pub use options::{Column, Format, OneNumber, ReadOptions, Supplies, TwoNumbers};

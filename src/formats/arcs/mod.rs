//! Tables with one arc to a row: CSV, TSV, a sheet or a typed list.
//!
//! `reader` and `counted` are two formats. Each finds the `body` of rows that hold arcs. Then `columns` works out what
//! the columns mean, and `rows` reads the arcs. `run_on` first takes apart any lines that list several arcs.
//! `pairs` reads a list that has no numbers, and `adjacency` one that has several such arcs to a line.

pub mod adjacency;
mod body;
mod column_plan;
mod columns;
pub mod counted;
mod mistyped_statements;
mod other_rows;
mod pair_headings;
pub mod pairs;
pub mod reader;
mod rows;
pub mod run_on;
pub mod shape;
mod size_tally;

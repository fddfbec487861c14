//! Tables with one node to a row, which stand before or after the arcs or on a sheet of their own.
//!
//! `header` tells such a table by its headings, `split` takes it out of a text, and `table` reads it once the arcs have
//! been read. `unknown_header` refuses a table whose headings are not known.

mod header;
mod split;
mod table;
mod unknown_header;

pub use split::SplitText;
pub use table::NodeTable;
pub use unknown_header::check_no_unknown_header;

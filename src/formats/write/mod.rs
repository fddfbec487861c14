//! The formats that only the command and the page write. Our own JSON is in `json`.

pub mod arc_table;
mod compact_json;
mod csv;
mod dot;
pub mod explanation_report;
mod graphml;
mod node_attributes;
mod node_link;
mod report;

pub use arc_table::arc_table;
pub use compact_json::compact_json;
pub use csv::{CsvWriter, guarded};
pub use dot::dot;
pub use graphml::graphml;
pub use node_link::{node_link, node_link_caveat};
pub use report::{Report, STEPS_ARE_OF_PLAIN_NETWORK};

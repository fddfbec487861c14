//! The one place where JSON is scanned by hand: a quick way through long lists of objects that differ only in their
//! values. Each object is matched against the text of the one before it, which is quicker than parsing it.
//!
//! It is kept because of a measurement. On the benchmark's eight families, the whole of `minflow solve --json` took 1.3
//! to 1.4 times as long with serde_json alone as with a scanner (geometric means of CPU time), even when serde_json
//! read each list in one pass with borrowed keys and raw values. That put the command at 1.4 times the time of Python's
//! `json.loads` or more, where the target is about the same time.
//!
//! The scanner never reports an error. Whatever does not match is left to serde_json.

mod document;
mod list;
mod pattern;

pub use document::scan_members;
pub use list::ListScanner;

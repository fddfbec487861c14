//! Workbooks, in Excel's xlsx and in OpenDocument's ods. Each sheet becomes text, with tabs between its cells.
//!
//! A few bytes of a workbook can ask for gigabytes, by compression, by repeats or by one far cell. So everything that
//! is unpacked or written counts against the limit on input.

pub mod archive;
mod ods;
mod sheet;
mod sheets;
mod xlsx;
mod xlsx_styles;

pub use archive::is_archive;
pub use sheet::Sheet;
pub use sheets::{choose, read};

//! Layouts that only the page needs.

pub use crate::picture::layout::tidy_staffing;

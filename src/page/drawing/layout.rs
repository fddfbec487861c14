//! Layouts that only the page needs.

pub use crate::picture::layout::{is_cramped, tidy_staffing};

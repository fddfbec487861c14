//! Exercises on paper: worksheets, and apart from them the keys. Both have the same tables, numbered alike.

mod class;
mod kind;
mod page;
mod record;
mod sentences;

pub use class::for_class;
pub use kind::Paper;
pub use page::{document, exercise_page};

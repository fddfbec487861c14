//! Marks, from replaying each hand-in against its student's own exercises.

mod class;
mod csv;
mod sentences;
mod shortfall;
mod student;
pub mod work;

pub use class::{Marks, MistakeTally, RejectedFile};
pub use student::StudentMark;

//! Marks, from replaying each hand-in against its student's own exercises.

mod class;
mod csv;
mod flaw;
mod questions;
mod replay;
mod sentences;
mod shared_id;
pub mod shares;
mod shortfall;
mod student;
mod warnings;
pub mod work;

pub use class::{Marks, MistakeTally, RejectedFile};
pub use sentences::what_marks_prove;
pub use student::StudentMark;
pub use warnings::warnings;

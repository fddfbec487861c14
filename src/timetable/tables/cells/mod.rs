//! What a single cell says: a date, a clock time, both of them, a range of times, or a duration.

mod clock;
pub mod content;
pub mod date;
pub mod duration;
pub mod moment;
pub mod range;

//! Tests that read whole tables, and what they share.

mod columns;
mod dates;
mod pair_times;
mod refusals;
mod support;
mod times;

pub use support::{DAY, staff};

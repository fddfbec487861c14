//! Finds the header of a table of tasks, and what each of its columns holds.

pub(super) mod checks;
pub mod column;
mod guess;
mod guess_other_roles;
mod guess_times;
pub(super) mod heading;
pub mod layout;
pub(super) mod notices;
pub mod sniffing;

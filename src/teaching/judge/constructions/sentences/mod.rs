//! The words of the judge of constructions. All of them are in the markup of [`crate::teaching::Prose`].

mod faults;
mod key;
mod names;

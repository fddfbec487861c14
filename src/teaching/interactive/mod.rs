//! What only the page teaches with.

pub mod examples;
pub mod glossary;
pub mod inspect;
pub mod lessons;
pub mod meters;
pub mod steps;

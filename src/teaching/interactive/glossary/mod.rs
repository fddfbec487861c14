//! The terms of the subject, and where they occur in a sentence.

mod marking;
mod terms;

pub use marking::mark_terms;
pub use terms::GLOSSARY;

//! Sentences that know which of their parts are names and formulas. The page keeps those from being translated.
//!
//! Our own texts are written as markup. A formula stands between `⟦` and `⟧`, and a node between `⟨` and `⟩`. Text that
//! comes from the user must first go through [`name`] or [`node`].

mod markup;
mod sentence;
mod span;
#[cfg(test)]
mod tests;
mod variables;

pub use markup::{name, node};
pub use sentence::Prose;
pub use span::*;

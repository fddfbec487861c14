//! The text that stands beside the picture of a step.

use crate::teaching::prose::Prose;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    /// What happened.
    pub title: Prose,
    /// Why it happened.
    pub text: Prose,
}

impl Explanation {
    pub fn new(title: impl Into<Prose>, text: impl Into<Prose>) -> Self {
        Self { title: title.into(), text: text.into() }
    }
}

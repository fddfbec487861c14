//! Changes that the command and the page make to an error before they show it.

use super::{Error, Place};

impl Error {
    /// The same error, with `advice` added after its cause.
    pub(crate) fn advising(mut self, advice: &str) -> Self {
        self.0.cause += &format!("; {advice}");
        self
    }

    /// The same error, without its line numbers. They would mislead when only a part of a text was parsed.
    pub(crate) fn without_lines(mut self) -> Self {
        self.0.places.retain(|place| !matches!(place, Place::Line(_) | Place::Position { .. }));
        self
    }
}

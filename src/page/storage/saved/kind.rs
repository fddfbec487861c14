//! Tells which of the two saved formats a text is in.

use super::tables;
use crate::formats::json::network_file::SAVED_FORMAT;

/// This many characters, not counting white space, are enough to hold the name of either format.
const CHARACTERS_EXAMINED: usize = 40;

/// What a stored text holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoredKind {
    Network,
    Tables,
}

impl StoredKind {
    /// Gives `None` for any other text. Saved texts begin with their format, so a large file need not be parsed.
    pub fn of(text: &str) -> Option<Self> {
        let start: String = text.chars().filter(|letter| !letter.is_whitespace()).take(CHARACTERS_EXAMINED).collect();
        let format = start.strip_prefix(r#"{"format":""#)?.split('"').next()?;
        match format {
            SAVED_FORMAT => Some(Self::Network),
            tables::FORMAT => Some(Self::Tables),
            _ => None,
        }
    }
}

//! Writes the file that a student hands in.

use serde::Serialize;

use crate::course::files::{HandIn, envelope};
use crate::formats::json::writer::write_file;

/// A [`HandIn`] as it is written.
#[derive(Serialize)]
struct HandInFile<'a> {
    format: &'static str,
    version: usize,
    #[serde(flatten)]
    hand_in: &'a HandIn,
}

impl HandIn {
    /// A hand-in is written in the first version that can hold it, so that older releases can mark it.
    pub fn write(&self) -> String {
        let fits_version_one = self.work.iter().all(|work| work.reduction.is_empty() && work.costs.is_empty());
        let version = if self.work.iter().any(|work| !work.answers.is_empty() || !work.constructions.is_empty()) {
            envelope::VERSION
        } else if fits_version_one {
            1
        } else {
            envelope::VERSION_WITHOUT_QUESTIONS
        };
        write_file(&HandInFile { format: Self::FORMAT, version, hand_in: self })
    }
}

//! How an input was understood, and how else it might be.

use super::{Column, Format, OneNumber, TwoNumbers};

/// One change to the options of a reading.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "page"), expect(dead_code, reason = "no reader offers the last three; the preview does"))]
pub enum ReadChoice {
    Format(Format),
    OneNumber(OneNumber),
    TwoNumbers(TwoNumbers),
    Columns(Vec<Column>),
    Sheet(String),
    Encoding(String),
    Source(String),
    Sink(String),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Interpretation {
    /// The formats that fit at all, the one that was read first.
    pub formats: Vec<Format>,
    /// Clauses that say what was guessed.
    guesses: Vec<String>,
    /// The other readings, the likeliest first.
    pub alternatives: Vec<ReadChoice>,
    /// Whether a person should look at the reading before relying on it.
    pub is_doubtful: bool,

    // What was taken for each choice that the input raises.
    pub one_number: Option<OneNumber>,
    pub two_numbers: Option<TwoNumbers>,
    pub columns: Vec<Column>,
    /// The first rows of the table that has those columns.
    pub sample: Vec<Vec<String>>,
    /// The sheet that was read first, and then the others.
    pub sheets: Vec<String>,
    /// Unless the text is plainly Unicode.
    pub encoding: Option<&'static str>,
}

impl Interpretation {
    pub(super) fn guess(&mut self, clause: &str) {
        if !self.guesses.iter().any(|known| known == clause) {
            self.guesses.push(clause.to_owned());
        }
    }

    pub(super) fn offer(&mut self, alternative: ReadChoice) {
        if !self.alternatives.contains(&alternative) {
            self.alternatives.push(alternative);
        }
    }

    /// All the guesses in one line, if there were any.
    pub fn line(&self) -> Option<String> {
        (!self.guesses.is_empty()).then(|| self.guesses.join("; "))
    }
}

#[cfg(feature = "programs")]
impl ReadChoice {
    /// The name of its option in the command, and its value there.
    pub fn option(&self) -> (&'static str, String) {
        match self {
            Self::Format(format) => ("from", format.to_string()),
            Self::OneNumber(meaning) => ("one-number", meaning.to_string()),
            Self::TwoNumbers(meaning) => ("two-numbers", meaning.to_string()),
            Self::Columns(columns) => ("columns", columns.iter().map(<&str>::from).collect::<Vec<_>>().join(",")),
            Self::Sheet(name) => ("sheet", name.clone()),
            Self::Encoding(name) => ("encoding", name.clone()),
            Self::Source(name) => ("source", name.clone()),
            Self::Sink(name) => ("sink", name.clone()),
        }
    }

    /// `options` with this change. What was chosen for one sheet or format does not hold for another.
    #[cfg(feature = "page")]
    pub fn apply(self, options: super::ReadOptions) -> super::ReadOptions {
        let fresh = super::ReadOptions {
            encoding: options.encoding.clone(),
            sheet: options.sheet.clone(),
            ..Default::default()
        };
        let without_ends = super::ReadOptions { source: None, sink: None, ..options.clone() };
        match self {
            Self::Format(format) => fresh.format(format),
            Self::Sheet(name) => fresh.sheet(name),
            Self::Columns(columns) => without_ends.columns(columns),
            Self::Encoding(name) => without_ends.encoding(name),
            Self::OneNumber(meaning) => super::ReadOptions { columns: None, ..options }.one_number(meaning),
            Self::TwoNumbers(meaning) => options.two_numbers(meaning),
            Self::Source(name) => options.source(name),
            Self::Sink(name) => options.sink(name),
        }
    }
}

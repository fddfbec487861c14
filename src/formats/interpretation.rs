//! How an input was understood, and how else it might be.

use super::notices::Assumption;
use super::options::{Column, Format, OneNumber, Supplies, TwoNumbers};
use crate::network::Cover;

/// Another way to read an input, given as the one option that would have to be set.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Alternative {
    Format(Format),
    OneNumber(OneNumber),
    TwoNumbers(TwoNumbers),
    Columns(Vec<Column>),
    Sheet(String),
    Supplies(Supplies),
    Cover(Cover),
}

/// The choices that were made in reading an input. A choice that the input does not raise is `None` or empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Interpretation {
    /// The formats that fit the input at all. The one that was read comes first.
    pub formats: Vec<Format>,
    assumptions: Vec<Assumption>,
    /// The other readings, the likeliest first.
    pub alternatives: Vec<Alternative>,
    /// Whether a person should look at the reading before relying on it.
    pub is_doubtful: bool,
    /// What an arc's only number was taken for.
    pub one_number: Option<OneNumber>,
    /// What two numbers written together were taken for.
    pub two_numbers: Option<TwoNumbers>,
    /// What the supplies were taken for.
    pub supplies: Option<Supplies>,
    /// What the columns of a table were taken for.
    pub columns: Vec<Column>,
    /// The first rows of that table.
    pub sample: Vec<Vec<String>>,
    /// The names of a workbook's sheets. The one that was read comes first.
    pub sheets: Vec<String>,
    /// The encoding that was used, unless the text is plainly Unicode.
    pub encoding: Option<&'static str>,
}

impl Interpretation {
    pub(super) fn assume(&mut self, assumption: Assumption) {
        if !self.assumptions.contains(&assumption) {
            self.assumptions.push(assumption);
        }
    }

    pub(super) fn offer(&mut self, alternative: Alternative) {
        if !self.alternatives.contains(&alternative) {
            self.alternatives.push(alternative);
        }
    }

    pub(super) fn offer_covers(&mut self) {
        self.offer(Alternative::Cover(Cover::Nodes));
        self.offer(Alternative::Cover(Cover::Arcs));
    }

    /// All the assumptions in one line, if there were any.
    pub fn line(&self) -> Option<String> {
        if self.assumptions.is_empty() {
            return None;
        }
        Some(self.assumptions.iter().map(Assumption::clause).collect::<Vec<_>>().join("; "))
    }
}

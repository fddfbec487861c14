//! One of the numbers that decide a step.

use crate::picture::Ink;
use crate::teaching::prose::Prose;
use crate::teaching::wording::Sum;

/// A table has at most this many rows, so that it can be taken in at a glance.
pub const MOST_FIGURES: usize = 4;

/// A row of an explanation's table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Figure {
    /// What the number is, as the beginning of a sentence that the formula and the number complete.
    pub words: Prose,
    /// A formula that has the number as its value. It may be empty.
    pub formula: Prose,
    pub number: String,
    /// The colour that the picture gives to such a number.
    pub ink: Ink,
    /// Whether the number is worked out from those above it, like the total under a sum.
    pub is_result: bool,
}

impl Figure {
    /// The `words` and the `formula` are markup, and the formula needs no marks around it.
    pub(super) fn new(words: impl Into<Prose>, formula: &str, number: impl ToString, ink: Ink) -> Self {
        let formula = Prose::new(&format!("⟦{formula}⟧"));
        Self { words: words.into(), formula, number: number.to_string(), ink, is_result: false }
    }

    pub(in crate::teaching) fn result(words: impl Into<Prose>, formula: &str, number: impl ToString, ink: Ink) -> Self {
        Self { is_result: true, ..Self::new(words, formula, number, ink) }
    }

    pub(in crate::teaching) fn of_sum(words: &str, sum: &Sum, ink: Ink) -> Self {
        Self::new(words, &sum.addition().unwrap_or_default(), sum.result(), ink)
    }
}

//! What sort of thing a cell holds. This helps to guess what its column is for.

use strum::VariantArray;

use super::date::{is_date, is_surely_date};
use super::moment::{Moment, MomentForm, split_off_days_later};
use super::range::split_range;
use crate::formats::table::{is_number, with_ascii_digits};

/// Where two of these are equally common in a column, the later one counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum CellContent {
    Text,
    Number,
    Date,
    /// A start and an end.
    Range,
    /// A clock time, with or without a date.
    Clock,
}

impl CellContent {
    pub fn of(cell: &str) -> Self {
        let cell = with_ascii_digits(cell);
        let (cell, _) = split_off_days_later(&cell);
        // Dates such as `14.3.` and ranges such as `3-4` are made of the same characters as numbers.
        if cell.ends_with('.') && cell.matches('.').count() == 2 && is_date(cell) {
            return Self::Date;
        }
        let has_inner_dash = cell.trim_start_matches('-').contains('-');
        if is_number(cell) && !has_inner_dash && !is_surely_date(cell) {
            return Self::Number;
        }
        match Moment::of(cell).map(|moment| moment.form) {
            Some(MomentForm::Clock | MomentForm::TwelveHourClock) => Self::Clock,
            Some(MomentForm::Number) => Self::Number,
            Some(MomentForm::DateAlone) => Self::Date,
            None if split_range(cell).is_some() => Self::Range,
            None if is_date(cell) => Self::Date,
            None => Self::Text,
        }
    }

    /// The most common content among the `cells` of a column. A column with no cells counts as text.
    pub fn most_common(cells: &[&str]) -> Self {
        let contents: Vec<Self> = cells.iter().map(|cell| Self::of(cell)).collect();
        let present = Self::VARIANTS.iter().copied().filter(|content| contents.contains(content));
        present.max_by_key(|content| contents.iter().filter(|&other| other == content).count()).unwrap_or(Self::Text)
    }
}

//! What one cell of a matrix can hold.

use crate::formats::notation::WrittenBounds;
use crate::formats::table::{is_number, with_ascii_digits};
use crate::formats::vocabulary::is_unlimited;

/// Whether a cell is blank, or holds one of the marks that people write for "nothing here".
pub fn is_placeholder(cell: &str) -> bool {
    ["", "-", "–", "—", ".", "x", "X", "None", "null", "NaN", "nan"].contains(&cell)
}

/// Whether a cell is a placeholder or a zero, and so is never an arc.
pub fn is_nothing(cell: &str) -> bool {
    is_placeholder(cell) || with_ascii_digits(cell).replace(',', ".").parse() == Ok(0.0)
}

/// Whether a cell says "infinite" or -1. In a matrix of distances, that stands for no arc.
pub fn is_infinite(cell: &str) -> bool {
    is_unlimited(cell) || cell == "-1"
}

pub fn is_entry(cell: &str) -> bool {
    is_placeholder(cell) || is_number(cell) || WrittenBounds::of_numbers(cell).is_some()
}

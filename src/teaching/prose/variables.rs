//! Finds the variables of a formula, which are set in italics.

use std::ops::Range;

/// The bar of r̄, which belongs to the letter before it.
const COMBINING_BAR: char = '\u{304}';

/// Gives the places of the variables in `formula`. A variable is a Latin letter that stands alone, or ℓ. So digits,
/// capital Greek letters and words such as "min" are not variables.
pub fn variables(formula: &str) -> Vec<Range<usize>> {
    let is_letter = |letter: char| letter.is_ascii_alphabetic() || letter == 'ℓ';
    let mut places = Vec::new();
    for (start, letter) in formula.char_indices() {
        let mut end = start + letter.len_utf8();
        let stands_alone = !formula[..start].ends_with(is_letter) && !formula[end..].starts_with(is_letter);
        if is_letter(letter) && stands_alone {
            if formula[end..].starts_with(COMBINING_BAR) {
                end += COMBINING_BAR.len_utf8();
            }
            places.push(start..end);
        }
    }
    places
}

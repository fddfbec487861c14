//! What the cells and the rows of a table of arcs look like.

use crate::formats::notation::{self, WrittenBounds};
use crate::formats::options::Column;
use crate::formats::problem_statements::ProblemStatement;
use crate::formats::statements::NodeStatement;
use crate::formats::table::{Row, Schema, is_number};
use crate::formats::vocabulary::{self, is_unlimited};

pub const SCHEMA: Schema = Schema {
    columns: &[vocabulary::FROM, vocabulary::TO, vocabulary::LOWER, vocabulary::CAPACITY, vocabulary::FLOW],
    has_enough_columns: |columns| matches!(columns, [Some(_from), Some(_to), ..]),
    is_data: is_well_formed_arc,
};

/// The meanings of the schema's columns, in its order.
pub const COLUMNS: [Column; 5] = [Column::From, Column::To, Column::Lower, Column::Capacity, Column::Flow];

/// Whether a row is two whole names and then nothing but numbers.
fn is_well_formed_arc(row: &Row) -> bool {
    !row.is_comment() && has_shape_of_arc(row)
}

/// Whether a row is a comment that would be an arc without its mark. Its tail may be a name such as `#A`.
pub fn is_commented_arc(row: &Row) -> bool {
    row.is_comment()
        && row.cell(0) != "#"
        && row.filled() > 2
        && has_shape_of_arc(row)
        && ProblemStatement::in_row(row).is_none()
}

fn has_shape_of_arc(row: &Row) -> bool {
    if row.len() < 3 || row.cell(1).is_empty() {
        return false;
    }
    let has_unmatched_bracket = |cell: &str| cell.matches(['(', '[']).count() != cell.matches([')', ']']).count();
    let ends_in_numbers = row.cells().skip(2).all(is_plain_number) || ends_in_notation(row, 2);
    ends_in_numbers && !row.cells().take(2).any(has_unmatched_bracket)
}

/// Whether the cells from `first` on are together one notation, such as `[2, 7]`.
fn ends_in_notation(row: &Row, first: usize) -> bool {
    WrittenBounds::of_numbers(&row.joined_from(first, ",")).is_some()
}

/// Whether a cell is one number, or is blank, or says that there is no limit.
pub fn is_plain_number(cell: &str) -> bool {
    if cell.bytes().all(|byte| byte.is_ascii_digit()) {
        return true;
    }
    // `2..7` and `2-7` are written only with the characters of numbers.
    let is_range = || cell.contains("..") || matches!(WrittenBounds::of_numbers(cell), Some(WrittenBounds::Plain(_)));
    (is_number(cell) && !is_range()) || is_unlimited(cell)
}

/// Whether a row holds no data, because it is a comment, a rule under a header, or a statement about a node.
pub fn is_annotation(row: &Row) -> bool {
    row.is_comment() || is_rule(row) || NodeStatement::in_row(row).is_some() || ProblemStatement::in_row(row).is_some()
}

/// Whether a row is a line drawn with characters, as in `|---|--:|`.
fn is_rule(row: &Row) -> bool {
    const SHORTEST_RULE: usize = 3;
    row.cell(0).len() + row.cell(1).len() >= SHORTEST_RULE
        && row.cells().all(|cell| cell.chars().all(|mark| "-=:+|".contains(mark)))
}

/// Whether a row is like `size = 6`.
pub fn is_assignment(row: &Row) -> bool {
    row.cell(1) == "="
}

/// Whether a row has two ends and then numbers, even if some of it is mistyped.
pub fn looks_like_arc(row: &Row) -> bool {
    let has_both_ends_first = || !is_number(row.cell(0)) && notation::ends(row.cell(0)).is_some();
    !is_assignment(row) && (has_numbers_from(row, 2) || (has_numbers_from(row, 1) && has_both_ends_first()))
}

fn has_numbers_from(row: &Row, first: usize) -> bool {
    let is_numeric = |cell: &str| is_plain_number(cell) || WrittenBounds::of_numbers(cell).is_some();
    row.cells().skip(first).any(|cell| !cell.is_empty() && is_numeric(cell)) || ends_in_notation(row, first)
}

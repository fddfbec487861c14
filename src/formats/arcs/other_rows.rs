//! The rows among the arcs of a table that are no arcs: the units under the headings, totals, and nodes by themselves.

use super::shape::is_plain_number;
use crate::error::Result;
use crate::formats::draft::Draft;
use crate::formats::notation::WrittenBounds;
use crate::formats::notices::ReadNotice;
use crate::formats::options::Column;
use crate::formats::table::cells::{is_error_value, is_number};
use crate::formats::table::extra_rows::{first_filled, is_blank_or_bracketed, says_total};
use crate::formats::table::{self, Row};
use crate::network::{Amount, Arc, NetworkBuilder};

/// The cells of `row` that name nodes.
fn ends<'a>(row: &'a Row, columns: &'a [Column]) -> impl Iterator<Item = &'a str> {
    let is_end = |column: &Column| matches!(column, Column::From | Column::To | Column::Arc);
    columns.iter().zip(row.cells()).filter(move |(column, _)| is_end(column)).map(|(_, cell)| cell)
}

/// Whether the first `row` under the headings has words such as "t/h" in place of numbers, and names no two nodes.
pub fn is_units(row: &Row, columns: &[Column]) -> bool {
    let is_value =
        |cell: &str| is_plain_number(cell) || WrittenBounds::of_numbers(cell).is_some() || is_error_value(cell);
    let ends: Vec<&str> = ends(row, columns).collect();
    let names_no_arc =
        ends.iter().all(|cell| is_blank_or_bracketed(cell)) || matches!(ends[..], [from, to] if from == to);
    let has_words_for_numbers =
        row.cells().filter(|cell| !cell.is_empty()).count() > ends.iter().filter(|cell| !cell.is_empty()).count();
    names_no_arc && has_words_for_numbers && row.cells().all(|cell| cell.is_empty() || !is_value(cell))
}

/// Whether `row` sums up the arcs that have been `read`. It says so where a node would stand, or has no nodes at all.
pub fn is_totals(row: &Row, columns: &[Column], read: &NetworkBuilder) -> bool {
    if read.network.arcs.is_empty() {
        return false;
    }
    if says_total(first_filled(row)) || ends(row, columns).any(says_total) {
        // In a typed row such as "Total 3 10", a sum stands where an arc has its head.
        let names_no_node =
            |cell: &str| (cell.is_empty() || says_total(cell) || is_number(cell)) && read.find(cell).is_none();
        return ends(row, columns).all(names_no_node);
    }
    ends(row, columns).all(str::is_empty) && holds_sums(row, columns, &read.network.arcs)
}

/// Whether each bound in `row` is the sum of that bound over the `arcs`, and there is at least one.
fn holds_sums(row: &Row, columns: &[Column], arcs: &[Arc]) -> bool {
    const TOLERANCE: f64 = 1e-6;
    let mut has_sum = false;
    for (column, cell) in columns.iter().zip(row.cells()).filter(|(_, cell)| !cell.is_empty()) {
        let sum: f64 = match column {
            Column::Lower => arcs.iter().map(|arc| arc.lower.to_f64()).sum(),
            Column::Capacity => arcs.iter().filter_map(|arc| arc.capacity).map(Amount::to_f64).sum(),
            _ => continue,
        };
        if !cell.replace(',', ".").parse().is_ok_and(|written: f64| (written - sum).abs() < TOLERANCE) {
            return false;
        }
        has_sum = true;
    }
    has_sum
}

/// Tools that list the arcs out of each node give a node with no arc a row to itself.
pub fn read_lone_node(cell: &str, row: usize, draft: &mut Draft) -> Result<()> {
    let name = table::name(cell);
    if draft.builder.find(name).is_none() {
        draft.notify(ReadNotice::NodeWithoutArc { row, name: cell.to_owned() });
        draft.node(name)?;
    }
    Ok(())
}

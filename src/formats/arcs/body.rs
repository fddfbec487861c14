//! The rows of a table that hold its arcs, and how to find them where there is no header that we know.

use std::ops::Range;

use super::shape::{is_annotation, looks_like_arc};
use crate::error::Result;
use crate::formats::draft::Draft;
use crate::formats::fit::no_network;
use crate::formats::notices::ReadNotice;
use crate::formats::options::Column;
use crate::formats::table::{Row, Separator, Table, is_number};
use crate::formats::vocabulary::{self, is_unlimited};

/// The rows that hold arcs, and the row that heads them.
pub struct TableBody<'a> {
    pub table: &'a Table<'a>,
    pub lines: Range<usize>,
    /// This may be a row whose words we do not know, unlike the table's `header`.
    pub headings: Option<&'a Row>,
    pub has_count_line: bool,
}

impl<'a> TableBody<'a> {
    /// Finds the first arc, and takes the prose above it as the title or as headings.
    pub fn find(table: &'a Table<'a>, draft: &mut Draft) -> Result<Self> {
        let rows: Vec<&Row> = table.sample.iter().filter(|row| !is_annotation(row)).collect();
        let arcs: Vec<&Row> = rows.iter().copied().filter(|row| looks_like_arc(row)).collect();
        let first = rows.iter().position(|row| could_be_first_arc(row, &arcs)).ok_or_else(no_network)?;
        let first_arc = rows[first];

        let mut titles = &rows[..first];
        let mut headings = None;
        if let Some((&last, above)) = titles.split_last()
            && are_headings(last, first_arc, table.separator)
        {
            titles = above;
            headings = Some(last);
        }
        for title in titles {
            draft.notify(ReadNotice::TitleRow(title.line));
            draft.omissions.account_for_row(title.line);
        }
        draft.network().title = titles.first().map(|row| row.joined()).unwrap_or_default();
        Ok(Self { table, lines: first_arc.line..usize::MAX, headings, has_count_line: false })
    }

    pub fn holds(&self, row: &Row) -> bool {
        self.lines.contains(&row.line) && !is_annotation(row)
    }

    pub fn repeats_headings(&self, row: &Row) -> bool {
        self.headings.is_some_and(|headings| headings.cells().eq(row.cells()))
    }

    /// The first rows of arcs.
    pub fn sample(&self) -> impl Iterator<Item = &Row> + Clone {
        self.table.sample.iter().filter(|row| self.holds(row) && !self.repeats_headings(row))
    }
}

/// `arcs` are all the rows that look like arcs. A row without numbers is an arc too if it begins with a node of theirs.
fn could_be_first_arc(row: &Row, arcs: &[&Row]) -> bool {
    if is_title_with_numbers(row, arcs) {
        return false;
    }
    let tail = row.cell(0);
    let is_node = tail.eq_ignore_ascii_case("s") || arcs.iter().any(|arc| arc.cell(0) == tail || arc.cell(1) == tail);
    looks_like_arc(row) || row.is_two_way || (row.filled() > 1 && !tail.is_empty() && is_node && !names_a_bound(row))
}

/// Whether a row is like "Lecture 7, example 2". It has a word where the arcs have numbers, and none of their nodes.
fn is_title_with_numbers(row: &Row, arcs: &[&Row]) -> bool {
    let has_word = |row: &Row| row.cell(2).starts_with(char::is_alphabetic) && !is_unlimited(row.cell(2));
    let shares_a_node = |arc: &Row| arc.cells().take(2).any(|end| row.cells().take(2).any(|cell| cell == end));
    let mut others = arcs.iter().filter(|arc| arc.line != row.line);
    has_word(row) && others.clone().count() > 1 && !others.any(|arc| has_word(arc) || shares_a_node(arc))
}

fn names_a_bound(row: &Row) -> bool {
    let is_bound = |cell: &str| matches!(vocabulary::suggested(cell), Some(Column::Lower | Column::Capacity));
    row.cells().skip(1).any(|cell| cell.len() > 1 && is_bound(cell))
}

/// Whether the `row` just above the first arc heads the columns.
fn are_headings(row: &Row, first_arc: &Row, separator: Separator) -> bool {
    if row.cells().any(is_number) {
        return false;
    }
    match separator {
        // Spaces also split a title into cells, so more evidence is needed.
        Separator::Spaces => row.filled() == first_arc.filled() && names_a_bound(row),
        Separator::Mark(_) => row.filled() > 2 || (row.filled() == 2 && first_arc.filled() == 2),
    }
}

/// The amounts that the heading of the column for bounds lists, if it lists nothing else.
pub fn headed_notation_parts(body: &TableBody, columns: &[Column]) -> Option<Vec<Column>> {
    let index = columns.iter().position(|&column| column == Column::Bounds)?;
    let heading = body.headings?.cell(index);
    split_parts(heading).map(|word| vocabulary::column(word).filter(|column| column.is_amount())).collect()
}

/// What stands between the brackets and the separators of a notation, or of its heading.
pub fn split_parts(text: &str) -> impl Iterator<Item = &str> {
    text.split(['/', ',', ';', '(', ')', '[', ']']).map(str::trim).filter(|part| !part.is_empty())
}

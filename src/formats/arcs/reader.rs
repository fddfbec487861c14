//! Reads a table with one arc to a row, with or without a header.

use super::body::TableBody;
use super::shape::{SCHEMA, is_annotation, looks_like_arc};
use super::{mistyped_statements, rows};
use crate::error::{Place, Result, refuse};
use crate::formats::draft::Draft;
use crate::formats::fit::Fit;
use crate::formats::input::ReaderInput;
use crate::formats::notices::ReadNotice;
use crate::formats::options::Column;
use crate::formats::table::{Row, Table, is_number};
use crate::formats::text::line_count;
use crate::formats::vocabulary;
use crate::network::NetworkBuilder;

/// Without a header, a table fits if at least half of the rows from its first arc on look like arcs.
pub fn fit(input: &ReaderInput) -> Option<Fit> {
    let table = input.table();
    if table.header.is_some() {
        return Some(Fit::Headed);
    }
    // Two numbers by themselves above the arcs are more likely counts than a title.
    let mut has_counts = false;
    let mut arcs = 0;
    let mut others = 0;
    for row in table.rows().filter(|row| !is_annotation(row)) {
        if arcs == 0 {
            has_counts |= row.filled() == 2 && row.cells().take(2).all(is_number);
            if looks_like_arc(&row) {
                arcs = 1;
            }
        } else if looks_like_arc(&row) || row.filled() == 2 {
            arcs += 1;
        } else {
            others += 1;
        }
    }
    if arcs == 0 || arcs < others {
        return None;
    }
    Some(if has_counts { Fit::Faint } else { Fit::Fair })
}

pub fn read(input: &ReaderInput, draft: &mut Draft) -> Result<()> {
    let table = input.table();
    let body = if let Some(header) = &table.header {
        if let Some(title) = table.title_row(header, &SCHEMA)? {
            take_title(title, draft);
        }
        TableBody { table, lines: header.row.line + 1..usize::MAX, headings: Some(&header.row), has_count_line: false }
    } else {
        check_one_arc_to_a_row(table)?;
        TableBody::find(table, draft)?
    };
    draft.expect_arcs(line_count(input.text));
    rows::read(&body, draft)?;
    if draft.network().nodes.is_empty() {
        refuse!(Malformed, "the table has a header and no arcs");
    }
    mistyped_statements::check(&body, draft)?;
    if input.list_names.len() > 1 {
        draft.notify(ReadNotice::ListsJoined(input.list_names.len()));
        draft.interpretation.is_doubtful = true;
    }
    if let Some(notice) = names_differing_in_case(&draft.builder) {
        draft.notify(notice);
    }
    Ok(())
}

/// A title with a number in it could be a mistyped arc, so a notice says what became of it.
fn take_title(row: &Row, draft: &mut Draft) {
    let title = row.joined();
    if title.contains(|letter: char| letter.is_ascii_digit()) {
        draft.notify(ReadNotice::TitleRow(row.line));
    }
    draft.network().title = title;
    draft.omissions.account_for_row(row.line);
}

/// Refuses a table that has several arcs in a row, or a column for each arc.
fn check_one_arc_to_a_row(table: &Table) -> Result<()> {
    let rows: Vec<&Row> = table.sample.iter().filter(|row| !is_annotation(row)).collect();
    if let Some(row) = rows.iter().find(|row| holds_several_arcs(row)) {
        refuse!(Malformed at Place::Row(row.line), "it seems to hold several arcs; put each on a line of its own");
    }
    let has_row_of = |bound| rows.iter().any(|row| is_row_of_bounds(row, bound));
    if has_row_of(Column::Lower) && has_row_of(Column::Capacity) {
        refuse!(Unsupported, "this table has a column for each arc; transpose it, so that each has a row");
    }
    Ok(())
}

fn holds_several_arcs(row: &Row) -> bool {
    let arrows: usize = row.cells().map(|cell| cell.matches("->").count()).sum();
    let starts_with_digit = |text: &&str| text.starts_with(|first: char| first.is_ascii_digit());
    let intervals = row.joined().split('[').skip(1).filter(starts_with_digit).count();
    // In `x[1] x[2] 0 7`, the brackets belong to the names.
    arrows > 1 || (intervals > 1 && !row.cell(0).ends_with(']'))
}

/// Whether a row begins with a word for this `bound` and then a number. A shorter word could be a node's name.
fn is_row_of_bounds(row: &Row, bound: Column) -> bool {
    row.cell(0).len() > 2 && vocabulary::column(row.cell(0)) == Some(bound) && is_number(row.cell(1))
}

/// `A` and `a` are two nodes, which a person typing a table may not have meant.
fn names_differing_in_case(builder: &NetworkBuilder) -> Option<ReadNotice> {
    let has_capital = |name: &&str| name.contains(|letter: char| letter.is_ascii_uppercase());
    for name in builder.network.nodes().filter(has_capital) {
        let lowercase = name.to_ascii_lowercase();
        if builder.find(&lowercase).is_some() {
            return Some(ReadNotice::NamesDifferInCase { name: name.to_owned(), lowercase });
        }
    }
    None
}

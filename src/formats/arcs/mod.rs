//! A table with one arc to a row: CSV, TSV, a sheet or a typed list.

mod columns;
pub mod counted;
mod rows;

use super::fit::{Fit, Input, no_network};
use super::notation::{self, WrittenBounds};
use super::table::{Row, Schema, Separator, Table, is_number};
use super::{Column, Draft, ends, is_unlimited, vocabulary};
use crate::error::{Place, Result, refuse};
use crate::words::quoted;

pub const SCHEMA: Schema = Schema {
    columns: &[vocabulary::FROM, vocabulary::TO, vocabulary::LOWER, vocabulary::CAPACITY, vocabulary::FLOW],
    suffices: |columns| columns[0].is_some() && columns[1].is_some(),
    is_data: |row| {
        let is_plain =
            row.cells().skip(2).all(is_plain) || WrittenBounds::of_numbers(&row.joined_from(2, ",")).is_some();
        let is_cut = |cell: &str| cell.matches(['(', '[']).count() != cell.matches([')', ']']).count();
        !row.is_comment() && row.len() >= 3 && !row.cell(1).is_empty() && is_plain && !row.cells().take(2).any(is_cut)
    },
};

/// The schema's columns.
pub const COLUMNS: [Column; 5] = [Column::From, Column::To, Column::Lower, Column::Capacity, Column::Flow];

/// The rows that hold arcs, and the row that heads them.
struct Body<'a> {
    table: &'a Table<'a>,
    lines: std::ops::Range<usize>,
    headings: Option<&'a Row>,
    /// Whether a count line comes before it.
    is_counted: bool,
}

impl Body<'_> {
    fn holds(&self, row: &Row) -> bool {
        self.lines.contains(&row.line) && !is_aside(row)
    }

    /// Its first rows.
    fn sample(&self) -> impl Iterator<Item = &Row> + Clone {
        let is_heading = |row: &Row| self.headings.is_some_and(|headings| headings.cells().eq(row.cells()));
        self.table.sample.iter().filter(move |row| self.holds(row) && !is_heading(row))
    }
}

/// Whether a cell is one number, or says that there is none.
fn is_plain(cell: &str) -> bool {
    cell.bytes().all(|byte| byte.is_ascii_digit())
        || (is_number(cell)
            && !cell.contains("..")
            && !matches!(WrittenBounds::of_numbers(cell), Some(WrittenBounds::Plain(_))))
        || is_unlimited(cell)
}

/// Whether a row is a comment, a rule under a header, or names the source or the sink.
pub fn is_aside(row: &Row) -> bool {
    let is_rule = || {
        row.cell(0).len() + row.cell(1).len() >= 3
            && row.cells().all(|cell| cell.chars().all(|mark| "-=:+|".contains(mark)))
    };
    row.is_comment() || is_rule() || ends::stated_in(row).is_some()
}

/// Whether a row has two ends and then numbers, even if some of it is mistyped.
fn looks_like_arc(row: &Row) -> bool {
    let has_numbers = |first: usize| {
        row.cells()
            .skip(first)
            .any(|cell| !cell.is_empty() && (is_plain(cell) || WrittenBounds::of_numbers(cell).is_some()))
            || WrittenBounds::of_numbers(&row.joined_from(first, ",")).is_some()
    };
    has_numbers(2) || (has_numbers(1) && !is_number(row.cell(0)) && notation::ends(row.cell(0)).is_some())
}

pub fn fit(input: &Input) -> Option<Fit> {
    let table = input.table();
    if table.header.is_some() {
        return Some(Fit::Headed);
    }
    let mut rows = table.rows().filter(|row| !is_aside(row));
    // Whole numbers by themselves above the arcs are more likely counts than a title.
    let mut has_counts = false;
    rows.find(|row| {
        has_counts |= row.filled() == 2 && row.cells().take(2).all(is_number);
        looks_like_arc(row)
    })?;
    let (mut arcs, mut others) = (1, 0);
    rows.for_each(|row| *if looks_like_arc(&row) || row.filled() == 2 { &mut arcs } else { &mut others } += 1);
    (arcs >= others).then_some(if has_counts { Fit::Faint } else { Fit::Fair })
}

pub fn read(input: &Input, draft: &mut Draft) -> Result<()> {
    let table = input.table();
    let body = match &table.header {
        Some(header) => {
            draft.network().title = table.title(header, &SCHEMA)?;
            Body { table, lines: header.row.line + 1..usize::MAX, headings: Some(&header.row), is_counted: false }
        }
        None => check_one_arc_to_a_row(table).and_then(|()| find_body(table, draft))?,
    };
    draft.expect_arcs(super::text::line_count(input.text));
    rows::read(&body, draft)?;
    if draft.network().nodes.is_empty() {
        refuse!(Malformed, "the table has a header and no arcs");
    }
    note_case_twins(draft);
    Ok(())
}

fn check_one_arc_to_a_row(table: &Table) -> Result<()> {
    let rows = || table.sample.iter().filter(|row| !is_aside(row));
    let has_several = |row: &&Row| {
        let count = |mark: &str| row.cells().map(|cell| cell.matches(mark).count()).sum::<usize>();
        let has_bounds_twice = row
            .joined()
            .split('[')
            .skip(1)
            .filter(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
            .count()
            > 1;
        (has_bounds_twice && !row.cell(0).ends_with(']')) || count("->") > 1
    };
    if let Some(row) = rows().find(has_several) {
        refuse!(Malformed at Place::Row(row.line), "it seems to hold several arcs; put each on a line of its own");
    }
    let heads_a_row = |bound| {
        rows().any(|row| {
            row.cell(0).len() > 2 && vocabulary::column(row.cell(0)) == Some(bound) && is_number(row.cell(1))
        })
    };
    if heads_a_row(Column::Lower) && heads_a_row(Column::Capacity) {
        refuse!(Unsupported, "this table has a column for each arc; transpose it, so that each has a row");
    }
    Ok(())
}

/// In a table with no header that we know, takes the prose above the arcs as its title, or as its header.
fn find_body<'a>(table: &'a Table<'a>, draft: &mut Draft) -> Result<Body<'a>> {
    let rows: Vec<&Row> = table.sample.iter().filter(|row| !is_aside(row)).collect();
    let arcs = || rows.iter().filter(|row| looks_like_arc(row));
    let is_node =
        |name: &str| name.eq_ignore_ascii_case("s") || arcs().any(|arc| arc.cell(0) == name || arc.cell(1) == name);
    let names_a_bound = |row: &Row| {
        row.cells()
            .skip(1)
            .any(|cell| cell.len() > 1 && matches!(vocabulary::suggested(cell), Some(Column::Lower | Column::Capacity)))
    };
    // Such as "Lecture 7, example 2": it has a word where the arcs have numbers, and none of their nodes.
    let is_numbered_title = |row: &Row| {
        let has_word = |row: &Row| row.cell(2).starts_with(char::is_alphabetic) && !is_unlimited(row.cell(2));
        let others = || arcs().filter(|arc| arc.line != row.line);
        let shares_a_node = |arc: &Row| arc.cells().take(2).any(|end| row.cells().take(2).any(|cell| cell == end));
        has_word(row) && others().count() > 1 && !others().any(|arc| has_word(arc) || shares_a_node(arc))
    };
    let begins_arcs = |row: &&Row| {
        if is_numbered_title(row) {
            return false;
        }
        looks_like_arc(row)
            || (row.filled() > 1 && !row.cell(0).is_empty() && is_node(row.cell(0)) && !names_a_bound(row))
    };
    let first = rows.iter().position(begins_arcs).ok_or_else(no_network)?;
    let (mut titles, arc) = (&rows[..first], rows[first]);

    // Spaces also part the words of a title, and of one heading.
    let is_header = |row: &Row| match table.separator {
        Separator::Spaces => row.filled() == arc.filled() && names_a_bound(row),
        Separator::Mark(_) => row.filled() > 2 || (row.filled() == 2 && arc.filled() == 2),
    };
    let headings = titles.split_last().filter(|(last, _)| is_header(last)).map(|(&last, above)| {
        titles = above;
        last
    });
    draft.notices.extend(titles.iter().map(|row| format!("row {} was read as a title", row.line)));
    draft.network().title = titles.first().map(|row| row.joined()).unwrap_or_default();
    Ok(Body { table, lines: arc.line..usize::MAX, headings, is_counted: false })
}

/// `A` and `a` are two nodes, which a person typing a table may not have meant.
fn note_case_twins(draft: &mut Draft) {
    let nodes = draft.builder.network.nodes.iter();
    let capitalised = nodes.filter(|node| node.name.contains(|letter: char| letter.is_ascii_uppercase()));
    let twins = capitalised
        .map(|node| (&node.name, node.name.to_ascii_lowercase()))
        .find(|(_, small)| draft.builder.find(small).is_some());
    draft.notices.extend(
        twins.map(|(name, small)| format!("the names {} and {} are read as two nodes", quoted(name), quoted(&small))),
    );
}

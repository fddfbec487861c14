//! Reads the arcs from the rows of a table.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::body::{TableBody, headed_notation_parts, split_parts};
use super::shape::{is_annotation, is_assignment, is_plain_number};
use super::{columns, other_rows};
use crate::error::{Error, Place, Result, refuse};
use crate::formats::draft::Draft;
use crate::formats::follow_statements::read_statements;
use crate::formats::notation::{self, WrittenBounds};
use crate::formats::notices::{Assumption, ReadNotice};
use crate::formats::options::Column;
use crate::formats::table::{self, Numbers, Row, Separator};
use crate::formats::vocabulary;
use crate::network::{Arc, NodeId};
use crate::words::quoted;

/// Decides the columns of `body`, and then reads its arcs and the statements about its nodes.
pub fn read(body: &TableBody, draft: &mut Draft) -> Result<()> {
    let mut reader = ArcRowReader::new(body, columns::decide(body, draft)?, draft);
    body.table.read(body.lines.start, |row| {
        if row.line >= body.lines.end || is_annotation(row) || body.repeats_headings(row) {
            return Ok(());
        }
        reader.read_row(row, draft)
    })?;

    draft.omissions.account_for(body.lines.clone());
    if let Some(headings) = body.headings {
        draft.omissions.account_for_row(headings.line);
    }
    // Whoever has set the columns knows which are skipped.
    if draft.options.columns.is_none() {
        for &index in &reader.skipped_columns {
            draft.omissions.note_column(index, body.headings.map_or("", |headings| headings.cell(index)));
        }
    }
    if reader.turned_arcs > 0 {
        draft.notify(ReadNotice::ArcsTurnedByColumn(reader.turned_arcs));
    }
    if let Some(first_row) = reader.first_short_row {
        draft.notify(ReadNotice::RowsWithoutCapacity { first_row, rows: reader.short_rows });
        let are_most_rows_short = 2 * reader.short_rows > draft.network().arcs.len();
        draft.interpretation.is_doubtful |= are_most_rows_short;
    }
    read_statements(body.table, draft, |name, draft| draft.node(name))
}

struct ArcRowReader<'a> {
    body: &'a TableBody<'a>,
    columns: Vec<Column>,
    numbers: Numbers<'a>,
    /// Whether cells beyond the columns may be dropped.
    skips_extra_cells: bool,
    /// What the parts of a notation are, if its heading says so, as `min/max` does.
    notation_parts: Vec<Column>,
    /// How many rows end before their capacity, and the line of the first.
    short_rows: usize,
    first_short_row: Option<usize>,
    previous_tail: Option<NodeId>,
    turned_arcs: usize,
    /// The columns in which a cell that is not blank has been skipped.
    skipped_columns: BTreeSet<usize>,
}

/// The text of a row's notation, such as `[2, 7]`, and the column in which it begins.
struct RowNotation<'r> {
    index: usize,
    text: Cow<'r, str>,
    /// Whether it takes up all the cells from `index` on.
    is_rest_of_row: bool,
}

impl<'a> ArcRowReader<'a> {
    fn new(body: &'a TableBody<'a>, columns: Vec<Column>, draft: &Draft) -> Self {
        let amount_columns = (0..columns.len()).filter(|&index| columns[index].is_amount()).collect();
        Self {
            body,
            numbers: Numbers::new(body.table, amount_columns),
            skips_extra_cells: draft.options.columns.is_some() || body.table.header.is_some(),
            notation_parts: headed_notation_parts(body, &columns).unwrap_or_default(),
            columns,
            short_rows: 0,
            first_short_row: None,
            previous_tail: None,
            turned_arcs: 0,
            skipped_columns: BTreeSet::new(),
        }
    }

    fn index(&self, column: Column) -> Option<usize> {
        self.columns.iter().position(|&other| other == column)
    }

    fn cell<'r>(&self, row: &'r Row, column: Column) -> &'r str {
        row.under(self.index(column))
    }

    fn read_row(&mut self, row: &Row, draft: &mut Draft) -> Result<()> {
        if self.body.table.separator != Separator::Spaces && row.len() == 1 {
            refuse!(Malformed, "it has one cell; part its cells as in the rows above");
        }
        if let Some(notice) = self.notice_if_no_arc(row, draft) {
            draft.notify(notice);
            return Ok(());
        }
        self.check_cells(row)?;
        let tail = self.cell(row, Column::From);
        if row.len() > 1 && !tail.is_empty() && row.cells().filter(|cell| !cell.is_empty()).count() == 1 {
            return other_rows::read_lone_node(tail, row.line, draft);
        }
        let [from, to] = self.read_ends(row, draft)?;
        self.previous_tail = Some(from);
        let mut arc = Arc { is_undirected: self.is_undirected(row)?, ..Arc::free(from, to) };
        if self.index(Column::Direction).is_some_and(|index| vocabulary::is_backward(row.cell(index))) {
            (arc.from, arc.to) = (to, from);
            self.turned_arcs += 1;
        }
        let mut cells_by_column = row.len();
        if let Some(notation) = self.find_notation(row) {
            self.read_notation(row, &notation, &mut arc, draft)?;
            if notation.is_rest_of_row {
                cells_by_column = notation.index;
            }
        } else if self.has_only_capacity(row) {
            self.read_amount(Column::Capacity, row.cell(2), &mut arc, draft)?;
        } else {
            self.check_length(row)?;
            self.read_amounts(row, None, &mut arc, draft)?;
        }
        self.note_skipped_cells(row, cells_by_column);
        draft.add_arc(arc)
    }

    fn is_undirected(&self, row: &Row) -> Result<bool> {
        let Some(index) = self.index(Column::Direction) else {
            return Ok(row.is_two_way || notation::two_way_mark(self.cell(row, Column::Arc)).is_some());
        };
        let heading = self.body.headings.map_or("", |headings| headings.cell(index));
        match vocabulary::is_two_way(heading, row.cell(index)) {
            Some(is_two_way) => Ok(is_two_way || row.is_two_way),
            None => refuse!(Malformed, "{} is neither \"directed\" nor \"undirected\"", quoted(row.cell(index))),
        }
    }

    /// Among arcs with two bounds, the one number of `a -- b 5` is its capacity, since it can have no lower bound.
    fn has_only_capacity(&self, row: &Row) -> bool {
        row.is_two_way && row.filled() == 3 && matches!(self.columns[..], [_, _, Column::Lower, Column::Capacity, ..])
    }

    /// Notes which of the first `count` cells of `row` hold something that no column takes.
    fn note_skipped_cells(&mut self, row: &Row, count: usize) {
        for index in 0..count {
            let is_skipped = self.columns.get(index).is_none_or(|&column| column == Column::Skip);
            if is_skipped && !row.cell(index).is_empty() {
                self.skipped_columns.insert(index);
            }
        }
    }

    fn notice_if_no_arc(&self, row: &Row, draft: &Draft) -> Option<ReadNotice> {
        let is_under_headings = self.body.headings.is_some_and(|headings| row.line == headings.line + 1);
        if is_assignment(row) && self.body.table.separator == Separator::Spaces {
            Some(ReadNotice::RowsPassedOver(vec![row.line]))
        } else if is_under_headings && other_rows::is_units(row, &self.columns) {
            Some(ReadNotice::RowOfUnits(row.line))
        } else if other_rows::is_totals(row, &self.columns, &draft.builder) {
            Some(ReadNotice::RowOfTotals(row.line))
        } else {
            None
        }
    }

    fn check_cells(&self, row: &Row) -> Result<()> {
        for (&column, cell) in self.columns.iter().zip(row.cells()) {
            if column != Column::Skip {
                table::check_not_error_value(cell).map_err(|error| in_column(error, column))?;
            }
        }
        Ok(())
    }

    /// Refuses a row with cells that nothing explains, and counts a row that ends before its capacity.
    fn check_length(&mut self, row: &Row) -> Result<()> {
        if !self.skips_extra_cells && row.filled() > self.columns.len() {
            refuse!(Ambiguous, "it has more cells than the rows above; add a header that says what each is");
        }
        if self.index(Column::Capacity).is_some_and(|capacity| row.len() <= capacity) {
            self.short_rows += 1;
            self.first_short_row.get_or_insert(row.line);
        }
        Ok(())
    }

    fn read_ends(&self, row: &Row, draft: &mut Draft) -> Result<[NodeId; 2]> {
        let [tail, head] = self.end_names(row)?;
        let from = match self.previous_tail {
            // A sheet whose cells are merged has the tail only in the first of its rows.
            Some(previous) if tail.is_empty() && !head.is_empty() => {
                draft.interpretation.assume(Assumption::BlankTailRepeats);
                previous
            }
            _ => draft.node(table::name(tail)).map_err(|error| in_column(error, Column::From))?,
        };
        let to = draft.node(table::name(head)).map_err(|error| in_column(error, Column::To))?;
        Ok([from, to])
    }

    fn end_names<'r>(&self, row: &'r Row) -> Result<[&'r str; 2]> {
        let Some(index) = self.index(Column::Arc) else {
            return Ok([self.cell(row, Column::From), self.cell(row, Column::To)]);
        };
        match notation::ends(row.cell(index)) {
            Some(names) => Ok(names),
            None => refuse!(Malformed, "{} is not two nodes, as in (s, a)", quoted(row.cell(index))),
        }
    }

    /// Whether a notation keeps to one cell. If not, the separator may have split it, and it is the rest of the row.
    fn is_notation_one_cell(&self) -> bool {
        self.body.headings.is_some() && self.body.table.separator != Separator::Spaces
    }

    /// Finds the notation in the column for bounds, or else in the first cell of an amount that is not one number.
    fn find_notation<'r>(&self, row: &'r Row) -> Option<RowNotation<'r>> {
        if let Some(index) = self.index(Column::Bounds) {
            return Some(self.notation_at(row, index));
        }
        let is_odd_amount = |&index: &usize| self.columns[index].is_amount() && !is_plain_number(row.cell(index));
        let index = (0..self.columns.len()).find(is_odd_amount)?;
        let follows_an_amount = self.columns[..index].iter().any(|column| column.is_amount());
        if follows_an_amount && !self.is_notation_one_cell() {
            return None;
        }
        let notation = self.notation_at(row, index);
        WrittenBounds::of_numbers(&notation.text)?;
        Some(notation)
    }

    fn notation_at<'r>(&self, row: &'r Row, index: usize) -> RowNotation<'r> {
        let cell = row.cell(index);
        let is_split = cell.starts_with(['[', '(']) && !cell.ends_with([']', ')']);
        let is_rest_of_row = is_split || !self.is_notation_one_cell();
        let text = if is_rest_of_row { self.body.table.rest(row, index).into() } else { cell.into() };
        RowNotation { index, text, is_rest_of_row }
    }

    fn read_notation(&self, row: &Row, notation: &RowNotation, arc: &mut Arc, draft: &mut Draft) -> Result<()> {
        let text = &notation.text;
        let column = self.columns[notation.index];
        let follows_heading = self.notation_parts.len() > 1 && split_parts(text).count() == self.notation_parts.len();
        if follows_heading {
            for (&part, number) in self.notation_parts.iter().zip(split_parts(text)) {
                self.read_amount(part, number, arc, draft).map_err(|error| in_column(error, part))?;
            }
        } else {
            let applied = WrittenBounds::parse(text).and_then(|bounds| draft.apply_notation(arc, bounds));
            applied.map_err(|error| in_column(error, column))?;
        }
        if follows_heading || self.is_notation_one_cell() {
            self.read_amounts(row, Some(column), arc, draft)?;
        }
        Ok(())
    }

    /// Reads the cells that hold one number each.
    fn read_amounts(&self, row: &Row, except: Option<Column>, arc: &mut Arc, draft: &mut Draft) -> Result<()> {
        for (&column, cell) in self.columns.iter().zip(row.cells()) {
            if Some(column) != except && !cell.is_empty() {
                self.read_amount(column, cell, arc, draft).map_err(|error| in_column(error, column))?;
            }
        }
        Ok(())
    }

    fn read_amount(&self, column: Column, cell: &str, arc: &mut Arc, draft: &mut Draft) -> Result<()> {
        match column {
            Column::Lower => arc.lower = draft.amount(&self.numbers.plain(cell)?)?.unwrap_or(arc.lower),
            Column::Capacity => arc.capacity = draft.capacity(&self.numbers.plain(cell)?)?,
            Column::Flow => arc.flow = draft.amount(&self.numbers.plain(cell)?)?,
            Column::From | Column::To | Column::Arc | Column::Bounds | Column::Skip | Column::Direction => {}
        }
        Ok(())
    }
}

fn in_column(error: Error, column: Column) -> Error {
    error.at(Place::Column(column.to_string()))
}

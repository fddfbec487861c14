//! The rows of a table of arcs, once its columns are known.

use std::borrow::Cow;

use super::{Body, columns, is_aside, is_plain};
use crate::error::{Error, Place, Result, error, refuse};
use crate::formats::notation::{self, WrittenBounds};
use crate::formats::table::{self, Numbers, Row, Separator};
use crate::formats::{Column, Draft, ends, vocabulary};
use crate::network::{Arc, NodeId};
use crate::words::{count, quoted};

struct Reader<'a> {
    body: &'a Body<'a>,
    columns: Vec<Column>,
    numbers: Numbers<'a>,
    /// The first row that ends before its capacity, and how many do.
    short: Option<(usize, usize)>,
    /// Whether any cell beyond the columns may be dropped.
    skips_the_rest: bool,
    /// What the parts of a notation are, if its heading says so, as `min/max` does.
    parts: Vec<Column>,
    /// The tail of the last arc.
    tail: Option<NodeId>,
}

pub fn read(body: &Body, draft: &mut Draft) -> Result<()> {
    let columns = columns::plan(body, draft)?;
    let is_number = |index: &usize| matches!(columns[*index], Column::Lower | Column::Capacity | Column::Flow);
    let numbers = Numbers::new(body.table, (0..columns.len()).filter(is_number).collect());
    let skips_the_rest = draft.options.columns.is_some() || body.table.header.is_some();
    let heading = body
        .headings
        .zip(columns.iter().position(|&column| column == Column::Bounds))
        .map(|(row, index)| row.cell(index));
    let part = |word| {
        vocabulary::column(word).filter(|column| matches!(column, Column::Lower | Column::Capacity | Column::Flow))
    };
    let parts = heading.and_then(|heading| parts_of(heading).map(part).collect()).unwrap_or_default();
    let mut reader = Reader { body, columns, numbers, short: None, skips_the_rest, parts, tail: None };
    let is_heading = |row: &Row| body.headings.is_some_and(|headings| headings.cells().eq(row.cells()));
    body.table.read(body.lines.start, |row| {
        if row.line >= body.lines.end || is_aside(row) || is_heading(row) { Ok(()) } else { reader.read(row, draft) }
    })?;

    draft.notices.extend(reader.short.map(|(line, rows)| match rows {
        1 => format!("row {line} has no capacity, so that arc is unlimited"),
        _ => format!("{} have no capacity, so those arcs are unlimited; the first is row {line}", count(rows, "row")),
    }));
    draft.interpretation.is_doubtful |=
        reader.short.is_some_and(|(_, rows)| 2 * rows > draft.builder.network.arcs.len());
    ends::read_statements(body.table, draft, |name, draft| draft.node(name))
}

/// What stands between the brackets and the separators of a notation, or of its heading.
fn parts_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(['/', ',', ';', '(', ')', '[', ']']).map(str::trim).filter(|part| !part.is_empty())
}

fn at(column: Column) -> impl Fn(Error) -> Error {
    move |error| error.at(Place::Column(column.to_string()))
}

impl Reader<'_> {
    fn index(&self, column: Column) -> Option<usize> {
        self.columns.iter().position(|&other| other == column)
    }

    fn cell<'r>(&self, row: &'r Row, column: Column) -> &'r str {
        row.under(self.index(column))
    }

    fn read(&mut self, row: &Row, draft: &mut Draft) -> Result<()> {
        if self.body.table.separator != Separator::Spaces && row.len() == 1 {
            refuse!(Malformed, "it has one cell; part its cells as in the rows above");
        }
        let tail = self.cell(row, Column::From);
        if row.len() > 1 && !tail.is_empty() && row.cells().filter(|cell| !cell.is_empty()).count() == 1 {
            // Tools that list the arcs out of each node give one with none a row to itself.
            draft.notices.extend(
                draft
                    .builder
                    .find(table::name(tail))
                    .is_none()
                    .then(|| format!("row {} was read as a node with no arc, {}", row.line, quoted(tail))),
            );
            return draft.node(table::name(tail)).map(drop);
        }
        let [from, to] = self.ends(row, draft)?;
        self.tail = Some(from);
        let mut arc = Arc::free(from, to);
        match self.notation(row) {
            Some((column, text)) if self.parts.len() > 1 && parts_of(&text).count() == self.parts.len() => {
                for (&part, number) in self.parts.iter().zip(parts_of(&text)) {
                    self.read_number(part, number, &mut arc, draft)?;
                }
                self.read_numbers(row, Some(column), &mut arc, draft)?;
            }
            Some((column, text)) => {
                WrittenBounds::parse(&text)
                    .and_then(|notation| draft.apply_notation(&mut arc, notation))
                    .map_err(at(column))?;
                if self.stands_apart() {
                    self.read_numbers(row, Some(column), &mut arc, draft)?;
                }
            }
            None => {
                if !self.skips_the_rest && row.filled() > self.columns.len() {
                    refuse!(Ambiguous, "it has more cells than the rows above; add a header that says what each is");
                }
                if self.index(Column::Capacity).is_some_and(|capacity| row.len() <= capacity) {
                    self.short.get_or_insert((row.line, 0)).1 += 1;
                }
                self.read_numbers(row, None, &mut arc, draft)?;
            }
        }
        draft.add_arc(arc)
    }

    fn ends(&self, row: &Row, draft: &mut Draft) -> Result<[NodeId; 2]> {
        let names = match self.index(Column::Arc).map(|index| row.cell(index)) {
            Some(both) => notation::ends(both)
                .ok_or_else(|| error!(Malformed, "{} is not two nodes, as in (s, a)", quoted(both)))?,
            None => (self.cell(row, Column::From), self.cell(row, Column::To)),
        };
        let from = match self.tail.filter(|_| names.0.is_empty() && !names.1.is_empty()) {
            // As in a sheet whose cells are merged.
            Some(tail) => {
                draft.interpretation.guess("an arc with a blank tail has that of the row above");
                tail
            }
            None => draft.node(table::name(names.0)).map_err(at(Column::From))?,
        };
        Ok([from, draft.node(table::name(names.1)).map_err(at(Column::To))?])
    }

    /// Whether a notation is all in one cell. Otherwise a separator may have cut it, and it is the rest of the row.
    fn stands_apart(&self) -> bool {
        self.body.headings.is_some() && self.body.table.separator != Separator::Spaces
    }

    /// The text of a row's notation, such as `[2, 7]`, and the column in which it begins.
    fn notation<'r>(&self, row: &'r Row) -> Option<(Column, Cow<'r, str>)> {
        let is_cut = |cell: &str| cell.starts_with(['[', '(']) && !cell.ends_with([']', ')']);
        let text = |index: usize| {
            if self.stands_apart() && !is_cut(row.cell(index)) {
                row.cell(index).into()
            } else {
                Cow::from(self.body.table.rest(row, index))
            }
        };
        if let Some(index) = self.index(Column::Bounds) {
            return Some((Column::Bounds, text(index)));
        }
        let mut numbers = self
            .columns
            .iter()
            .enumerate()
            .filter(|(_, column)| matches!(column, Column::Lower | Column::Capacity | Column::Flow));
        let (index, &column) = numbers.find(|&(index, _)| !is_plain(row.cell(index)))?;
        let is_first = !self.columns[..index]
            .iter()
            .any(|column| matches!(column, Column::Lower | Column::Capacity | Column::Flow));
        Some((column, text(index)))
            .filter(|(_, text)| (is_first || self.stands_apart()) && WrittenBounds::of_numbers(text).is_some())
    }

    /// Reads the cells that hold one number each.
    fn read_numbers(&self, row: &Row, except: Option<Column>, arc: &mut Arc, draft: &mut Draft) -> Result<()> {
        for (&column, cell) in
            self.columns.iter().zip(row.cells()).filter(|&(&column, cell)| Some(column) != except && !cell.is_empty())
        {
            self.read_number(column, cell, arc, draft)?;
        }
        Ok(())
    }

    fn read_number(&self, column: Column, cell: &str, arc: &mut Arc, draft: &mut Draft) -> Result<()> {
        let mut read = || {
            match column {
                Column::Lower => arc.lower = draft.amount(&self.numbers.plain(cell)?)?.unwrap_or(arc.lower),
                Column::Capacity => arc.capacity = draft.capacity(&self.numbers.plain(cell)?)?,
                Column::Flow => arc.flow = draft.amount(&self.numbers.plain(cell)?)?,
                Column::From | Column::To | Column::Arc | Column::Bounds | Column::Skip => {}
            }
            Ok(())
        };
        read().map_err(at(column))
    }
}

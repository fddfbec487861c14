//! Reads OpenDocument's spreadsheets.

use std::mem::take;
use std::ops::Range;

use jiff::SignedDuration;

use super::archive::{Archive, ByteBudget};
use super::sheet::{LAST_COLUMN, Sheet, SheetBuilder, clock_text};
use crate::error::{Result, refuse};
use crate::formats::xml::{self, Element, XmlEvent};

const CONTENT_PATH: &str = "content.xml";

pub fn read(archive: &mut Archive) -> Result<Vec<Sheet>> {
    let Some(text) = archive.text(CONTENT_PATH)? else { refuse!(Malformed, "the workbook has lost its content") };
    let mut reader = OdsReader::default();
    xml::walk(&text, |event| reader.follow(event, &mut archive.budget)).map_err(|error| error.within(CONTENT_PATH))?;
    Ok(reader.sheets)
}

/// A run of equal cells in one row.
struct RepeatedCell {
    columns: Range<usize>,
    text: String,
}

#[derive(Default)]
struct OdsReader {
    sheets: Vec<Sheet>,
    sheet_name: String,
    sheet: SheetBuilder,
    row: usize,
    /// How many equal rows the open row stands for.
    row_repeats: usize,
    row_cells: Vec<RepeatedCell>,
    next_column: usize,
    /// Whether the open cell has no value, and so takes the text within it.
    wants_text: bool,
    is_in_annotation: bool,
}

impl OdsReader {
    fn follow(&mut self, event: XmlEvent, budget: &mut ByteBudget) -> Result<()> {
        match event {
            XmlEvent::Open(element) => self.open(element),
            XmlEvent::Text(text) => self.add_text(text),
            XmlEvent::Close("annotation") => self.is_in_annotation = false,
            XmlEvent::Close("table-cell" | "covered-table-cell") => self.wants_text = false,
            XmlEvent::Close("table-row") => self.close_row(budget)?,
            XmlEvent::Close("table") => {
                let sheet = take(&mut self.sheet).build(take(&mut self.sheet_name), budget)?;
                self.sheets.push(sheet);
            }
            XmlEvent::Close(_) => {}
        }
        Ok(())
    }

    fn open(&mut self, element: &Element) {
        match element.name() {
            "table" => {
                self.sheet_name = element.get("name").unwrap_or_default().into_owned();
                self.row = 0;
            }
            "table-row" => {
                self.row_repeats = repeats(element, "number-rows-repeated");
                self.next_column = 0;
            }
            "table-cell" | "covered-table-cell" => self.open_cell(element),
            "annotation" => self.is_in_annotation = true,
            // These are a paragraph, spaces, a tab and a line break within a cell's text.
            "p" | "s" | "tab" | "line-break" => self.add_text(" "),
            _ => {}
        }
    }

    fn open_cell(&mut self, cell: &Element) {
        let first = self.next_column;
        self.next_column += repeats(cell, "number-columns-repeated").min(LAST_COLUMN - first);
        let value = stored_value(cell);
        self.wants_text = value.is_none();
        self.row_cells.push(RepeatedCell { columns: first..self.next_column, text: value.unwrap_or_default() });
    }

    fn add_text(&mut self, text: &str) {
        if self.wants_text
            && !self.is_in_annotation
            && let Some(cell) = self.row_cells.last_mut()
        {
            cell.text += text;
        }
    }

    fn close_row(&mut self, budget: &mut ByteBudget) -> Result<()> {
        let rows = self.row..self.row.saturating_add(self.row_repeats);
        for RepeatedCell { columns, text } in self.row_cells.drain(..) {
            if columns.is_empty() || text.trim().is_empty() {
                continue;
            }
            // The whole size is checked first, so that a million repeats are refused before any is made.
            budget.check(self.row_repeats.saturating_mul(columns.len()).saturating_mul(text.len() + 1))?;
            for row in rows.clone() {
                for column in columns.clone() {
                    self.sheet.set(row, column, text.trim(), budget)?;
                }
            }
        }
        self.row = rows.end;
        Ok(())
    }
}

fn repeats(element: &Element, attribute: &str) -> usize {
    element.get(attribute).and_then(|number| number.parse().ok()).unwrap_or(1)
}

/// A cell's number, date or time, whatever it is shown as.
fn stored_value(cell: &Element) -> Option<String> {
    if let Some(number) = cell.get("value") {
        return Some(number.into_owned());
    }
    if let Some(date) = cell.get("date-value") {
        return Some(date.replace('T', " "));
    }
    let time: SignedDuration = cell.get("time-value")?.parse().ok()?;
    Some(clock_text(time.as_secs_f64().round() as i64))
}

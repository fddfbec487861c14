//! OpenDocument's spreadsheets.

use jiff::SignedDuration;

use super::{Archive, Grid, Room, Sheet, clock};
use crate::error::{Result, error};
use crate::formats::xml::{self, Element, XmlEvent};

const CONTENT: &str = "content.xml";
const LAST_COLUMN: usize = 16_384;

#[derive(Default)]
struct Reader {
    sheets: Vec<Sheet>,
    name: String,
    grid: Grid,
    row: usize,
    column: usize,
    /// The cells of the open row, each with its first column and how often it is repeated.
    cells: Vec<(usize, usize, String)>,
    row_repeats: usize,
    /// Whether the open cell is to get the text in it, for want of a value.
    wants_text: bool,
    is_in_note: bool,
}

pub fn read(archive: &mut Archive) -> Result<Vec<Sheet>> {
    let text = archive.text(CONTENT)?.ok_or_else(|| error!(Malformed, "the workbook has lost its content"))?;
    let mut reader = Reader::default();
    xml::walk(&text, |event| reader.follow(&event, &mut archive.room)).map_err(|error| error.within(CONTENT))?;
    Ok(reader.sheets)
}

fn repeats(element: &Element, name: &str) -> usize {
    element.get(name).and_then(|number| number.parse().ok()).unwrap_or(1)
}

/// A cell's number, date or time, whatever it is shown as.
fn value(cell: &Element) -> Option<String> {
    let time = || Some(clock(cell.get("time-value")?.parse::<SignedDuration>().ok()?.as_secs_f64().round() as i64));
    let date = || cell.get("date-value").map(|date| date.replace('T', " "));
    cell.get("value").map(String::from).or_else(date).or_else(time)
}

impl Reader {
    fn follow(&mut self, event: &XmlEvent, room: &mut Room) -> Result<()> {
        match *event {
            XmlEvent::Open(element) => match element.name() {
                "table" => (self.name, self.row) = (element.get("name").unwrap_or_default().into_owned(), 0),
                "table-row" => (self.row_repeats, self.column) = (repeats(element, "number-rows-repeated"), 0),
                "table-cell" | "covered-table-cell" => {
                    let (value, repeats) =
                        (value(element), repeats(element, "number-columns-repeated").min(LAST_COLUMN - self.column));
                    self.wants_text = value.is_none();
                    self.cells.push((self.column, repeats, value.unwrap_or_default()));
                    self.column += repeats;
                }
                "annotation" => self.is_in_note = true,
                "p" | "s" | "tab" | "line-break" => self.add_text(" "),
                _ => {}
            },
            XmlEvent::Text(text) => self.add_text(text),
            XmlEvent::Close("annotation") => self.is_in_note = false,
            XmlEvent::Close("table-cell" | "covered-table-cell") => self.wants_text = false,
            XmlEvent::Close("table-row") => {
                for (first, repeats, text) in
                    self.cells.drain(..).filter(|(_, repeats, text)| *repeats > 0 && !text.trim().is_empty())
                {
                    // Paid for first, so that a million repeats are refused before any is made.
                    room.clone().spend(self.row_repeats.saturating_mul(repeats).saturating_mul(text.len() + 1))?;
                    for row in self.row..self.row.saturating_add(self.row_repeats) {
                        (first..first + repeats)
                            .try_for_each(|column| self.grid.set(row, column, text.trim(), room))?;
                    }
                }
                self.row = self.row.saturating_add(self.row_repeats);
            }
            XmlEvent::Close("table") => {
                self.sheets.push(std::mem::take(&mut self.grid).into_sheet(std::mem::take(&mut self.name), room)?)
            }
            XmlEvent::Close(_) => {}
        }
        Ok(())
    }

    fn add_text(&mut self, text: &str) {
        if let Some((.., cell)) = self.cells.last_mut().filter(|_| self.wants_text && !self.is_in_note) {
            cell.push_str(text);
        }
    }
}

//! Reads Excel's workbooks.

use std::collections::HashMap;

use jiff::civil::Date;

use super::archive::{Archive, ByteBudget};
use super::sheet::{LAST_COLUMN, Sheet, SheetBuilder};
use super::xlsx_styles::{EPOCH_OF_1904, NumberFormat, USUAL_EPOCH, read_styles};
use crate::error::{Result, error, refuse};
use crate::formats::xml::{self, Element, XmlEvent};

pub const WORKBOOK_PATH: &str = "xl/workbook.xml";

pub fn read(archive: &mut Archive) -> Result<Vec<Sheet>> {
    let strings = read_file(archive, "xl/sharedStrings.xml", read_shared_strings)?;
    let styles = read_file(archive, "xl/styles.xml", read_styles)?;
    let paths = read_file(archive, "xl/_rels/workbook.xml.rels", read_paths)?;
    let contents = read_file(archive, WORKBOOK_PATH, read_contents)?;
    let lookup = CellLookup { strings, styles, epoch: contents.epoch };

    let mut sheets = Vec::new();
    for ListedSheet { name, id } in contents.sheets {
        let Some(path) = paths.get(&id).filter(|path| archive.has(path)) else {
            refuse!(Malformed, "the workbook has lost its sheet \"{name}\"");
        };
        let text = archive.text(path)?.unwrap_or_default();
        let mut reader = XlsxSheetReader::default();
        let walked = xml::walk(&text, |event| reader.follow(event, &lookup, &mut archive.budget));
        walked.map_err(|error| error.within(path))?;
        sheets.push(reader.sheet.build(name, &mut archive.budget)?);
    }
    Ok(sheets)
}

/// Hands `read` the text of a file of the archive. A file that is missing counts as empty.
fn read_file<T>(archive: &mut Archive, path: &str, read: fn(&str) -> Result<T>) -> Result<T> {
    let text = archive.text(path)?.unwrap_or_default();
    read(&text).map_err(|error| error.within(path))
}

/// The path in the archive of each file that the workbook refers to, by its id.
fn read_paths(text: &str) -> Result<HashMap<String, String>> {
    let mut paths = HashMap::new();
    xml::walk(text, |event| {
        if let XmlEvent::Open(element) = event
            && let Some(id) = element.get("Id")
            && let Some(target) = element.get("Target")
        {
            let path = match target.strip_prefix('/') {
                Some(from_top) => from_top.to_owned(),
                None => format!("xl/{target}"),
            };
            paths.insert(id.into_owned(), path);
        }
        Ok(())
    })?;
    Ok(paths)
}

struct ListedSheet {
    name: String,
    id: String,
}

struct WorkbookContents {
    /// The sheets that are not hidden.
    sheets: Vec<ListedSheet>,
    epoch: Date,
}

fn read_contents(text: &str) -> Result<WorkbookContents> {
    let mut contents = WorkbookContents { sheets: Vec::new(), epoch: USUAL_EPOCH };
    xml::walk(text, |event| {
        let XmlEvent::Open(element) = event else { return Ok(()) };
        if element.name() == "sheet" && element.get("state").is_none_or(|state| state == "visible") {
            let name = element.require("name")?.into_owned();
            let id = element.require("id")?.into_owned();
            contents.sheets.push(ListedSheet { name, id });
        } else if element.get("date1904").is_some_and(|flag| flag == "1" || flag == "true") {
            contents.epoch = EPOCH_OF_1904;
        }
        Ok(())
    })?;
    Ok(contents)
}

fn read_shared_strings(text: &str) -> Result<Vec<String>> {
    let mut strings = Vec::new();
    let mut collector = CellTextCollector::default();
    xml::walk(text, |event| {
        collector.follow(&event);
        if matches!(event, XmlEvent::Close("si")) {
            strings.push(std::mem::take(&mut collector.text));
        }
        Ok(())
    })?;
    Ok(strings)
}

/// Collects the text of a string or a value, without the hints for reading Japanese aloud.
#[derive(Default)]
struct CellTextCollector {
    text: String,
    is_in_text: bool,
    is_in_phonetic_hint: bool,
}

impl CellTextCollector {
    fn follow(&mut self, event: &XmlEvent) {
        match *event {
            XmlEvent::Open(element) if element.name() == "rPh" => self.is_in_phonetic_hint = true,
            XmlEvent::Open(element) => self.is_in_text = matches!(element.name(), "t" | "v"),
            XmlEvent::Close(name) => {
                self.is_in_text = false;
                if name == "rPh" {
                    self.is_in_phonetic_hint = false;
                }
            }
            XmlEvent::Text(text) if self.is_in_text && !self.is_in_phonetic_hint => self.text += text,
            XmlEvent::Text(_) => {}
        }
    }
}

/// What the cells of all the sheets refer to.
struct CellLookup {
    strings: Vec<String>,
    styles: Vec<NumberFormat>,
    epoch: Date,
}

/// What a cell stores.
#[derive(Clone, Copy, Default)]
enum XlsxCellType {
    #[default]
    Number,
    /// The index of one of the workbook's shared strings.
    SharedString,
    Text,
}

#[derive(Default)]
struct XlsxSheetReader {
    sheet: SheetBuilder,
    /// The row and the column of the open cell are counted from 1.
    row: usize,
    column: usize,
    cell_type: XlsxCellType,
    format: NumberFormat,
    has_formula: bool,
    collector: CellTextCollector,
}

impl XlsxSheetReader {
    fn follow(&mut self, event: XmlEvent, lookup: &CellLookup, budget: &mut ByteBudget) -> Result<()> {
        self.collector.follow(&event);
        match event {
            XmlEvent::Open(element) => match element.name() {
                "row" => {
                    self.row = number_in(element, "r").unwrap_or(self.row.saturating_add(1));
                    self.column = 0;
                }
                "c" => self.open_cell(element, lookup),
                "f" => self.has_formula = true,
                _ => {}
            },
            XmlEvent::Close("c") => {
                let text = self.cell_text(lookup)?;
                self.sheet.set(self.row.saturating_sub(1), self.column, &text, budget)?;
            }
            XmlEvent::Close(_) | XmlEvent::Text(_) => {}
        }
        Ok(())
    }

    fn open_cell(&mut self, cell: &Element, lookup: &CellLookup) {
        self.column = cell.get("r").map_or(self.column + 1, |address| column_of(&address)).min(LAST_COLUMN);
        self.cell_type = match &*cell.get("t").unwrap_or_default() {
            "" | "n" => XlsxCellType::Number,
            "s" => XlsxCellType::SharedString,
            _ => XlsxCellType::Text,
        };
        self.format = number_in(cell, "s").and_then(|index| lookup.styles.get(index).copied()).unwrap_or_default();
        self.has_formula = false;
        self.collector.text.clear();
    }

    fn cell_text(&self, lookup: &CellLookup) -> Result<String> {
        let stored = &self.collector.text;
        match self.cell_type {
            // A blank would be read as "no limit".
            XlsxCellType::Number if stored.is_empty() && self.has_formula => {
                Ok("(a formula that has not been calculated)".to_owned())
            }
            XlsxCellType::Number => Ok(self.format.show(stored, lookup.epoch)),
            XlsxCellType::SharedString => {
                let string = stored.parse().ok().and_then(|index: usize| lookup.strings.get(index));
                string.cloned().ok_or_else(|| error!(Malformed, "a cell's text is lost"))
            }
            XlsxCellType::Text => Ok(stored.clone()),
        }
    }
}

fn number_in(element: &Element, attribute: &str) -> Option<usize> {
    element.get(attribute)?.parse().ok()
}

/// The number of the column in an address such as `BC12`, counted from 1.
fn column_of(address: &str) -> usize {
    // Four letters are already past the last column, and more could overflow.
    const MOST_LETTERS: usize = 4;
    let letters = address.bytes().take_while(u8::is_ascii_uppercase).take(MOST_LETTERS);
    letters.fold(0, |number, letter| 26 * number + usize::from(letter - b'A') + 1)
}

//! Excel's workbooks.

use std::collections::HashMap;

use jiff::civil::date;

use super::{Archive, Grid, Sheet, clock};
use crate::error::{Result, error};
use crate::formats::xml::{self, XmlEvent};

const LAST_COLUMN: usize = 16_384;

/// What a cell's number format makes of its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Style {
    Number,
    Time,
    Date,
}

#[derive(Default)]
struct Book {
    strings: Vec<String>,
    styles: Vec<Style>,
    counts_from_1904: bool,
}

/// Walks a part of the archive, if it is there.
fn walk(archive: &mut Archive, part: &str, each: impl FnMut(XmlEvent) -> Result<()>) -> Result<()> {
    xml::walk(&archive.text(part)?.unwrap_or_default(), each).map_err(|error| error.within(part))
}

pub fn read(archive: &mut Archive) -> Result<Vec<Sheet>> {
    let mut book = Book { strings: strings(archive)?, styles: styles(archive)?, counts_from_1904: false };
    let (mut parts, mut listed) = (HashMap::new(), Vec::new());
    walk(archive, "xl/_rels/workbook.xml.rels", |event| {
        if let XmlEvent::Open(element) = event
            && let (Some(id), Some(target)) = (element.get("Id"), element.get("Target"))
        {
            parts.insert(
                id.into_owned(),
                target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned),
            );
        }
        Ok(())
    })?;
    walk(archive, "xl/workbook.xml", |event| {
        match event {
            XmlEvent::Open(sheet)
                if sheet.name() == "sheet" && sheet.get("state").is_none_or(|state| state == "visible") =>
            {
                listed.push((sheet.require("name")?.into_owned(), sheet.require("id")?.into_owned()));
            }
            XmlEvent::Open(element) => {
                book.counts_from_1904 |= element.get("date1904").is_some_and(|flag| flag == "1" || flag == "true")
            }
            _ => {}
        }
        Ok(())
    })?;
    let sheet = |(name, id): (String, String)| {
        let part = parts
            .get(&id)
            .filter(|part| archive.has(part))
            .ok_or_else(|| error!(Malformed, "the workbook has lost its sheet \"{name}\""))?;
        book.grid(archive, part)?.into_sheet(name, &mut archive.room)
    };
    listed.into_iter().map(sheet).collect()
}

/// Gathers the text of a string or a value, without the hints for reading Japanese aloud.
#[derive(Default)]
struct Gathered {
    text: String,
    is_open: bool,
    is_phonetic: bool,
}

impl Gathered {
    fn follow(&mut self, event: &XmlEvent) {
        match *event {
            XmlEvent::Open(element) if element.name() == "rPh" => self.is_phonetic = true,
            XmlEvent::Open(element) => self.is_open = matches!(element.name(), "t" | "v"),
            XmlEvent::Close(name) => (self.is_open, self.is_phonetic) = (false, self.is_phonetic && name != "rPh"),
            XmlEvent::Text(text) if self.is_open && !self.is_phonetic => self.text += text,
            XmlEvent::Text(_) => {}
        }
    }
}

fn strings(archive: &mut Archive) -> Result<Vec<String>> {
    let (mut strings, mut gathered) = (Vec::new(), Gathered::default());
    walk(archive, "xl/sharedStrings.xml", |event| {
        gathered.follow(&event);
        strings.extend(matches!(event, XmlEvent::Close("si")).then(|| std::mem::take(&mut gathered.text)));
        Ok(())
    })?;
    Ok(strings)
}

fn styles(archive: &mut Archive) -> Result<Vec<Style>> {
    let (mut own, mut styles, mut is_of_cells) = (HashMap::new(), Vec::new(), false);
    walk(archive, "xl/styles.xml", |event| {
        match event {
            XmlEvent::Open(element) if element.name() == "numFmt" => {
                _ = own.insert(element.require("numFmtId")?.into_owned(), Style::of(&element.require("formatCode")?))
            }
            XmlEvent::Open(element) if element.name() == "cellXfs" => is_of_cells = true,
            XmlEvent::Close("cellXfs") => is_of_cells = false,
            XmlEvent::Open(element) if element.name() == "xf" && is_of_cells => {
                let id = element.get("numFmtId").unwrap_or_default();
                styles.push(own.get(&*id).copied().unwrap_or(match id.parse().unwrap_or(0) {
                    14..=17 | 22 | 27..=31 | 34..=36 | 50..=58 => Style::Date,
                    18..=21 | 32 | 33 | 45..=47 => Style::Time,
                    _ => Style::Number,
                }));
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(styles)
}

impl Style {
    /// That of a format such as `d/m/yy h:mm` or `0.0 "days"`.
    fn of(code: &str) -> Self {
        let unquoted = code
            .split('"')
            .step_by(2)
            .collect::<String>()
            .to_ascii_lowercase()
            .replace("[h]", "h")
            .replace("[hh]", "h");
        // What else is in brackets is a colour or a country, and what follows a backslash is plain text.
        let bare: String = unquoted.split(['[', ']']).step_by(2).collect();
        let letters: String =
            bare.split('\\').enumerate().flat_map(|(index, part)| part.chars().skip(usize::from(index > 0))).collect();
        match () {
            () if letters.contains(['d', 'y']) => Self::Date,
            () if letters.contains(['h', 's']) => Self::Time,
            () => Self::Number,
        }
    }
}

impl Book {
    fn grid(&self, archive: &mut Archive, part: &str) -> Result<Grid> {
        let text = archive.text(part)?.unwrap_or_default();
        let (mut grid, mut gathered) = (Grid::default(), Gathered::default());
        let (mut row, mut column, mut kind, mut style, mut is_formula) =
            (0_usize, 0, String::new(), Style::Number, false);
        let walked = xml::walk(&text, |event| {
            gathered.follow(&event);
            match event {
                XmlEvent::Open(element) if element.name() == "row" => {
                    (row, column) =
                        (element.get("r").and_then(|number| number.parse().ok()).unwrap_or(row.saturating_add(1)), 0);
                }
                XmlEvent::Open(cell) if cell.name() == "c" => {
                    column = cell.get("r").map_or(column + 1, |place| column_of(&place)).min(LAST_COLUMN);
                    (kind, is_formula) = (cell.get("t").unwrap_or_default().into_owned(), false);
                    style = cell
                        .get("s")
                        .and_then(|index| self.styles.get(index.parse::<usize>().ok()?).copied())
                        .unwrap_or(Style::Number);
                    gathered.text.clear();
                }
                XmlEvent::Open(element) => is_formula |= element.name() == "f",
                XmlEvent::Close("c") => {
                    let value = &gathered.text;
                    let shown = match kind.as_str() {
                        "s" => self
                            .strings
                            .get(value.parse().unwrap_or(usize::MAX))
                            .cloned()
                            .ok_or_else(|| error!(Malformed, "a cell's text is lost"))?,
                        // A blank would be read as "no limit".
                        "" | "n" if value.is_empty() && is_formula => {
                            "(a formula that has not been calculated)".to_owned()
                        }
                        "" | "n" => self.moment(value, style).unwrap_or_else(|| number(value)),
                        _ => value.clone(),
                    };
                    grid.set(row.saturating_sub(1), column, &shown, &mut archive.room)?;
                }
                _ => {}
            }
            Ok(())
        });
        walked.map(|()| grid).map_err(|error| error.within(part))
    }

    /// A number of days as the time or the date that it stands for.
    fn moment(&self, value: &str, style: Style) -> Option<String> {
        const DAY: i64 = 86_400;
        let seconds = (value.parse::<f64>().ok().filter(|days| style != Style::Number && (0.0..3e6).contains(days))?
            * DAY as f64)
            .round() as i64;
        if seconds < DAY || (style == Style::Time && seconds < 30 * DAY) {
            return Some(clock(seconds));
        }
        let epoch = if self.counts_from_1904 { date(1904, 1, 1) } else { date(1899, 12, 30) };
        let day = epoch.checked_add(jiff::Span::new().try_days(seconds / DAY).ok()?).ok()?;
        Some(if seconds % DAY == 0 && style == Style::Date {
            day.to_string()
        } else {
            format!("{day} {}", clock(seconds % DAY))
        })
    }
}

/// Excel stores 0.1 with 17 digits, and shows the fewest that mean the same.
fn number(value: &str) -> String {
    value
        .parse::<f64>()
        .ok()
        .filter(|_| value.contains('.'))
        .map_or_else(|| value.to_owned(), |number| number.to_string())
}

/// The number of the column in `BC12`, from 1.
fn column_of(place: &str) -> usize {
    place
        .bytes()
        .take_while(u8::is_ascii_uppercase)
        .take(4)
        .fold(0, |number, letter| 26 * number + usize::from(letter - b'A') + 1)
}

//! Workbooks, in Excel's xlsx and in OpenDocument's ods. Each sheet becomes text, with tabs between its cells.
//!
//! A few bytes of a workbook can ask for gigabytes, by compression, by repeats or by one far cell. So everything that
//! is unpacked or written counts against the limit on input.

mod ods;
mod xlsx;

use std::cmp::Reverse;
use std::io::{Cursor, Read};

use super::Limits;
use super::table::TabbedRows;
use crate::error::{Error, Result, error, refuse};
use crate::words::{grouped, quoted};

/// A sheet that is not hidden and not empty.
pub struct Sheet {
    pub name: String,
    pub cells: String,
}

pub fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

pub fn read(bytes: &[u8], limits: Limits) -> Result<Vec<Sheet>> {
    let mut archive = Archive::open(bytes, limits)?;
    let sheets = if archive.has("xl/workbook.xml") {
        xlsx::read(&mut archive)?
    } else if archive.text("mimetype")?.is_some_and(|kind| kind.contains("spreadsheet")) {
        ods::read(&mut archive)?
    } else {
        refuse!(
            Unsupported,
            "this is an archive or a document, but not an xlsx or ods workbook; save the arcs as one of those, or as CSV"
        );
    };
    Ok(sheets.into_iter().filter(|sheet| !sheet.cells.trim().is_empty()).collect())
}

/// The sheet with the `wanted` name, or else the first of those that `fit` best.
pub fn choose<'a, F: Ord>(sheets: &'a [Sheet], wanted: Option<&str>, fit: impl Fn(&Sheet) -> F) -> Result<&'a Sheet> {
    let names = || sheets.iter().map(|sheet| quoted(&sheet.name)).collect::<Vec<_>>();
    match wanted {
        _ if sheets.is_empty() => refuse!(Malformed, "the workbook is empty"),
        Some(name) => {
            sheets.iter().find(|sheet| sheet.name == name).ok_or_else(|| Error::unknown("sheet", name, &names()))
        }
        None => Ok(sheets.iter().min_by_key(|sheet| Reverse(fit(sheet))).unwrap_or(&sheets[0])),
    }
}

/// A zip file, and how much more may be unpacked from it.
pub struct Archive<'a> {
    zip: zip::ZipArchive<Cursor<&'a [u8]>>,
    room: Room,
}

/// The bytes that are left of the limit.
#[derive(Clone, Copy)]
struct Room {
    left: usize,
    megabytes: usize,
}

impl Room {
    fn spend(&mut self, bytes: usize) -> Result<()> {
        let refusal = || {
            error!(
                TooLarge,
                "the workbook or archive unpacks to more than the limit of {} MB",
                grouped(self.megabytes as u64)
            )
        };
        self.left = self.left.checked_sub(bytes).ok_or_else(refusal)?;
        Ok(())
    }
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8], limits: Limits) -> Result<Self> {
        let zip = zip::ZipArchive::new(Cursor::new(bytes))
            .map_err(|_| error!(Malformed, "this workbook or archive is damaged or cut short"))?;
        Ok(Self { zip, room: Room { left: limits.bytes(), megabytes: limits.megabytes } })
    }

    /// The text of the file called `name`, in whichever folder it is nearest to the top.
    #[cfg(feature = "programs")]
    pub fn file(&mut self, name: &str) -> Result<Option<Vec<u8>>> {
        self.path_of(name).map_or(Ok(None), |path| self.bytes(&path))
    }

    #[cfg(feature = "programs")]
    pub fn path_of(&self, name: &str) -> Option<String> {
        let paths = (0..self.zip.len()).filter_map(|index| self.zip.name_for_index(index)?.ok());
        paths.filter(|path| path.rsplit(['/', '\\']).next() == Some(name)).min_by_key(|path| path.len()).map(Into::into)
    }

    fn has(&self, name: &str) -> bool {
        self.zip.index_for_name(name).is_some()
    }

    /// `None` if there is no such part.
    fn text(&mut self, name: &str) -> Result<Option<String>> {
        let text = self.bytes(name)?.map(String::from_utf8).transpose();
        text.map_err(|_| error!(Malformed, "the workbook cannot be unpacked: it is not UTF-8").within(name))
    }

    fn bytes(&mut self, name: &str) -> Result<Option<Vec<u8>>> {
        if !self.has(name) {
            return Ok(None);
        }
        let damaged =
            |cause: &dyn std::fmt::Display| error!(Malformed, "the workbook cannot be unpacked: {cause}").within(name);
        let part = self.zip.by_name(name).map_err(|error| damaged(&error))?;
        // The stated size lets a large part be refused unread. It may be a lie, so no more than that is read.
        let size = part.size();
        self.room.spend(usize::try_from(size).unwrap_or(usize::MAX))?;
        let mut bytes = Vec::new();
        part.take(size.saturating_add(1)).read_to_end(&mut bytes).map_err(|error| damaged(&error))?;
        if bytes.len() as u64 > size {
            return Err(damaged(&"it is longer than it says"));
        }
        Ok(Some(bytes))
    }
}

/// The cells of a sheet that are not blank, in reading order.
#[derive(Default)]
struct Grid {
    cells: Vec<(usize, usize, String)>,
}

impl Grid {
    fn set(&mut self, row: usize, column: usize, text: &str, room: &mut Room) -> Result<()> {
        if !text.trim().is_empty() {
            room.spend(text.len() + 1)?;
            self.cells.push((row, column, text.to_owned()));
        }
        Ok(())
    }

    /// Rows keep their numbers. Blank columns on the left are dropped.
    fn into_sheet(mut self, name: String, room: &mut Room) -> Result<Sheet> {
        self.cells.sort_by_key(|&(row, column, _)| (row, column));
        let columns = || self.cells.iter().map(|&(_, column, _)| column);
        let (left, right) = (columns().min().unwrap_or(0), columns().max().unwrap_or(0));
        let (mut rows, mut written) = (TabbedRows::default(), 0);
        for cells in self.cells.chunk_by(|one, other| one.0 == other.0) {
            let row = cells[0].0;
            room.spend((row - written).saturating_add(right - left))?;
            (written..row).for_each(|_| rows.push([""]));
            let mut texts = vec![""; right - left + 1];
            cells.iter().for_each(|(_, column, text)| texts[column - left] = text);
            rows.push(texts);
            written = row.saturating_add(1);
        }
        Ok(Sheet { name, cells: rows.finish() })
    }
}

/// `9:30`, or `26:05:10`.
fn clock(seconds: i64) -> String {
    let (hours, minutes, seconds) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
    if seconds == 0 { format!("{hours}:{minutes:02}") } else { format!("{hours}:{minutes:02}:{seconds:02}") }
}

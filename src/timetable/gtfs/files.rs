//! The files of a feed, each of which is a CSV table, and the dates and times in their cells.

use jiff::civil::Date;

use crate::error::{Place, Result, error, refuse};
use crate::formats::table::rows::Rows;
use crate::formats::table::{self, Row, Separator};
use crate::formats::text;
use crate::timetable::Time;
use crate::timetable::tables::cells::moment::{Moment, MomentForm};
use crate::words::quoted;

pub const STOP_TIMES: &str = "stop_times.txt";
pub const TRIPS: &str = "trips.txt";

/// A header is sought in this many rows.
const ROWS_SEARCHED: usize = 20;
/// A file is recognised by this many of its first bytes.
const BYTES_SEARCHED: usize = 1000;

/// A function that gives the bytes of a feed's file by its name, or `None` if the feed has no such file.
pub type FeedFiles<'a> = dyn FnMut(&str) -> Result<Option<Vec<u8>>> + 'a;

/// One of a feed's files, and the columns that are read from it.
pub struct FeedFile<const N: usize> {
    pub name: &'static str,
    pub columns: [&'static str; N],
    /// How many of the first `columns` the file must have. The cells of a column that it lacks are blank.
    pub required: usize,
}

impl<const N: usize> FeedFile<N> {
    /// Calls `read_row` with the cells of each row. It returns `false` if the file is missing or blank.
    pub fn read(&self, files: &mut FeedFiles, read_row: impl FnMut([&str; N]) -> Result<()>) -> Result<bool> {
        let Some(bytes) = files(self.name)? else { return Ok(false) };
        self.read_bytes(&bytes, read_row).map_err(|error| error.within(self.name))
    }

    fn read_bytes(&self, bytes: &[u8], mut read_row: impl FnMut([&str; N]) -> Result<()>) -> Result<bool> {
        let text = text::decode(bytes, None)?.text;
        if text.trim().is_empty() {
            return Ok(false);
        }
        let (mut rows, positions) = self.find_header(&text)?;
        let mut row = Row::default();
        while rows.advance(&mut row) {
            if row.is_unclosed {
                refuse!(Malformed at Place::Row(row.line), "a quotation mark is never closed");
            }
            let cells = positions.map(|position| row.under(position));
            read_row(cells).map_err(|error| error.at(Place::Row(row.line)))?;
        }
        Ok(true)
    }

    /// Returns the rows below the header, and the position of each of the columns. A feed that has been through a
    /// spreadsheet may have another separator than the comma, or a title above its header.
    fn find_header<'a>(&self, text: &'a str) -> Result<(Rows<'a>, [Option<usize>; N])> {
        for mark in [b',', b';', b'\t'] {
            let mut rows = Rows::new(text, Separator::Mark(mark));
            for row in rows.by_ref().take(ROWS_SEARCHED) {
                let positions = self.columns.map(|column| position_of(column, &row));
                if positions[..self.required].iter().all(Option::is_some) {
                    return Ok((rows, positions));
                }
            }
        }
        refuse!(Malformed, "there is no header with the columns {}", self.columns[..self.required].join(", "))
    }
}

fn position_of(column: &str, header: &Row) -> Option<usize> {
    header.cells().position(|cell| table::key(cell) == table::key(column))
}

/// Whether `bytes` are a feed's `stop_times.txt`.
pub fn is_stop_times(bytes: &[u8]) -> bool {
    // Only the letters are compared, because they are the same in every encoding and with every separator.
    let letters = bytes.iter().take(BYTES_SEARCHED).filter(|byte| byte.is_ascii_alphabetic());
    let letters: String = letters.map(|&letter| char::from(letter.to_ascii_lowercase())).collect();
    letters.contains("tripid") && letters.contains("stopsequence")
}

/// Reads a date such as `2026-03-14` or `20260314`.
pub fn read_date(text: &str) -> Result<Date> {
    text.trim().parse().map_err(|_| error!(Malformed, "{} is not a date; write it as 2026-03-14", quoted(text)))
}

pub fn read_clock_time(cell: &str) -> Result<Time> {
    match Moment::of(cell) {
        Some(Moment { form: MomentForm::Clock, date: "", time, .. }) => Ok(time),
        _ => refuse!(Malformed, "{} is not a time such as 08:30:00", quoted(cell)),
    }
}

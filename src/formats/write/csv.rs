//! Writes CSV in which a user's text stays text.

use std::borrow::Cow;

use crate::formats::table::cells::{needs_guard, needs_wrapping};

/// `name` as a cell that no spreadsheet runs, and that our readers give back.
pub fn guarded(name: &str) -> Cow<'_, str> {
    if needs_wrapping(name) {
        format!("'{name}'").into()
    } else if needs_guard(name) {
        format!("'{name}").into()
    } else {
        name.into()
    }
}

/// CSV text, row by row. Whatever a user has typed must be [`guarded`] first.
pub struct CsvWriter(csv::Writer<Vec<u8>>);

impl CsvWriter {
    pub fn new(header: &[&str]) -> Self {
        let mut builder = csv::WriterBuilder::new();
        // Many spreadsheets split at semicolons, so a cell that holds one must be quoted. The writer does that for
        // whichever character it is told starts a comment.
        builder.flexible(true).terminator(csv::Terminator::CRLF).comment(Some(b';'));
        let mut writer = Self(builder.from_writer(Vec::new()));
        writer.row(header);
        writer
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item: AsRef<str>>) {
        let record: csv::StringRecord = cells.into_iter().collect();
        self.0.write_record(&record).expect("a row can be written to memory");
    }

    pub fn finish(self) -> String {
        let bytes = self.0.into_inner().expect("a row can be written to memory");
        String::from_utf8(bytes).expect("the cells were text")
    }
}

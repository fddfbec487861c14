//! Names in CSV cells: text that stays text in a spreadsheet, and comes back unchanged.

use std::borrow::Cow;

/// Whether a spreadsheet would run it as a formula, or we would take it for a comment.
fn needs_guard(name: &str) -> bool {
    name.starts_with(['=', '+', '-', '@', '#', '/'])
}

/// Whether trimming the cell, or taking off a guard, would change it.
fn needs_wrapping(name: &str) -> bool {
    let is_edge = |letter: char| letter.is_whitespace() || matches!(letter, '\'' | '\u{200b}' | '\u{feff}');
    name.starts_with(is_edge) || name.ends_with(is_edge)
}

/// The name in a cell, without the apostrophes that [`guarded`] adds.
pub fn name(cell: &str) -> &str {
    let Some(rest) = cell.strip_prefix('\'') else { return cell };
    match rest.strip_suffix('\'') {
        Some(inner) if needs_wrapping(inner) => inner,
        _ if needs_guard(rest) => rest,
        _ => cell,
    }
}

/// `name` as a cell that no spreadsheet runs, and that [`name`] gives back.
pub fn guarded(name: &str) -> Cow<'_, str> {
    match name {
        _ if needs_wrapping(name) => format!("'{name}'").into(),
        _ if needs_guard(name) => format!("'{name}").into(),
        _ => name.into(),
    }
}

/// CSV text, row by row. Whatever a user has typed must be [`guarded`] first.
pub struct CsvWriter(csv::Writer<Vec<u8>>);

impl CsvWriter {
    pub fn new(header: &[&str]) -> Self {
        let mut builder = csv::WriterBuilder::new();
        // A cell that holds the comment mark is quoted. So must one with a semicolon be, which many spreadsheets part at.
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

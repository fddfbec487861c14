//! Text to rows of cells.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    /// CSV and its relatives.
    Mark(u8),
    /// A typed list: runs of spaces, with `a -> b`, `2..7` and `(2, 7)` allowed.
    Spaces,
}

/// A row with at least one cell that is not blank. Its buffers are reused from row to row.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    /// The line that it starts on, which is its number in a spreadsheet.
    pub line: usize,
    /// Whether it opens a quotation that the text never closes.
    pub is_unclosed: bool,
    text: String,
    ends: Vec<usize>,
}

impl Row {
    pub fn of(line: usize, cells: &[&str]) -> Self {
        let mut row = Self { line, ..Self::default() };
        cells.iter().for_each(|cell| row.push(cell));
        row
    }

    pub(super) fn push(&mut self, cell: &str) {
        if cell.bytes().all(|byte| byte.is_ascii_graphic()) {
            self.text += cell;
            return self.ends.push(self.text.len());
        }
        let cell =
            cell.trim_matches(|letter: char| letter.is_whitespace() || matches!(letter, '\u{200b}' | '\u{feff}'));
        // A spreadsheet's cell may be broken into lines. With separators too, it may be rows that a stray quote joins.
        if cell.contains('\n') && !cell.contains([',', ';', '|', '\t']) {
            self.text += &cell.lines().collect::<Vec<_>>().join(" ");
        } else {
            self.text += cell;
        }
        self.ends.push(self.text.len());
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// The number of cells up to the last that is not blank.
    pub fn filled(&self) -> usize {
        self.ends.iter().position(|&end| end == self.text.len()).map_or(0, |last| last + 1)
    }

    /// A cell, trimmed; blank past the end of the row.
    pub fn cell(&self, index: usize) -> &str {
        let start = index.checked_sub(1).and_then(|before| self.ends.get(before)).map_or(0, |&end| end);
        self.ends.get(index).map_or("", |&end| &self.text[start..end])
    }

    /// The cell of a column that the table may lack.
    pub fn under(&self, column: Option<usize>) -> &str {
        column.map_or("", |column| self.cell(column))
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(|index| self.cell(index))
    }

    /// The cells from `first` to the last that is not blank, with `mark` between them.
    pub fn joined_from(&self, first: usize, mark: &str) -> String {
        self.cells().take(self.filled()).skip(first).collect::<Vec<_>>().join(mark)
    }

    /// The row as one line of prose.
    pub fn joined(&self) -> String {
        self.cells().flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
    }

    /// `#1` is a name, and `# 1` or `#one` starts a comment.
    pub fn is_comment(&self) -> bool {
        let first = self.cell(0);
        first.starts_with("//")
            || first.strip_prefix('#').is_some_and(|rest| !rest.starts_with(|next: char| next.is_ascii_digit()))
    }
}

#[derive(Debug)]
pub struct Rows<'a> {
    rest: &'a str,
    line: usize,
    /// The separator, and the parser for lines with quotations.
    csv: Option<(u8, Box<Reader>)>,
    field: Vec<u8>,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, separator: Separator) -> Self {
        let csv = match separator {
            Separator::Mark(mark) => Some((mark, Box::new(ReaderBuilder::new().delimiter(mark).build()))),
            Separator::Spaces => None,
        };
        let mut rows = Self { rest: text, line: 1, csv, field: vec![0; 256] };
        // Excel's hint says what the content shows anyway.
        if text.trim_start_matches('"').starts_with("sep=") {
            rows.take_line();
        }
        rows
    }

    /// Reads the next row that is not blank into `row`.
    pub fn advance(&mut self, row: &mut Row) -> bool {
        while !self.rest.is_empty() {
            row.text.clear();
            row.ends.clear();
            (row.line, row.is_unclosed) = (self.line, false);
            if self.csv.is_none() || self.rest.starts_with(['\r', '\n']) {
                super::typed::split(self.take_line(), row);
            } else {
                self.read_record(row);
            }
            if !row.text.is_empty() {
                return true;
            }
        }
        false
    }

    fn take_line(&mut self) -> &'a str {
        let (line, rest) = self.rest.split_once('\n').unwrap_or((self.rest, ""));
        (self.rest, self.line) = (rest, self.line + 1);
        line
    }

    fn read_record(&mut self, row: &mut Row) {
        let Some((mark, csv)) = &mut self.csv else { return };
        // Most lines have no quotation, and are quicker cut than parsed.
        let end = memchr::memchr2(b'\n', b'"', self.rest.as_bytes());
        if end.is_none_or(|end| self.rest.as_bytes()[end] == b'\n') {
            let mark = [char::from(*mark)];
            return self.take_line().split(mark).for_each(|cell| row.push(cell));
        }
        let (bytes, mut read, mut written) = (self.rest.as_bytes(), 0, 0);
        loop {
            // In `a, "b"` the quotation is meant as one, though it does not come first.
            let spaces = if written == 0 { bytes[read..].iter().take_while(|&&byte| byte == b' ').count() } else { 0 };
            read += if bytes.get(read + spaces) == Some(&b'"') { spaces } else { 0 };
            let (result, taken, given) = csv.read_field(&bytes[read..], &mut self.field[written..]);
            (read, written) = (read + taken, written + given);
            match result {
                ReadFieldResult::InputEmpty => row.is_unclosed = self.field[..written].contains(&b'\n'),
                ReadFieldResult::OutputFull => self.field.resize(self.field.len() * 2, 0),
                ReadFieldResult::Field { record_end } => {
                    row.push(std::str::from_utf8(&self.field[..std::mem::take(&mut written)]).unwrap_or_default());
                    if record_end {
                        break;
                    }
                }
                ReadFieldResult::End => break,
            }
        }
        self.line += bytes[..read].iter().filter(|&&byte| byte == b'\n').count();
        self.rest = self.rest.get(read..).unwrap_or_default();
    }
}

impl Iterator for Rows<'_> {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        let mut row = Row::default();
        self.advance(&mut row).then_some(row)
    }
}

/// Cells of our own making, written as rows that [`Rows`] reads back with tabs for its separator.
#[derive(Default)]
pub struct TabbedRows(String);

impl TabbedRows {
    pub fn push(&mut self, cells: impl IntoIterator<Item: AsRef<str>>) {
        for (index, cell) in cells.into_iter().enumerate() {
            let cell = cell.as_ref().replace(['\t', '\r', '\n'], " ");
            self.0.extend((index > 0).then_some('\t'));
            self.0 += &if cell.contains('"') { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell };
        }
        self.0.push('\n');
    }

    pub fn finish(self) -> String {
        self.0
    }
}

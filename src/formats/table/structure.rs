//! A whole table: its separator, its header, its title and its rows of data.

use super::cells::{is_number, key};
use super::header::{Header, Schema};
use super::row::{Row, Separator};
use super::rows::Rows;
use crate::error::{Place, Result, refuse};
use crate::formats::notation::WrittenBounds;

/// How many rows are looked at to find the separator and the header.
const SAMPLE_ROWS: usize = 40;

#[derive(Debug)]
pub struct Table<'a> {
    text: &'a str,
    pub separator: Separator,
    pub header: Option<Header>,
    /// The first rows, header and comments included.
    pub sample: Vec<Row>,
}

/// How much a text looks like a schema under one separator. Earlier fields count before later ones.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct SeparatorScore {
    /// Spaces never earn this, because they would find more of our words in "Task name", and then the wrong columns.
    has_header_with_marks: bool,
    known_columns: Option<usize>,
    cells_in_data_rows: usize,
    is_mark_that_occurs: bool,
    cells: usize,
}

impl<'a> Table<'a> {
    /// The table whose cells are separated by `separator`. Its header is the first of the rows that name most columns.
    pub fn separated_by(text: &'a str, separator: Separator, schema: &Schema) -> Self {
        let sample: Vec<Row> = Rows::new(text, separator).take(SAMPLE_ROWS).collect();
        let headers = sample.iter().filter_map(|row| Header::recognise(row, separator, schema));
        // Of equal rows `max_by_key` gives the last, so the order is reversed.
        let header = headers.rev().max_by_key(Header::known_columns);
        Table { text, separator, header, sample }
    }

    /// Tries each separator, and keeps the one under which the text looks most like the schema. Of equally good
    /// separators, the later one wins.
    pub fn sniff(text: &'a str, schema: &Schema) -> Self {
        let mut best = Self::separated_by(text, Separator::Spaces, schema);
        for mark in [b'|', b',', b';', b'\t'] {
            let candidate = Self::separated_by(text, Separator::Mark(mark), schema);
            if candidate.score(schema) >= best.score(schema) {
                best = candidate;
            }
        }
        best
    }

    fn score(&self, schema: &Schema) -> SeparatorScore {
        let is_mark = self.separator != Separator::Spaces;
        let header = self.header.as_ref();
        let cells = self.sample.iter().map(Row::len).sum();
        SeparatorScore {
            has_header_with_marks: is_mark && header.is_some_and(|header| !self.has_merged_columns(header, schema)),
            known_columns: header.map(Header::known_columns),
            cells_in_data_rows: self.sample.iter().filter(|row| (schema.is_data)(row)).map(Row::len).sum(),
            is_mark_that_occurs: is_mark && cells > self.sample.len(),
            cells,
        }
    }

    /// Whether a column is several headings over several numbers, as in a list typed with both tabs and spaces.
    fn has_merged_columns(&self, header: &Header, schema: &Schema) -> bool {
        let is_several_numbers = |cell: &str| cell.contains(' ') && cell.split_whitespace().all(is_number);
        let is_known = |word: &str| schema.column_of(&key(word)).is_some();
        header.row.cells().enumerate().any(|(column, heading)| {
            heading.contains(' ')
                && heading.split_whitespace().all(is_known)
                && self.sample.iter().any(|row| is_several_numbers(row.cell(column)))
        })
    }

    pub fn rows(&self) -> Rows<'a> {
        Rows::new(self.text, self.separator)
    }

    /// The rows that are comments.
    pub fn comments(&self) -> impl Iterator<Item = Row> {
        // Most large tables have no comment, and need not be split into rows for this.
        let text = if self.text.contains('#') || self.text.contains("//") { self.text } else { "" };
        Rows::new(text, self.separator).filter(Row::is_comment)
    }

    /// Whether the text holds any of these `marks`.
    pub fn mentions(&self, marks: &[char]) -> bool {
        marks.iter().any(|&mark| self.text.contains(mark))
    }

    /// Whether the first word of any line is `word`, in any letter case.
    pub fn has_line_beginning_with(&self, word: &str) -> bool {
        self.text.lines().any(|line| {
            let (start, rest) =
                line.trim_start_matches([' ', '\t', '"']).split_at_checked(word.len()).unwrap_or_default();
            start.eq_ignore_ascii_case(word) && !rest.starts_with(char::is_alphanumeric)
        })
    }

    /// The cells of `row` from `first` on, as they were before they were split at the separator.
    pub fn rest(&self, row: &Row, first: usize) -> String {
        match self.separator {
            Separator::Mark(b'\t') | Separator::Spaces => row.joined_from(first, " "),
            Separator::Mark(mark) => row.joined_from(first, char::from(mark).encode_utf8(&mut [0; 4])),
        }
    }

    /// Hands `each` the rows from line `first` on, except comments and repeats of the header. Errors get the row.
    pub fn read(&self, first: usize, mut each: impl FnMut(&Row) -> Result<()>) -> Result<()> {
        let mut rows = self.rows();
        let mut row = Row::default();
        while rows.advance(&mut row) {
            let is_header = self.header.as_ref().is_some_and(|header| header.row.cells().eq(row.cells()));
            if row.line >= first && !row.is_comment() && !is_header {
                self.check_shape(&row).and_then(|()| each(&row)).map_err(|error| error.at(Place::Row(row.line)))?;
            }
        }
        Ok(())
    }

    fn check_shape(&self, row: &Row) -> Result<()> {
        if row.is_unclosed {
            refuse!(Malformed, "a quotation mark is never closed");
        }
        let Some(header) = &self.header else { return Ok(()) };
        if row.filled() > header.row.len() && !self.has_split_notation(row, header) {
            let culprit = match self.separator {
                Separator::Spaces => "a name with spaces",
                Separator::Mark(_) => "a cell that holds the separator",
            };
            refuse!(Malformed, "it has more cells than the header; {culprit} needs quotation marks");
        }
        Ok(())
    }

    /// Whether a row has too many cells only because the separator has split a notation such as `[2, 7]`.
    fn has_split_notation(&self, row: &Row, header: &Header) -> bool {
        let starts_notation = |first: usize| {
            let rest = self.rest(row, first);
            rest.contains(['[', '(', '≤', '<', '/']) && WrittenBounds::of_numbers(&rest).is_some()
        };
        (2..header.row.len()).any(starts_notation)
    }

    /// The first row above the header, which is the title. A row there that looks like data is refused, not lost.
    pub fn title_row(&self, header: &Header, schema: &Schema) -> Result<Option<&Row>> {
        let header_line = header.row.line;
        let above: Vec<&Row> = self.sample.iter().filter(|row| row.line < header_line && !row.is_comment()).collect();
        if self.separator != Separator::Spaces
            && let Some(row) = above.iter().find(|row| (schema.is_data)(row))
        {
            let place = Place::Row(row.line);
            refuse!(Ambiguous at place, "this looks like data, but it stands above the header in row {header_line}");
        }
        Ok(above.first().copied())
    }
}

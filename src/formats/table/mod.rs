//! Tables as people save and type them. This finds the separator and the header; the arc and task readers give the
//! columns their meaning.

pub mod cells;
mod numbers;
mod rows;
mod typed;

pub use cells::name;
pub use numbers::{Numbers, with_ascii_digits};
pub use rows::{Row, Rows, Separator, TabbedRows};

use crate::error::{Place, Result, refuse};
use crate::words::quoted;

/// How many rows are looked at to find the separator and the header.
const SAMPLE: usize = 40;

/// What one kind of table looks like.
pub struct Schema {
    /// For each column that we know, its header words, without case, spaces or punctuation.
    pub columns: &'static [&'static [&'static str]],
    /// Whether the columns found, in the order above, are enough to read the table.
    pub suffices: fn(&[Option<usize>]) -> bool,
    /// Whether a row could be data in the usual order of columns.
    pub is_data: fn(&Row) -> bool,
}

/// A row that names the columns.
#[derive(Clone, Debug)]
pub struct Header {
    pub row: Row,
    /// Where each of the schema's columns stands.
    pub columns: Vec<Option<usize>>,
    /// A column that repeats the meaning of an earlier one.
    repeated: Option<(usize, usize)>,
}

#[derive(Debug)]
pub struct Table<'a> {
    text: &'a str,
    pub separator: Separator,
    pub header: Option<Header>,
    /// The first rows, header and comments included.
    pub sample: Vec<Row>,
}

impl<'a> Table<'a> {
    /// Like [`Self::sniff`], but refuses a header that says one thing twice.
    #[cfg(feature = "programs")]
    pub fn new(text: &'a str, schema: &Schema) -> Result<Self> {
        let table = Self::sniff(text, schema);
        table
            .header
            .iter()
            .try_for_each(|header| header.check_repeats().map_err(|error| error.at(Place::Row(header.row.line))))?;
        Ok(table)
    }

    pub fn parted_by(text: &'a str, separator: Separator, schema: &Schema) -> Self {
        let sample: Vec<Row> = Rows::new(text, separator).take(SAMPLE).collect();
        let headers = sample.iter().rev().filter_map(|row| Header::new(row, separator, schema));
        Table { text, separator, header: headers.max_by_key(Header::known), sample }
    }

    /// Tries each separator, and keeps the one under which the text looks most like the schema.
    pub fn sniff(text: &'a str, schema: &Schema) -> Self {
        let candidate = |separator| Self::parted_by(text, separator, schema);
        let likeness = |table: &Table| {
            let data = table.sample.iter().filter(|row| (schema.is_data)(row)).map(Row::len).sum::<usize>();
            let widths = table.sample.iter().map(Row::len).sum::<usize>();
            let is_marked = table.separator != Separator::Spaces;
            // Spaces would find more of our words in "Task name", and then the wrong columns.
            let is_whole =
                is_marked && table.header.as_ref().is_some_and(|header| !table.has_merged_columns(header, schema));
            (is_whole, table.header.as_ref().map(Header::known), data, is_marked && widths > table.sample.len(), widths)
        };
        // Of equals, the last wins.
        let others = [b'|', b',', b';', b'\t'].map(Separator::Mark).into_iter().map(candidate);
        others.fold(
            candidate(Separator::Spaces),
            |best, next| if likeness(&next) >= likeness(&best) { next } else { best },
        )
    }

    /// Whether a column is several headings over several numbers, as in a list typed with both tabs and spaces.
    fn has_merged_columns(&self, header: &Header, schema: &Schema) -> bool {
        let has_numbers = |cell: &str| cell.contains(' ') && cell.split_whitespace().all(is_number);
        let is_known = |word: &str| schema.columns.iter().any(|words| words.contains(&key(word).as_str()));
        header.row.cells().enumerate().any(|(column, name)| {
            name.contains(' ')
                && name.split_whitespace().all(is_known)
                && self.sample.iter().any(|row| has_numbers(row.cell(column)))
        })
    }

    pub fn rows(&self) -> Rows<'a> {
        Rows::new(self.text, self.separator)
    }

    /// Whether the text holds any of these `marks`.
    pub fn mentions(&self, marks: &[char]) -> bool {
        marks.iter().any(|&mark| self.text.contains(mark))
    }

    /// The cells of `row` from `first` on, as they were before the separator parted them.
    pub fn rest(&self, row: &Row, first: usize) -> String {
        match self.separator {
            Separator::Mark(b'\t') | Separator::Spaces => row.joined_from(first, " "),
            Separator::Mark(mark) => row.joined_from(first, char::from(mark).encode_utf8(&mut [0; 4])),
        }
    }

    /// Hands `each` the rows from line `first` on, but for comments and repeats of the header. Errors get the row.
    pub fn read(&self, first: usize, mut each: impl FnMut(&Row) -> Result<()>) -> Result<()> {
        let (mut rows, mut row) = (self.rows(), Row::default());
        while rows.advance(&mut row) {
            let is_header = self.header.as_ref().is_some_and(|header| header.row.cells().eq(row.cells()));
            if row.line >= first && !row.is_comment() && !is_header {
                self.check_shape(&row).and_then(|()| each(&row)).map_err(|error| error.at(Place::Row(row.line)))?;
            }
        }
        Ok(())
    }

    fn check_shape(&self, row: &Row) -> Result<()> {
        match &self.header {
            _ if row.is_unclosed => refuse!(Malformed, "a quotation mark is never closed"),
            Some(header) if row.filled() > header.row.len() && !self.has_cut_notation(row, header) => {
                let hint = if self.separator == Separator::Spaces {
                    "a name with spaces"
                } else {
                    "a cell that holds the separator"
                };
                refuse!(Malformed, "it has more cells than the header; {hint} needs quotation marks")
            }
            _ => Ok(()),
        }
    }

    /// Whether the cells too many are only a notation, such as `[2, 7]`, that the separator has cut.
    fn has_cut_notation(&self, row: &Row, header: &Header) -> bool {
        let is_cut = |first: usize| {
            let rest = self.rest(row, first);
            rest.contains(['[', '(', '≤', '<', '/']) && super::notation::WrittenBounds::of_numbers(&rest).is_some()
        };
        (2..header.row.len()).any(is_cut)
    }

    /// The rows above the header, which are its title. One that looks like data is refused rather than lost.
    pub fn title(&self, header: &Header, schema: &Schema) -> Result<String> {
        let above = || self.sample.iter().filter(|row| row.line < header.row.line && !row.is_comment());
        if let Some(row) = above().find(|row| self.separator != Separator::Spaces && (schema.is_data)(row)) {
            refuse!(Ambiguous at Place::Row(row.line), "this looks like data, but it stands above the header in row {}",
                header.row.line);
        }
        Ok(above().next().map(Row::joined).unwrap_or_default())
    }
}

impl Header {
    fn new(row: &Row, separator: Separator, schema: &Schema) -> Option<Self> {
        let is_typed = separator == Separator::Spaces;
        let mut cells: Vec<&str> = row.cells().collect();
        cells[0] = cells[0].trim_start_matches(['#', '/', ' ']);
        if is_typed {
            // Spaces part "lower bound" and "start time" too.
            let is_tail = |cell: &str| ["", "bound", "node", "time"].contains(&key(cell).as_str());
            cells.retain(|cell| !is_tail(cell));
        }
        let keys: Vec<String> = cells.iter().map(|cell| key(cell)).collect();
        let has = |word: &str| keys.iter().any(|key| key == word);
        let (mut columns, mut repeated) = (vec![None; schema.columns.len()], None);
        for (index, key) in keys.iter().enumerate() {
            // "u" is an arc's tail beside "v", and otherwise its upper bound.
            let key = if key == "u" && has("v") { "from" } else { key };
            if let Some(meaning) = schema.columns.iter().position(|words| words.contains(&key)) {
                repeated = repeated.or(columns[meaning].map(|earlier| (earlier, index)));
                columns[meaning] = Some(index);
            }
        }
        let header = Self { row: Row::of(row.line, &cells), columns, repeated };
        // Prose such as "arcs from s to t" holds header words too.
        let strangers = cells.iter().filter(|cell| !cell.is_empty()).count() - header.known();
        let is_prose = (row.is_comment() || is_typed) && strangers + 2 > header.known();
        let is_header = (schema.suffices)(&header.columns) && !is_prose && !cells.iter().any(|cell| is_number(cell));
        is_header.then_some(header)
    }

    /// One whose words mean nothing to a schema.
    #[cfg(feature = "programs")]
    pub fn plain(row: Row) -> Self {
        Self { row, columns: Vec::new(), repeated: None }
    }

    pub fn check_repeats(&self) -> Result<()> {
        if let Some((first, second)) = self.repeated {
            refuse!(
                Ambiguous,
                "the columns {} and {} mean the same; keep one",
                quoted(self.row.cell(first)),
                quoted(self.row.cell(second))
            );
        }
        Ok(())
    }

    fn known(&self) -> usize {
        self.columns.iter().flatten().count()
    }

    /// The named columns that mean nothing to us.
    #[cfg(feature = "programs")]
    pub fn strangers(&self) -> impl Iterator<Item = (usize, &str)> {
        self.row.cells().enumerate().filter(|&(index, cell)| !cell.is_empty() && !self.columns.contains(&Some(index)))
    }
}

/// A header cell without its case, its punctuation, or a unit in brackets.
pub fn key(cell: &str) -> String {
    let words = cell.split(['(', '[']).next().unwrap_or_default();
    words.chars().filter(|letter| letter.is_alphanumeric()).map(|letter| letter.to_ascii_lowercase()).collect()
}

/// Whether a cell is written like a number, in any country's way.
pub fn is_number(cell: &str) -> bool {
    if cell.bytes().all(|byte| byte.is_ascii_digit()) {
        return !cell.is_empty();
    }
    let cell = with_ascii_digits(cell);
    let is_part = |letter: char| letter.is_ascii_digit() || ".,+-−eE".contains(letter) || numbers::is_grouping(letter);
    cell.contains(|letter: char| letter.is_ascii_digit())
        && cell.chars().all(is_part)
        && !cell.starts_with(['e', 'E'])
        && !cell.ends_with(',')
}

//! One row of a table.

use super::cells::{is_error_value, is_invisible};

/// What stands between the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    /// One character, as in CSV and its relatives.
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
    /// Whether it is typed with a mark such as `--` between its first two cells.
    pub is_two_way: bool,
    /// All the cells, one after another.
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<usize>,
}

impl Row {
    pub fn of(line: usize, cells: &[&str]) -> Self {
        let mut row = Self { line, ..Self::default() };
        for cell in cells {
            row.push(cell);
        }
        row
    }

    /// Empties the row, so that it can hold the one that starts on `line`.
    pub(super) fn reset(&mut self, line: usize) {
        self.line = line;
        self.is_unclosed = false;
        self.is_two_way = false;
        self.text.clear();
        self.ends.clear();
    }

    pub(super) fn is_blank(&self) -> bool {
        self.text.is_empty()
    }

    /// Adds a cell, trimmed.
    pub(super) fn push(&mut self, cell: &str) {
        if cell.bytes().all(|byte| byte.is_ascii_graphic()) {
            self.text += cell;
            self.ends.push(self.text.len());
            return;
        }
        let cell = cell.trim_matches(is_invisible);
        // The lines of a spreadsheet's cell are joined. If it holds separators too, it may be several rows that a stray
        // quotation mark has merged, and then the line breaks are kept so that it is refused.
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

    /// The cell at `index`, which is blank past the end of the row.
    pub fn cell(&self, index: usize) -> &str {
        let Some(&end) = self.ends.get(index) else { return "" };
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        &self.text[start..end]
    }

    /// The cell in a column that the table may lack. It is blank if the table does.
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

    /// `#1` is a name and `#N/A` an error, but `# 1` or `#one` starts a comment.
    pub fn is_comment(&self) -> bool {
        let first = self.cell(0);
        match first.strip_prefix('#') {
            Some(rest) => !rest.starts_with(|next: char| next.is_ascii_digit()) && !is_error_value(first),
            None => first.starts_with("//"),
        }
    }
}

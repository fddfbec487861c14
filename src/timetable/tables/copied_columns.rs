//! The columns of the user's table that are copied to the roster, after the roster's own.

use super::cells::moment::Moment;
use super::columns::column::{ColumnRole, TaskColumn};
use crate::formats::table::{self, Row};

/// The columns that every roster has.
pub const ROSTER_COLUMNS: [&str; 4] = ["worker", "task", "start", "end"];

#[derive(Clone, Debug, Default)]
pub struct CopiedColumns {
    columns: Vec<CopiedColumn>,
    /// The cells of all tasks, one after another. One string needs far less memory than a string for each cell.
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<usize>,
    /// Whether the starts and ends are copied too. They are only if the roster gives them at another UTC offset.
    shows_times: bool,
}

#[derive(Clone, Debug)]
struct CopiedColumn {
    /// Its position in the user's table.
    index: usize,
    title: String,
    is_start_or_end: bool,
}

impl CopiedColumns {
    pub(super) fn of(columns: &[TaskColumn]) -> Self {
        let mut copied = Self::default();
        for (index, column) in columns.iter().enumerate() {
            if is_worth_copying(column) {
                let title = roster_title(index, &column.title);
                let is_start_or_end = matches!(column.role, ColumnRole::Start | ColumnRole::End);
                copied.columns.push(CopiedColumn { index, title, is_start_or_end });
            }
        }
        copied
    }

    /// Keeps the cells of the next task.
    pub(super) fn add_row(&mut self, row: &Row) {
        for column in &self.columns {
            self.text += table::name(row.cell(column.index));
            self.ends.push(self.text.len());
        }
    }

    pub(super) fn show_times(&mut self) {
        self.shows_times = true;
    }

    pub(super) fn titles(&self) -> impl Iterator<Item = &str> {
        self.shown_columns().map(|column| self.columns[column].title.as_str())
    }

    /// The cells of a task, in the order of the titles.
    pub(super) fn cells(&self, task: usize) -> impl Iterator<Item = &str> {
        self.shown_columns().map(move |column| self.cell(task, column))
    }

    fn shown_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(|&column| self.shows_times || !self.columns[column].is_start_or_end)
    }

    fn cell(&self, task: usize, column: usize) -> &str {
        let position = task * self.columns.len() + column;
        let start = if position == 0 { 0 } else { self.ends[position - 1] };
        &self.text[start..self.ends[position]]
    }
}

/// Whether a column may say something that the roster's own columns do not.
fn is_worth_copying(column: &TaskColumn) -> bool {
    match column.role {
        ColumnRole::Task | ColumnRole::Times | ColumnRole::Duration => false,
        ColumnRole::Start | ColumnRole::End => {
            Moment::of(&column.example).is_some_and(|moment| moment.offset.is_some())
        }
        _ => !column.title.is_empty() || !column.example.is_empty(),
    }
}

fn roster_title(index: usize, title: &str) -> String {
    if title.is_empty() {
        format!("column {}", index + 1)
    } else if ROSTER_COLUMNS.iter().any(|own| own.eq_ignore_ascii_case(title)) {
        format!("{title} (given)")
    } else {
        title.to_owned()
    }
}

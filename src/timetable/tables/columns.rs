//! The header of a table of tasks, and what each of its columns holds.

use serde::{Deserialize, Serialize};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use super::times::{self, Form, Moment};
use super::words::Heading;
use super::{dates, roles};
use crate::error::Error;
use crate::formats::table::{Header, Row, Schema, Separator, Table, is_number, with_ascii_digits};

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray, Serialize, Deserialize,
)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[serde(rename_all = "kebab-case")]
pub enum ColumnRole {
    Task,
    Start,
    End,
    /// The start and the end in one cell.
    Times,
    Duration,
    Date,
    EndDate,
    /// These three complete a date that is only a day.
    Year,
    Month,
    Week,
    Origin,
    Destination,
    /// Where a task both starts and ends.
    Place,
    /// How many workers it needs.
    Count,
    /// It is only copied to the roster.
    Other,
}

impl ColumnRole {
    fn unknown(text: &str) -> Error {
        Error::unknown("column", text, Self::VARIANTS)
    }
}

/// Enough to find the separator, and a header in the usual words.
const TASKS: Schema = Schema {
    columns: &[
        &["task", "taskname", "job", "jobname", "activity", "trip", "shift", "event", "name", "title", "id"],
        &["start", "starttime", "starts", "begin", "begins", "from", "departure", "depart"],
        &["end", "endtime", "ends", "finish", "finishtime", "stop", "to", "until", "arrival", "arrive"],
        &["duration", "length"],
    ],
    suffices: |columns| columns[1].is_some() && (columns[2].is_some() || columns[3].is_some()),
    is_data: has_times,
};

/// Spaces part names and ranges too, so they count only where no mark gives rows with times.
pub fn sniff(text: &str) -> Table<'_> {
    let table = Table::sniff(text, &TASKS);
    if table.separator != Separator::Spaces || table.header.is_some() {
        return table;
    }
    let timed = |table: &Table| table.sample.iter().filter(|row| row.len() > 1 && has_times(row)).count();
    // Between plain numbers, a comma may be decimal.
    let marks = b"\t;|,".iter().filter(|&&mark| mark != b',' || super::top(text).contains(':'));
    let mut marked = marks.map(|&mark| Table::parted_by(text, Separator::Mark(mark), &TASKS));
    marked.find(|marked| timed(marked) >= timed(&table).max(1)).unwrap_or(table)
}

/// Whether a row has a start and something to end it.
pub fn has_times(row: &Row) -> bool {
    let times = |cell: &str| match Content::of(cell) {
        Content::Range => 2,
        Content::Text => usize::from(times::is_duration(cell)),
        _ => 1,
    };
    row.cells().take(100).filter(|cell| !cell.is_empty()).map(times).sum::<usize>() >= 2
}

pub fn is_heading_row(row: &Row) -> bool {
    row.filled() > 0
        && row.cells().all(|cell| Moment::of(cell).is_none() && times::range(cell).is_none() && !is_number(cell))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub(super) enum Content {
    Text,
    Number,
    Date,
    Range,
    Clock,
}

impl Content {
    fn of(cell: &str) -> Self {
        let cell = with_ascii_digits(cell);
        let cell = times::days_later(&cell).0;
        match Moment::of(cell).map(|moment| moment.form) {
            _ if cell.ends_with('.') && cell.matches('.').count() == 2 && dates::is_date(cell) => Self::Date,
            _ if is_number(cell) && !cell.trim_start_matches('-').contains('-') && !dates::is_whole_date(cell) => {
                Self::Number
            }
            Some(Form::Clock | Form::HalfDay) => Self::Clock,
            Some(Form::Number) => Self::Number,
            None if times::range(cell).is_some() => Self::Range,
            _ if dates::is_date(cell) => Self::Date,
            _ => Self::Text,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TaskColumn {
    /// Blank if the table has no header.
    pub title: String,
    pub role: ColumnRole,
    /// Its first cell that is not blank.
    pub example: String,
    pub(super) heading: Heading,
    /// That of most of its first cells.
    pub(super) content: Content,
}

#[cfg(feature = "page")]
impl TaskColumn {
    /// Whether its cells could be times.
    pub fn is_timed(&self) -> bool {
        self.content != Content::Text
    }
}

pub struct ColumnLayout<'a> {
    pub(super) table: Table<'a>,
    /// The line of the first task.
    pub(super) first: usize,
    pub columns: Vec<TaskColumn>,
    /// Whether the user has given the roles.
    pub(super) is_stated: bool,
}

impl<'a> ColumnLayout<'a> {
    pub fn of(text: &'a str, stated: &[ColumnRole]) -> Self {
        let mut table = sniff(text);
        let rows = || table.sample.iter().filter(|row| !row.is_comment());
        let first_task = rows().find(|row| has_times(row));
        let unknown = first_task.and_then(|task| {
            let is_header = |row: &&Row| {
                is_heading_row(row)
                    && row.filled() >= task.filled().min(2)
                    && (row.filled() > 1 || !dates::is_date(row.cell(0)))
            };
            rows().take_while(|row| row.line < task.line).filter(is_header).max_by_key(|row| row.filled()).cloned()
        });
        let is_title = |row: &&Row| {
            row.filled() < 3
                && !has_times(row)
                && !row.cells().any(|cell| Content::of(cell) == Content::Clock)
                && (row.filled() > 1 || Content::of(row.cell(0).trim_end_matches(':')) != Content::Date)
        };
        let first = rows().find(|row| !is_title(row)).map_or(1, |row| row.line);
        table.header = table.header.take().or(unknown.map(Header::plain));
        let first = table.header.as_ref().map_or(first, |header| header.row.line + 1);

        let data: Vec<&Row> = table
            .sample
            .iter()
            .filter(|row| row.line >= first && !row.is_comment() && (row.filled() > 1 || has_times(row)))
            .collect();
        let width = table
            .header
            .as_ref()
            .map_or_else(|| data.iter().map(|row| row.filled()).max().unwrap_or(0), |header| header.row.filled());
        let column = |index: usize| {
            let cells = || data.iter().map(|row| row.cell(index)).filter(|cell| !cell.is_empty());
            let contents: Vec<Content> = cells().map(Content::of).collect();
            let share = |content: &Content| contents.iter().filter(|&each| each == content).count();
            let title = table.header.as_ref().map_or("", |header| header.row.cell(index));
            TaskColumn {
                title: title.to_owned(),
                role: stated.get(index).copied().unwrap_or(ColumnRole::Other),
                example: cells().next().unwrap_or_default().to_owned(),
                heading: Heading::of(title),
                content: Content::VARIANTS
                    .iter()
                    .copied()
                    .filter(|content| share(content) > 0)
                    .max_by_key(share)
                    .unwrap_or(Content::Text),
            }
        };
        let mut columns: Vec<TaskColumn> = (0..width.max(stated.len())).map(column).collect();
        if stated.is_empty() {
            roles::guess(&mut columns, &data, table.header.is_some());
        }
        Self { columns, table, first, is_stated: !stated.is_empty() }
    }

    pub(super) fn find(&self, role: ColumnRole) -> Option<usize> {
        self.columns.iter().position(|column| column.role == role)
    }

    pub(super) fn column(&self, role: ColumnRole) -> Option<&TaskColumn> {
        self.columns.iter().find(|column| column.role == role)
    }

    /// Whether it is a grid, with a column of times for each day.
    pub(super) fn is_grid(&self) -> bool {
        // A row of dates is not taken for a header, so the day may be the column's first cell.
        let is_day = |column: &&TaskColumn| {
            column.content == Content::Range && (dates::is_date(&column.title) || dates::is_date(&column.example))
        };
        !self.is_stated && self.columns.iter().filter(is_day).count() > 1
    }

    pub(super) fn has_times(&self) -> bool {
        let has = |role| self.find(role).is_some();
        has(ColumnRole::Times) || (has(ColumnRole::Start) && (has(ColumnRole::End) || has(ColumnRole::Duration)))
    }

    /// A table of arcs may have "name", "start" and "end" too, but then it has bounds as well.
    pub(super) fn is_plainly_of_tasks(&self) -> bool {
        let is_clock = |column: &TaskColumn| match column.role {
            ColumnRole::Start => matches!(column.content, Content::Clock | Content::Date),
            ColumnRole::Times => times::range(&column.example)
                .is_some_and(|[start, end]| start.starts_with('0') && start.len() == 4 || !is_number(end)),
            _ => false,
        };
        let is_named = self.column(ColumnRole::Task).is_some_and(|name| match name.heading.name_rank() {
            4 => self.columns.iter().all(|column| column.role != ColumnRole::Other),
            rank => rank > 1,
        });
        let has_end = [ColumnRole::End, ColumnRole::Duration]
            .iter()
            .filter_map(|&role| self.column(role))
            .any(|end| end.heading.side().is_some() || end.heading.says_duration() || end.content == Content::Clock);
        self.has_times()
            && (has_end || self.find(ColumnRole::Times).is_some())
            && (is_named || self.columns.iter().any(is_clock))
    }
}

//! Who does what as CSV, with the other columns of the user's table.

use std::borrow::Cow;

use super::Timetable;
use super::columns::{ColumnLayout, ColumnRole};
use crate::formats::table::{self, Row};
use crate::formats::write::{CsvWriter, guarded};
use crate::timetable::TasksByWorker;

const OWN: [&str; 4] = ["worker", "task", "start", "end"];

/// The columns of a table that the roster has no column of its own for.
#[derive(Clone, Debug, Default)]
pub struct Extras {
    columns: Vec<Extra>,
    /// The cells of all tasks, one after another, and where each ends.
    text: String,
    ends: Vec<usize>,
}

#[derive(Clone, Debug)]
struct Extra {
    index: usize,
    title: String,
    /// A start or an end is repeated only where the roster gives it on another clock.
    is_hidden: bool,
}

impl Extras {
    pub(super) fn of(layout: &ColumnLayout) -> Self {
        let extra = |(index, column): (usize, &super::columns::TaskColumn)| {
            let is_time = matches!(column.role, ColumnRole::Start | ColumnRole::End);
            let has_offset = super::times::Moment::of(&column.example).is_some_and(|moment| moment.offset.is_some());
            let is_kept = if is_time {
                has_offset
            } else {
                !matches!(column.role, ColumnRole::Task | ColumnRole::Times | ColumnRole::Duration)
            };
            let title = match column.title.as_str() {
                "" => format!("column {}", index + 1),
                title if OWN.iter().any(|own| own.eq_ignore_ascii_case(title)) => format!("{title} (given)"),
                title => title.to_owned(),
            };
            (is_kept && !(column.title.is_empty() && column.example.is_empty())).then_some(Extra {
                index,
                title,
                is_hidden: is_time,
            })
        };
        Self { columns: layout.columns.iter().enumerate().filter_map(extra).collect(), ..Self::default() }
    }

    pub(super) fn take(&mut self, row: &Row) {
        for column in &self.columns {
            self.text += table::name(row.cell(column.index));
            self.ends.push(self.text.len());
        }
    }

    pub(super) fn show_times(&mut self, are_shown: bool) {
        self.columns.iter_mut().for_each(|column| column.is_hidden &= !are_shown);
    }

    fn shown(&self) -> impl Iterator<Item = (usize, &Extra)> {
        self.columns.iter().enumerate().filter(|(_, column)| !column.is_hidden)
    }

    fn cell(&self, task: usize, column: usize) -> &str {
        let place = task * self.columns.len() + column;
        &self.text[place.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[place]]
    }
}

/// A number stays one, and anything else stays text.
fn cell(text: &str) -> Cow<'_, str> {
    if text.parse::<crate::Amount>().is_ok() { text.into() } else { guarded(text) }
}

impl Timetable {
    /// A row for each task of each worker.
    pub fn roster_csv(&self, assignment: &TasksByWorker) -> String {
        let Self { schedule, extras, .. } = self;
        let titles: Vec<Cow<str>> = extras.shown().map(|(_, column)| guarded(&column.title)).collect();
        let mut csv = CsvWriter::new(&OWN.into_iter().chain(titles.iter().map(AsRef::as_ref)).collect::<Vec<_>>());
        for (worker, tasks) in (1..).zip(assignment) {
            for (index, task) in tasks.iter().map(|&index| (index, &schedule.tasks[index])) {
                let [start, end] = [task.start, task.end].map(|time| schedule.show(time));
                let own = [worker.to_string().into(), guarded(&task.name), cell(&start), cell(&end)];
                csv.row(own.into_iter().chain(extras.shown().map(|(column, _)| cell(extras.cell(index, column)))));
            }
        }
        csv.finish()
    }
}

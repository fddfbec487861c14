//! A schedule together with what else was in its table, and the roster that is written from both.

use std::borrow::Cow;

use super::copied_columns::{CopiedColumns, ROSTER_COLUMNS};
use super::notice::TimetableNotice;
use crate::formats::write::{CsvWriter, guarded};
use crate::network::Amount;
use crate::timetable::{Schedule, TasksByWorker};

/// A schedule as it has been read.
#[derive(Clone, Debug)]
pub struct Timetable {
    pub schedule: Schedule,
    pub copied_columns: CopiedColumns,
    pub notices: Vec<TimetableNotice>,
}

impl Timetable {
    /// Who does what, as CSV with a row for each task of each worker.
    pub fn roster_csv(&self, assignment: &TasksByWorker) -> String {
        let copied_titles: Vec<Cow<str>> = self.copied_columns.titles().map(guarded).collect();
        let mut titles = ROSTER_COLUMNS.to_vec();
        titles.extend(copied_titles.iter().map(Cow::as_ref));
        let mut csv = CsvWriter::new(&titles);
        for (worker, tasks) in (1..).zip(assignment) {
            for &index in tasks {
                let task = &self.schedule.tasks[index];
                let start = self.schedule.show(task.start);
                let end = self.schedule.show(task.end);
                let own_cells = [worker.to_string().into(), guarded(&task.name), csv_cell(&start), csv_cell(&end)];
                csv.row(own_cells.into_iter().chain(self.copied_columns.cells(index).map(csv_cell)));
            }
        }
        csv.finish()
    }
}

/// A cell in which a spreadsheet finds a number if `text` is one, and otherwise text and never a formula.
fn csv_cell(text: &str) -> Cow<'_, str> {
    if text.parse::<Amount>().is_ok() { text.into() } else { guarded(text) }
}

//! Goes through the rows of a table, and collects its tasks.

use foldhash::{HashSet, HashSetExt};

use super::places::PlaceList;
use super::row_times::{RowTimes, RowTimesReader};
use super::task_times;
use crate::error::{Result, error, refuse};
use crate::formats::table::{self, Numbers, Row};
use crate::network::{Amount, check_name};
use crate::timetable::tables::cells::date::{is_date, is_surely_date};
use crate::timetable::tables::columns::column::ColumnRole;
use crate::timetable::tables::columns::layout::ColumnLayout;
use crate::timetable::tables::columns::{checks, notices};
use crate::timetable::tables::copied_columns::CopiedColumns;
use crate::timetable::tables::error::{TablesError, TablesFault};
use crate::timetable::tables::input::Tables;
use crate::timetable::tables::notice::{TaskNotice, TimetableNotice};
use crate::timetable::tables::timetable::Timetable;
use crate::timetable::{Schedule, ScheduleLimits, Task, TimeNotation};
use crate::words::{count, quoted};

/// A row with one of these names is probably a spreadsheet's row of sums.
const NAMES_OF_SUMS: [&str; 3] = ["total", "totals", "sum"];

pub fn read(
    layout: &ColumnLayout,
    tables: &Tables,
    limits: ScheduleLimits,
) -> std::result::Result<Timetable, TablesError> {
    checks::check(layout)?;
    let number_roles = [ColumnRole::Start, ColumnRole::End, ColumnRole::Duration];
    let numbers = Numbers::new(&layout.table, number_roles.into_iter().filter_map(|role| layout.find(role)).collect());
    let mut reader = TaskReader::new(layout, &numbers, PlaceColumns::of(layout, tables));

    let mut fault = TablesFault::Other;
    let outcome = layout.table.read(layout.first_line, |row| {
        if let Some(date) = date_alone_in(row) {
            reader.times_reader.begin_day(date);
            return Ok(());
        }
        if layout.table.header.is_none() && row.filled() > layout.columns.len() {
            fault = TablesFault::UnclearColumns;
            refuse!(Ambiguous, "it has more cells than the rows above it; add a header to say what they are");
        }
        reader.read_task(row)?;
        reader.check_size(limits.tasks)
    });
    outcome.map_err(|error| TablesError { error, fault })?;
    Ok(reader.finish()?)
}

/// The date in a row that has nothing else, such as `Monday:`. It is the date of the tasks below it.
fn date_alone_in(row: &Row) -> Option<&str> {
    if row.cells().filter(|cell| !cell.is_empty()).count() != 1 {
        return None;
    }
    let cell = row.cell(row.filled() - 1).trim_end_matches(':');
    let is_named_day = cell.contains(char::is_alphabetic) && is_date(cell);
    if is_named_day || is_surely_date(cell) { Some(cell) } else { None }
}

/// The positions of the columns that say where a task starts and ends. They may be the same.
#[derive(Clone, Copy)]
struct PlaceColumns {
    origin: usize,
    destination: usize,
}

impl PlaceColumns {
    /// It is `None` if places do not count.
    fn of(layout: &ColumnLayout, tables: &Tables) -> Option<Self> {
        if tables.ignores_places {
            return None;
        }
        if let Some(origin) = layout.find(ColumnRole::Origin)
            && let Some(destination) = layout.find(ColumnRole::Destination)
        {
            return Some(Self { origin, destination });
        }
        // Without travel times, nobody could ever leave a room, and that is not what a column of rooms means.
        if !tables.has_travel() {
            return None;
        }
        let place = layout.find(ColumnRole::Place)?;
        Some(Self { origin: place, destination: place })
    }
}

struct TaskReader<'a> {
    layout: &'a ColumnLayout<'a>,
    numbers: &'a Numbers<'a>,
    place_columns: Option<PlaceColumns>,
    places: PlaceList,
    times_reader: RowTimesReader<'a>,
    /// The tasks so far. Their starts and ends are 0 until [`Self::finish`].
    tasks: Vec<Task>,
    /// For each task, its times as they are written.
    row_times: Vec<RowTimes>,
    copied_columns: CopiedColumns,
    /// The sum of the workers that the tasks need.
    workers_needed: usize,
    /// How many rows were left out because they need no worker.
    skipped_rows: usize,
}

impl<'a> TaskReader<'a> {
    fn new(layout: &'a ColumnLayout<'a>, numbers: &'a Numbers<'a>, place_columns: Option<PlaceColumns>) -> Self {
        Self {
            layout,
            numbers,
            place_columns,
            places: PlaceList::default(),
            times_reader: RowTimesReader::new(layout, numbers),
            tasks: Vec::new(),
            row_times: Vec::new(),
            copied_columns: CopiedColumns::of(&layout.columns),
            workers_needed: 0,
            skipped_rows: 0,
        }
    }

    fn read_task(&mut self, row: &Row) -> Result<()> {
        let name = self.read_name(row)?;
        let workers = self.read_workers(row)?;
        if workers == 0 {
            self.skipped_rows += 1;
            return Ok(());
        }
        let mut task = Task { name, start: 0, end: 0, workers, origin: 0, destination: 0 };
        if let Some(columns) = self.place_columns {
            task.origin = self.read_place(row, columns.origin)?;
            task.destination = self.read_place(row, columns.destination)?;
        }
        self.row_times.push(self.times_reader.read(row)?);
        self.tasks.push(task);
        self.copied_columns.add_row(row);
        self.workers_needed = self.workers_needed.saturating_add(workers as usize);
        Ok(())
    }

    /// A task with no name is called by its number.
    fn read_name(&self, row: &Row) -> Result<String> {
        let name = match table::name(self.layout.cell(row, ColumnRole::Task)) {
            "" => (self.tasks.len() + self.skipped_rows + 1).to_string(),
            name => name.to_owned(),
        };
        check_name(&name)?;
        if NAMES_OF_SUMS.iter().any(|word| name.trim_end_matches(':').eq_ignore_ascii_case(word)) {
            refuse!(Ambiguous, "{} looks like a row of sums; remove it, or rename it if it is a task", quoted(&name));
        }
        Ok(name)
    }

    fn read_workers(&self, row: &Row) -> Result<u32> {
        let Some(column) = self.layout.find(ColumnRole::Count) else { return Ok(1) };
        let cell = row.cell(column);
        let workers = whole_number(&self.numbers.plain(cell)?);
        workers.ok_or_else(|| error!(Malformed, "{} is not a number of workers", quoted(cell)))
    }

    fn read_place(&mut self, row: &Row, column: usize) -> Result<usize> {
        let name = table::name(row.cell(column));
        self.places.index_of(name).map_err(|error| error.within(self.layout.label(column).to_string()))
    }

    fn check_size(&self, most_tasks: usize) -> Result<()> {
        if self.workers_needed <= most_tasks {
            return Ok(());
        }
        let limit = count(most_tasks, "task");
        if self.workers_needed > self.tasks.len() {
            refuse!(
                TooLarge,
                "the table has more than the limit of {limit}, if each counts once for every worker that it needs"
            );
        }
        refuse!(TooLarge, "the table has more than the limit of {limit}")
    }

    fn finish(self) -> Result<Timetable> {
        if self.tasks.is_empty() {
            return Err(checks::no_tasks_error());
        }
        let column_notices = notices::notices(self.layout, self.place_columns.is_some());
        let mut notices: Vec<TimetableNotice> = column_notices.into_iter().map(TimetableNotice::Columns).collect();

        let survey = self.times_reader.survey;
        let mut schedule = task_times::schedule(self.tasks, &self.row_times, &survey, self.layout, &mut notices)?;
        schedule.places = self.places.names;
        notices.extend(task_notices(&schedule, self.skipped_rows).into_iter().map(TimetableNotice::Tasks));

        let mut copied_columns = self.copied_columns;
        if survey.has_several_offsets() {
            copied_columns.show_times();
        }
        Ok(Timetable { schedule, copied_columns, notices })
    }
}

fn whole_number(text: &str) -> Option<u32> {
    let amount: Amount = text.parse().ok()?;
    u32::try_from(amount.to_i64()?).ok()
}

fn task_notices(schedule: &Schedule, skipped_rows: usize) -> Vec<TaskNotice> {
    let mut notices = Vec::new();
    if let Some(name) = first_repeated_name(&schedule.tasks) {
        notices.push(TaskNotice::RepeatedName(name.to_owned()));
    }
    if skipped_rows > 0 {
        notices.push(TaskNotice::NoWorkersNeeded { tasks: skipped_rows });
    }
    if schedule.notation == TimeNotation::Clock
        && let Some(task) = schedule.tasks.iter().find(|task| task.start == task.end)
    {
        notices.push(TaskNotice::TakesNoTime { name: task.name.clone(), start: task.start });
    }
    notices
}

fn first_repeated_name(tasks: &[Task]) -> Option<&str> {
    let mut seen = HashSet::with_capacity(tasks.len());
    tasks.iter().map(|task| task.name.as_str()).find(|&name| !seen.insert(name))
}

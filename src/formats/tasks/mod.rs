//! The tables of the machine setup problem: tasks and setup times in, the assignment out.

mod dates;
mod setups;

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::table::{self, Numbers, Row, Schema, Table, is_number};
use super::write::{CsvWriter, guarded};
use super::{Limits, ReadOptions, text, workbook};
use crate::error::{Result, refuse};
use crate::network::check_name;
use crate::schedule::{Assignment, DAY, Notation, Schedule, Staffing, Task, Time};
use crate::words::{count, quoted};
use dates::Calendar;

const TASKS: Schema = Schema {
    columns: &[
        &["task", "taskname", "job", "jobname", "activity", "trip", "shift", "event"],
        &["start", "starttime", "starts", "begin", "begins", "from", "departure", "depart"],
        &["end", "endtime", "ends", "finish", "finishtime", "stop", "to", "until", "arrival", "arrive"],
        &["duration", "length"],
        &["name", "title"],
        &["id", "taskid", "jobid"],
        &["startdate"],
        &["enddate"],
        &["date"],
        &["day"],
    ],
    suffices: |columns| columns[1].is_some() && (columns[2].is_some() || columns[3].is_some()),
    is_data: |row| row.filled() == 3 && is_time(row.cell(1)) && is_time(row.cell(2)),
};

fn is_time(cell: &str) -> bool {
    is_number(cell) || Notation::read(dates::split(cell).1).is_ok()
}

/// The text of a schedule's tables.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tables {
    pub tasks: String,
    /// One setup time for all pairs; blank is 0.
    pub setup: String,
    /// Setup times by pair, as a list or a matrix; may be blank.
    pub pairs: String,
}

/// The text of a table of tasks or of setup times, from a text file or a workbook.
pub fn text_of(bytes: &[u8], limits: Limits, options: &ReadOptions, notices: &mut Vec<String>) -> Result<String> {
    limits.check_bytes(bytes.len() as u64)?;
    if !workbook::is_archive(bytes) {
        let decoded = text::decode(bytes, options.encoding.as_deref())?;
        notices.extend(decoded.guess);
        return Ok(decoded.text.into_owned());
    }
    let sheets = workbook::read(bytes, limits)?;
    let sheet = workbook::choose(&sheets, options.sheet.as_deref(), |sheet| {
        Table::sniff(&sheet.cells, &TASKS).header.is_some()
    })?;
    notices.extend(
        (sheets.len() > 1 && options.sheet.is_none())
            .then(|| format!("only the sheet {} was read", quoted(&sheet.name))),
    );
    Ok(sheet.cells.clone())
}

/// Reads the tables and builds their network.
pub fn read(tables: &Tables, limits: Limits, notices: &mut Vec<String>) -> Result<(Schedule, Staffing)> {
    let mut schedule = read_tasks(&tables.tasks, limits, notices)?;
    if !tables.setup.trim().is_empty() {
        schedule.setup =
            schedule.notation.read_duration(tables.setup.trim()).map_err(|error| error.within("setup time"))?;
    }
    let has_pairs = !tables.pairs.trim().is_empty();
    if has_pairs {
        setups::read(&tables.pairs, &mut schedule, notices).map_err(|error| error.within("setup table"))?;
    }
    let staffing = schedule.staffing();
    if staffing.broke_ties && has_pairs {
        notices.push(
            "tasks of no length at one instant were taken in the table's order; another order might need fewer workers"
                .into(),
        );
    }
    Ok((schedule, staffing))
}

/// Whether `text` is a table of tasks and not one of arcs.
#[cfg(feature = "page")]
pub fn is_task_table(text: &str) -> bool {
    // A table of arcs may have "name", "start" and "end" too, but then it has bounds as well.
    let names_tasks = |header: table::Header| {
        header.columns[0].is_some() || (header.columns[4].is_some() && header.strangers().next().is_none())
    };
    Table::new(text, &TASKS).is_ok_and(|table| table.header.is_some_and(names_tasks))
}

pub fn read_tasks(text: &str, limits: Limits, notices: &mut Vec<String>) -> Result<Schedule> {
    let table = Table::new(text, &TASKS)?;
    let (name, [start, end, length], first) = match &table.header {
        Some(header) => {
            table.title(header, &TASKS)?;
            let columns = &header.columns;
            let named = columns[0].or(columns[4]).or(columns[5]);
            notices.extend(header.notice().filter(|_| named.is_some()));
            let name =
                named.or_else(|| header.strangers().next().map(|(column, _)| column)).or(columns[8]).or(columns[9]);
            (name, [columns[1], columns[2], columns[3]], header.row.line + 1)
        }
        None => {
            let is_title = |row: &&Row| row.is_comment() || (row.filled() < 3 && !row.cell(1).contains(':'));
            (
                Some(0),
                [Some(1), Some(2), None],
                table.sample.iter().find(|row| !is_title(row)).map_or(1, |row| row.line),
            )
        }
    };
    let numbers = Numbers::new(&table, [start, end, length].into_iter().flatten().collect());
    let column = |index: usize| table.header.as_ref().and_then(|header| header.columns[index]);
    let (start_date, end_date) = (column(6).or(column(8)).or(column(9)), column(7));
    let mut calendar = Calendar::default();
    for row in table.rows().filter(|row| row.line >= first && !row.is_comment()).take(2 * limits.tasks) {
        if matches!(Notation::read(dates::split(row.under(start)).1), Ok((Notation::Clock, _))) {
            calendar.note(dates::of(&row, start, start_date));
            calendar.note(dates::of(&row, end, end_date));
        }
    }
    let (mut tasks, mut notation, mut today, mut dates) = (Vec::new(), None, 0, Vec::new());
    let mut row_of_name: HashMap<String, usize> = HashMap::new();
    table.read(first, |row| {
        if tasks.len() == limits.tasks {
            refuse!(TooLarge, "the table has more than the limit of {}", count(limits.tasks, "task"));
        }
        if table.header.is_none() && row.filled() > 3 {
            refuse!(
                Ambiguous,
                "it has more than the three cells task, start and end; add a header to say what they are"
            );
        }
        let name =
            name.map_or_else(|| (tasks.len() + 1).to_string(), |column| table::name(row.cell(column)).to_owned());
        check_name(&name)?;
        if ["total", "totals", "sum"].contains(&table::key(&name).as_str()) {
            refuse!(Ambiguous, "{} looks like a row of sums; remove it, or rename it if it is a task", quoted(&name));
        }
        if let Some(earlier) = row_of_name.insert(name.clone(), row.line) {
            refuse!(Ambiguous, "the name {} is already used in row {}; give each task its own", quoted(&name), earlier);
        }
        // A row with no date is on the day of the row above, as under a merged cell.
        let mut moment = |column, date_column, midnight: &mut Time| {
            let (own, time) = Notation::read(&numbers.plain(dates::split(row.under(column)).1)?)?;
            if *notation.get_or_insert(own) != own {
                refuse!(
                    Ambiguous,
                    "{} mixes plain numbers and clock times; write all times one way",
                    quoted(row.under(column))
                );
            }
            let date = if own == Notation::Clock { dates::of(row, column, date_column) } else { "" };
            if let Some(begins) = calendar.midnight(date)? {
                *midnight = begins;
                if let Err(place) = dates.binary_search_by_key(&begins, |&(other, _)| other) {
                    dates.insert(place, (begins, date.to_owned()));
                }
            }
            Ok((own, *midnight + time))
        };
        let (own, start) = moment(start, start_date, &mut today)?;
        let end = if end.is_some() {
            moment(end, end_date, &mut { today })?.1
        } else {
            start + own.read_duration(&numbers.plain(row.under(length))?)?
        };
        if end < start {
            let [start, end, later] = [start, end, end + DAY].map(|time| own.show(time - today.min(end - end % DAY)));
            let hint = if own == Notation::Clock {
                format!("; if it ends the next day, write {later}")
            } else {
                String::new()
            };
            refuse!(Invalid, "task {} ends at {end}, before it starts at {start}{hint}", quoted(&name));
        }
        tasks.push(Task { name, start, end });
        Ok(())
    })?;
    notices.extend(calendar.notice());
    if notation == Some(Notation::Number) && start_date.or(end_date).is_some() {
        notices.push("the dates were ignored, because the times are plain numbers".to_owned());
    }
    match notation {
        Some(notation) => Ok(Schedule { dates, ..Schedule::new(tasks, notation) }),
        None => refuse!(Malformed, "no tasks were found: expected rows of task, start and end"),
    }
}

/// Who does what, one task to a row.
pub fn write_assignment(schedule: &Schedule, assignment: &Assignment) -> String {
    let mut csv = CsvWriter::new(&["worker", "task", "start", "end"]);
    // A date is the user's own text.
    let moment =
        |time| if schedule.dates.is_empty() { schedule.show(time) } else { guarded(&schedule.show(time)).into_owned() };
    for (worker, tasks) in (1..).zip(assignment) {
        for task in tasks.iter().map(|&task| &schedule.tasks[task]) {
            csv.row([worker.to_string(), guarded(&task.name).into_owned(), moment(task.start), moment(task.end)]);
        }
    }
    csv.finish()
}

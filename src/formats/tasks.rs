//! The tables of the machine setup problem: tasks and setup times in, the assignment out.

use std::collections::HashMap;

use super::table::{self, Header, Numbers, Row, Schema, Table, is_number, write_row};
use super::{Limits, arc_table, is_unlimited};
use crate::error::{Error, Result, refuse};
use crate::network::{NodeId, check_name};
use crate::schedule::{Assignment, NEVER, Notation, Schedule, Staffing, Task};
use crate::words::{count, quoted};

const TASKS: Schema = Schema {
    columns: &[
        &["task", "taskname", "job", "jobname", "activity", "trip", "shift", "event"],
        &["start", "starttime", "starts", "begin", "begins", "from", "departure", "depart"],
        &["end", "endtime", "ends", "finish", "finishtime", "stop", "to", "until", "arrival", "arrive"],
        &["duration", "length"],
        &["name", "title"],
        &["id", "taskid", "jobid"],
    ],
    suffices: |columns| columns[1].is_some() && (columns[2].is_some() || columns[3].is_some()),
    is_data: |row| row.filled() == 3 && is_time(row.cell(1)) && is_time(row.cell(2)),
};

const SETUPS: Schema = Schema {
    columns: &[
        arc_table::FROM,
        arc_table::TO,
        &["setup", "setuptime", "time", "minutes", "duration", "changeover", "travel", "traveltime"],
    ],
    suffices: |columns| columns[0].is_some() && columns[1].is_some(),
    is_data: |row| {
        row.len() >= 3
            && row.cells().skip(2).all(|cell| is_time(cell) || cell.len() < 2)
            && row.cells().skip(1).any(is_time)
    },
};

fn is_time(cell: &str) -> bool {
    is_number(cell) || Notation::read(cell).is_ok()
}

/// The text of a schedule's tables.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tables {
    pub tasks: String,
    /// One setup time for all pairs; blank is 0.
    pub setup: String,
    /// Setup times by pair, as a list or a matrix; may be blank.
    pub pairs: String,
}

/// Reads the tables and builds their network.
pub fn read(tables: &Tables, limits: Limits, notices: &mut Vec<String>) -> Result<(Schedule, Staffing)> {
    let mut schedule = read_tasks(&tables.tasks, limits, notices)?;
    if !tables.setup.trim().is_empty() {
        schedule.setup =
            schedule.notation.read_duration(tables.setup.trim()).map_err(|error| error.at("setup time"))?;
    }
    let has_pairs = !tables.pairs.trim().is_empty();
    if has_pairs {
        read_setups(&tables.pairs, &mut schedule, notices).map_err(|error| error.at("setup table"))?;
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
pub fn is_task_table(text: &str) -> bool {
    // A table of arcs may have "name", "start" and "end" too, but then it has bounds as well.
    let names_tasks = |header: Header| {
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
            let name = named.or_else(|| header.strangers().next().map(|(column, _)| column));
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
    let (mut tasks, mut notation) = (Vec::new(), None);
    let mut rows: HashMap<Box<str>, NodeId> = HashMap::new();
    table.read(first, &mut |row| {
        if tasks.len() == limits.tasks {
            refuse!("the table has more than the limit of {}", count(limits.tasks, "task"));
        }
        if table.header.is_none() && row.filled() > 3 {
            refuse!("it has more than the three cells task, start and end; add a header to say what they are");
        }
        let name =
            name.map_or_else(|| (tasks.len() + 1).to_string(), |column| table::name(row.cell(column)).to_owned());
        check_name(&name)?;
        if ["total", "totals", "sum"].contains(&table::key(&name).as_str()) {
            refuse!("{} looks like a row of sums; remove it, or rename it if it is a task", quoted(&name));
        }
        if let Some(earlier) = rows.insert(name.as_str().into(), NodeId::new(row.line)) {
            refuse!("the name {} is already used in row {}", quoted(&name), earlier.0);
        }
        let mut moment = |column| {
            let (own, time) = Notation::read(&numbers.plain(row.under(column))?)?;
            if *notation.get_or_insert(own) != own {
                refuse!("{} mixes plain numbers and clock times; write all times one way", quoted(row.under(column)));
            }
            Ok((own, time))
        };
        let (own, start) = moment(start)?;
        let end = if end.is_some() {
            moment(end)?.1
        } else {
            start + own.read_duration(&numbers.plain(row.under(length))?)?
        };
        if end < start {
            let hint = if own == Notation::Clock { "; past midnight, write 25:10 for 01:10" } else { "" };
            refuse!("task {} ends at {}, before it starts at {}{hint}", quoted(&name), own.show(end), own.show(start));
        }
        tasks.push(Task { name, start, end });
        Ok(())
    })?;
    match notation {
        Some(notation) => Ok(Schedule::new(tasks, notation)),
        None => refuse!("no tasks were found: expected rows of task, start and end"),
    }
}

/// Reads a list of from, to and time, or a matrix with the earlier tasks down its side and the later along its top.
fn read_setups(text: &str, schedule: &mut Schedule, notices: &mut Vec<String>) -> Result<()> {
    let table = Table::new(text, &SETUPS)?;
    let Schedule { tasks, notation, pair_setups, setup } = schedule;
    let ids: HashMap<Box<str>, NodeId> =
        tasks.iter().map(|task| task.name.as_str().into()).zip(NodeId::all(tasks.len())).collect();
    let find = |cell: &str| {
        let task = ids.get(table::name(cell)).map(|id| id.index());
        task.ok_or_else(|| Error::new(format!("no task is named {}", quoted(cell))))
    };
    let Some(top) = table.sample.iter().find(|row| !row.is_comment() && row.filled() > 1) else {
        refuse!("expected rows of from, to and setup, or a matrix of tasks")
    };
    let is_list = table.header.is_some()
        || (top.filled() == 3 && find(top.cell(0)).is_ok() && (find(top.cell(2)).is_err() || is_time(top.cell(2))));
    let numbers = Numbers::new(&table, if is_list { vec![2] } else { (1..top.len()).collect() });

    let mut is_given = vec![false; tasks.len() * tasks.len()];
    let mut set = |from: usize, to: usize, cell: &str| {
        let text = numbers.plain(cell)?;
        if text.is_empty() || from == to {
            return Ok(());
        }
        if std::mem::replace(&mut is_given[from * tasks.len() + to], true) {
            refuse!("the pair {} to {} is given twice", quoted(&tasks[from].name), quoted(&tasks[to].name));
        }
        let is_never = is_unlimited(&text) || text.eq_ignore_ascii_case("never");
        pair_setups[from].push((to, if is_never { NEVER } else { notation.read_duration(&text)? }));
        Ok(())
    };
    if is_list {
        let (columns, first) = match &table.header {
            Some(header) => {
                let time = header.columns[2].or_else(|| header.strangers().next().map(|(column, _)| column));
                time.ok_or_else(|| Error::new(format!("row {}: there is no \"setup\" column", header.row.line)))?;
                ([header.columns[0], header.columns[1], time], header.row.line + 1)
            }
            None => ([Some(0), Some(1), Some(2)], top.line),
        };
        table.read(first, &mut |row| {
            set(find(row.under(columns[0]))?, find(row.under(columns[1]))?, row.under(columns[2]))
        })?;
    } else {
        // A typed matrix has no corner cell.
        let corner = usize::from(find(top.cell(0)).is_err());
        let later: Result<Vec<usize>> = top.cells().take(top.filled()).skip(corner).map(find).collect();
        let later = later.map_err(|error| error.at(format_args!("row {}", top.line)))?;
        table.read(top.line + 1, &mut |row| {
            if row.filled() > later.len() + 1 {
                refuse!("it has more times than the top row has tasks");
            }
            let from = find(row.cell(0))?;
            later.iter().zip(row.cells().skip(1)).try_for_each(|(&to, cell)| set(from, to, cell))
        })?;
    }
    let missing = tasks.len() * (tasks.len() - 1) - pair_setups.iter().map(Vec::len).sum::<usize>();
    if missing > 0 {
        notices.push(format!(
            "the setup table leaves out {}, for which the setup time is {}",
            count(missing, "pair"),
            notation.show(*setup)
        ));
    }
    Ok(())
}

/// Who does what, one task to a row.
pub fn write_assignment(schedule: &Schedule, assignment: &Assignment) -> String {
    let mut csv = String::new();
    write_row(&mut csv, &["worker", "task", "start", "end"], &[], &[]);
    for (worker, tasks) in (1..).zip(assignment) {
        for task in tasks.iter().map(|&task| &schedule.tasks[task]) {
            let [start, end] = [task.start, task.end].map(|time| schedule.notation.show(time));
            write_row(&mut csv, &[&worker.to_string()], &[&task.name], &[&start, &end]);
        }
    }
    csv
}

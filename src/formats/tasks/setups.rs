//! Setup times by pair.

use std::collections::HashMap;

use super::is_time;
use crate::error::{Place, Result, error, refuse};
use crate::formats::table::{self, Numbers, Schema, Table};
use crate::formats::{is_unlimited, vocabulary};

use crate::schedule::{NEVER, Schedule};
use crate::words::{count, quoted};

const SETUPS: Schema = Schema {
    columns: &[
        vocabulary::FROM,
        vocabulary::TO,
        &["setup", "setuptime", "time", "minutes", "duration", "changeover", "travel", "traveltime"],
    ],
    suffices: |columns| columns[0].is_some() && columns[1].is_some(),
    is_data: |row| {
        row.len() >= 3
            && row.cells().skip(2).all(|cell| is_time(cell) || cell.len() < 2)
            && row.cells().skip(1).any(is_time)
    },
};

/// Reads a list of from, to and time, or a matrix with the earlier tasks down its side and the later along its top.
pub fn read(text: &str, schedule: &mut Schedule, notices: &mut Vec<String>) -> Result<()> {
    let table = Table::new(text, &SETUPS)?;
    let Schedule { tasks, notation, pair_setups, setup, .. } = schedule;
    let ids: HashMap<&str, usize> = tasks.iter().map(|task| task.name.as_str()).zip(0..).collect();
    let find = |cell: &str| {
        let name = table::name(cell);
        let in_any_case = || {
            let mut alike = (0..tasks.len()).filter(|&task| tasks[task].name.eq_ignore_ascii_case(name));
            alike.next().filter(|_| alike.next().is_none())
        };
        let task = ids.get(name).copied().or_else(in_any_case);
        task.ok_or_else(|| error!(UnknownName, "no task is named {}", quoted(cell)))
    };
    let Some(top) = table.sample.iter().find(|row| !row.is_comment() && row.filled() > 1) else {
        refuse!(Malformed, "expected rows of from, to and setup, or a matrix of tasks")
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
            refuse!(Ambiguous, "the pair {} to {} is given twice", quoted(&tasks[from].name), quoted(&tasks[to].name));
        }
        let is_never = is_unlimited(&text) || text.eq_ignore_ascii_case("never");
        pair_setups[from].push((to, if is_never { NEVER } else { notation.read_duration(&text)? }));
        Ok(())
    };
    if is_list {
        let (columns, first) = match &table.header {
            Some(header) => {
                let time = header.columns[2].or_else(|| header.strangers().next().map(|(column, _)| column));
                time.ok_or_else(|| error!(Malformed at Place::Row(header.row.line), "there is no \"setup\" column"))?;
                ([header.columns[0], header.columns[1], time], header.row.line + 1)
            }
            None => ([Some(0), Some(1), Some(2)], top.line),
        };
        table.read(first, |row| {
            set(find(row.under(columns[0]))?, find(row.under(columns[1]))?, row.under(columns[2]))
        })?;
    } else {
        // A typed matrix has no corner cell.
        let corner = usize::from(find(top.cell(0)).is_err());
        // A column of remarks is passed over; one of times must belong to a task.
        let has_times = |column| table.sample.iter().any(|row| row.line > top.line && is_time(row.cell(column)));
        let task = |(column, name)| {
            find(name).map(Some).or_else(|error| if has_times(column) { Err(error) } else { Ok(None) })
        };
        let later: Result<Vec<Option<usize>>> =
            (1..).zip(top.cells().take(top.filled()).skip(corner)).map(task).collect();
        let later = later.map_err(|error| error.at(Place::Row(top.line)))?;
        table.read(top.line + 1, |row| {
            if row.filled() > later.len() + 1 {
                refuse!(Malformed, "it has more times than the top row has tasks");
            }
            let from = find(row.cell(0))?;
            later.iter().zip(row.cells().skip(1)).try_for_each(|(to, cell)| to.map_or(Ok(()), |to| set(from, to, cell)))
        })?;
    }
    let given = pair_setups.iter().map(Vec::len).sum::<usize>();
    if given < tasks.len() * (tasks.len() - 1) {
        let usual = notation.show(*setup);
        notices
            .push(format!("the setup table gives {}; for all others the setup time is {usual}", count(given, "pair")));
    }
    notices.extend(backwards_notice(schedule, &is_given));
    Ok(())
}

/// A pair that can only be done the other way round, for which no time is given, was probably meant both ways.
fn backwards_notice(schedule: &Schedule, is_given: &[bool]) -> Option<String> {
    let tasks = &schedule.tasks;
    let (from, to) = schedule.pair_setups.iter().enumerate().find_map(|(from, pairs)| {
        let is_idle = |&to: &usize| tasks[to].end <= tasks[from].start && !is_given[to * tasks.len() + from];
        Some((from, pairs.iter().map(|&(to, _)| to).find(is_idle)?))
    })?;
    let (from, to) = (quoted(&tasks[from].name), quoted(&tasks[to].name));
    Some(format!("a setup time holds one way only, and {to} comes before {from}; to make it count, write {to} first"))
}

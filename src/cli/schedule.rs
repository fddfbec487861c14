//! `minflow schedule`.

use std::io::Write;
use std::path::PathBuf;

use serde::Serialize;

use super::arguments::ScheduleArguments;
use super::{Status, label, progress, read_file, tell, write_line};
use crate::error::{ErrorKind, Result, refuse};
use crate::formats::{Limits, ReadOptions};
use crate::timetable::gtfs::{self, Feed};
use crate::timetable::tables::{self, Tables};
use crate::timetable::{Proof, Search, Staffing};

const LIMITS: Limits = Limits::NATIVE;

/// What `--json` prints.
#[derive(Serialize)]
struct Staff<'a> {
    workers: usize,
    assignment: Vec<Vec<&'a str>>,
    proof: Reason<'a>,
}

#[derive(Serialize)]
struct Reason<'a> {
    kind: &'static str,
    tasks: Vec<&'a str>,
    text: String,
}

pub fn run(arguments: &ScheduleArguments, out: &mut impl Write) -> Status {
    let mut notices = Vec::new();
    let tables = tables(arguments, &mut notices)?;
    let timetable = progress::during("reading", move || tables::read(&tables, LIMITS)).map_err(|error| {
        if error.kind() == ErrorKind::Ambiguous && error.cause().contains("header") {
            error.advising("or use --columns")
        } else {
            error
        }
    })?;
    let advised = |notice: &String| {
        if notice.contains("read as places") {
            format!("{notice} (if not, use --ignore-places)")
        } else {
            notice.clone()
        }
    };
    notices.extend(timetable.notices.iter().map(advised));
    tell("notice", &notices);

    let schedule = &timetable.schedule;
    let Staffing { assignment, proof } =
        progress::during("staffing", || Search::new(schedule, LIMITS.tasks.moves).map(Search::finish))?;
    let names =
        |tasks: &Vec<usize>| -> Vec<&str> { tasks.iter().map(|&task| schedule.tasks[task].name.as_str()).collect() };
    if arguments.json {
        let kind = if matches!(proof, Proof::Clash(_)) { "clash" } else { "shortage" };
        let proof = Reason { kind, tasks: names(&proof.marked(schedule)), text: proof.sentence(schedule) };
        write_line(
            out,
            &Staff { workers: assignment.len(), assignment: assignment.iter().map(names).collect(), proof },
        )?;
    } else if arguments.csv {
        out.write_all(timetable.roster_csv(&assignment).as_bytes())?;
    } else {
        writeln!(out, "Fewest workers: {}", assignment.len())?;
        (1..)
            .zip(&assignment)
            .try_for_each(|(worker, tasks)| writeln!(out, "Worker {worker}: {}", names(tasks).join(", ")))?;
        writeln!(out, "No fewer will do. {}", proof.sentence(schedule))?;
    }
    Ok(true)
}

fn tables(arguments: &ScheduleArguments, notices: &mut Vec<String>) -> Result<Tables> {
    let mut side_table = |path: &Option<PathBuf>, name: &str| {
        let Some(path) = path else { return Ok(String::new()) };
        let text = tables::text_of(
            &read_file(path)?,
            LIMITS,
            &ReadOptions { sheet: None, ..arguments.storage.options() },
            notices,
        )?;
        if text.trim().is_empty() {
            refuse!(Malformed, "the {name} table is empty");
        }
        Ok(text)
    };
    Ok(Tables {
        pairs: side_table(&arguments.setup_table, "setup")?,
        travel: side_table(&arguments.travel_table, "travel")?,
        tasks: task_table(arguments, notices)?,
        setup: arguments.setup.clone().unwrap_or_default(),
        columns: arguments.columns.clone(),
        ignores_places: arguments.ignore_places,
    })
}

/// The text of the tasks, or of a feed's trips.
fn task_table(arguments: &ScheduleArguments, notices: &mut Vec<String>) -> Result<String> {
    let path = arguments.tasks.as_path();
    let folder = if path.is_dir() { Some(path) } else { path.parent().filter(|_| path.ends_with(gtfs::STOP_TIMES)) };
    let mut in_folder = |name: &str| {
        folder.map(|folder| folder.join(name)).filter(|path| path.is_file()).as_deref().map(read_file).transpose()
    };
    let feed = if path.is_dir() {
        Feed::read(&mut in_folder)
    } else {
        let bytes = read_file(path)?;
        match Feed::open(&bytes, LIMITS, &mut in_folder) {
            Some(feed) => feed,
            None if arguments.date.is_some() => {
                refuse!(Invalid, "--date is for a GTFS feed, and {} is none", label(path))
            }
            None => return tables::text_of(&bytes, LIMITS, &arguments.storage.options(), notices),
        }
    };
    let table = feed.map_err(|error| error.within(label(path)))?.table(arguments.date, LIMITS, notices);
    table.map_err(
        |error| if error.kind() == ErrorKind::Ambiguous { error.advising("give one with --date") } else { error },
    )
}

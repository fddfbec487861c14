//! The tables of the machine setup problem: tasks, setup times and travel times in, and the roster out.

mod calendar;
mod columns;
mod dates;
mod pairs;
mod prose;
mod roles;
mod roster;
mod rows;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub mod tests;
pub mod times;
mod timing;
mod words;

use serde::{Deserialize, Serialize};

pub use columns::ColumnRole;
#[cfg(feature = "page")]
pub use columns::TaskColumn;
pub use roster::Extras;

use super::Schedule;
use crate::error::{Result, refuse};
use crate::formats::{Limits, ReadOptions, text, workbook};
use crate::words::quoted;

/// What an error calls the tables beside that of the tasks.
pub const SETUP_TABLE: &str = "setup table";
pub const TRAVEL_TABLE: &str = "travel table";

/// The text of a schedule's tables, and what the user has said about them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tables {
    pub tasks: String,
    /// One setup time for all pairs; blank is 0.
    pub setup: String,
    /// Setup times by pair, as a list or a matrix; may be blank.
    pub pairs: String,
    /// Travel times between places, in the same forms.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub travel: String,
    /// What the columns of the tasks hold, in place of a guess.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub columns: Vec<ColumnRole>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub ignores_places: bool,
}

/// A schedule as it has been read.
#[derive(Clone, Debug)]
pub struct Timetable {
    pub schedule: Schedule,
    pub extras: Extras,
    pub notices: Vec<String>,
}

/// The text of a table, from a text file or a workbook.
pub fn text_of(bytes: &[u8], limits: Limits, options: &ReadOptions, notices: &mut Vec<String>) -> Result<String> {
    limits.check_bytes(bytes.len() as u64)?;
    if !workbook::is_archive(bytes) {
        let decoded = text::decode(bytes, options.encoding.as_deref())?;
        notices.extend(decoded.guess);
        return Ok(decoded.text.into_owned());
    }
    let sheets = workbook::read(bytes, limits)?;
    let sheet = workbook::choose(&sheets, options.sheet.as_deref(), |sheet| is_task_table(&sheet.cells))?;
    notices.extend(
        (sheets.len() > 1 && options.sheet.is_none())
            .then(|| format!("only the sheet {} was read", quoted(&sheet.name))),
    );
    Ok(sheet.cells.clone())
}

pub fn read(tables: &Tables, limits: Limits) -> Result<Timetable> {
    refuse_foreign(&tables.tasks)?;
    let text = prose::as_table(&tables.tasks);
    let mut timetable = rows::read(&columns::ColumnLayout::of(&text, &tables.columns), tables, limits)?;
    let Timetable { schedule, notices, .. } = &mut timetable;
    if !tables.setup.trim().is_empty() {
        let setup = times::duration(tables.setup.trim(), schedule.notation, None);
        schedule.setup = setup.map_err(|error| error.within("setup time"))?;
    }
    if !tables.pairs.trim().is_empty() {
        pairs::read_setups(&tables.pairs, schedule, limits, notices).map_err(|error| error.within(SETUP_TABLE))?;
    }
    if tables.has_travel() {
        pairs::read_travel(&tables.travel, schedule, notices).map_err(|error| error.within(TRAVEL_TABLE))?;
    }
    if schedule.has_ties() {
        notices.push(
            "tasks of no length at one instant were taken in the table's order; another order might need fewer workers"
                .into(),
        );
    }
    Ok(timetable)
}

impl Tables {
    /// With other tasks, of which nothing has been said yet.
    #[cfg(feature = "page")]
    pub fn with_tasks(&self, tasks: String) -> Self {
        let (setup, pairs, travel) = (self.setup.clone(), self.pairs.clone(), self.travel.clone());
        Self { tasks, setup, pairs, travel, ..Self::default() }
    }

    /// Whether version 1 of the stored tables can hold them.
    pub fn is_plain(&self) -> bool {
        self.travel.is_empty() && self.columns.is_empty() && !self.ignores_places
    }

    fn has_travel(&self) -> bool {
        !self.ignores_places && !self.travel.trim().is_empty()
    }
}

/// Whether `text` is a table of tasks and not one of arcs.
pub fn is_task_table(text: &str) -> bool {
    columns::ColumnLayout::of(&prose::as_table(top(text)), &[]).is_plainly_of_tasks()
}

/// What the columns of some tables are taken to hold.
#[cfg(feature = "page")]
pub fn columns_of(tables: &Tables) -> Vec<TaskColumn> {
    columns::ColumnLayout::of(&prose::as_table(top(&tables.tasks)), &tables.columns).columns
}

/// As many lines as any guess rests on.
pub fn top(text: &str) -> &str {
    text.match_indices('\n').nth(99).map_or(text, |(end, _)| &text[..end])
}

pub fn refuse_foreign(text: &str) -> Result<()> {
    if text.trim_start().get(..15).is_some_and(|start| start.eq_ignore_ascii_case("BEGIN:VCALENDAR")) {
        refuse!(
            Unsupported,
            "this is an iCalendar file, which minflow does not read; export the calendar as CSV, with each event's name, start and end"
        );
    }
    Ok(())
}

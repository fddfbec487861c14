//! The Schedule tab.

use strum::VariantArray;
use yew::Properties;

use super::chart::ChartAction;
use super::roster::Roster;
use super::state::{ScheduleAction, TableField};
use crate::error::{Error, Place};
use crate::page::canvas::content::CanvasContent;
use crate::page::controls::choice::{self, ActionButton, ListOption};
use crate::page::panels::tables::props::TableRow;
use crate::page::session::Session;
use crate::page::shared::Shared;
use crate::page::shell::state::Panel;
use crate::teaching::Prose;
use crate::timetable::chart::gantt::{MOST_ROWS, Window};
use crate::timetable::chart::time_axis::Period;
use crate::timetable::tables::{self, ColumnRole, Tables, Timetable};
use crate::timetable::{DAY, Task};
use crate::words::{count, grouped};

/// A browser lays out a longer text too slowly to do it unasked.
const MOST_BYTES_SHOWN: usize = 60_000;
/// Above this many tasks, the table lists only those that the chart shows, and of each worker only so many.
const MOST_LISTED: (usize, usize) = (1_000, 20);

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ScheduleProps {
    pub tasks: TasksProps,
    /// Whether the staffing takes long enough to be stopped.
    pub is_working: bool,
    /// `None` until the tables have been read.
    pub outcome: Option<Result<WorkersProps, Prose>>,
    /// A way past the error, where that is in a table that may belong to earlier tasks.
    pub remedy: Option<ActionButton>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct TasksProps {
    pub tables: Shared<Tables>,
    pub can_undo: bool,
    pub can_redo: bool,
    pub can_go_back: bool,
    /// The first rows of a long table, which stand in for it until the user asks to edit it.
    pub excerpt: Option<String>,
    /// While the tasks are those of a GTFS feed, its date as typed.
    pub feed_date: Option<String>,
    /// While they are unfolded: each column's name, its first cell and its roles.
    pub columns: Option<Vec<(String, Prose, Vec<ListOption>)>>,
    pub has_pairs_unfolded: bool,
    pub has_travel_unfolded: bool,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct WorkersProps {
    pub roster: Shared<Roster>,
    pub window: Window,
    pub ignores_places: bool,
}

impl ScheduleProps {
    pub fn of(session: &Session) -> Self {
        let (schedule, shell) = (session.schedule(), session.shell());
        let tables = schedule.tables();
        let is_long = tables.tasks.len() > MOST_BYTES_SHOWN && !schedule.is_edited_whole();
        let column = |(index, column): (usize, &tables::TaskColumn)| {
            let name = if column.title.is_empty() { format!("Column {}", index + 1) } else { column.title.clone() };
            let roles = ColumnRole::VARIANTS.iter().map(|&role| (role, title(role)));
            (
                name,
                Prose::of_name(&column.example),
                choice::list(roles, column.role, |role| ScheduleAction::SetRole(index, role)),
            )
        };
        let tasks = TasksProps {
            tables: Shared::from(tables),
            can_undo: schedule.can_undo(),
            can_redo: schedule.can_redo(),
            can_go_back: schedule.can_go_back(),
            excerpt: is_long.then(|| tables::top(&tables.tasks).chars().take(MOST_BYTES_SHOWN / 4).collect()),
            feed_date: schedule.feed_date().map(str::to_owned),
            columns: shell
                .is_unfolded(Panel::Columns)
                .then(|| schedule.columns().iter().enumerate().map(column).collect()),
            has_pairs_unfolded: shell.is_unfolded(Panel::Pairs),
            has_travel_unfolded: shell.is_unfolded(Panel::Travel),
        };
        let workers = |roster: &Shared<Roster>| WorkersProps {
            roster: roster.clone(),
            window: schedule.window(),
            ignores_places: tables.ignores_places,
        };
        let outcome = schedule.outcome().map(|outcome| outcome.as_ref().map(workers).map_err(Prose::of_error));
        let error = schedule.outcome().and_then(|outcome| outcome.as_ref().err());
        let remedy = [(tables::SETUP_TABLE, TableField::Pairs), (tables::TRAVEL_TABLE, TableField::Travel)]
            .into_iter()
            .find(|(name, _)| matches!(error.map(Error::places), Some([Place::Input(place), ..]) if place == name))
            .map(|(name, field)| {
                ActionButton::new(format!("Clear the {name}"), ScheduleAction::Type(field, String::new()))
            });
        Self { tasks, is_working: schedule.is_taking_long(), outcome, remedy }
    }
}

fn title(role: ColumnRole) -> &'static str {
    match role {
        ColumnRole::Task => "Task",
        ColumnRole::Start => "Start",
        ColumnRole::End => "End",
        ColumnRole::Times => "Start and end",
        ColumnRole::Duration => "Duration",
        ColumnRole::Date => "Date",
        ColumnRole::EndDate => "End date",
        ColumnRole::Year => "Year",
        ColumnRole::Month => "Month",
        ColumnRole::Week => "Week",
        ColumnRole::Origin => "Origin",
        ColumnRole::Destination => "Destination",
        ColumnRole::Place => "Place",
        ColumnRole::Count => "Workers needed",
        ColumnRole::Other => "Only copied",
    }
}

impl WorkersProps {
    pub fn chart(&self) -> CanvasContent {
        CanvasContent::Gantt(self.roster.clone(), self.window)
    }

    pub fn proof(&self) -> Prose {
        Prose::from("no fewer will do. ").followed_by(&Prose::of_message(self.roster.proof.trim_end_matches('.')))
    }

    pub fn size(&self) -> String {
        let schedule = &self.roster.timetable.schedule;
        let places = if schedule.places.is_empty() {
            String::new()
        } else {
            format!(" at {}", count(schedule.places.len(), "place"))
        };
        format!("For {}{places},", count(schedule.tasks.len(), "task"))
    }

    /// The other readings of the table.
    pub fn readings(&self) -> Option<ActionButton> {
        match (self.ignores_places, self.roster.timetable.schedule.places.is_empty()) {
            (true, _) => Some(ActionButton::new("Count the places", ScheduleAction::IgnorePlaces(false))),
            (false, false) => Some(ActionButton::new("Ignore the places", ScheduleAction::IgnorePlaces(true))),
            (false, true) => None,
        }
    }

    /// Each way to move the chart that there is any use for, with whether it can be used now.
    pub fn moves(&self) -> Vec<(&'static str, ChartAction, bool)> {
        let (all, Window { period, first_worker }) = (Period::of(&self.roster.timetable.schedule), self.window);
        let (is_part, workers) = (period != all, self.roster.assignment.len());
        let moves = [
            (true, "Zoom in", ChartAction::ZoomIn, true),
            (is_part, "Zoom out", ChartAction::ZoomOut, true),
            (is_part, "Earlier", ChartAction::Earlier, period.from > all.from),
            (is_part, "Later", ChartAction::Later, period.until() < all.until()),
            (workers > MOST_ROWS, "Previous workers", ChartAction::PreviousWorkers, first_worker > 0),
            (workers > MOST_ROWS, "Next workers", ChartAction::NextWorkers, first_worker + MOST_ROWS < workers),
        ];
        moves
            .into_iter()
            .filter_map(|(has_use, label, action, is_enabled)| has_use.then_some((label, action, is_enabled)))
            .collect()
    }

    /// What the chart's marks mean, each with the name of its key.
    pub fn keys(&self) -> Vec<(&'static str, String)> {
        let schedule = &self.roster.timetable.schedule;
        let proof = if self.roster.is_clash { "no two can share a worker" } else { "where workers run short" };
        let is_part = self.window.period != Period::of(schedule);
        let keys = [
            (true, "proof", proof.to_owned()),
            (schedule.setup > 0 || !schedule.pair_setups.is_empty(), "setup", "setup".to_owned()),
            (!schedule.travel.is_empty(), "travel", "travel".to_owned()),
            (
                is_part && !schedule.dates.is_empty(),
                "plain",
                format!(
                    "from {}",
                    schedule.show(self.window.period.from - self.window.period.from % crate::timetable::MINUTE)
                ),
            ),
        ];
        keys.into_iter().filter_map(|(applies, key, meaning)| applies.then_some((key, meaning))).collect()
    }

    /// The caption of the table, and for each worker their number and their tasks, one to a line.
    pub fn who_does_what(&self) -> (String, Vec<TableRow>) {
        let Roster { timetable: Timetable { schedule, .. }, assignment, is_marked, .. } = &*self.roster;
        let line = |&index: &usize| {
            let Task { name, start, end, origin, destination, .. } = &schedule.tasks[index];
            let ends_within_a_day = !schedule.dates.is_empty() && end - start < DAY;
            let until = if ends_within_a_day { schedule.notation.show(end % DAY) } else { schedule.show(*end) };
            let places = match (schedule.places.get(*origin), schedule.places.get(*destination)) {
                (Some(from), Some(to)) if origin != destination => format!(", {from} → {to}"),
                (Some(place), _) => format!(", {place}"),
                _ => String::new(),
            };
            format!("{}–{until}  {name}{places}{}", schedule.show(*start), if is_marked[index] { "  ◆" } else { "" })
        };
        let is_whole = schedule.tasks.len() <= MOST_LISTED.0;
        let row = |worker: usize| {
            let tasks = &assignment[worker];
            let first = if is_whole {
                0
            } else {
                tasks.partition_point(|&task| schedule.tasks[task].end < self.window.period.from)
            };
            let mut lines: Vec<String> =
                tasks[first..].iter().take(if is_whole { usize::MAX } else { MOST_LISTED.1 }).map(line).collect();
            lines.extend(
                (lines.len() < tasks.len())
                    .then(|| format!("… ({} more)", grouped((tasks.len() - lines.len()) as u64))),
            );
            vec![Prose::of_formula(worker + 1), Prose::of_name(&lines.join("\n"))]
        };
        match is_whole {
            true => ("Who does what".to_owned(), (0..assignment.len()).map(row).collect()),
            false => (
                "Who does what, where the chart is. The CSV has all of it".to_owned(),
                self.window.workers(assignment.len()).map(row).collect(),
            ),
        }
    }
}

//! The Schedule tab: its tables, their undo and their entry on the shelf, and who does what.

use std::rc::Rc;

use super::chart::ChartAction;
use super::roster::{Roster, Rostering};
use crate::error::{Result, error};
use crate::formats::Limits;
use crate::page::editor::history::{History, Version};
use crate::page::shared::Shared;
use crate::page::storage::saved::SavedTables;
use crate::page::storage::store::{Storable, WorkStore};
use crate::timetable::chart::gantt::Window;
use crate::timetable::gtfs::{self, Feed};
use crate::timetable::tables::{ColumnRole, Tables, TaskColumn};

/// Staffing that has taken this many milliseconds shows that it is at work.
const LONG: f64 = 300.0;
/// How long after the last key the tables are read, in milliseconds. That also ends a step of undo.
const PAUSE: f64 = 250.0;

const SAMPLE: &str =
    "task,start,end\nCut,8:00,9:30\nDrill,9:00,10:15\nWeld,9:45,11:30\nSand,10:30,12:00\nPaint,11:45,13:00\n";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableField {
    Tasks,
    Setup,
    Pairs,
    Travel,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ScheduleAction {
    Type(TableField, String),
    Undo,
    Redo,
    /// Opens the tables that the present ones took the place of.
    GoBack,
    SetRole(usize, ColumnRole),
    GuessRoles,
    IgnorePlaces(bool),
    TypeDate(String),
    /// Shows all of a long table.
    EditWhole,
    /// Gives up the staffing that is under way.
    Stop,
    Chart(ChartAction),
}

/// A GTFS feed whose trips of one date are the tasks of a document. It is not stored; those tasks are.
struct OpenFeed {
    feed: Box<Feed>,
    date: String,
    document: u32,
}

/// What undo brings back.
#[derive(Clone, Debug)]
struct Sheet {
    tables: Rc<Tables>,
    /// Which of the documents opened so far it belongs to.
    document: u32,
}

impl Version for Sheet {
    fn bytes(&self) -> usize {
        self.tables.tasks.len() + self.tables.pairs.len() + self.tables.travel.len()
    }
}

pub struct ScheduleState {
    present: Sheet,
    history: History<Sheet>,
    documents: u32,
    /// The user's tables that the present document took the place of.
    earlier: Option<Rc<Tables>>,
    work_store: WorkStore<SavedTables>,
    /// The field that has been typed in since the last pause.
    typing: Option<TableField>,
    /// `None` until the tables have been read for the first time.
    roster: Option<Result<Shared<Roster>>>,
    /// The milliseconds left until the tables are read again.
    countdown: Option<f64>,
    /// With the milliseconds that it has taken.
    rostering: Option<(Rostering, f64)>,
    /// As they were last read.
    columns: Vec<TaskColumn>,
    window: Window,
    feed: Option<OpenFeed>,
    /// The document that has been typed in, or whose long table has been asked for.
    edited_whole: Option<u32>,
}

impl ScheduleState {
    /// Starts on `stored` tables, or else on a sample.
    pub fn new(work_store: WorkStore<SavedTables>, stored: Option<Tables>) -> Self {
        Self {
            present: Sheet { tables: Rc::new(stored.unwrap_or_else(sample)), document: 0 },
            history: History::new(),
            documents: 0,
            earlier: None,
            work_store,
            typing: None,
            roster: None,
            countdown: Some(0.0),
            rostering: None,
            columns: Vec::new(),
            window: Window::default(),
            feed: None,
            edited_whole: None,
        }
    }

    pub fn tables(&self) -> &Rc<Tables> {
        &self.present.tables
    }

    /// Changes when other tables are opened, or undone into.
    pub fn document(&self) -> u32 {
        self.present.document
    }

    pub fn work_store(&self) -> &WorkStore<SavedTables> {
        &self.work_store
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn can_go_back(&self) -> bool {
        self.earlier.is_some()
    }

    /// What the tables came to when they were last read.
    pub fn outcome(&self) -> Option<&Result<Shared<Roster>>> {
        self.roster.as_ref()
    }

    pub fn roster(&self) -> Option<&Shared<Roster>> {
        self.roster.as_ref()?.as_ref().ok()
    }

    /// Whether the tables were refused because it is not clear what the columns of the tasks hold.
    pub fn are_columns_unclear(&self) -> bool {
        let Some(Err(error)) = &self.roster else { return false };
        error.kind() == crate::ErrorKind::Ambiguous && error.cause().contains("header")
    }

    pub fn is_pending(&self) -> bool {
        self.countdown.is_some() || self.rostering.is_some()
    }

    pub fn is_taking_long(&self) -> bool {
        self.rostering.as_ref().is_some_and(|&(_, taken)| taken > LONG)
    }

    pub fn columns(&self) -> &[TaskColumn] {
        &self.columns
    }

    pub fn window(&self) -> Window {
        self.window
    }

    pub fn is_edited_whole(&self) -> bool {
        self.edited_whole == Some(self.document())
    }

    pub fn feed_date(&self) -> Option<&str> {
        self.feed.as_ref().filter(|open| open.document == self.document()).map(|open| open.date.as_str())
    }

    /// Gives the notices of a feed that has been read anew.
    pub fn apply(&mut self, action: ScheduleAction) -> Option<Vec<String>> {
        let (before, mut notices) = (self.present.clone(), None);
        match action {
            ScheduleAction::Type(field, text) => {
                self.type_in(field, text);
                return None;
            }
            ScheduleAction::SetRole(column, role) => {
                // The column that had the role gets this one's in exchange.
                let former = self.columns.get(column).map_or(ColumnRole::Other, |column| column.role);
                let roles = self.columns.iter().enumerate().map(|(index, other)| match other.role {
                    _ if index == column => role,
                    held if held == role && role != ColumnRole::Other => former,
                    held => held,
                });
                self.changed().columns = roles.collect();
            }
            ScheduleAction::GuessRoles => self.changed().columns.clear(),
            ScheduleAction::IgnorePlaces(ignores) => self.changed().ignores_places = ignores,
            ScheduleAction::TypeDate(date) => notices = self.turn_to_date(date),
            ScheduleAction::EditWhole => self.edited_whole = Some(self.document()),
            ScheduleAction::Stop => {
                (self.rostering, self.roster) =
                    (None, Some(Err(error!(Invalid, "the staffing was stopped; any change starts it again"))));
            }
            ScheduleAction::Chart(action) => {
                if let Some(Ok(roster)) = &self.roster {
                    action.apply(&mut self.window, roster);
                }
            }
            ScheduleAction::Undo => self.history.undo(&mut self.present),
            ScheduleAction::Redo => self.history.redo(&mut self.present),
            ScheduleAction::GoBack => {
                if let Some(earlier) = self.earlier.take() {
                    self.begin_document(Tables::clone(&earlier));
                }
            }
        }
        self.settle(before);
        notices
    }

    /// Opens the trips of the feed's busiest date, and gives the notices.
    pub fn open_feed(&mut self, feed: Box<Feed>) -> Result<Vec<String>> {
        let (date, mut notices) = (feed.busiest_date(), Vec::new());
        self.open(self.tables().with_tasks(feed.table(date, Limits::PAGE, &mut notices)?));
        self.feed = date.map(|date| OpenFeed { feed, date: date.to_string(), document: self.document() });
        Ok(notices)
    }

    fn turn_to_date(&mut self, date: String) -> Option<Vec<String>> {
        let (open, mut notices) = (self.feed.as_mut()?, Vec::new());
        open.date = date;
        match gtfs::read_date(&open.date).and_then(|date| open.feed.table(Some(date), Limits::PAGE, &mut notices)) {
            Ok(tasks) => (self.changed().tasks, self.countdown) = (tasks, Some(0.0)),
            Err(error) => (self.roster, self.rostering, self.countdown) = (Some(Err(error)), None, None),
        }
        Some(notices)
    }

    /// The tables, for a change that can be undone.
    fn changed(&mut self) -> &mut Tables {
        self.history.record(self.present.clone());
        Rc::make_mut(&mut self.present.tables)
    }

    /// Takes up other `tables`. The present ones stay on the shelf, and undo brings them back.
    pub fn open(&mut self, tables: Tables) {
        let before = self.present.clone();
        self.begin_document(tables);
        self.settle(before);
    }

    pub fn open_recent(&mut self, key: &str) -> Result<()> {
        let tables = self.work_store.take(key)?.tables;
        self.open(tables);
        Ok(())
    }

    pub fn forget(&mut self, key: &str) {
        self.work_store.forget(key);
    }

    pub fn catch_up_with_storage(&mut self) {
        self.work_store.catch_up();
    }

    /// Lets `elapsed` milliseconds pass, and works on the roster while there is time.
    pub fn pass(&mut self, elapsed: f64, has_time: &mut impl FnMut() -> bool) {
        self.countdown = self.countdown.map(|left| left - elapsed);
        if self.countdown.take_if(|left| *left <= 0.0).is_some() {
            (self.typing, self.columns) = (None, self.tables().task_columns());
            self.rostering = Some((Rostering::Reading(Rc::clone(self.tables())), -elapsed));
        }
        match self.rostering.take().map(|(rostering, taken)| (rostering.work(has_time), taken + elapsed)) {
            Some((Ok(Rostering::Done(roster)), _)) => {
                self.window = Window::opening(&roster.timetable.schedule, &roster.is_marked);
                self.roster = Some(Ok(Shared::new(roster)));
            }
            Some((Ok(rostering), taken)) => self.rostering = Some((rostering, taken)),
            Some((Err(error), _)) => self.roster = Some(Err(error)),
            None => {}
        }
    }

    fn type_in(&mut self, field: TableField, text: String) {
        if self.typing.replace(field) != Some(field) {
            self.history.record(self.present.clone());
        }
        self.edited_whole = Some(self.document()).filter(|_| field == TableField::Tasks).or(self.edited_whole);
        let tables = Rc::make_mut(&mut self.present.tables);
        match field {
            // What was said of the columns holds for as long as their first row does.
            TableField::Tasks if text.lines().next() != tables.tasks.lines().next() => {
                (tables.tasks, tables.columns) = (text, Vec::new())
            }
            TableField::Tasks => tables.tasks = text,
            TableField::Travel => tables.travel = text,
            TableField::Setup => tables.setup = text,
            TableField::Pairs => tables.pairs = text,
        }
        (self.countdown, self.rostering) = (Some(PAUSE), None);
        self.store();
    }

    fn begin_document(&mut self, tables: Tables) {
        self.documents += 1;
        let opened = Sheet { tables: Rc::new(tables), document: self.documents };
        self.history.record(std::mem::replace(&mut self.present, opened));
    }

    /// Stores and reads the tables that have taken the place of those `before`.
    fn settle(&mut self, before: Sheet) {
        if before.document != self.document() {
            self.work_store.turn_to(|stored| stored.tables == *self.present.tables);
            self.roster = None;
            self.earlier = Some(before.tables).filter(|tables| is_users_own(tables));
        } else if before.tables == self.present.tables {
            return;
        }
        (self.typing, self.countdown) = (None, Some(0.0));
        self.store();
    }

    fn store(&mut self) {
        self.work_store.save(SavedTables { tables: Tables::clone(self.tables()), time: 0 });
    }
}

fn sample() -> Tables {
    Tables { tasks: SAMPLE.to_owned(), ..Tables::default() }
}

fn is_users_own(tables: &Tables) -> bool {
    *tables != sample() && *tables != Tables::default()
}

impl Storable for SavedTables {
    const PREFIX: &str = "minflow/schedule/";

    fn read(text: &str) -> Result<Self> {
        Self::read(text)
    }

    fn write(&self) -> String {
        self.write()
    }

    fn time(&self) -> u64 {
        self.time
    }

    fn stored_at(self, time: u64) -> Self {
        Self { time, ..self }
    }

    fn is_worth_keeping(&self) -> bool {
        is_users_own(&self.tables)
    }

    fn is_same_work(&self, other: &Self) -> bool {
        self.tables == other.tables
    }
}

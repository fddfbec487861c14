//! The Schedule tab: its tables, their undo and their entry on the shelf, and who does what.

use std::rc::Rc;

use super::Shared;
use super::shelf::{Shelf, Work};
use crate::editor::history::{History, Version};
use crate::error::Result;
use crate::formats::Limits;
use crate::formats::saved::SavedTables;
use crate::formats::tasks::{self, Tables};
use crate::schedule::{Assignment, Schedule, Staffing};

/// With more arcs than this the network is a thicket, and only the chart is offered.
const MOST_ARCS_DRAWN: usize = 3_000;
/// How long after the last key the tables are read, in milliseconds. That also ends a step of undo.
const PAUSE: f64 = 250.0;

const SAMPLE: &str =
    "task,start,end\nCut,8:00,9:30\nDrill,9:00,10:15\nWeld,9:45,11:30\nSand,10:30,12:00\nPaint,11:45,13:00\n";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableField {
    Tasks,
    Setup,
    Pairs,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ScheduleAction {
    Type(TableField, String),
    Undo,
    Redo,
    /// Opens the tables that the present ones took the place of.
    GoBack,
}

#[derive(Clone, Debug)]
pub struct Roster {
    pub schedule: Schedule,
    pub staffing: Staffing,
    pub assignment: Assignment,
    pub notices: Vec<String>,
}

impl Roster {
    fn of(tables: &Tables) -> Result<Self> {
        Limits::PAGE.check_bytes((tables.tasks.len() + tables.pairs.len()) as u64)?;
        let mut notices = Vec::new();
        let (schedule, staffing) = tasks::read(tables, Limits::PAGE, &mut notices)?;
        Ok(Self { assignment: staffing.solve()?, schedule, staffing, notices })
    }

    pub fn is_worth_drawing(&self) -> bool {
        self.staffing.network.arcs.len() <= MOST_ARCS_DRAWN
    }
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
        self.tables.tasks.len() + self.tables.pairs.len()
    }
}

pub struct ScheduleState {
    present: Sheet,
    history: History<Sheet>,
    documents: u32,
    /// The user's tables that the present document took the place of.
    earlier: Option<Rc<Tables>>,
    shelf: Shelf<SavedTables>,
    /// The field that has been typed in since the last pause.
    typing: Option<TableField>,
    /// `None` until the tables have been read for the first time.
    roster: Option<Result<Shared<Roster>>>,
    /// The milliseconds left until the tables are read again.
    countdown: Option<f64>,
}

impl ScheduleState {
    /// Starts on `stored` tables, or else on a sample.
    pub fn new(shelf: Shelf<SavedTables>, stored: Option<Tables>) -> Self {
        Self {
            present: Sheet { tables: Rc::new(stored.unwrap_or_else(sample)), document: 0 },
            history: History::new(),
            documents: 0,
            earlier: None,
            shelf,
            typing: None,
            roster: None,
            countdown: Some(0.0),
        }
    }

    pub fn tables(&self) -> &Rc<Tables> {
        &self.present.tables
    }

    /// Changes when other tables are opened, or undone into.
    pub fn document(&self) -> u32 {
        self.present.document
    }

    pub fn shelf(&self) -> &Shelf<SavedTables> {
        &self.shelf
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

    pub fn is_pending(&self) -> bool {
        self.countdown.is_some()
    }

    pub fn apply(&mut self, action: ScheduleAction) {
        let before = self.present.clone();
        match action {
            ScheduleAction::Type(field, text) => return self.type_in(field, text),
            ScheduleAction::Undo => self.history.undo(&mut self.present),
            ScheduleAction::Redo => self.history.redo(&mut self.present),
            ScheduleAction::GoBack => {
                if let Some(earlier) = self.earlier.take() {
                    self.begin_document(Tables::clone(&earlier));
                }
            }
        }
        self.settle(before);
    }

    /// Takes up other `tables`. The present ones stay on the shelf, and undo brings them back.
    pub fn open(&mut self, tables: Tables) {
        let before = self.present.clone();
        self.begin_document(tables);
        self.settle(before);
    }

    pub fn open_recent(&mut self, key: &str) -> Result<()> {
        let tables = self.shelf.take(key)?.tables;
        self.open(tables);
        Ok(())
    }

    pub fn forget(&mut self, key: &str) {
        self.shelf.forget(key);
    }

    pub fn catch_up_with_storage(&mut self) {
        self.shelf.catch_up();
    }

    /// Lets `elapsed` milliseconds pass.
    pub fn pass(&mut self, elapsed: f64) {
        self.countdown = self.countdown.map(|left| left - elapsed);
        if self.countdown.take_if(|left| *left <= 0.0).is_some() {
            (self.roster, self.typing) = (Some(Roster::of(self.tables()).map(Shared::new)), None);
        }
    }

    fn type_in(&mut self, field: TableField, text: String) {
        if self.typing.replace(field) != Some(field) {
            self.history.record(self.present.clone());
        }
        let tables = Rc::make_mut(&mut self.present.tables);
        match field {
            TableField::Tasks => tables.tasks = text,
            TableField::Setup => tables.setup = text,
            TableField::Pairs => tables.pairs = text,
        }
        self.countdown = Some(PAUSE);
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
            self.shelf.turn_to(|stored| stored.tables == *self.present.tables);
            self.earlier = Some(before.tables).filter(|tables| is_users_own(tables));
        } else if before.tables == self.present.tables {
            return;
        }
        (self.typing, self.countdown) = (None, Some(0.0));
        self.store();
    }

    fn store(&mut self) {
        self.shelf.save(SavedTables { tables: Tables::clone(self.tables()), time: 0 });
    }
}

fn sample() -> Tables {
    Tables { tasks: SAMPLE.to_owned(), ..Tables::default() }
}

fn is_users_own(tables: &Tables) -> bool {
    *tables != sample() && *tables != Tables::default()
}

impl Work for SavedTables {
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

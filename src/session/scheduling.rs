//! The state of the Schedule tab.

use crate::error::Result;
use crate::formats::Limits;
use crate::formats::tasks::{self, Tables};
use crate::schedule::{Assignment, Schedule, Staffing};

/// With more arcs than this the network is a thicket, and only the chart is offered.
const MOST_ARCS_DRAWN: usize = 3_000;
/// How long after the last key the tables are read, in milliseconds.
const PAUSE: f64 = 250.0;

const SAMPLE: &str =
    "task,start,end\nCut,8:00,9:30\nDrill,9:00,10:15\nWeld,9:45,11:30\nSand,10:30,12:00\nPaint,11:45,13:00\n";

#[derive(Clone, Debug)]
pub struct Solved {
    pub schedule: Schedule,
    pub staffing: Staffing,
    pub assignment: Assignment,
    pub notices: Vec<String>,
}

impl Solved {
    pub fn is_worth_drawing(&self) -> bool {
        self.staffing.network.arcs.len() <= MOST_ARCS_DRAWN
    }
}

#[derive(Clone, Debug)]
pub struct Scheduling {
    pub tables: Tables,
    /// The tables that the last file replaced.
    pub earlier: Option<Tables>,
    /// `None` until the tables have been read for the first time.
    pub solved: Option<Result<Solved>>,
    /// The milliseconds left until the tables are read again.
    countdown: Option<f64>,
}

impl Scheduling {
    pub fn new(tables: Option<Tables>) -> Self {
        let sample = || Tables { tasks: SAMPLE.to_owned(), ..Tables::default() };
        Self { tables: tables.unwrap_or_else(sample), earlier: None, solved: None, countdown: Some(0.0) }
    }

    /// The tables, to be changed.
    pub fn edit(&mut self) -> &mut Tables {
        self.countdown = Some(PAUSE);
        &mut self.tables
    }

    /// Takes up other `tables`, and keeps the present ones to go back to.
    pub fn replace(&mut self, tables: Tables) {
        let before = std::mem::replace(self.edit(), tables);
        self.earlier = Some(before).filter(|before| (before.tasks.as_str(), before.pairs.as_str()) != (SAMPLE, ""));
    }

    pub fn swap(&mut self) {
        if let Some(earlier) = self.earlier.take() {
            self.replace(earlier);
        }
    }

    pub fn is_pending(&self) -> bool {
        self.countdown.is_some()
    }

    /// Lets time pass. Says whether the tables were read.
    pub fn pass(&mut self, elapsed: f64) -> bool {
        let is_due = self.countdown.is_some_and(|left| left <= elapsed);
        self.countdown = self.countdown.map(|left| left - elapsed).filter(|_| !is_due);
        if is_due {
            self.solved = Some(solve(&self.tables));
        }
        is_due
    }

    pub fn answer(&self) -> Option<&Solved> {
        self.solved.as_ref()?.as_ref().ok()
    }
}

fn solve(tables: &Tables) -> Result<Solved> {
    Limits::PAGE.check_bytes((tables.tasks.len() + tables.pairs.len()) as u64)?;
    let mut notices = Vec::new();
    let (schedule, staffing) = tasks::read(tables, Limits::PAGE, &mut notices)?;
    Ok(Solved { assignment: staffing.solve()?, schedule, staffing, notices })
}

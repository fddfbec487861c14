//! Who does what, worked out from a schedule's tables a stage at a time, so that the page stays responsive.

use std::rc::Rc;

use super::tables::LIMITS;
use crate::formats::limits::Limits;
use crate::timetable::chart::taught_network::TaughtNetwork;
use crate::timetable::tables::{self, Tables, TablesError, Timetable};
use crate::timetable::{Staffing, StaffingProof, StaffingSearch, TasksByWorker};

/// A network with more arcs than this is too dense to read, so only the chart is offered.
const MOST_ARCS_DRAWN: usize = 3_000;

#[derive(Clone, Debug)]
pub struct Roster {
    pub timetable: Timetable,
    pub assignment: TasksByWorker,
    /// The sentences that say why no fewer workers will do.
    pub proof: String,
    /// For each task, whether the proof points it out.
    pub is_marked: Vec<bool>,
    /// Whether the proof is a set of tasks of which no two can share a worker.
    pub is_clash: bool,
    /// The network to step through, unless it is too dense.
    pub taught: Option<TaughtNetwork>,
}

impl Roster {
    fn new(timetable: Timetable, Staffing { assignment, proof }: Staffing) -> Self {
        let schedule = &timetable.schedule;
        let mut is_marked = vec![false; schedule.tasks.len()];
        for task in proof.marked_tasks(schedule) {
            is_marked[task] = true;
        }
        Self {
            proof: proof.sentence(schedule),
            is_marked,
            is_clash: matches!(proof, StaffingProof::Clash(_)),
            taught: TaughtNetwork::of(schedule, MOST_ARCS_DRAWN),
            assignment,
            timetable,
        }
    }
}

/// What is to be done next on the way to a [`Roster`].
pub enum RosterStage {
    ReadTables(Rc<Tables>),
    BuildNetwork(Timetable),
    FindFlow(Timetable, Box<StaffingSearch>),
    AssignWorkers(Timetable, Box<StaffingSearch>),
    Done(Roster),
}

impl RosterStage {
    /// Goes through the stages while there is time, and returns the one that it has reached.
    pub fn work(mut self, has_time: &mut impl FnMut() -> bool) -> Result<Self, TablesError> {
        loop {
            self = match self {
                Self::ReadTables(tables) => {
                    Limits::PAGE.check_bytes(tables.byte_count() as u64)?;
                    Self::BuildNetwork(tables::read(&tables, LIMITS)?)
                }
                Self::BuildNetwork(timetable) => {
                    let search = StaffingSearch::new(&timetable.schedule, LIMITS.transfers)?;
                    Self::FindFlow(timetable, Box::new(search))
                }
                Self::FindFlow(timetable, mut search) => {
                    let is_minimum = search.work(has_time);
                    if !is_minimum {
                        return Ok(Self::FindFlow(timetable, search));
                    }
                    Self::AssignWorkers(timetable, search)
                }
                Self::AssignWorkers(timetable, search) => Self::Done(Roster::new(timetable, search.finish())),
                Self::Done(_) => return Ok(self),
            };
            if !has_time() {
                return Ok(self);
            }
        }
    }
}

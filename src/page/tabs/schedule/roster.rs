//! What a schedule's tables come to, worked out a stage at a time so that the page never waits.

use std::rc::Rc;

use crate::error::Result;
use crate::formats::Limits;
use crate::timetable::tables::{self, Tables, Timetable};
use crate::timetable::{Search, Staffing, TasksByWorker, TaughtNetwork};

/// With more arcs than this the network is a thicket, and only the chart is offered.
const MOST_ARCS_DRAWN: usize = 3_000;

#[derive(Clone, Debug)]
pub struct Roster {
    pub timetable: Timetable,
    pub assignment: TasksByWorker,
    /// Why no fewer workers will do, and for each task whether that marks it.
    pub proof: String,
    pub is_marked: Vec<bool>,
    pub is_clash: bool,
    /// Where it is worth stepping through.
    pub taught: Option<TaughtNetwork>,
}

/// A [`Roster`] on its way.
pub enum Rostering {
    Reading(Rc<Tables>),
    Building(Timetable),
    Solving(Timetable, Box<Search>),
    Assigning(Timetable, Box<Search>),
    Done(Roster),
}

impl Rostering {
    /// Goes through its stages while there is time.
    pub fn work(mut self, has_time: &mut impl FnMut() -> bool) -> Result<Self> {
        loop {
            self = match self {
                Self::Reading(tables) => {
                    Limits::PAGE.check_bytes((tables.tasks.len() + tables.pairs.len() + tables.travel.len()) as u64)?;
                    Self::Building(tables::read(&tables, Limits::PAGE)?)
                }
                Self::Building(timetable) => {
                    let search = Search::new(&timetable.schedule, Limits::PAGE.tasks.moves)?;
                    Self::Solving(timetable, Box::new(search))
                }
                Self::Solving(timetable, mut search) => match search.work(has_time) {
                    true => Self::Assigning(timetable, search),
                    false => return Ok(Self::Solving(timetable, search)),
                },
                Self::Assigning(timetable, search) => Self::Done(Roster::new(timetable, search.finish())),
                Self::Done(_) => return Ok(self),
            };
            if !has_time() {
                return Ok(self);
            }
        }
    }
}

impl Roster {
    fn new(timetable: Timetable, Staffing { assignment, proof }: Staffing) -> Self {
        let schedule = &timetable.schedule;
        let mut is_marked = vec![false; schedule.tasks.len()];
        proof.marked(schedule).into_iter().for_each(|task| is_marked[task] = true);
        let (taught, is_clash) =
            (TaughtNetwork::of(schedule, MOST_ARCS_DRAWN), matches!(proof, crate::timetable::Proof::Clash(_)));
        Self { proof: proof.sentence(schedule), is_marked, is_clash, taught, assignment, timetable }
    }
}

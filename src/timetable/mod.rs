//! The machine setup problem: tasks become a network, and a minimum flow becomes who does what, with a proof.

pub mod chart;
pub mod gtfs;
mod staffing;
pub mod tables;
mod time;

use std::collections::BTreeMap;

#[cfg(feature = "page")]
pub use staffing::pair_network::TaughtNetwork;
pub use staffing::proof::Proof;
pub use staffing::search::{Search, Staffing};
pub use time::{DAY, HOUR, MINUTE, Time, TimeNotation, UNIT};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Task {
    pub name: String,
    pub start: Time,
    /// No earlier than `start`.
    pub end: Time,
    /// How many workers it needs; at least 1.
    pub heads: u32,
    /// The places where it starts and ends. Both are 0 where places do not count.
    pub origin: usize,
    pub destination: usize,
}

/// A setup time that rules a pair out.
pub const NEVER: Time = Time::MAX / 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Schedule {
    pub tasks: Vec<Task>,
    pub notation: TimeNotation,
    /// Where the tasks lie on several days: when each of those days begins, and its date as typed. The earliest is first.
    pub dates: Vec<(Time, String)>,
    /// The time a worker needs between two tasks, unless `pair_setups` says otherwise.
    pub setup: Time,
    /// For each task, the times from it to particular others. Empty if there are none.
    pub pair_setups: Vec<BTreeMap<usize, Time>>,
    /// Their names. Empty where places do not count.
    pub places: Vec<String>,
    /// The time from one place to another, on top of the setup time. No other moves can be made.
    pub travel: BTreeMap<(usize, usize), Time>,
}

/// Each worker's tasks, in order.
pub type TasksByWorker = Vec<Vec<usize>>;

impl Schedule {
    pub fn new(tasks: Vec<Task>, notation: TimeNotation) -> Self {
        Self {
            tasks,
            notation,
            dates: Vec::new(),
            setup: 0,
            pair_setups: Vec::new(),
            places: Vec::new(),
            travel: BTreeMap::new(),
        }
    }

    /// A moment, with its date if the tasks have several.
    pub fn show(&self, time: Time) -> String {
        match self.dates[..self.dates.partition_point(|&(midnight, _)| midnight <= time)].last() {
            Some((midnight, date)) => format!("{date} {}", self.notation.show(time - midnight)),
            None => self.notation.show(time),
        }
    }

    pub fn setup_between(&self, earlier: usize, later: usize) -> Time {
        self.pair_setups.get(earlier).and_then(|setups| setups.get(&later)).copied().unwrap_or(self.setup)
    }

    /// `None` if there is no way.
    pub fn travel_between(&self, from: usize, to: usize) -> Option<Time> {
        self.travel.get(&(from, to)).copied().or((from == to).then_some(0))
    }

    /// Whether a worker who has done one task can do the other next.
    fn can_follow(&self, earlier: usize, later: usize) -> bool {
        let (one, other) = (&self.tasks[earlier], &self.tasks[later]);
        let is_in_time = |travel| one.end + self.setup_between(earlier, later) + travel <= other.start;
        earlier != later
            && one.end <= other.start
            && self.travel_between(one.destination, other.origin).is_some_and(is_in_time)
    }

    /// Whether tasks of no length at one instant must be put in an order that may matter.
    pub fn has_ties(&self) -> bool {
        let mut instants: Vec<Time> =
            self.tasks.iter().filter(|task| task.start == task.end).map(|task| task.end).collect();
        instants.sort_unstable();
        let has_order = !self.pair_setups.is_empty() || (!self.places.is_empty() && self.setup == 0);
        has_order && instants.windows(2).any(|pair| pair[0] == pair[1])
    }
}

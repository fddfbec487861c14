//! The input of the machine setup problem: tasks, and the time that a worker needs between two of them.

use std::collections::BTreeMap;

use super::time::{Time, TimeNotation};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Task {
    pub name: String,
    pub start: Time,
    /// The end is no earlier than the start.
    pub end: Time,
    /// How many workers it needs, which is at least 1.
    pub workers: u32,
    /// Where it starts, as an index into [`Schedule::places`]. It is 0 if places do not count.
    pub origin: usize,
    /// Where it ends, in the same way.
    pub destination: usize,
}

/// A setup time so long that nobody can do the two tasks in turn. It is small enough to add other times to.
pub const NEVER: Time = Time::MAX / 4;

/// For each worker, the indices of their tasks in the order in which they do them.
pub type TasksByWorker = Vec<Vec<usize>>;

/// A date on which some task starts or ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ScheduleDate {
    /// When the day begins.
    pub midnight: Time,
    /// The date as the user typed it.
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Schedule {
    pub tasks: Vec<Task>,
    pub notation: TimeNotation,
    /// The dates of the tasks, with the earliest first. It is empty unless there are several.
    pub dates: Vec<ScheduleDate>,
    /// The time that a worker needs between two tasks, unless `pair_setups` says otherwise.
    pub setup: Time,
    /// For each task, the setup times from it to particular other tasks. It is empty if there is no setup table.
    pub pair_setups: Vec<BTreeMap<usize, Time>>,
    /// The names of the places. It is empty if places do not count.
    pub places: Vec<String>,
    /// The time from one place to another, on top of the setup time. A move that is not listed cannot be made.
    pub travel: BTreeMap<(usize, usize), Time>,
}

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

    /// A point in time as text, with its date if the tasks have several dates.
    pub fn show(&self, time: Time) -> String {
        let days_begun = self.dates.partition_point(|date| date.midnight <= time);
        match self.dates[..days_begun].last() {
            Some(date) => format!("{} {}", date.text, self.notation.show(time - date.midnight)),
            None => self.notation.show(time),
        }
    }

    /// The setup time between two tasks, which are given by their indices.
    pub fn setup_between(&self, earlier: usize, later: usize) -> Time {
        let pair_setup = self.pair_setups.get(earlier).and_then(|setups| setups.get(&later));
        pair_setup.copied().unwrap_or(self.setup)
    }

    /// The travel time between two places, or `None` if there is no way.
    pub fn travel_between(&self, from: usize, to: usize) -> Option<Time> {
        match self.travel.get(&(from, to)) {
            Some(&time) => Some(time),
            None if from == to => Some(0),
            None => None,
        }
    }

    /// Whether a worker who has done the task `earlier` can do the task `later` next.
    pub fn can_follow(&self, earlier: usize, later: usize) -> bool {
        let first = &self.tasks[earlier];
        let second = &self.tasks[later];
        if earlier == later || first.end > second.start {
            return false;
        }
        let Some(travel) = self.travel_between(first.destination, second.origin) else { return false };
        first.end + self.setup_between(earlier, later) + travel <= second.start
    }

    /// Whether two tasks of no length are at the same instant, and the order in which they are done may matter.
    pub fn has_ties(&self) -> bool {
        let can_order_matter = !self.pair_setups.is_empty() || (!self.places.is_empty() && self.setup == 0);
        if !can_order_matter {
            return false;
        }
        let mut instants: Vec<Time> =
            self.tasks.iter().filter(|task| task.start == task.end).map(|task| task.end).collect();
        instants.sort_unstable();
        instants.windows(2).any(|pair| pair[0] == pair[1])
    }

    /// How many workers the tasks with these indices need together.
    pub fn workers_for(&self, tasks: &[usize]) -> usize {
        tasks.iter().map(|&task| self.tasks[task].workers as usize).sum()
    }
}

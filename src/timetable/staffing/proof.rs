//! Why no fewer workers will do: the cut of the minimum flow, in terms of the tasks.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::network::{SINK, StaffingNetwork};
use crate::solver::{Quick, ScaledArc, UNLIMITED};
use crate::timetable::{Schedule, Time};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StaffingProof {
    /// No worker can do two of these tasks, and together they need all the workers.
    Clash(Vec<usize>),
    /// A worker can come to one of the `needy` tasks only from one of the `feeders`. The needy tasks need more workers
    /// than the feeders have, and the difference is the number of all workers.
    Shortage { needy: Vec<usize>, feeders: Vec<usize> },
}

impl StaffingProof {
    /// `network` has a minimum flow, and `source_side` says which nodes are on the source's side of its cut.
    pub(super) fn of(mut network: StaffingNetwork, task_count: usize, source_side: &[bool]) -> Self {
        let task_arcs = &network.problem.arcs[..task_count];
        let is_entered_by_a_task = task_arcs.iter().any(|arc| source_side[arc.to] && !source_side[arc.from]);
        if !is_entered_by_a_task {
            return Self::clash_across(task_arcs, source_side);
        }

        // A clash is easier to check, so look for another cut, which no task enters. There is one if the flow is still
        // a minimum when the tasks may take any number of workers.
        for arc in &mut network.problem.arcs[..task_count] {
            arc.capacity = UNLIMITED;
        }
        let task_arcs = &network.problem.arcs[..task_count];
        let wider_side = Quick::new(&network.problem, &network.flow).source_side();
        if !wider_side[SINK] {
            return Self::clash_across(task_arcs, &wider_side);
        }
        Self::Shortage {
            needy: tasks_where(task_arcs, |arc| source_side[arc.from]),
            feeders: tasks_where(task_arcs, |arc| source_side[arc.to]),
        }
    }

    /// The clash among the tasks whose arcs leave the source's side of a cut.
    fn clash_across(task_arcs: &[ScaledArc], source_side: &[bool]) -> Self {
        Self::Clash(tasks_where(task_arcs, |arc| source_side[arc.from] && !source_side[arc.to]))
    }

    /// The tasks to point out: those that clash, or at each place the last of the needy tasks.
    pub fn marked_tasks(&self, schedule: &Schedule) -> Vec<usize> {
        match self {
            Self::Clash(tasks) => tasks.clone(),
            Self::Shortage { needy, feeders } => {
                place_balances(schedule, needy, feeders).iter().map(|balance| balance.last_task).collect()
            }
        }
    }
}

fn tasks_where(task_arcs: &[ScaledArc], is_wanted: impl Fn(&ScaledArc) -> bool) -> Vec<usize> {
    (0..task_arcs.len()).filter(|&task| is_wanted(&task_arcs[task])).collect()
}

/// The simplest reason why no worker can do two of the tasks of a clash.
pub enum ClashReason {
    /// All are under way at this time.
    AllUnderWay(Time),
    /// At this time, each is under way or has ended less than the setup time before.
    WithinSetupTime(Time),
    /// Their places are too far apart.
    TooFarApart,
    /// The setup times by pair leave too little time.
    PairSetups,
}

impl ClashReason {
    pub fn of(schedule: &Schedule, tasks: &[usize]) -> Self {
        let last_start = tasks.iter().map(|&task| schedule.tasks[task].start).max().unwrap_or(0);
        let first_end = tasks.iter().map(|&task| schedule.tasks[task].end).min().unwrap_or(0);
        if last_start < first_end {
            Self::AllUnderWay(last_start)
        } else if !schedule.pair_setups.is_empty() {
            Self::PairSetups
        } else if last_start < first_end + schedule.setup {
            Self::WithinSetupTime(last_start)
        } else {
            Self::TooFarApart
        }
    }
}

/// The part of a shortage that concerns one place.
pub struct PlaceBalance {
    pub place: usize,
    /// Of the needy tasks that start here, the one that starts last.
    pub last_task: usize,
    /// The workers of the needy tasks that start here.
    pub leaving: usize,
    /// The workers of the feeders that end here.
    pub arriving: usize,
}

/// The balance of each place where a needy task starts, with the greatest lack first. If the places are independent,
/// those that lack nobody are left out.
pub fn place_balances(schedule: &Schedule, needy: &[usize], feeders: &[usize]) -> Vec<PlaceBalance> {
    let mut by_place = BTreeMap::new();
    for &index in needy {
        let task = &schedule.tasks[index];
        let place = task.origin;
        let balance =
            by_place.entry(place).or_insert(PlaceBalance { place, last_task: index, leaving: 0, arriving: 0 });
        balance.leaving += task.workers as usize;
        if task.start > schedule.tasks[balance.last_task].start {
            balance.last_task = index;
        }
    }
    for &index in feeders {
        let task = &schedule.tasks[index];
        if let Some(balance) = by_place.get_mut(&task.destination) {
            balance.arriving += task.workers as usize;
        }
    }
    let mut balances: Vec<PlaceBalance> = by_place.into_values().collect();
    if are_places_independent(schedule) {
        balances.retain(|balance| balance.leaving > balance.arriving);
    }
    balances.sort_by_key(|balance| Reverse(balance.leaving as i64 - balance.arriving as i64));
    balances
}

/// Whether each place can be counted by itself, because nobody travels and there is just one setup time.
pub fn are_places_independent(schedule: &Schedule) -> bool {
    schedule.pair_setups.is_empty() && schedule.travel.keys().all(|(from, to)| from == to)
}

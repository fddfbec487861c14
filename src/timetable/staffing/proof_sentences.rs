//! The sentences that say why no fewer workers will do.

use super::proof::{ClashReason, PlaceBalance, StaffingProof, are_places_independent, place_balances};
use crate::timetable::Schedule;
use crate::words::{brief, count, grouped, quoted};

impl StaffingProof {
    pub fn sentence(&self, schedule: &Schedule) -> String {
        match self {
            Self::Clash(tasks) => clash(schedule, tasks),
            Self::Shortage { needy, feeders } => {
                if are_places_independent(schedule) {
                    shortage_at_each_place(schedule, needy, feeders)
                } else {
                    shortage_in_all(schedule, needy, feeders)
                }
            }
        }
    }
}

fn clash(schedule: &Schedule, tasks: &[usize]) -> String {
    let worker_count = schedule.workers_for(tasks);
    let workers = count(worker_count, "worker");
    let names = task_names(schedule, tasks);
    let claim = match tasks.len() {
        1 => return format!("The task {names} alone needs {workers}."),
        2 => "These two tasks cannot share a worker".to_owned(),
        many => format!("No two of these {} can share a worker", count(many, "task")),
    };
    let reason = clash_reason(schedule, tasks);
    if worker_count > tasks.len() {
        format!("{claim}, and together they need {workers}: {names}. {reason}")
    } else {
        format!("{claim}: {names}. {reason}")
    }
}

fn clash_reason(schedule: &Schedule, tasks: &[usize]) -> String {
    match ClashReason::of(schedule, tasks) {
        ClashReason::AllUnderWay(time) => {
            let all = if tasks.len() == 2 { "both" } else { "all" };
            format!("At {} they are {all} under way.", schedule.show(time))
        }
        ClashReason::WithinSetupTime(time) => {
            format!("At {} each is under way, or has ended less than the setup time before.", schedule.show(time))
        }
        ClashReason::TooFarApart => "Nobody can get from one to another in time.".to_owned(),
        ClashReason::PairSetups => "They overlap, or leave too little time between them.".to_owned(),
    }
}

fn shortage_at_each_place(schedule: &Schedule, needy: &[usize], feeders: &[usize]) -> String {
    let balances = place_balances(schedule, needy, feeders);
    let lacks = brief(balances.iter().map(|balance| lack_at_place(schedule, balance)), "; ");
    format!("Each place needs workers of its own for what it lacks: {lacks}.")
}

fn lack_at_place(schedule: &Schedule, balance: &PlaceBalance) -> String {
    let lack = grouped((balance.leaving - balance.arriving) as u64);
    let leaving = grouped(balance.leaving as u64);
    let arriving = grouped(balance.arriving as u64);
    format!("{lack} at {} ({leaving} must leave, and {arriving} can arrive in time)", place_and_time(schedule, balance))
}

fn shortage_in_all(schedule: &Schedule, needy: &[usize], feeders: &[usize]) -> String {
    let needed_count = schedule.workers_for(needy);
    let arriving_count = schedule.workers_for(feeders);
    let needed = count(needed_count, "worker");
    let arriving = grouped(arriving_count as u64);
    let lack = grouped((needed_count - arriving_count) as u64);
    if schedule.pair_setups.is_empty() {
        let balances = place_balances(schedule, needy, feeders);
        let places = brief(balances.iter().map(|balance| place_and_time(schedule, balance)), ", ");
        format!(
            "The tasks that leave {places} need {needed} in all. \
             At most {arriving} can come to them from an earlier task, so {lack} must begin there."
        )
    } else {
        let needy = task_names(schedule, needy);
        let feeders = task_names(schedule, feeders);
        format!(
            "The tasks {needy} need {needed} in all. \
             At most {arriving} can come to them from an earlier task, from {feeders}, so {lack} must begin there."
        )
    }
}

/// As in `"Ulm" by 09:30`.
fn place_and_time(schedule: &Schedule, balance: &PlaceBalance) -> String {
    let time = schedule.show(schedule.tasks[balance.last_task].start);
    match schedule.places.get(balance.place) {
        Some(place) => format!("{} by {time}", quoted(place)),
        None => format!("by {time}"),
    }
}

fn task_names(schedule: &Schedule, tasks: &[usize]) -> String {
    brief(tasks.iter().map(|&task| quoted(&schedule.tasks[task].name)), ", ")
}

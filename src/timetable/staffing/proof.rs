//! Why no fewer workers will do: the cut, in the terms of the tasks.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::search::{Model, SINK};
use crate::solver::{Quick, UNLIMITED};
use crate::timetable::{Schedule, Task, Time};
use crate::words::{brief, count, grouped, quoted};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Proof {
    /// No worker can do two of these tasks, and together they need all the workers.
    Clash(Vec<usize>),
    /// Only the `feeders` end in time, and in a place, for a worker to go on to one of the `needy`. The needy want as
    /// many more workers than the feeders have as there are in all.
    Shortage { needy: Vec<usize>, feeders: Vec<usize> },
}

impl Proof {
    /// `model` has a minimum flow, and `side` is the source's side of its cut.
    pub fn of(mut model: Model, task_count: usize, side: &[bool]) -> Self {
        let those = |model: &Model, side: &[bool], wanted: fn(bool, bool) -> bool| -> Vec<usize> {
            let tasks = model.problem.arcs[..task_count].iter().enumerate();
            tasks.filter(|(_, task)| wanted(side[task.from], side[task.to])).map(|(index, _)| index).collect()
        };
        let clash = |model: &Model, side: &[bool]| Self::Clash(those(model, side, |start, end| start && !end));
        if those(&model, side, |start, end| end && !start).is_empty() {
            return clash(&model, side);
        }
        // A clash is a cut that no task enters. There is one if the flow stays a minimum when tasks take any number.
        model.problem.arcs[..task_count].iter_mut().for_each(|task| task.capacity = UNLIMITED);
        match Quick::new(&model.problem, &model.flow).source_side() {
            wider if !wider[SINK] => clash(&model, &wider),
            _ => Self::Shortage {
                needy: those(&model, side, |start, _| start),
                feeders: those(&model, side, |_, end| end),
            },
        }
    }

    /// The tasks that clash, or at each place the last that runs short.
    pub fn marked(&self, schedule: &Schedule) -> Vec<usize> {
        match self {
            Self::Clash(tasks) => tasks.clone(),
            Self::Shortage { needy, feeders } => {
                balances(schedule, needy, feeders).iter().map(|balance| balance.last).collect()
            }
        }
    }

    pub fn sentence(&self, schedule: &Schedule) -> String {
        match self {
            Self::Clash(tasks) => clash(schedule, tasks),
            Self::Shortage { needy, feeders } => shortage(schedule, needy, feeders),
        }
    }
}

fn heads(schedule: &Schedule, tasks: &[usize]) -> usize {
    tasks.iter().map(|&task| schedule.tasks[task].heads as usize).sum()
}

fn names(schedule: &Schedule, tasks: &[usize]) -> String {
    brief(tasks.iter().map(|&task| quoted(&schedule.tasks[task].name)), ", ")
}

fn clash(schedule: &Schedule, tasks: &[usize]) -> String {
    let (workers, listed) = (count(heads(schedule, tasks), "worker"), names(schedule, tasks));
    if tasks.len() == 1 {
        return format!("The task {listed} alone needs {workers}.");
    }
    let times = |time: fn(&Task) -> Time| tasks.iter().map(move |&task| time(&schedule.tasks[task]));
    let (last_start, first_end) =
        (times(|task| task.start).max().unwrap_or(0), times(|task| task.end).min().unwrap_or(0));
    let (at, is_plain) = (schedule.show(last_start), schedule.pair_setups.is_empty());
    let (claim, all) = match tasks.len() {
        2 => ("These two tasks cannot".to_owned(), "both"),
        many => (format!("No two of these {} can", count(many, "task")), "all"),
    };
    let reason = match () {
        () if last_start < first_end => format!("At {at} they are {all} under way."),
        () if is_plain && last_start < first_end + schedule.setup => {
            format!("At {at} each is under way, or has ended less than the setup time before.")
        }
        () if is_plain => "Nobody can get from one to another in time.".to_owned(),
        () => "They overlap, or leave too little time between them.".to_owned(),
    };
    let need = if heads(schedule, tasks) > tasks.len() {
        format!(", and together they need {workers}")
    } else {
        String::new()
    };
    format!("{claim} share a worker{need}: {listed}. {reason}")
}

/// The needy that start at one place, and the feeders that end there.
struct Balance {
    place: usize,
    /// The needy task that starts last.
    last: usize,
    wanted: usize,
    brought: usize,
}

/// The greatest lack comes first. Where nobody travels, places that lack nothing are left out.
fn balances(schedule: &Schedule, needy: &[usize], feeders: &[usize]) -> Vec<Balance> {
    let mut balances = BTreeMap::new();
    for (index, task) in needy.iter().map(|&index| (index, &schedule.tasks[index])) {
        let balance =
            balances.entry(task.origin).or_insert(Balance { place: task.origin, last: index, wanted: 0, brought: 0 });
        balance.wanted += task.heads as usize;
        balance.last = if task.start > schedule.tasks[balance.last].start { index } else { balance.last };
    }
    for task in feeders.iter().map(|&task| &schedule.tasks[task]) {
        balances.entry(task.destination).and_modify(|balance| balance.brought += task.heads as usize);
    }
    let mut balances: Vec<Balance> =
        balances.into_values().filter(|balance| !is_by_place(schedule) || balance.wanted > balance.brought).collect();
    balances.sort_by_key(|balance| Reverse(balance.wanted as i64 - balance.brought as i64));
    balances
}

fn is_by_place(schedule: &Schedule) -> bool {
    schedule.pair_setups.is_empty() && schedule.travel.keys().all(|(from, to)| from == to)
}

fn shortage(schedule: &Schedule, needy: &[usize], feeders: &[usize]) -> String {
    let (wanted, brought) = (heads(schedule, needy), heads(schedule, feeders));
    let when = |balance: &Balance| {
        let place = schedule.places.get(balance.place).map(|place| format!("{} ", quoted(place))).unwrap_or_default();
        format!("{place}by {}", schedule.show(schedule.tasks[balance.last].start))
    };
    let (balances, number) = (balances(schedule, needy, feeders), |number: usize| grouped(number as u64));
    if is_by_place(schedule) {
        let lack = |balance: &Balance| {
            let Balance { wanted, brought, .. } = *balance;
            format!(
                "{} at {} ({} must leave, and {} can arrive in time)",
                number(wanted - brought),
                when(balance),
                number(wanted),
                number(brought)
            )
        };
        return format!(
            "Each place needs workers of its own for what it lacks: {}.",
            brief(balances.iter().map(lack), "; ")
        );
    }
    let (those, others) = match schedule.pair_setups.is_empty() {
        true => (format!("that leave {}", brief(balances.iter().map(when), ", ")), String::new()),
        false => (names(schedule, needy), format!(", from {}", names(schedule, feeders))),
    };
    format!(
        "The tasks {those} need {} in all. At most {} can come to them from an earlier task{others}, so {} must begin there.",
        count(wanted, "worker"),
        number(brought),
        number(wanted - brought)
    )
}

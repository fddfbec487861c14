//! Staffing, checked against a maximum matching and against a search through all sets of tasks.

use std::collections::BTreeMap;

use proptest::prelude::*;

use crate::network::Amount;
use crate::testing::seeded;
use crate::timetable::chart::taught_network::TaughtNetwork;
use crate::timetable::{Schedule, Staffing, StaffingProof, StaffingSearch, Task, Time, TimeNotation};

const MOST_TASKS: usize = 15;
const MOST_PLACES: usize = 4;
/// The search for a clash tries every set among this many of the first tasks.
const MOST_TASKS_SEARCHED: usize = 11;

fn task(name: &str, start: Time, end: Time) -> Task {
    Task { name: name.into(), start, end, workers: 1, origin: 0, destination: 0 }
}

fn tasks(shortest: Time, place_count: usize, most_workers: u32) -> impl Strategy<Value = Vec<Task>> {
    let parts = (0..30_i128, shortest..6, 0..place_count, 0..place_count, 1..=most_workers);
    prop::collection::vec(parts, 1..=MOST_TASKS).prop_map(|rows| {
        let mut tasks = Vec::new();
        for (index, (start, length, origin, destination, workers)) in rows.into_iter().enumerate() {
            tasks.push(Task { workers, origin, destination, ..task(&index.to_string(), start, start + length) });
        }
        tasks
    })
}

/// A square of times, of which about half are missing.
fn matrices(size: usize) -> impl Strategy<Value = Vec<Vec<Option<Time>>>> {
    prop::collection::vec(prop::collection::vec(prop::option::of(0..9_i128), size), size)
}

/// The times that a row of a matrix has in its first `width` columns.
fn given_times(row: &[Option<Time>], width: usize) -> BTreeMap<usize, Time> {
    (0..width).filter_map(|column| Some((column, row[column]?))).collect()
}

/// Schedules with up to 3 workers to a task. Half have travel times, and a sixth have setup times by pair.
fn schedules(shortest: Time) -> impl Strategy<Value = Schedule> {
    (1..=MOST_PLACES, 1..=3_u32).prop_flat_map(move |(place_count, most_workers)| {
        let travel = prop::option::of(matrices(place_count));
        let pair_setups = prop::option::weighted(1.0 / 6.0, matrices(MOST_TASKS));
        let parts = (tasks(shortest, place_count, most_workers), 0..3_i128, travel, pair_setups);
        parts.prop_map(move |(tasks, setup, travel, pair_setups)| {
            let task_count = tasks.len();
            let mut schedule = Schedule::new(tasks, TimeNotation::Number);
            schedule.setup = setup;
            schedule.places = (0..place_count).map(|place| format!("P{place}")).collect();
            for (from, row) in travel.unwrap_or_default().iter().enumerate() {
                for (to, time) in given_times(row, place_count) {
                    schedule.travel.insert((from, to), time);
                }
            }
            for row in pair_setups.unwrap_or_default().iter().take(task_count) {
                schedule.pair_setups.push(given_times(row, task_count));
            }
            schedule
        })
    })
}

/// The rule of [`Schedule::can_follow`], written independently.
fn can_follow(schedule: &Schedule, from: usize, to: usize) -> bool {
    let earlier = &schedule.tasks[from];
    let later = &schedule.tasks[to];
    let setup = schedule.pair_setups.get(from).and_then(|row| row.get(&to)).unwrap_or(&schedule.setup);
    let travel = schedule.travel.get(&(earlier.destination, later.origin));
    if travel.is_none() && earlier.destination != later.origin {
        return false;
    }
    from != to && earlier.end + setup + travel.unwrap_or(&0) <= later.start
}

/// Each task, repeated once for every worker that it needs.
fn seats(schedule: &Schedule) -> Vec<usize> {
    schedule.tasks.iter().enumerate().flat_map(|(index, task)| vec![index; task.workers as usize]).collect()
}

/// A matching of seats to the seats that their workers take next, which Kuhn's algorithm enlarges.
struct SeatMatching<'a> {
    schedule: &'a Schedule,
    seats: Vec<usize>,
    /// For each seat, the seat that its worker comes from.
    before: Vec<Option<usize>>,
}

impl SeatMatching<'_> {
    /// Looks for an augmenting path from a seat, and returns whether there is one.
    fn augment(&mut self, from: usize, is_tried: &mut [bool]) -> bool {
        for to in 0..self.seats.len() {
            if is_tried[to] || !can_follow(self.schedule, self.seats[from], self.seats[to]) {
                continue;
            }
            is_tried[to] = true;
            if self.before[to].is_none_or(|other| self.augment(other, is_tried)) {
                self.before[to] = Some(from);
                return true;
            }
        }
        false
    }
}

/// The number of seats less the size of a maximum matching.
fn fewest_workers(schedule: &Schedule) -> usize {
    let seats = seats(schedule);
    let seat_count = seats.len();
    let mut matching = SeatMatching { schedule, seats, before: vec![None; seat_count] };
    (0..seat_count).filter(|&seat| !matching.augment(seat, &mut vec![false; seat_count])).count()
}

/// Staffs a schedule, and checks that each task has its workers and that each worker is always in time.
fn staffed(schedule: &Schedule) -> Staffing {
    let staffing = StaffingSearch::new(schedule, usize::MAX).unwrap().finish();
    let mut done = staffing.assignment.concat();
    done.sort_unstable();
    assert_eq!(done, seats(schedule), "each task has its workers");
    for tasks in &staffing.assignment {
        assert!(tasks.windows(2).all(|pair| can_follow(schedule, pair[0], pair[1])));
    }
    staffing
}

/// Whether a worker could do one task and, by way of any others, the other later.
fn leads_to(schedule: &Schedule, from: usize, to: usize) -> bool {
    let mut next_tasks = (0..schedule.tasks.len()).filter(|&next| can_follow(schedule, from, next));
    next_tasks.any(|next| next == to || leads_to(schedule, next, to))
}

fn check_all_networks_against_the_matching(schedule: &Schedule) {
    let workers = fewest_workers(schedule);
    assert_eq!(staffed(schedule).assignment.len(), workers);

    let mut by_pairs = schedule.clone();
    by_pairs.pair_setups.resize(schedule.tasks.len(), BTreeMap::new());
    assert_eq!(staffed(&by_pairs).assignment.len(), workers);

    let taught = TaughtNetwork::of(schedule, usize::MAX).unwrap();
    let answer = crate::solve(&taught.network, crate::Options::default()).unwrap();
    assert_eq!(answer.value(), Some(Amount::whole(workers as i64)));
}

fn check_the_proof(schedule: &Schedule) {
    let Staffing { assignment, proof } = staffed(schedule);
    let task_count = schedule.tasks.len();
    let workers_for = |tasks: &[usize]| tasks.iter().map(|&task| schedule.tasks[task].workers as usize).sum::<usize>();
    let leads: Vec<Vec<bool>> =
        (0..task_count).map(|from| (0..task_count).map(|to| leads_to(schedule, from, to)).collect()).collect();
    let is_clash = |tasks: &[usize]| {
        workers_for(tasks) == assignment.len() && tasks.iter().all(|&from| tasks.iter().all(|&to| !leads[from][to]))
    };
    match &proof {
        StaffingProof::Clash(tasks) => assert!(is_clash(tasks)),
        StaffingProof::Shortage { needy, feeders } => {
            assert_eq!(workers_for(needy) - workers_for(feeders), assignment.len());
            for task in (0..task_count).filter(|task| !feeders.contains(task)) {
                assert!(needy.iter().all(|&next| !can_follow(schedule, task, next)));
            }
            for set in 0..1_u32 << task_count.min(MOST_TASKS_SEARCHED) {
                let members: Vec<usize> = (0..task_count).filter(|task| set >> task & 1 == 1).collect();
                assert!(!is_clash(&members));
            }
        }
    }
    assert!(!proof.marked_tasks(schedule).is_empty());
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn every_network_agrees_with_a_maximum_matching(schedule in schedules(1)) {
        check_all_networks_against_the_matching(&schedule);
    }

    #[test]
    fn tasks_of_no_length_get_their_workers(schedule in schedules(0)) {
        prop_assert!(staffed(&schedule).assignment.iter().all(|tasks| !tasks.is_empty()));
    }

    #[test]
    fn the_proof_holds_and_is_a_clash_wherever_one_exists(schedule in schedules(1)) {
        check_the_proof(&schedule);
    }
}

#[test]
fn instant_tasks_share_one_worker_in_whichever_order_their_setups_allow() {
    let mut schedule = Schedule::new(["s", "t", "s′"].map(|name| task(name, 5, 5)).into(), TimeNotation::Number);
    assert_eq!(staffed(&schedule).assignment, [[0, 1, 2]]);
    schedule.pair_setups = vec![[(1, 9), (2, 9)].into(), [(2, 9)].into(), [].into()];
    assert_eq!(staffed(&schedule).assignment, [[2, 1, 0]]);
}

#[test]
fn the_network_of_tasks_with_the_longest_names_can_be_read_again() {
    let tasks = ["x", "y", "y"].map(|last| task(&("n".repeat(199) + last), 0, 1));
    let network = TaughtNetwork::of(&Schedule::new(tasks.into(), TimeNotation::Number), 9).unwrap().network;
    assert_eq!(crate::read(network.to_json()).unwrap().network, network);
}

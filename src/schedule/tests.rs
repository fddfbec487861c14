use proptest::prelude::*;

use super::*;
use crate::solver::{Algorithm, Feasible, Heuristics, Ledger, Run, Start, StartingFlow};
use crate::testing::seeded;

fn schedules(shortest: i128) -> impl Strategy<Value = Schedule> {
    let tasks = prop::collection::vec((0..30_i128, shortest..6), 1..14);
    (tasks, 0..3_i128, prop::collection::vec(prop::option::of(0..12_i128), 200)).prop_map(|(times, setup, pairs)| {
        let task = |(index, &(start, length)): (usize, &(Time, Time))| Task {
            name: index.to_string(),
            start,
            end: start + length,
        };
        let mut schedule =
            Schedule { setup, ..Schedule::new(times.iter().enumerate().map(task).collect(), Notation::Number) };
        for (from, row) in schedule.pair_setups.iter_mut().enumerate() {
            *row = (0..times.len()).filter_map(|to| Some((to, pairs[from * 14 + to]?))).collect();
        }
        schedule
    })
}

fn can_follow(schedule: &Schedule, from: usize, to: usize) -> bool {
    let setup = schedule.pair_setups[from].iter().find(|pair| pair.0 == to).map_or(schedule.setup, |pair| pair.1);
    from != to && schedule.tasks[from].end + setup <= schedule.tasks[to].start
}

/// Kuhn's algorithm.
fn maximum_matching(schedule: &Schedule) -> usize {
    fn place(schedule: &Schedule, from: usize, tried: &mut [bool], before: &mut [Option<usize>]) -> bool {
        (0..before.len()).any(|to| {
            let fits = can_follow(schedule, from, to)
                && !std::mem::replace(&mut tried[to], true)
                && before[to].is_none_or(|other| place(schedule, other, tried, before));
            before[to] = if fits { Some(from) } else { before[to] };
            fits
        })
    }
    let count = schedule.tasks.len();
    let mut before = vec![None; count];
    (0..count).filter(|&from| place(schedule, from, &mut vec![false; count], &mut before)).count()
}

fn assert_valid(schedule: &Schedule, assignment: &Assignment) {
    let mut done = assignment.concat();
    done.sort_unstable();
    assert!(done.into_iter().eq(0..schedule.tasks.len()), "each task is done once");
    assert!(assignment.iter().flat_map(|tasks| tasks.windows(2)).all(|pair| can_follow(schedule, pair[0], pair[1])));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_fewest_workers_are_the_tasks_less_a_maximum_matching(schedule in schedules(1)) {
        let assignment = schedule.staffing().solve().unwrap();
        assert_valid(&schedule, &assignment);
        prop_assert_eq!(assignment.len(), schedule.tasks.len() - maximum_matching(&schedule));
    }

    #[test]
    fn every_step_of_a_run_is_a_staffing_with_as_many_workers_as_the_value(schedule in schedules(0)) {
        let staffing = schedule.staffing();
        let StartingFlow { problem, start } = StartingFlow::new(&staffing.network, Options::default().start(Start::Maximum).for_watching(&staffing.network)).unwrap();
        let Feasible { flow, state } = start.unwrap();
        let mut run = Run::new(state, Algorithm::HighestLabel, Heuristics::None);
        let mut ledger = Ledger::new(&run.state.residual, flow);
        while let Some(step) = run.step() {
            ledger.record(&problem, &run.state.residual, &step);
            let assignment = staffing.assignment(|arc| ledger.flow[arc] > 0);
            assert_valid(&schedule, &assignment);
            prop_assert_eq!(assignment.len() as i64, run.state.value());
        }
    }
}

#[test]
fn instant_tasks_share_one_worker_in_whichever_order_their_setups_allow() {
    let instant = |name: &str| Task { name: name.into(), start: 5, end: 5 };
    let mut schedule = Schedule::new(vec![instant("s"), instant("t"), instant("s′")], Notation::Number);
    assert_eq!(schedule.staffing().solve().unwrap(), [[0, 1, 2]]);
    schedule.pair_setups = vec![vec![(1, 9), (2, 9)], vec![(2, 9)], vec![]];
    assert_eq!(schedule.staffing().solve().unwrap(), [[2, 1, 0]]);
}

#[test]
fn clock_times_read_as_people_write_them() {
    for (typed, shown) in
        [("9:05", "09:05"), ("25:10:00", "25:10"), ("12 AM", "00:00"), ("2:30 p.m.", "14:30"), ("0:00:07", "00:00:07")]
    {
        let (notation, time) = Notation::read(typed).unwrap();
        assert_eq!(notation.show(time), shown);
    }
    assert!(["9:60", "13 pm", "nine", "1:2:3:4"].iter().all(|typed| Notation::read(typed).is_err()));
}

#[test]
fn the_network_of_tasks_with_the_longest_names_can_be_read_again() {
    let tasks = ["x", "y"].map(|last| Task { name: "n".repeat(199) + last, start: 0, end: 1 });
    let network = Schedule::new(tasks.into(), Notation::Number).staffing().network;
    assert_eq!(crate::read(network.to_json()).unwrap().network, network);
}

use proptest::prelude::*;

use crate::network::Amount;
use crate::testing::seeded;
use crate::timetable::*;

pub fn task(name: &str, start: Time, end: Time) -> Task {
    Task { name: name.into(), start, end, heads: 1, origin: 0, destination: 0 }
}

/// Up to 4 places and 3 heads, perhaps with travel, perhaps with setup times by pair.
fn schedules(shortest: Time) -> impl Strategy<Value = Schedule> {
    let tasks = prop::collection::vec((0..30_i128, shortest..6, 0..4_usize, 0..4_usize, 0..3_u32), 1..16);
    let times = |count| prop::option::of(prop::collection::vec(prop::option::of(0..9_i128), count));
    (tasks, 1..5_usize, 1..4_u32, 0..3_i128, times(16), times(256), 0..3).prop_map(
        |(rows, places, heads, setup, travel, pairs, has_pairs)| {
            let tasks = rows.iter().enumerate().map(|(index, &(start, length, origin, destination, more))| Task {
                heads: 1 + more % heads,
                origin: origin % places,
                destination: destination % places,
                ..task(&index.to_string(), start, start + length)
            });
            let given = |times: &[Option<Time>], count: usize| {
                times[..count]
                    .iter()
                    .enumerate()
                    .filter_map(|(to, time)| Some((to, (*time)?)))
                    .collect::<BTreeMap<_, _>>()
            };
            Schedule {
                setup,
                places: (0..places).map(|place| format!("P{place}")).collect(),
                travel: travel
                    .iter()
                    .flat_map(|times| given(times, places * places))
                    .map(|(at, time)| ((at / places, at % places), time))
                    .collect(),
                pair_setups: pairs
                    .iter()
                    .filter(|_| has_pairs == 0)
                    .flat_map(|times| times.chunks(16).take(rows.len()))
                    .map(|row| given(row, rows.len()))
                    .collect(),
                ..Schedule::new(tasks.collect(), TimeNotation::Number)
            }
        },
    )
}

fn can_follow(schedule: &Schedule, from: usize, to: usize) -> bool {
    let (one, other) = (&schedule.tasks[from], &schedule.tasks[to]);
    let setup = schedule.pair_setups.get(from).and_then(|row| row.get(&to)).unwrap_or(&schedule.setup);
    let travel = match schedule.travel.get(&(one.destination, other.origin)) {
        None if one.destination != other.origin => return false,
        time => time.unwrap_or(&0),
    };
    from != to && one.end + setup + travel <= other.start
}

/// Each task once for every worker that it needs.
fn seats(schedule: &Schedule) -> Vec<usize> {
    schedule.tasks.iter().enumerate().flat_map(|(index, task)| vec![index; task.heads as usize]).collect()
}

/// The seats less a maximum matching, by Kuhn's algorithm.
fn fewest(schedule: &Schedule) -> usize {
    fn place(
        follows: &dyn Fn(usize, usize) -> bool,
        from: usize,
        tried: &mut [bool],
        before: &mut [Option<usize>],
    ) -> bool {
        (0..before.len()).any(|to| {
            let fits = follows(from, to)
                && !std::mem::replace(&mut tried[to], true)
                && before[to].is_none_or(|other| place(follows, other, tried, before));
            before[to] = if fits { Some(from) } else { before[to] };
            fits
        })
    }
    let seats = seats(schedule);
    let (follows, mut before) =
        (|from: usize, to: usize| can_follow(schedule, seats[from], seats[to]), vec![None; seats.len()]);
    (0..seats.len()).filter(|&from| !place(&follows, from, &mut vec![false; seats.len()], &mut before)).count()
}

/// Checks that the roster is valid.
fn staffed(schedule: &Schedule) -> Staffing {
    let staffing = Search::new(schedule, usize::MAX).unwrap().finish();
    let mut done = staffing.assignment.concat();
    done.sort_unstable();
    assert_eq!(done, seats(schedule), "each task has its workers");
    assert!(
        staffing
            .assignment
            .iter()
            .flat_map(|tasks| tasks.windows(2))
            .all(|pair| can_follow(schedule, pair[0], pair[1]))
    );
    staffing
}

/// Whether a worker could do one task and, by way of any others, the other later.
fn leads_to(schedule: &Schedule, from: usize, to: usize) -> bool {
    (0..schedule.tasks.len())
        .any(|next| can_follow(schedule, from, next) && (next == to || leads_to(schedule, next, to)))
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn every_network_agrees_with_a_maximum_matching(schedule in schedules(1)) {
        let mut by_pairs = schedule.clone();
        by_pairs.pair_setups.resize(schedule.tasks.len(), BTreeMap::new());
        let taught = crate::solve(&TaughtNetwork::of(&schedule, usize::MAX).unwrap().0, crate::Options::default()).unwrap();
        let workers = fewest(&schedule);
        prop_assert_eq!([&schedule, &by_pairs].map(|each| staffed(each).assignment.len()), [workers; 2]);
        prop_assert_eq!(taught.value(), Some(Amount::whole(workers as i64)));
    }

    #[test]
    fn tasks_of_no_length_get_their_workers(schedule in schedules(0)) {
        prop_assert!(staffed(&schedule).assignment.iter().all(|tasks| !tasks.is_empty()));
    }

    #[test]
    fn the_proof_holds_and_is_a_clash_wherever_one_exists(schedule in schedules(1)) {
        let (Staffing { assignment, proof }, all) = (staffed(&schedule), 0..schedule.tasks.len());
        let heads = |tasks: &[usize]| tasks.iter().map(|&task| schedule.tasks[task].heads as usize).sum::<usize>();
        let leads: Vec<u32> = all.clone().map(|from| all.clone().map(|to| u32::from(leads_to(&schedule, from, to)) << to).sum()).collect();
        let is_clash = |tasks: &[usize]| heads(tasks) == assignment.len() && tasks.iter().all(|&one| tasks.iter().all(|other| leads[one] >> other & 1 == 0));
        match &proof {
            Proof::Clash(tasks) => prop_assert!(is_clash(tasks)),
            Proof::Shortage { needy, feeders } => {
                prop_assert_eq!(heads(needy) - heads(feeders), assignment.len());
                prop_assert!(all.clone().all(|task| feeders.contains(&task) || needy.iter().all(|&next| !can_follow(&schedule, task, next))));
                let members = |set: u32| all.clone().filter(|task| set >> task & 1 == 1).collect::<Vec<_>>();
                prop_assert!(!(0..1 << all.end.min(11)).any(|set| is_clash(&members(set))));
            }
        }
        prop_assert!(!proof.marked(&schedule).is_empty());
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
    let network = TaughtNetwork::of(&Schedule::new(tasks.into(), TimeNotation::Number), 9).unwrap().0;
    assert_eq!(crate::read(network.to_json()).unwrap().network, network);
}

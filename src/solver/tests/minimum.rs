//! The answers for a minimum flow, from every algorithm and every start.

use proptest::prelude::*;
use strum::VariantArray;

use super::support::{algorithms_with_heuristics, any_network, possible_starts, solution};
use crate::network::{Amount, Network, NetworkBuilder};
use crate::solver::answer::Outcome;
use crate::solver::choices::Goal;
use crate::solver::proof::verify_for;
use crate::solver::{
    Algorithm, Answer, Counts, Event, Heuristics, Options, Solution, Start, solve, trace, trace_phase_one, verify,
};
use crate::testing::{minimum, seeded, typed, unplanted, value_range};

/// The largest capacity that is not taken as unlimited.
const HUGE: i64 = 10_i64.pow(15);

fn value_cut_and_counts(network: &Network, heuristics: Heuristics) -> Option<(Amount, Vec<String>, Counts)> {
    match solve(network, Options::default().start(Start::Feasible).heuristics(heuristics)).unwrap() {
        Answer::Optimal(Solution { value, cut, counts, .. }) => Some((value, cut, counts)),
        Answer::Infeasible { .. } => None,
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_algorithm_finds_and_proves_the_minimum(network in any_network()) {
        for (algorithm, heuristics) in algorithms_with_heuristics() {
            for start in possible_starts(&network) {
                let options = Options::default().algorithm(algorithm).heuristics(heuristics).start(start);
                let answer = solve(&network, options).unwrap();
                prop_assert_eq!(answer.value(), minimum(&network), "{:?}", options);
                prop_assert_eq!(verify(&network, &answer), Ok(()));
            }
        }
    }

    #[test]
    fn the_fast_path_gives_the_value_and_the_cut_of_the_machine(network in any_network()) {
        let by_fast_path = value_cut_and_counts(&network, Heuristics::All);
        let by_machine = value_cut_and_counts(&network, Heuristics::None);
        prop_assert_eq!(by_fast_path, by_machine);
    }

    #[test]
    fn the_maximum_start_is_a_maximum_flow(network in unplanted()) {
        if let Some((least, greatest)) = value_range(&network) {
            let start = solution(&network, Options::default().start(Start::Maximum)).start_value.to_i64().unwrap();
            if greatest == i64::MAX {
                prop_assert!(least < start && start < 500);
            } else {
                prop_assert_eq!(start, greatest);
            }
        }
    }

    #[test]
    fn the_drawn_reduction_agrees_on_feasibility(network in unplanted()) {
        match trace_phase_one(&network).unwrap().last().unwrap() {
            Event::Infeasible { witness } => {
                prop_assert_eq!(verify_for(&network, Goal::Minimum, &Outcome::with_witness(witness)), Ok(()));
            }
            Event::Feasible { flow } => {
                let mut given = network.clone();
                for (arc, flow) in given.arcs.iter_mut().zip(flow) {
                    arc.flow = Some(flow);
                }
                prop_assert_eq!(solve(&given, Options::default()).unwrap().value(), minimum(&network));
            }
            other => panic!("{other:?}"),
        }
    }
}

#[test]
fn the_helper_sink_is_named_apart_and_kept_out_of_the_answer() {
    let network = typed("s t′ 1 5 4; t′ t 4 5 4; t t′ 0 5 0");
    let start = Event::Start {
        flow: [4, 4, 0].map(Amount::whole).into(),
        helper_sink: Some("t′′".into()),
        helper_source: None,
    };
    assert_eq!(trace(&network, Options::default()).unwrap().next(), Some(start));
    let Solution { flow, cut, .. } = solution(&network, Options::default());
    assert_eq!(flow, [1, 4, 3].map(Amount::whole));
    assert_eq!(cut, ["s"]);
}

/// `count` parallel arcs from s to a, each of which must carry a huge amount.
fn huge_arcs(count: usize) -> NetworkBuilder {
    let mut builder = NetworkBuilder::new("s", "t");
    for _ in 0..count {
        builder = builder.arc("s", "a", HUGE, HUGE);
    }
    builder
}

#[test]
fn sums_near_the_limit_do_not_wrap() {
    let mut builder = huge_arcs(1000);
    for _ in 0..9 {
        builder = builder.unlimited_arc("a", "t", 0).unlimited_arc("t", "a", 0);
    }
    let network = builder.build();
    for (algorithm, heuristics) in algorithms_with_heuristics() {
        let options = Options::default().algorithm(algorithm).heuristics(heuristics).start(Start::Maximum);
        assert_eq!(solution(&network, options).value, Amount::whole(1000 * HUGE));
    }
}

#[test]
fn sums_past_the_limit_are_refused() {
    assert!(solve(&huge_arcs(1001).build(), Options::default()).unwrap_err().to_string().contains("limit of 10^18"));
    let fine = typed("s a 0.000001 1e15; a t 0 1");
    assert!(solve(&fine, Options::default()).unwrap_err().to_string().contains("steps of 0.000001"));
}

#[test]
fn the_javascript_types_list_every_algorithm() {
    let types = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/www/minflow.d.ts")).unwrap();
    assert!(Algorithm::VARIANTS.iter().all(|algorithm| types.contains(&format!("\"{algorithm}\""))));
}

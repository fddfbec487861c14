mod goals;

use proptest::prelude::*;
use strum::VariantArray;

use super::*;
use crate::network::{Amount, ArcId, Network, NetworkBuilder, NodeId};
use crate::testing::model::{Model, Move};
use crate::testing::{case, minimum, planted, seeded, typed, unplanted, value_range};

fn every_way() -> impl Iterator<Item = (Algorithm, Heuristics)> {
    let ways = Algorithm::serving(Goal::Minimum)
        .into_iter()
        .flat_map(|algorithm| Heuristics::VARIANTS.iter().map(move |&heuristics| (algorithm, heuristics)));
    ways.filter(|&(algorithm, heuristics)| algorithm.is_preflow() || heuristics == Heuristics::None)
}

/// Runs from the given flow, showing `watch` each step and the state after it.
fn watch(
    network: &Network,
    algorithm: Algorithm,
    heuristics: Heuristics,
    mut watch: impl FnMut(&Problem, &Run, &Ledger, &Step),
) -> Run {
    let StartingFlow { problem, start } = StartingFlow::new(network, Options::default().for_watching(network)).unwrap();
    let Feasible { flow, state } = start.unwrap();
    let mut run = Run::new(state, algorithm, heuristics);
    let mut ledger = Ledger::new(&run.state.residual, flow);
    while let Some(step) = run.step() {
        ledger.record(&problem, &run.state.residual, &step);
        watch(&problem, &run, &ledger, &step);
    }
    run
}

fn solution(network: &Network, options: Options) -> Solution {
    match solve(network, options).unwrap() {
        Answer::Optimal(solution) => solution,
        other => panic!("{other:?}"),
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_algorithm_finds_and_proves_the_minimum(network in prop_oneof![planted(), unplanted()]) {
        for (algorithm, heuristics) in every_way() {
            for &start in Start::VARIANTS.iter().filter(|&&start| start != Start::Given || network.has_given_flow()) {
                let options = Options::default().algorithm(algorithm).heuristics(heuristics).start(start);
                let answer = solve(&network, options).unwrap();
                prop_assert_eq!(answer.value(), minimum(&network), "{:?}", options);
                prop_assert_eq!(verify(&network, &answer), Ok(()));
            }
        }
    }

    #[test]
    fn the_quick_phase_one_gives_the_value_and_the_cut_of_the_machine(network in prop_oneof![planted(), unplanted()]) {
        let options = Options::default().start(Start::Feasible);
        let [quick, taught] = [Heuristics::All, Heuristics::None].map(|heuristics| match solve(&network, options.heuristics(heuristics)).unwrap() {
            Answer::Optimal(Solution { value, cut, counts, .. }) => Some((value, cut, counts)),
            Answer::Infeasible { .. } => None,
        });
        prop_assert_eq!(quick, taught);
    }

    #[test]
    fn the_maximum_start_is_a_maximum_flow(network in unplanted()) {
        if let Some((least, greatest)) = value_range(&network) {
            let start = solution(&network, Options::default().start(Start::Maximum)).start_value.to_i64().unwrap();
            match greatest {
                i64::MAX => prop_assert!(least < start && start < 500),
                _ => prop_assert_eq!(start, greatest),
            }
        }
    }

    #[test]
    fn every_step_leaves_a_preflow_with_valid_labels(network in planted()) {
        for (algorithm, heuristics) in every_way() {
            watch(&network, algorithm, heuristics, |problem, run, ledger, _| {
                let state = &run.state;
                assert_eq!(problem.deficits(&ledger.flow), state.deficit);
                assert!(state.nodes().all(|node| state.is_terminal(node) || state.deficit[node] <= 0));
                assert!(algorithm.is_preflow() || state.active().next().is_none());
                let has_valid_labels = algorithm.is_preflow() && run.counts.paths == 0;
                for (id, arc) in ArcId::all(problem.arcs.len()).zip(&problem.arcs) {
                    let (flow, d) = (ledger.flow[id], &state.label);
                    assert!(arc.lower <= flow && flow <= arc.capacity);
                    assert!(!has_valid_labels || flow == arc.lower || d[arc.to] <= d[arc.from] + 1);
                    assert!(!has_valid_labels || flow == arc.capacity || d[arc.from] <= d[arc.to] + 1);
                }
            });
        }
    }

    #[test]
    fn each_rule_makes_only_the_moves_it_allows(network in planted()) {
        for rule in Algorithm::rules() {
            let mut model = Model::new(&network, rule);
            let run = watch(&network, rule, Heuristics::None, |_, _, _, step| {
                let made = match *step {
                    Step::Pull(pull) => Move::Pull { node: pull.node.index(), to: pull.to.index(), amount: pull.amount },
                    Step::Relabel { node, new, .. } => Move::Relabel { node: node.index(), label: new },
                    _ => return,
                };
                assert!(model.legal().contains(&made), "{rule}: {made:?} is not among {:?}", model.legal());
                model.play(made);
            });
            prop_assert!(model.active().is_empty());
            prop_assert_eq!((run.state.deficit, run.state.label), (model.e, model.d));
        }
    }

    #[test]
    fn the_counts_of_theorem_3_hold(network in planted()) {
        for (rule, heuristics) in every_way() {
            let Run { state, counts, .. } = watch(&network, rule, heuristics, |_, _, _, _| {});
            let (n, m) = (u64::from(state.n()), state.residual.slot_count() as u64);
            prop_assert!(counts.relabels <= 2 * n * n && counts.canceling_pulls <= n * m);
        }
    }

    #[test]
    fn theorem_7_holds_in_every_scaling_phase(network in planted()) {
        let mut bar = None;
        watch(&network, Algorithm::DeficitScaling, Heuristics::None, |_, run, _, step| {
            match *step {
                Step::Phase { dominator } => bar = Some(dominator),
                Step::Pull(pull) => assert!(pull.is_canceling() || 2 * pull.amount >= bar.unwrap()),
                _ => {}
            }
            assert!(bar.is_none_or(|bar| run.state.active().all(|node| -run.state.deficit[node] <= bar)));
        });
    }

    #[test]
    fn the_drawn_reduction_agrees_on_feasibility(network in unplanted()) {
        match trace_phase_one(&network).unwrap().last().unwrap() {
            Event::Infeasible { witness } => prop_assert_eq!(verify(&network, &Answer::Infeasible { witness }), Ok(())),
            Event::Feasible { flow } => {
                let mut given = network.clone();
                given.arcs.iter_mut().zip(flow).for_each(|(arc, flow)| arc.flow = Some(flow));
                prop_assert_eq!(solve(&given, Options::default()).unwrap().value(), minimum(&network));
            }
            other => panic!("{other:?}"),
        }
    }

    #[test]
    fn paths_come_shortest_first(network in planted()) {
        for algorithm in [Algorithm::DecreasingPath, Algorithm::ReverseMaxFlow] {
            let mut shortest = None;
            watch(&network, algorithm, Heuristics::None, |problem, run, _, step| {
                if let Step::Path(path) = step {
                    assert_eq!(Some(path.slots.len() as u32), shortest);
                }
                shortest = Some(run.state.exact_labels()[problem.sink]);
            });
        }
    }
}

#[test]
fn a_pull_lowers_forward_arcs_before_it_raises_opposite_ones() {
    let mut changes = Vec::new();
    watch(&case("opposite-arcs"), Algorithm::Fifo, Heuristics::None, |_, _, ledger, step| {
        if matches!(step, Step::Pull(_)) {
            changes.push(ledger.changes.clone());
        }
    });
    assert_eq!(changes[0], [(ArcId(1), -4), (ArcId(2), 1)]);
}

#[test]
fn the_helper_sink_is_named_apart_and_kept_out_of_the_answer() {
    let network = typed("s t′ 1 5 4; t′ t 4 5 4; t t′ 0 5 0");
    let start = trace(&network, Options::default()).unwrap().next();
    assert_eq!(
        start,
        Some(Event::Start {
            flow: [4, 4, 0].map(Amount::whole).into(),
            helper_sink: Some("t′′".into()),
            helper_source: None
        })
    );
    let Solution { flow, cut, .. } = solution(&network, Options::default());
    assert_eq!((flow, cut), ([1, 4, 3].map(Amount::whole).into(), vec!["s".into()]));
}

#[test]
fn sums_near_the_limit_do_not_wrap_and_sums_past_it_are_refused() {
    let huge = 10_i64.pow(15);
    let wide = |arcs| (0..arcs).fold(NetworkBuilder::new("s", "t"), |builder, _| builder.arc("s", "a", huge, huge));
    let network =
        (0..9).fold(wide(1000), |builder, _| builder.unlimited_arc("a", "t", 0).unlimited_arc("t", "a", 0)).build();
    for (algorithm, heuristics) in every_way() {
        let options = Options::default().algorithm(algorithm).heuristics(heuristics).start(Start::Maximum);
        assert_eq!(solution(&network, options).value, Amount::whole(1000 * huge));
    }
    assert!(solve(&wide(1001).build(), Options::default()).unwrap_err().to_string().contains("limit of 10^18"));
    let fine = typed("s a 0.000001 1e15; a t 0 1");
    assert!(solve(&fine, Options::default()).unwrap_err().to_string().contains("steps of 0.000001"));
}

#[test]
fn the_checker_rejects_what_is_not_a_proof() {
    let network = case("six-nodes");
    let right = solution(&network, Options::default());
    let spoilt = |spoil: fn(&mut Solution)| {
        let mut wrong = right.clone();
        spoil(&mut wrong);
        verify(&network, &Answer::Optimal(wrong)).unwrap_err().to_string()
    };
    assert!(spoilt(|wrong| wrong.flow[0] = 99.into()).contains("bounds"));
    assert!(spoilt(|wrong| wrong.flow[1] = 6.into()).contains("conserved"));
    assert!(spoilt(|wrong| wrong.value = 3.into()).contains("value"));
    assert!(spoilt(|wrong| wrong.cut = vec!["s".into()]).contains("cut"));
    assert!(spoilt(|wrong| wrong.cut.clear()).contains("cut"));
    assert!(verify(&network, &Answer::Infeasible { witness: network.names(&[NodeId(1)]) }).is_err());
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "a relabel raises its label")]
fn a_debug_build_stops_at_a_step_that_breaks_an_invariant() {
    let StartingFlow { start, .. } =
        StartingFlow::new(&case("six-nodes"), Options::default().for_watching(&case("six-nodes"))).unwrap();
    let mut run = Run::new(start.unwrap().state, Algorithm::Fifo, Heuristics::None);
    assert!(matches!((run.step(), run.step()), (_, Some(Step::Lower(_)))));
    run.state.label[NodeId(3)] = 5;
    run.finish();
}

#[test]
fn the_javascript_types_list_every_algorithm() {
    let types = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/www/minflow.d.ts")).unwrap();
    assert!(Algorithm::VARIANTS.iter().all(|algorithm| types.contains(&format!("\"{algorithm}\""))));
}

//! Maximum and feasible flows.

use super::*;
use crate::testing::planted_for_pushes;
use crate::testing::push_model::PushModel;

const HOMEWORK: &str = include_str!("../../../tests/cases/pictures/homework.txt");

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_algorithm_finds_and_proves_the_maximum(network in prop_oneof![planted(), unplanted()], labels in prop::sample::select(Labels::VARIANTS)) {
        let greatest = value_range(&network).map(|(_, greatest)| greatest);
        for (algorithm, &heuristics) in Algorithm::serving(Goal::Maximum).into_iter().flat_map(|one| std::iter::repeat(one).zip(Heuristics::VARIANTS)) {
            for &start in Start::VARIANTS.iter().filter(|&&start| start != Start::Given || network.has_given_flow()) {
                let options = Options::default().algorithm(algorithm).heuristics(heuristics).start(start).labels(labels);
                let outcome = solve_for(&network, Goal::Maximum, options).unwrap();
                let found = if matches!(outcome, Outcome::Unbounded { .. }) { Some(i64::MAX) } else { outcome.value().and_then(Amount::to_i64) };
                prop_assert_eq!(found, greatest, "{:?}", options);
                prop_assert_eq!(verify_for(&network, Goal::Maximum, &outcome), Ok(()));
            }
        }
    }

    #[test]
    fn labels_of_zero_lead_to_the_minimum_too(network in planted()) {
        for (algorithm, heuristics) in every_way() {
            let options = Options::default().algorithm(algorithm).heuristics(heuristics).labels(Labels::Zero);
            prop_assert_eq!(solve(&network, options).unwrap().value(), minimum(&network));
        }
    }

    #[test]
    fn every_push_is_legal(network in planted_for_pushes(), labels in prop::sample::select(Labels::VARIANTS)) {
        for rule in Algorithm::rules() {
            let mut model = PushModel::new(&network, rule, labels);
            let index = |name: &str| network.find(name).unwrap().index();
            for event in trace_for(&network, Goal::Maximum, Options::default().algorithm(rule).labels(labels)).unwrap() {
                let made = match event {
                    Event::Push { node, to, amount, .. } => Move::Pull { node: index(&node), to: index(&to), amount: amount.to_i64().unwrap() },
                    Event::Relabel { node, label } => Move::Relabel { node: index(&node), label },
                    Event::Pull { .. } => panic!("a pull"),
                    _ => continue,
                };
                prop_assert!(model.legal().contains(&made), "{rule}: {made:?} is not among {:?}", model.legal());
                model.play(made);
            }
            prop_assert!(model.active().is_empty());
        }
    }

    #[test]
    fn there_is_one_phase_1(network in unplanted()) {
        let solved = solve_for(&network, Goal::Feasible, Options::default()).unwrap().solution().map(|solution| solution.flow.clone());
        let watched = trace_phase_one(&network).unwrap().find_map(|event| if let Event::Feasible { flow } = event { Some(flow) } else { None });
        let started = trace(&network, Options::default().start(Start::PhaseOne)).unwrap().find_map(|event| if let Event::Start { flow, .. } = event { Some(flow) } else { None });
        prop_assert_eq!(solved.is_some(), minimum(&network).is_some());
        prop_assert_eq!((&solved, &started), (&watched, &watched));
    }
}

#[test]
fn the_homework_has_its_three_answers_and_the_old_start_its_old_flow() {
    let network = crate::read(HOMEWORK).unwrap().network;
    let values = [Goal::Feasible, Goal::Minimum, Goal::Maximum]
        .map(|goal| solve_for(&network, goal, Options::default()).unwrap().value());
    assert_eq!(values, [4, 3, 14].map(|value| Some(value.into())));
    assert_eq!(solution(&network, Options::default().start(Start::Feasible)).start_value, 3.into());
}

#[test]
fn an_algorithm_of_another_goal_is_refused_by_name() {
    let error = solve_for(&case("six-nodes"), Goal::Maximum, Options::default().algorithm(Algorithm::DecreasingPath))
        .unwrap_err();
    assert!(
        error.to_string().starts_with("decreasing-path does not find a maximum flow")
            && error.to_string().ends_with("augmenting-path")
    );
}

#[test]
fn the_checker_rejects_a_false_maximum() {
    let network = crate::read(HOMEWORK).unwrap().network;
    let least = solve_for(&network, Goal::Minimum, Options::default()).unwrap();
    let endless = Outcome::Unbounded { path: ["s", "1", "3", "t"].map(String::from).into() };
    assert!([least, endless].iter().all(|outcome| verify_for(&network, Goal::Maximum, outcome).is_err()));
}

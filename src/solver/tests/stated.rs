//! Problems as stated, against a model that tries every flow.

use proptest::prelude::*;

use crate::network::{Amount, Network, NetworkBuilder};
use crate::solver::{
    Algorithm, Event, Goal, Options, Outcome, Start, explain, solve, solve_for, trace_for, verify, verify_for,
};
use crate::testing::seeded;
use crate::testing::stated::{all_flows, stated_problem, whole};

const GOALS: [Goal; 3] = [Goal::Minimum, Goal::Maximum, Goal::Feasible];

fn tiny() -> impl Strategy<Value = Network> {
    stated_problem(4, 4, false)
}

fn outcome(network: &Network, goal: Goal) -> Outcome {
    solve_for(network, goal, Options::default()).unwrap()
}

/// The flows that answer `goal`.
fn best_flows(network: &Network, goal: Goal) -> Vec<(i64, Vec<i64>)> {
    let mut flows = all_flows(network);
    let values = flows.iter().map(|&(value, _)| value);
    let best = if goal == Goal::Maximum { values.max() } else { values.min() };
    flows.retain(|&(value, _)| goal == Goal::Feasible || Some(value) == best);
    flows
}

fn refusal(builder: NetworkBuilder) -> String {
    solve(&builder.build(), Options::default()).unwrap_err().to_string()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_flow_is_one_of_the_best_that_the_model_finds(network in tiny()) {
        for goal in GOALS {
            let best = best_flows(&network, goal);
            let outcome = outcome(&network, goal);
            prop_assert_eq!(verify_for(&network, goal, &outcome), Ok(()));
            if let Some(found) = outcome.solution() {
                let flow = found.flow.iter().copied().map(whole).collect();
                prop_assert!(best.contains(&(whole(found.value), flow)));
            } else {
                prop_assert!(best.is_empty());
            }
        }
        prop_assert_eq!(verify(&network, &solve(&network, Options::default()).unwrap()), Ok(()));
    }

    #[test]
    fn the_ranges_and_the_uniqueness_are_the_models(network in tiny(), goal in prop::sample::select(&GOALS[..])) {
        let best = best_flows(&network, goal);
        let explained = explain(&network, goal, Options::default()).unwrap();
        prop_assert_eq!(explained.is_flow_unique(), best.len() == 1);
        prop_assert_eq!(explained.flow_ranges().count(), if best.is_empty() { 0 } else { network.arcs.len() });
        for (arc, range) in explained.flow_ranges().enumerate() {
            let amounts = best.iter().map(|(_, flow)| flow[arc]);
            prop_assert_eq!([Some(whole(range.least)), range.most.map(whole)], [amounts.clone().min(), amounts.max()]);
        }
        prop_assert_eq!(explained.shortfall().is_some_and(|amount| amount > Amount::ZERO), best.is_empty());
    }

    #[test]
    fn easing_a_bound_betters_the_value_just_if_it_is_called_binding(network in tiny(), is_maximum: bool) {
        let goal = if is_maximum { Goal::Maximum } else { Goal::Minimum };
        let explained = explain(&network, goal, Options::default()).unwrap();
        let is_bettered = |eased: &Network| outcome(eased, goal).value() != explained.outcome().value();
        let raised = |capacity: Option<Amount>| capacity.map(|capacity| Amount::whole(whole(capacity) + 1));
        for (arc, binding) in explained.binding_bounds().enumerate() {
            let mut eased = network.clone();
            eased.arcs[arc].lower = Amount::ZERO;
            eased.arcs[arc].capacity = raised(eased.arcs[arc].capacity);
            prop_assert_eq!(is_bettered(&eased), binding.is_some());
        }
        for (node, binding) in explained.binding_node_bounds().enumerate() {
            let mut eased = network.clone();
            eased.nodes[node].terms.lower = Amount::ZERO;
            eased.nodes[node].terms.capacity = raised(eased.nodes[node].terms.capacity);
            prop_assert_eq!(is_bettered(&eased), binding.is_some());
        }
    }

    #[test]
    fn larger_problems_prove_their_answers_in_their_own_terms(network in stated_problem(8, 18, true)) {
        for goal in GOALS {
            let explained = explain(&network, goal, Options::default()).unwrap();
            prop_assert_eq!(verify_for(&network, goal, explained.outcome()), Ok(()));
            let Some(solution) = explained.outcome().solution() else { continue };

            let mut flow = vec![0; network.arcs.len()];
            for route in explained.routes().chain(explained.cycles()) {
                prop_assert_eq!(route.path.len(), route.arcs.len() + 1);
                for (pair, &place) in route.path.windows(2).zip(&route.arcs) {
                    let arc = network.arcs().nth(place).unwrap();
                    prop_assert!(pair == [arc.from, arc.to] || (arc.is_undirected && pair == [arc.to, arc.from]));
                    flow[place] += whole(route.amount);
                }
            }
            prop_assert!(flow.into_iter().eq(solution.flow.iter().map(|&amount| whole(amount).abs())));

            for (cut, through) in explained.cuts().zip(explained.cuts_through()).take(20) {
                let mut other = solution.clone();
                other.cut = cut.into_iter().map(Into::into).collect();
                other.cut_through = through.into_iter().map(Into::into).collect();
                prop_assert_eq!(verify_for(&network, goal, &Outcome::Optimal(other)), Ok(()));
            }
        }
    }

    #[test]
    fn any_flow_can_be_the_start_and_only_the_best_is_proved(network in tiny(), pick: prop::sample::Index) {
        let flows = all_flows(&network);
        let Outcome::Optimal(best) = outcome(&network, Goal::Maximum) else { return Ok(()) };
        let (value, flow) = pick.get(&flows);
        let mut given = network.clone();
        for (arc, &amount) in given.arcs.iter_mut().zip(flow) {
            arc.flow = Some(Amount::whole(amount));
        }
        let options = Options::default().start(Start::Given).algorithm(Algorithm::Fifo);
        let from_given = solve_for(&given, Goal::Maximum, options).unwrap();
        let found = from_given.solution().unwrap();
        prop_assert_eq!((whole(found.start_value), found.value), (*value, best.value));

        let mut claimed = best.clone();
        claimed.value = Amount::whole(*value);
        claimed.flow = flow.iter().copied().map(Amount::whole).collect();
        let is_proved = verify_for(&network, Goal::Maximum, &Outcome::Optimal(claimed)).is_ok();
        prop_assert_eq!(is_proved, *value == whole(best.value));
    }

    #[test]
    fn no_set_is_taken_as_a_witness_against_a_feasible_problem(network in tiny(), bits: [u8; 2], lacks_flow: bool) {
        let named = |bits: u8| {
            let nodes: Vec<_> = network.node_ids().filter(|node| bits >> node.0 & 1 == 1).collect();
            network.names(&nodes)
        };
        let claim = Outcome::Infeasible { witness: named(bits[0]), witness_through: named(bits[1]), lacks_flow };
        prop_assert!(verify_for(&network, Goal::Feasible, &claim).is_err() || all_flows(&network).is_empty());
    }
}

#[test]
fn the_seeded_problems_are_often_feasible_and_mix_what_can_be_stated() {
    use proptest::strategy::ValueTree;

    let mut runner = proptest::test_runner::TestRunner::new(seeded(1));
    let networks: Vec<Network> = (0..500).map(|_| tiny().new_tree(&mut runner).unwrap().current()).collect();
    let has_flow =
        |network: &&Network| all_flows(network).iter().any(|(_, flow)| flow.iter().any(|&amount| amount != 0));
    let with_flow: Vec<&Network> = networks.iter().filter(has_flow).collect();
    let count = |has: fn(&Network) -> bool| with_flow.iter().filter(|network| has(network)).count();
    assert!(count(|network| network.sources.len() > 1) >= 5);
    assert!(count(|network| network.has_supplies()) >= 5);
    assert!(count(|network| network.arcs.iter().any(|arc| arc.is_undirected)) >= 50);
    assert!(count(|network| network.nodes.iter().any(|node| node.terms.is_bounded())) >= 50);
}

#[test]
fn a_cut_can_pass_through_a_node() {
    let network = NetworkBuilder::new("s", "t").arc("s", "a", 0, 5).arc("a", "t", 0, 6).node_bounds("a", 0, 2).build();
    let Outcome::Optimal(solution) = outcome(&network, Goal::Maximum) else { panic!() };
    assert_eq!(
        (whole(solution.value), solution.cut, solution.cut_through),
        (2, vec!["s".into(), "a".into()], vec!["a".into()])
    );
}

#[test]
fn a_demand_that_nothing_supplies_has_a_witness_that_lacks_flow() {
    let network = NetworkBuilder::empty().supply("a", 1).supply("b", -3).arc("a", "b", 0, 1).build();
    let Outcome::Infeasible { witness, lacks_flow, .. } = outcome(&network, Goal::Minimum) else { panic!() };
    assert!(lacks_flow && witness.contains(&"b".to_owned()));
}

#[test]
fn a_demand_that_its_roads_cannot_bring_is_a_witness_by_itself() {
    let roads = NetworkBuilder::empty().arc("mill", "town", 0, 3).arc("farm", "town", 0, 2).arc("farm", "inn", 0, 9);
    let network =
        roads.supply("mill", 6).supply("farm", 4).supply("town", -7).supply("inn", -3).edge("mill", "farm", 9);
    let Outcome::Infeasible { witness, lacks_flow, .. } = outcome(&network.build(), Goal::Feasible) else { panic!() };
    assert_eq!((witness, lacks_flow), (vec!["town".to_owned()], true));
}

#[test]
fn with_supplies_and_no_source_any_goal_is_a_feasible_flow_and_its_trace_fills_them() {
    let network = NetworkBuilder::empty().supply("a", 2).supply("b", -2).edge("b", "a", 5).build();
    for goal in GOALS {
        let Outcome::Feasible(solution) = outcome(&network, goal) else { panic!() };
        assert_eq!(solution.flow, [Amount::whole(-2)]);
        let last = trace_for(&network, goal, Options::default()).unwrap().last();
        assert_eq!(last, Some(Event::Done { value: Amount::whole(2) }));
    }
}

#[test]
fn faults_are_named_in_the_terms_of_the_problem() {
    let chain = || NetworkBuilder::new("s", "t").arc("s", "a", 0, 5).carrying(3).edge("t", "a", 4).carrying(-3);
    assert_eq!(refusal(chain().node_bounds("a", 0, 2)), "node a: the starting flow 3 is above the capacity 2");
    assert_eq!(
        refusal(chain().node_bounds("a", 3, 2)),
        "node a: a lower bound on a node needs a direction on each of its edges"
    );
    assert_eq!(refusal(chain().node_bounds("s", 3, 2)), "node s: the lower bound 3 is above the capacity 2");
    assert!(refusal(chain().supply("t", -1)).starts_with("node t: a sink receives any amount"));
    assert_eq!(refusal(chain().source("t")), "node t: the source and the sink must differ");

    let mut network = chain().build();
    network.arcs[1].lower = Amount::whole(1);
    assert!(solve(&network, Options::default()).unwrap_err().to_string().contains("a lower bound needs a direction"));
}

//! What follows from an answer, against brute force over all sets of nodes and against solving again.

use std::collections::BTreeSet;

use proptest::prelude::*;

use crate::network::{Amount, Arc, ArcId, Network, NetworkBuilder};
use crate::solver::{Bound, Explained, Goal, InCuts, Options, Start, explain};
use crate::testing::{planted, seeded, typed, unplanted, value_range};

fn any_goal() -> impl Strategy<Value = Goal> {
    prop::sample::select(vec![Goal::Minimum, Goal::Maximum, Goal::Feasible])
}

fn any_network() -> impl Strategy<Value = Network> {
    prop_oneof![planted(), unplanted()]
}

fn whole(amount: Amount) -> i64 {
    amount.to_i64().unwrap()
}

/// Every set of nodes that proves `value`, with one bit for each node.
fn optimal_sets(network: &Network, goal: Goal, value: i64) -> Vec<u32> {
    let proves_value = |&set: &u32| {
        let mut bound = Some(0);
        for arc in &network.arcs {
            let (lower, capacity) = (Some(whole(arc.lower)), arc.capacity.map(whole));
            let (leaving, entering) = if goal == Goal::Minimum { (lower, capacity) } else { (capacity, lower) };
            match (set >> arc.from.0 & 1, set >> arc.to.0 & 1) {
                (1, 0) => bound = bound.zip(leaving).map(|(sum, term)| sum + term),
                (0, 1) => bound = bound.zip(entering).map(|(sum, term)| sum - term),
                _ => {}
            }
        }
        let separates =
            set >> network.first_source().unwrap().0 & 1 == 1 && set >> network.first_sink().unwrap().0 & 1 == 0;
        goal != Goal::Feasible && separates && bound == Some(value)
    };
    (0..1 << network.nodes.len()).filter(proves_value).collect()
}

fn set_of(network: &Network, names: &[&str]) -> u32 {
    names.iter().map(|name| 1 << network.find(name).unwrap().0).sum()
}

/// Whether some flow that answers the goal has `flow` on `arc`, by Hoffman's theorem.
fn can_carry(network: &Network, goal: Goal, value: i64, arc: ArcId, flow: i64) -> bool {
    let Arc { lower, capacity, .. } = network.arcs[arc];
    let mut fixed = network.clone();
    fixed.arcs[arc].lower = Amount::whole(flow);
    fixed.arcs[arc].capacity = Some(Amount::whole(flow));
    let is_within_bounds = whole(lower) <= flow && capacity.is_none_or(|capacity| flow <= whole(capacity));
    is_within_bounds
        && value_range(&fixed).is_some_and(|(least, most)| goal == Goal::Feasible || (least..=most).contains(&value))
}

fn in_tenths(network: &Network) -> Network {
    let mut tenths = network.clone();
    for arc in &mut tenths.arcs {
        *arc = Arc { lower: tenth(arc.lower), capacity: arc.capacity.map(tenth), flow: arc.flow.map(tenth), ..*arc };
    }
    tenths
}

fn tenth(amount: Amount) -> Amount {
    Amount::from_millionths(amount.millionths() / 10).unwrap()
}

fn explained(network: &Network, goal: Goal) -> Explained<'_> {
    explain(network, goal, Options::default()).unwrap()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_routes_and_the_cycles_add_up_to_the_flow(network in any_network(), goal in any_goal(), has_tenths: bool) {
        let network = if has_tenths { in_tenths(&network) } else { network };
        let explained = explained(&network, goal);
        let Some(solution) = explained.outcome().solution() else { return Ok(()) };
        let mut carried = vec![0; network.arcs.len()];
        for strand in explained.routes().chain(explained.cycles()) {
            prop_assert!(strand.amount > Amount::ZERO);
            prop_assert_eq!(strand.path[1..].iter().collect::<BTreeSet<_>>().len(), strand.arcs.len());
            for (&arc, ends) in strand.arcs.iter().zip(strand.path.windows(2)) {
                prop_assert_eq!([network.name(network.arcs[arc].from), network.name(network.arcs[arc].to)], ends);
                carried[arc] += strand.amount.millionths();
            }
        }
        prop_assert_eq!(carried, solution.flow.iter().map(|flow| flow.millionths()).collect::<Vec<_>>());
        for route in explained.routes() {
            prop_assert_eq!(route.path.first().copied(), network.source());
            prop_assert_eq!(route.path.last().copied(), network.sink());
        }
        prop_assert!(explained.cycles().all(|cycle| cycle.path.first() == cycle.path.last()));
        let sent: i128 = explained.routes().map(|route| route.amount.millionths()).sum();
        prop_assert_eq!(sent, solution.value.millionths());
        prop_assert!(explained.routes().chain(explained.cycles()).count() <= network.arcs.len() + 1);
    }

    #[test]
    fn the_cuts_are_all_the_sets_that_prove_the_value(network in any_network(), goal in any_goal()) {
        let explained = explained(&network, goal);
        let Some(value) = explained.outcome().value() else { return Ok(()) };
        let sets = optimal_sets(&network, goal, whole(value));
        let mut listed: Vec<u32> = explained.cuts().map(|cut| set_of(&network, &cut)).collect();
        let smallest = set_of(&network, &explained.smallest_cut());
        let largest = set_of(&network, &explained.largest_cut());
        prop_assert_eq!([listed.first().unwrap_or(&0), listed.last().unwrap_or(&0)], [&smallest, &largest]);
        listed.sort_unstable();
        prop_assert_eq!(&listed, &sets);
        prop_assert_eq!(smallest, sets.iter().copied().reduce(|all, set| all & set).unwrap_or(0));
        prop_assert_eq!(largest, sets.iter().fold(0, |all, set| all | set));
        for (arc, in_cuts) in network.arcs.iter().zip(explained.arcs_in_cuts()) {
            let expected = match sets.iter().filter(|&set| set >> arc.from.0 & 1 != set >> arc.to.0 & 1).count() {
                0 => InCuts::None,
                crossed if crossed == sets.len() => InCuts::All,
                _ => InCuts::Some,
            };
            prop_assert_eq!(in_cuts, expected);
        }
    }

    #[test]
    fn an_arc_can_carry_the_ends_of_its_range_and_no_more(network in any_network(), goal in any_goal()) {
        const FAR: i64 = 100_000;
        let explained = explained(&network, goal);
        let Some(value) = explained.outcome().value() else { return Ok(()) };
        for (arc, range) in network.arc_ids().zip(explained.flow_ranges()) {
            let can_carry = |flow| can_carry(&network, goal, whole(value), arc, flow);
            prop_assert!(can_carry(whole(range.least)) && !can_carry(whole(range.least) - 1));
            prop_assert!(can_carry(range.most.map_or(FAR, whole)));
            prop_assert!(range.most.is_none_or(|most| !can_carry(whole(most) + 1)));
        }
        let is_every_flow_fixed = explained.flow_ranges().all(|range| range.most == Some(range.least));
        prop_assert_eq!(explained.is_flow_unique(), is_every_flow_fixed);
    }

    #[test]
    fn just_the_binding_bounds_better_the_value_when_eased_by_one(network in any_network(), goal in any_goal()) {
        let explained = explained(&network, goal);
        let Some(value) = explained.outcome().value().filter(|_| goal != Goal::Feasible) else { return Ok(()) };
        for (id, binding) in network.arc_ids().zip(explained.binding_bounds()) {
            let arc = network.arcs[id];
            let lowered = Arc { lower: Amount::whole((whole(arc.lower) - 1).max(0)), ..arc };
            let raised = Arc { capacity: arc.capacity.map(|capacity| Amount::whole(whole(capacity) + 1)), ..arc };
            for (bound, eased_arc) in [(Bound::Lower, lowered), (Bound::Capacity, raised)] {
                let mut eased = network.clone();
                eased.arcs[id] = eased_arc;
                let (least, most) = value_range(&eased).unwrap();
                let gain = if goal == Goal::Minimum { whole(value) - least } else { most - whole(value) };
                prop_assert_eq!(gain, i64::from(binding == Some(bound)));
            }
        }
    }

    #[test]
    fn decimals_and_the_starting_flow_change_none_of_the_facts(network in any_network(), goal in any_goal()) {
        let tenths = in_tenths(&network);
        let one = explained(&network, goal);
        let other = explain(&tenths, goal, Options::default().start(Start::PhaseOne)).unwrap();
        prop_assert!(one.cuts().collect::<BTreeSet<_>>() == other.cuts().collect());
        prop_assert!(one.arcs_in_cuts().eq(other.arcs_in_cuts()));
        let ranges = one.flow_ranges().map(|range| (tenth(range.least), range.most.map(tenth)));
        prop_assert!(ranges.eq(other.flow_ranges().map(|range| (range.least, range.most))));
    }
}

#[test]
fn exponentially_many_cuts_are_not_listed_until_they_are_asked_for() {
    let mut builder = NetworkBuilder::new("s", "t");
    for middle in 0..200 {
        builder = builder.arc("s", &middle.to_string(), 1, 2).arc(&middle.to_string(), "t", 1, 2);
    }
    let network = builder.build();
    let explained = explained(&network, Goal::Minimum);
    assert_eq!((explained.smallest_cut().len(), explained.largest_cut().len()), (1, 201));
    assert_eq!(explained.cuts().take(500).collect::<BTreeSet<_>>().len(), 500);
}

#[test]
fn a_witness_says_by_how_much_its_bounds_must_give() {
    let network = typed("s a 0 3\ns b 0 1.5\nb a 0 9\na t 6 8");
    let explained = explained(&network, Goal::Minimum);
    assert_eq!(explained.shortfall(), Some("1.5".parse().unwrap()));
    assert_eq!(explained.routes().count() + explained.cuts().count() + explained.flow_ranges().count(), 0);
}

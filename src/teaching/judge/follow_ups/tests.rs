//! The judge is held to brute force over all sets of nodes, and to solving again with a bound changed.

use std::rc::Rc;

use proptest::prelude::*;
use strum::VariantArray;

use super::answer::FollowUpAnswer;
use super::fault::FollowUpFault;
use super::{FollowUp, FollowUpJudge};
use crate::network::{Amount, ArcId, Network, NodeId};
use crate::solver::{Bound, Goal, Options, solve_for};
use crate::teaching::Snapshot;
use crate::testing::{planted, seeded, typed};

fn judge_of(network: &Network, goal: Goal) -> Option<FollowUpJudge> {
    let first = Snapshot::open(network, Options::default().turned_to(goal)).ok()?;
    FollowUpJudge::after_solver(&Rc::new(network.clone()), &first)
}

/// A judge for either goal on an untidy network, whose amounts are whole or in tenths.
fn any_judge() -> impl Strategy<Value = FollowUpJudge> {
    let choices = (planted(), prop::sample::select(&[Goal::Minimum, Goal::Maximum][..]), any::<bool>());
    choices.prop_filter_map("it must have an answer", |(mut network, goal, has_tenths)| {
        let tenth = |amount: Amount| Amount::from_millionths(amount.millionths() / 10).unwrap();
        for arc in network.arcs.iter_mut().filter(|_| has_tenths) {
            (arc.lower, arc.capacity, arc.flow) = (tenth(arc.lower), arc.capacity.map(tenth), arc.flow.map(tenth));
        }
        judge_of(&network, goal)
    })
}

fn accepts(judge: &FollowUpJudge, answer: FollowUpAnswer) -> bool {
    judge.clone().take(answer).is_ok()
}

fn is_optimal_cut(judge: &FollowUpJudge, side: &[NodeId]) -> bool {
    let mut total = 0;
    for arc in judge.network.arcs.iter().filter(|arc| side.contains(&arc.from) != side.contains(&arc.to)) {
        let leaves = side.contains(&arc.from);
        let bound = if leaves == (judge.facts.goal == Goal::Minimum) { Some(arc.lower) } else { arc.capacity };
        let Some(bound) = bound else { return false };
        total += if leaves { bound.millionths() } else { -bound.millionths() };
    }
    side.contains(&judge.source()) && !side.contains(&judge.sink()) && total == judge.value().millionths()
}

fn changes_the_answer(judge: &FollowUpJudge, arc: ArcId, bound: Bound, units: i64) -> bool {
    let Some(before) = judge.bound(arc, bound) else { return false };
    let after = Amount::from_millionths(before.millionths() + judge.amount(units).millionths()).unwrap();
    if after.is_negative() {
        return false;
    }
    let mut changed = judge.network.without_flows();
    match bound {
        Bound::Lower => changed.arcs[arc].lower = after,
        Bound::Capacity => changed.arcs[arc].capacity = Some(after),
    }
    !changed.arcs[arc].has_sound_bounds()
        || solve_for(&changed, judge.facts.goal, Options::default()).unwrap().value() != Some(judge.value())
}

fn simple_paths(judge: &FollowUpJudge, stops: Vec<NodeId>) -> Vec<Vec<NodeId>> {
    let last = stops[stops.len() - 1];
    if last == judge.sink() {
        return vec![stops];
    }
    let is_joined = |node: NodeId| judge.network.arcs.iter().any(|arc| (arc.from, arc.to) == (last, node));
    let onward = judge.network.node_ids().filter(|&node| is_joined(node) && !stops.contains(&node));
    onward.flat_map(|node| simple_paths(judge, [&stops[..], &[node]].concat())).collect()
}

fn path_with(stops: &[NodeId], millionths: i128) -> FollowUpAnswer {
    FollowUpAnswer::Path(stops.to_vec(), Amount::from_millionths(millionths).unwrap())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn just_the_other_optimal_cuts_are_accepted(judge in any_judge()) {
        let mut has_another = false;
        for bits in 0..1_u32 << judge.network.nodes.len() {
            let side: Vec<NodeId> = judge.network.node_ids().filter(|node| bits >> node.0 & 1 == 1).collect();
            let is_right = !judge.first_cut.is_empty() && side != judge.first_cut && is_optimal_cut(&judge, &side);
            has_another |= is_right;
            prop_assert_eq!(accepts(&judge, FollowUpAnswer::Cut(side)), is_right);
        }
        prop_assert_eq!(accepts(&judge, FollowUpAnswer::NoOtherCut), !has_another && !judge.first_cut.is_empty());
    }

    #[test]
    fn just_the_bounds_that_change_the_answer_are_accepted(judge in any_judge()) {
        let mut does_any_matter = false;
        for arc in judge.network.arc_ids() {
            for bound in [Bound::Lower, Bound::Capacity] {
                let matters = [-1, 1].into_iter().any(|units| changes_the_answer(&judge, arc, bound, units));
                does_any_matter |= matters && judge.kinds_of_bound().contains(&bound);
                prop_assert_eq!(accepts(&judge, FollowUpAnswer::Bound(arc, bound)), matters, "{:?} {}", arc, bound);
            }
        }
        prop_assert_eq!(accepts(&judge, FollowUpAnswer::NoBoundMatters), !does_any_matter);
    }

    #[test]
    fn any_path_is_accepted_with_up_to_what_is_left_and_the_split_ends(mut judge in any_judge(), seed: u64) {
        let mut random = oorandom::Rand32::new(seed);
        let paths = simple_paths(&judge, vec![judge.source()]);
        let size = judge.network.nodes.len();
        let mut left = vec![vec![0; size]; size];
        for arc in judge.network.arc_ids() {
            left[judge.network.arcs[arc].from][judge.network.arcs[arc].to] += judge.flow(arc).millionths();
        }
        let mut value_left = judge.value().millionths();
        while value_left > 0 {
            let most = |stops: &[NodeId]| stops.windows(2).map(|hop| left[hop[0]][hop[1]]).fold(value_left, i128::min);
            for stops in &paths {
                prop_assert_eq!(accepts(&judge, path_with(stops, most(stops))), most(stops) > 0);
                prop_assert!(!accepts(&judge, path_with(stops, most(stops) + 1)));
            }
            let open: Vec<_> = paths.iter().filter(|stops| most(stops) > 0).collect();
            let stops = open[random.rand_range(0..open.len() as u32) as usize];
            let amount = if random.rand_range(0..3) == 0 { (most(stops) + 1) / 2 } else { most(stops) };
            prop_assert_eq!(judge.take(path_with(stops, amount)), Ok(()));
            for hop in stops.windows(2) {
                left[hop[0]][hop[1]] -= amount;
            }
            value_left -= amount;
            prop_assert_eq!(judge.is_open(FollowUp::Paths), value_left > 0);
        }
    }

    #[test]
    fn the_key_answers_every_question(mut judge in any_judge()) {
        for &question in FollowUp::VARIANTS {
            judge.answer_in_full(question);
            prop_assert!(!judge.is_open(question));
        }
    }
}

#[test]
fn a_wrong_answer_gets_its_reason() {
    let network = typed("s a 0 2 2;a b 0 2 2;b t 0 5 2");
    let judge = judge_of(&network, Goal::Maximum).unwrap();
    let nodes = |names: &str| names.split(' ').map(|name| network.find(name).unwrap()).collect::<Vec<_>>();
    let path = |names, amount| FollowUpAnswer::Path(nodes(names), Amount::whole(amount));
    let cases = [
        (FollowUpAnswer::Cut(judge.first_cut.clone()), "the first cut again"),
        (FollowUpAnswer::Cut(nodes("s t")), "s on one side and t on the other"),
        (FollowUpAnswer::Cut(nodes("s a b")), "(b, t) crosses this cut with room to spare: it carries 2"),
        (FollowUpAnswer::Cut(nodes("s a b")), "its capacity is 5, and not 2"),
        (FollowUpAnswer::NoOtherCut, "There is another"),
        (FollowUpAnswer::Bound(ArcId::new(2), Bound::Capacity), "(b, t) crosses no optimal cut"),
        (FollowUpAnswer::Bound(ArcId::new(0), Bound::Lower), "counts there by its capacity"),
        (FollowUpAnswer::NoBoundMatters, "One does"),
        (path("s a b t", 3), "(s, a) has only 2 left"),
        (path("s a b t", 0), "more than 0"),
        (path("s b t", 1), "No arc leads from s to b"),
        (path("s a b", 1), "A path goes from s to t"),
    ];
    for (answer, words) in cases {
        let fault: FollowUpFault = judge.clone().take(answer.clone()).unwrap_err();
        let reason = judge.explain(answer.question(), &fault).reason.to_string();
        assert!(reason.contains(words), "{reason}");
    }
}

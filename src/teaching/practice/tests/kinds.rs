//! Pushes, paths, the starting labels and phase 1, each against a plain statement of its rule.

use super::*;
use crate::network::Arc;
use crate::solver::Goal;
use crate::testing::push_model::{PushModel, room};
use crate::testing::{planted_for_pushes, unplanted, value_range};

fn aimed(network: &Network, goal: Goal, algorithm: Algorithm) -> Practice {
    resume(network, Options::default().algorithm(algorithm).turned_to(goal), &Progress::default())
}

/// The practice after `reply`, unless that is a mistake.
fn tried(practice: &Practice, reply: Reply) -> Option<Practice> {
    let mut after = practice.clone();
    after.reply(reply);
    (after.mistakes.len() == practice.mistakes.len()).then_some(after)
}

fn accepted_numbers(practice: &Practice) -> Vec<i64> {
    (-90..90).filter(|number: &i64| tried(practice, Reply::Number(number.to_string())).is_some()).collect()
}

/// The network on show, with the flow on show.
fn as_it_stands(practice: &Practice) -> Network {
    let with_flow = |(arc, &flow): (&Arc, &i64)| Arc { flow: Some(flow.into()), ..*arc };
    Network {
        arcs: practice.shown.arcs.iter().zip(&practice.snapshot.ledger.flow).map(with_flow).collect(),
        ..(*practice.shown).clone()
    }
}

/// Every path without a repeated node that goes on from `stops` to `end`, with its bottleneck.
fn all_paths(room: &[Vec<i64>], stops: Vec<usize>, end: usize) -> Vec<(Vec<usize>, i64)> {
    let last = stops[stops.len() - 1];
    if last == end {
        let least = stops.windows(2).map(|hop| room[hop[0]][hop[1]]).min().unwrap();
        return vec![(stops, least)];
    }
    let onward = (0..room.len()).filter(|next| room[last][*next] > 0 && !stops.contains(next));
    onward.flat_map(|next| all_paths(room, [&stops[..], &[next]].concat(), end)).collect()
}

fn accepted_paths(practice: &Practice) -> Vec<(Vec<usize>, i64)> {
    match &practice.question {
        Question::Path(stops) => {
            let onward = practice.shown.node_ids().filter(|node| !stops.contains(node));
            onward
                .filter_map(|next| tried(practice, Reply::Node(next)))
                .flat_map(|after| accepted_paths(&after))
                .collect()
        }
        Question::PathAmount(path) => {
            let stops: Vec<usize> = practice.snapshot.stops(path).iter().map(|node| node.index()).collect();
            let near = (path.amount - 2..path.amount + 3)
                .filter(|number| tried(practice, Reply::Number(number.to_string())).is_some());
            near.map(|amount| (stops.clone(), amount)).collect()
        }
        other => panic!("{other:?}"),
    }
}

/// Uses random paths until none is left. `cancels` says that they lower the flow that they follow.
fn play_paths(practice: &mut Practice, cancels: bool, runs_back: bool, seed: u64) {
    let mut dice = oorandom::Rand32::new(seed);
    while matches!(practice.question, Question::Path(_)) {
        let network = as_it_stands(practice);
        let (sendable, [s, t]) = (room(&network), [network.source, network.sink].map(|end| end.unwrap().index()));
        let turned = (0..sendable.len()).map(|i| sendable.iter().map(|row| row[i]).collect()).collect::<Vec<_>>();
        let (start, end) = if runs_back { (t, s) } else { (s, t) };
        let legal = all_paths(if cancels { &turned } else { &sendable }, vec![start], end);
        assert_eq!(accepted_paths(practice), legal);
        assert_eq!(tried(practice, Reply::NoPath).is_some(), legal.is_empty());
        if legal.is_empty() {
            return practice.reply(Reply::NoPath);
        }
        let (stops, amount) = &legal[dice.rand_range(0..legal.len() as u32) as usize];
        stops.iter().for_each(|&stop| practice.reply(Reply::Node(NodeId::new(stop))));
        practice.reply(Reply::Number(amount.to_string()));
    }
}

/// The lower bounds out of a set less the capacities into it, or the other way round.
fn forced(network: &Network, set: u32, outwards: bool) -> i64 {
    let share = |arc: &Arc| match [arc.from, arc.to].map(|node| (set >> node.0 & 1 == 1) == outwards) {
        [true, false] => arc.lower.to_i64().unwrap(),
        [false, true] => arc.capacity.map_or(-1000, |capacity| -capacity.to_i64().unwrap()),
        _ => 0,
    };
    network.arcs.iter().map(share).sum()
}

/// Checks which sets are accepted, finishes, and checks that a reload comes back to the same.
fn finish(mut practice: Practice, network: &Network, is_right: impl Fn(u32, [bool; 2]) -> bool) {
    for set in (0..1_u32 << network.nodes.len()).filter(|_| matches!(practice.question, Question::Cut(_))) {
        let mut marked = practice.clone();
        network.node_ids().filter(|node| set >> node.0 & 1 == 1).for_each(|node| marked.reply(Reply::Node(node)));
        let ends = [network.source, network.sink].map(|end| set >> end.unwrap().0 & 1 == 1);
        // A cut may be marked from the sink's side.
        let is_turned = ends == [false, true] && !practice.snapshot.is_phase_one();
        let is_right = if is_turned { is_right(!set, [true, false]) } else { is_right(set, ends) };
        assert_eq!(tried(&marked, Reply::CheckCut).is_some(), is_right, "{set:b}");
    }
    practice.reply(Reply::ShowMe);
    let plan = practice.snapshot.setup.plan;
    let again =
        resume(network, Options::default().algorithm(plan.algorithm).turned_to(plan.goal), &practice.progress());
    assert!(practice.is_finished() && practice.mistakes.is_empty());
    assert_eq!((again.progress(), &again.snapshot.ledger.flow), (practice.progress(), &practice.snapshot.ledger.flow));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_pushes_accepted_are_exactly_those_the_rule_allows(network in planted_for_pushes(), rule in prop::sample::select(Algorithm::rules()), seed: u64) {
        let (mut practice, mut model) = (aimed(&network, Goal::Maximum, rule), PushModel::new(&network, rule, Labels::Exact));
        let mut dice = oorandom::Rand32::new(seed);
        while let legal @ [_, ..] = &model.legal()[..] {
            prop_assert_eq!(&accepted(&practice), legal);
            let made = legal[dice.rand_range(0..legal.len() as u32) as usize];
            replies(made).into_iter().for_each(|reply| practice.reply(reply));
            model.play(made);
        }
        let greatest = value_range(&network).unwrap().1;
        finish(practice, &network, |set, ends| ends == [true, false] && -forced(&network, set, false) == greatest);
    }

    #[test]
    fn any_residual_path_is_accepted_and_no_other(network in planted(), seed: u64) {
        let (least, greatest) = value_range(&network).unwrap();
        for (algorithm, runs_back) in [(Algorithm::DecreasingPath, false), (Algorithm::ReverseMaxFlow, true)] {
            let mut practice = aimed(&network, Goal::Minimum, algorithm);
            play_paths(&mut practice, !runs_back, runs_back, seed);
            prop_assert_eq!(practice.snapshot.state().value(), least);
            finish(practice, &network, |set, ends| ends == [true, false] && forced(&network, set, true) == least);
        }
        if greatest < i64::MAX {
            let mut practice = aimed(&network, Goal::Maximum, Algorithm::AugmentingPath);
            play_paths(&mut practice, false, false, seed);
            finish(practice, &network, |set, ends| ends == [true, false] && -forced(&network, set, false) == greatest);
        }
    }

    #[test]
    fn only_the_exact_starting_labels_are_accepted(network in planted()) {
        let mut practice = begin(&network, Algorithm::Fifo);
        let (model, after_labels) = (Model::new(&network, Algorithm::Fifo), practice.question.clone());
        practice.reply(Reply::AskForLabels);
        while let Question::Quiz(Topic::Label(node)) = practice.question {
            let (accepted, is_sink) = (accepted_numbers(&practice), Some(node) == practice.shown.sink);
            // The model has lifted the sink already.
            prop_assert!(accepted.len() == 1 && (is_sink || accepted[0] == i64::from(model.d[node])));
            prop_assert_eq!(practice.step_view().nodes[node].label, None);
            practice.reply(Reply::Number(accepted[0].to_string()));
        }
        prop_assert_eq!(practice.question, after_labels);
    }

    #[test]
    fn phase_1_is_built_run_and_read_back(network in unplanted(), seed: u64) {
        let mut practice = aimed(&network, Goal::Feasible, Algorithm::default());
        let whole = |amount: Amount| amount.to_i64().unwrap();
        let e = |node| network.arcs.iter().map(|arc| whole(arc.lower) * (i64::from(arc.from == node) - i64::from(arc.to == node))).sum::<i64>();
        for _ in 0..2 {
            while let Question::Quiz(topic) = practice.question {
                let extra = |arc: usize| practice.snapshot.ledger.flow[arc];
                let right = match topic {
                    Topic::Imbalance(node) => e(node),
                    Topic::Join(node) => i64::from(e(node) > 0),
                    Topic::Spare(arc) => whole(network.arcs[arc].capacity.unwrap()) - whole(network.arcs[arc].lower),
                    Topic::ReturnArc => 1,
                    Topic::Carried(arc) => whole(network.arcs[arc].lower) + extra(arc.index()),
                    Topic::Value => extra(network.arcs.len()),
                    Topic::Label(_) => unreachable!(),
                };
                if practice.options().is_some() {
                    prop_assert!(tried(&practice, Reply::Option(1 - right as usize)).is_none());
                    practice.reply(Reply::Option(right as usize));
                } else {
                    prop_assert_eq!(accepted_numbers(&practice), [right]);
                    practice.reply(Reply::Number(right.to_string()));
                }
            }
            play_paths(&mut practice, false, false, seed);
        }
        prop_assert_eq!(practice.is_finished(), minimum(&network).is_some());
        finish(practice, &network, |set, ends| ends != [false, true] && forced(&network, set, false) > 0);
    }
}

#[test]
fn a_node_and_then_its_target_is_a_pull_and_the_node_stays_selected() {
    let practice = after(Algorithm::Fifo, "c a");
    assert!(practice.step_view().arcs.iter().any(|arc| arc.mark == crate::picture::ArcMark::Chosen));
    let practice = after(Algorithm::Fifo, "c a 2");
    assert_eq!((&practice.question, practice.summary().moves), (&Question::Operation(NodeId(3)), [1, 0, 0, 0]));
    assert!(practice.step_view().nodes[3].is_selected && practice.rule().to_string().contains("front of the queue"));
    assert_eq!(after(Algorithm::Fifo, "show hint").question, Question::Cut(Vec::new()));
}

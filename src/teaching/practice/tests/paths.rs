//! The path algorithms, against a plain search for every residual path.

use proptest::prelude::*;

use super::support::{begin_for, finish, number, pick_one, tried};
use crate::network::{Network, NodeId};
use crate::solver::{Algorithm, Goal};
use crate::teaching::practice::{Practice, Question, Reply};
use crate::testing::push_model::room;
use crate::testing::{planted, seeded, value_range};

#[derive(Debug, PartialEq, Eq)]
struct PathWithAmount {
    stops: Vec<usize>,
    amount: i64,
}

/// Gives the network on show, with the flow on show.
fn network_as_it_stands(practice: &Practice) -> Network {
    let mut network = Network::clone(practice.shown());
    for (arc, &flow) in network.arcs.iter_mut().zip(&practice.snapshot().ledger.flow) {
        arc.flow = Some(flow.into());
    }
    network
}

/// Lists every path without a repeated node that goes on from `stops` to `end`, with its bottleneck.
fn all_paths(room: &[Vec<i64>], stops: Vec<usize>, end: usize) -> Vec<PathWithAmount> {
    let last = stops[stops.len() - 1];
    if last == end {
        let amount = stops.windows(2).map(|hop| room[hop[0]][hop[1]]).min().unwrap();
        return vec![PathWithAmount { stops, amount }];
    }
    let onward = (0..room.len()).filter(|next| room[last][*next] > 0 && !stops.contains(next));
    onward.flat_map(|next| all_paths(room, [&stops[..], &[next]].concat(), end)).collect()
}

fn legal_paths(network: &Network, algorithm: Algorithm) -> Vec<PathWithAmount> {
    let source = network.first_source().unwrap().index();
    let sink = network.first_sink().unwrap().index();
    let sendable = room(network);
    match algorithm {
        Algorithm::DecreasingPath => {
            // What can be cancelled from i to j is what can be sent from j to i.
            let column = |i: usize| sendable.iter().map(|row| row[i]).collect();
            let cancelable: Vec<Vec<i64>> = (0..sendable.len()).map(column).collect();
            all_paths(&cancelable, vec![source], sink)
        }
        Algorithm::ReverseMaxFlow => all_paths(&sendable, vec![sink], source),
        Algorithm::EdmondsKarp => {
            let mut paths = all_paths(&sendable, vec![source], sink);
            let shortest = paths.iter().map(|path| path.stops.len()).min();
            paths.retain(|path| Some(path.stops.len()) == shortest);
            paths
        }
        _ => all_paths(&sendable, vec![source], sink),
    }
}

fn accepted_paths(practice: &Practice) -> Vec<PathWithAmount> {
    match &practice.question {
        Question::Path(stops) => {
            let onward = practice.shown().node_ids().filter(|node| !stops.contains(node));
            let accepted = onward.filter_map(|next| tried(practice, Reply::Node(next)));
            accepted.flat_map(|after| accepted_paths(&after)).collect()
        }
        Question::PathAmount(path) => {
            let stops: Vec<usize> = practice.snapshot().path_nodes(path).iter().map(|node| node.index()).collect();
            let near = path.amount - 2..=path.amount + 2;
            let accepted = near.filter(|&amount| tried(practice, number(amount)).is_some());
            accepted.map(|amount| PathWithAmount { stops: stops.clone(), amount }).collect()
        }
        other => panic!("{other:?}"),
    }
}

/// Uses random paths until none is left, and checks each time that exactly the paths of `algorithm` are accepted.
pub fn play_paths(practice: &mut Practice, algorithm: Algorithm, seed: u64) {
    let mut random = oorandom::Rand32::new(seed);
    while matches!(practice.question, Question::Path(_)) {
        let legal = legal_paths(&network_as_it_stands(practice), algorithm);
        assert_eq!(accepted_paths(practice), legal);
        assert_eq!(tried(practice, Reply::NoPath).is_some(), legal.is_empty());
        if legal.is_empty() {
            practice.reply(Reply::NoPath);
            return;
        }
        let path = pick_one(&legal, &mut random);
        for &stop in &path.stops {
            practice.reply(Reply::Node(NodeId::new(stop)));
        }
        practice.reply(number(path.amount));
    }
}

fn check_path_algorithms(network: &Network, seed: u64) {
    let (least, greatest) = value_range(network).unwrap();
    for algorithm in [Algorithm::DecreasingPath, Algorithm::ReverseMaxFlow] {
        let mut practice = begin_for(network, Goal::Minimum, algorithm);
        play_paths(&mut practice, algorithm, seed);
        assert_eq!(practice.snapshot().state().value(), least);
        finish(practice, network, |set| set.is_cut(network) && set.least_outflow(network) == least);
    }
    if greatest < i64::MAX {
        for algorithm in [Algorithm::FordFulkerson, Algorithm::EdmondsKarp, Algorithm::AugmentingPath] {
            let mut practice = begin_for(network, Goal::Maximum, algorithm);
            play_paths(&mut practice, algorithm, seed);
            finish(practice, network, |set| set.is_cut(network) && set.greatest_outflow(network) == greatest);
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_residual_path_is_accepted_and_no_other(network in planted(), seed: u64) {
        check_path_algorithms(&network, seed);
    }
}

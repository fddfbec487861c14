//! What the solver's tests share.

use proptest::prelude::*;
use strum::VariantArray;

use crate::network::Network;
use crate::solver::{Algorithm, Answer, Goal, Heuristics, Options, Solution, Start, solve};
use crate::testing::{planted, unplanted};

pub fn any_network() -> impl Strategy<Value = Network> {
    prop_oneof![planted(), unplanted()]
}

/// Every algorithm for a minimum, with each choice of heuristics that makes a difference to it.
pub fn algorithms_with_heuristics() -> Vec<(Algorithm, Heuristics)> {
    let mut pairs = Vec::new();
    for algorithm in Algorithm::serving(Goal::Minimum) {
        for &heuristics in Heuristics::VARIANTS {
            if algorithm.is_preflow() || heuristics == Heuristics::None {
                pairs.push((algorithm, heuristics));
            }
        }
    }
    pairs
}

/// Every start that `network` can be solved from.
pub fn possible_starts(network: &Network) -> Vec<Start> {
    Start::VARIANTS.iter().copied().filter(|&start| start != Start::Given || network.has_given_flow()).collect()
}

/// The minimum flow of a network that has one.
pub fn solution(network: &Network, options: Options) -> Solution {
    match solve(network, options).unwrap() {
        Answer::Optimal(solution) => solution,
        other => panic!("{other:?}"),
    }
}

pub fn homework() -> Network {
    crate::read(include_str!("../../../tests/cases/pictures/homework.txt")).unwrap().network
}

//! Small exercises that need a relabel and both kinds of pull, however they are played.

use std::ops::RangeInclusive;

use super::difficulty::Difficulty;
use super::flow_without_bounds::{ArcBounds, FlowWithoutBounds};
use super::random::SeededRandom;
use super::template::NetworkTemplate;
use crate::network::{Amount, Arc, Network};
use crate::solver::{Algorithm, Answer, Heuristics, Options, Solution, solve};

/// The rules under which an exercise must be good. One more here would change the network of a released seed.
const JUDGED_BY: [Algorithm; 4] =
    [Algorithm::Generic, Algorithm::Fifo, Algorithm::HighestLabel, Algorithm::DeficitScaling];

const MOST_FLOW_PER_WALK: i64 = 3;
const MOST_SPARE_CAPACITY: i64 = 3;

/// Gives the exercise with this seed, which is the first of the seed's random networks that is a good one.
pub fn exercise(seed: u32, difficulty: Difficulty) -> Network {
    let template = NetworkTemplate::of(difficulty);
    // The node count goes into the seed, so that each difficulty draws other numbers.
    let mut random = SeededRandom::new(u64::from(seed) << 8 | template.node_count() as u64);
    loop {
        let mut network = random_network(&template, &mut random);
        if JUDGED_BY.iter().all(|&rule| is_good_under(rule, &network, difficulty)) {
            network.title = format!("Exercise {seed} ({difficulty})");
            template.name_and_place_nodes(&mut network);
            return network;
        }
    }
}

fn random_network(template: &NetworkTemplate, random: &mut SeededRandom) -> Network {
    let node_count = template.node_count();
    let arcs = template.choose_arcs(random);
    let flow = FlowWithoutBounds::of_random_walks(node_count, &arcs, node_count, MOST_FLOW_PER_WALK, random);
    flow.with_bounds(|arc| ArcBounds {
        // Drawing from −1 makes a lower bound of 0 twice as likely as any other.
        lower: random.between(-1, arc.flow).max(0),
        capacity: arc.flow.max(1) + random.between(0, MOST_SPARE_CAPACITY),
    })
}

/// Gives how many moves any rule may take when it is left to itself.
fn allowed_moves(difficulty: Difficulty) -> RangeInclusive<u64> {
    match difficulty {
        Difficulty::Easy => 5..=8,
        Difficulty::Medium => 9..=14,
        Difficulty::Hard => 15..=26,
    }
}

fn is_good_under(rule: Algorithm, network: &Network, difficulty: Difficulty) -> bool {
    let options = Options::default().algorithm(rule).heuristics(Heuristics::None);
    let Ok(Answer::Optimal(solution)) = solve(network, options) else {
        return false;
    };
    needs_relabel_and_noncanceling_pull(network, &solution)
        && needs_canceling_pull(network, &solution)
        && allowed_moves(difficulty).contains(&solution.counts.total())
}

/// Deficit that must return to t can get there only from a node that is relabelled past n. If no arc into t can be
/// used up by that much, the pulls that return it are noncanceling.
fn needs_relabel_and_noncanceling_pull(network: &Network, solution: &Solution) -> bool {
    let into_sink: Vec<&Arc> = network.arcs.iter().filter(|arc| Some(arc.to) == network.first_sink()).collect();
    let forced: i64 = into_sink.iter().map(|arc| whole(arc.lower)).sum();
    let returned = whole(solution.value) - forced;
    let has_room = |arc: &Arc| arc.capacity.is_some_and(|capacity| whole(capacity) - whole(arc.lower) > returned);
    returned > 0 && into_sink.into_iter().all(has_room)
}

/// An arc that leaves the cut must be brought to its lower bound. Unless it enters t, that takes a canceling pull.
fn needs_canceling_pull(network: &Network, solution: &Solution) -> bool {
    let is_inside = |node| solution.cut.iter().any(|name| name == network.name(node));
    network.arcs.iter().any(|arc| {
        let leaves_the_cut = is_inside(arc.from) && !is_inside(arc.to);
        leaves_the_cut && Some(arc.to) != network.first_sink() && arc.given_flow() > arc.lower
    })
}

fn whole(amount: Amount) -> i64 {
    amount.to_i64().unwrap_or_default()
}

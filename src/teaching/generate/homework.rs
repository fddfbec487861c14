//! Exercises for marks. Each is built around a cut inside the network, and they are all of about one length.

use super::exercise::Template;
use super::{Dice, Difficulty, Skeleton};
use crate::network::{Amount, Network};
use crate::solver::{Algorithm, Event, Goal, Options, solve_for, trace_for};

/// After this many networks of the wrong length, the bounds on length are widened by one.
const PATIENCE: u64 = 400;

/// The same on every machine and in every release. `options` must leave the start open.
pub fn homework(seed: u64, difficulty: Difficulty, options: Options) -> Network {
    let (template, mut dice) = (template(seed, difficulty), Dice::new(seed));
    let (fewest, most) = match (options.goal != Goal::Feasible && options.algorithm.is_preflow(), difficulty) {
        (true, Difficulty::Easy) => (6, 8),
        (true, Difficulty::Medium) => (11, 13),
        (true, Difficulty::Hard) => (19, 23),
        (false, Difficulty::Easy) => (2, 3),
        (false, Difficulty::Medium) => (3, 4),
        (false, Difficulty::Hard) => (5, 6),
    };
    let found = (0..).find_map(|tried: u64| {
        let (network, slack) = (around_a_cut(&template, options.goal, &mut dice)?, tried / PATIENCE);
        let moves = move_count(&network, options);
        (moves + slack >= fewest && moves <= most + slack && is_worth_doing(&network, options.goal)).then_some(network)
    });
    template.named(found.expect("the search has no end"))
}

/// Five nodes alone leave too few cuts and runs of a medium length for a class.
fn template(seed: u64, difficulty: Difficulty) -> Template {
    match (difficulty, seed % 5) {
        (Difficulty::Medium, 0) => Template::ladder(false, &[(0, 1), (0, 2), (1, 3), (1, 4), (2, 4), (3, 5), (4, 5)]),
        (Difficulty::Medium, 1) => Template::ladder(false, &[(0, 1), (0, 2), (1, 3), (2, 3), (2, 4), (3, 5), (4, 5)]),
        (Difficulty::Medium, 2) => Template::ladder(true, &[(0, 1), (0, 2), (1, 3), (1, 4), (2, 3), (3, 5), (4, 5)]),
        (Difficulty::Medium, 3) => Template::ladder(true, &[(0, 1), (0, 2), (1, 4), (2, 3), (2, 4), (3, 5), (4, 5)]),
        _ => difficulty.template(),
    }
}

/// A low flow and a high one. One is the start, and bounds on the cut's arcs make the other the answer.
fn around_a_cut(template: &Template, goal: Goal, dice: &mut Dice) -> Option<Network> {
    let (count, pairs) = (template.places.len(), template.pairs(dice));
    let inside: Vec<bool> = (0..count).map(|node| node == 0 || (node + 1 < count && dice.roll(0, 1) == 1)).collect();
    let crossing = |(from, to): (usize, usize)| (inside[from], inside[to]);
    let low = Skeleton::planted(count, pairs.clone(), count + 1, 3, dice).flow;
    let onward: Vec<(usize, usize)> = pairs.iter().copied().filter(|&pair| crossing(pair) != (false, true)).collect();
    let extra = Skeleton::planted(count, onward, count - 1, 3, dice);
    let is_stuck = |node: usize| extra.pairs.iter().all(|&(from, _)| from != node);
    if (0..count - 1).any(is_stuck) || low.contains(&0) {
        return None;
    }
    let gain = |pair| extra.pairs.iter().position(|&other| other == pair).map_or(0, |arc| extra.flow[arc]);
    let start = pairs.iter().zip(&low).map(|(&pair, low)| low + goal.pick(gain(pair), 0)).collect();
    let mut network = Skeleton { node_count: count, pairs, flow: start }.bounded(|pair, start| {
        let (low, high) = goal.pick((start - gain(pair), start), (start, start + gain(pair)));
        let [has_tight_lower, has_tight_capacity] =
            goal.pick([(true, false), (false, true)], [(false, true), (true, false)]).map(|way| way == crossing(pair));
        (
            if has_tight_lower { low } else { dice.roll(0, low - 1) },
            high + if has_tight_capacity { 0 } else { dice.roll(1, 3) },
        )
    });
    if goal == Goal::Feasible {
        network.arcs.iter_mut().for_each(|arc| arc.flow = None);
    }
    Some(network)
}

fn move_count(network: &Network, options: Options) -> u64 {
    let is_move = |event: &Event| {
        matches!(
            event,
            Event::Pull { .. }
                | Event::Push { .. }
                | Event::Relabel { .. }
                | Event::Decrease { .. }
                | Event::Augment { .. }
        )
    };
    trace_for(network, options.goal, options).into_iter().flatten().filter(is_move).count() as u64
}

/// The cut is neither the source alone nor all but the sink, and the answer rests on lower bounds: on two of them for
/// a minimum, and on one that enters the cut for a maximum.
fn is_worth_doing(network: &Network, goal: Goal) -> bool {
    let goal = goal.pick(Goal::Minimum, Goal::Maximum);
    let solved = |network: &Network| {
        solve_for(network, goal, Options::default().algorithm(Algorithm::Fifo)).ok()?.solution().cloned()
    };
    let Some(solution) = solved(network) else { return false };
    let matters = |&arc: &usize| {
        let mut freed = network.clone();
        freed.arcs[arc].lower = Amount::ZERO;
        solved(&freed).is_some_and(|freed| freed.value != solution.value)
    };
    (2..network.nodes.len() - 1).contains(&solution.cut.len())
        && (0..network.arcs.len()).filter(matters).count() >= goal.pick(2, 1)
}

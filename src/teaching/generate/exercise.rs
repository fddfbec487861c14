//! Small exercises that need a relabel and both kinds of pull, however they are played.

use kurbo::Point;

use super::{Dice, Difficulty, Skeleton};
use crate::network::{Amount, Arc, Network};
use crate::solver::{Algorithm, Answer, Heuristics, Options, solve};

/// The rules under which an exercise must be good. One more here would change the network of a released seed.
const JUDGED_BY: [Algorithm; 4] =
    [Algorithm::Generic, Algorithm::Fifo, Algorithm::HighestLabel, Algorithm::DeficitScaling];

/// A drawing without crossings. Every arc leads to a later node.
pub(super) struct Template {
    pub places: &'static [(f64, f64)],
    arcs: &'static [(usize, usize)],
    /// Each of these is there half of the time.
    extra_arcs: &'static [(usize, usize)],
}

impl Template {
    /// Six nodes on two rails from s to t, perhaps with rungs. A twist turns the second rung upwards.
    pub(super) const fn ladder(has_twist: bool, arcs: &'static [(usize, usize)]) -> Self {
        Self {
            places: match has_twist {
                false => &[(0.0, 110.0), (150.0, 0.0), (150.0, 220.0), (370.0, 0.0), (370.0, 220.0), (520.0, 110.0)],
                true => &[(0.0, 110.0), (150.0, 0.0), (150.0, 220.0), (370.0, 220.0), (370.0, 0.0), (520.0, 110.0)],
            },
            arcs,
            extra_arcs: &[(1, 2), (3, 4)],
        }
    }

    pub(super) fn pairs(&self, dice: &mut Dice) -> Vec<(usize, usize)> {
        self.arcs.iter().chain(self.extra_arcs.iter().filter(|_| dice.roll(0, 1) == 1)).copied().collect()
    }

    /// `network` with its nodes' names and places.
    pub(super) fn named(&self, mut network: Network) -> Network {
        // Not c, d, e or f, which stand for numbers in every formula.
        let last = self.places.len() - 1;
        for (index, (node, &(x, y))) in network.nodes.iter_mut().zip(self.places).enumerate() {
            node.name = if index == last { "t" } else { &"sabxyz"[index..=index] }.to_owned();
            node.at = Some(Point::new(x, y));
        }
        network
    }
}

impl Difficulty {
    /// The fewest and the most moves that any rule may take when left to itself.
    fn moves(self) -> (u64, u64) {
        match self {
            Self::Easy => (5, 8),
            Self::Medium => (9, 14),
            Self::Hard => (15, 26),
        }
    }

    pub(super) fn template(self) -> Template {
        match self {
            Self::Easy => Template {
                places: &[(0.0, 110.0), (220.0, 0.0), (220.0, 220.0), (440.0, 110.0)],
                arcs: &[(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)],
                extra_arcs: &[],
            },
            Self::Medium => Template {
                places: &[(0.0, 220.0), (130.0, 0.0), (260.0, 220.0), (390.0, 0.0), (520.0, 220.0)],
                arcs: &[(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (2, 4), (3, 4)],
                extra_arcs: &[],
            },
            Self::Hard => Template {
                places: &[
                    (0.0, 130.0),
                    (120.0, 0.0),
                    (120.0, 260.0),
                    (290.0, 130.0),
                    (460.0, 0.0),
                    (460.0, 260.0),
                    (580.0, 130.0),
                ],
                arcs: &[(0, 1), (0, 2), (1, 3), (2, 3), (1, 4), (3, 4), (3, 5), (2, 5), (4, 6), (5, 6)],
                extra_arcs: &[(1, 2), (4, 5)],
            },
        }
    }
}

/// The exercise with this seed: the first of its random networks that is a good one.
pub fn exercise(seed: u32, difficulty: Difficulty) -> Network {
    let template = difficulty.template();
    let mut dice = Dice::new(u64::from(seed) << 8 | template.places.len() as u64);
    let mut network = loop {
        let pairs = template.pairs(&mut dice);
        let skeleton = Skeleton::planted(template.places.len(), pairs, template.places.len(), 3, &mut dice);
        let network = skeleton.bounded(|_, flow| (dice.roll(-1, flow).max(0), flow.max(1) + dice.roll(0, 3)));
        if is_good(&network, difficulty.moves()) {
            break network;
        }
    };
    network.title = format!("Exercise {seed} ({difficulty})");
    template.named(network)
}

fn is_good(network: &Network, (fewest, most): (u64, u64)) -> bool {
    JUDGED_BY.iter().all(|&rule| {
        match solve(network, Options::default().algorithm(rule).heuristics(Heuristics::None)) {
            Ok(Answer::Optimal(solution)) => {
                let whole = |amount: Amount| amount.to_i64().unwrap_or_default();
                let into_sink = || network.arcs.iter().filter(|arc| Some(arc.to) == network.sink);
                // Deficit that must return to t can get there only from a node relabelled past n.
                let returned = whole(solution.value) - into_sink().map(|arc| whole(arc.lower)).sum::<i64>();
                // No arc into t can be used up by that much, so those pulls are noncanceling.
                let has_room = into_sink()
                    .all(|arc| arc.capacity.is_some_and(|capacity| whole(capacity) - whole(arc.lower) > returned));
                // An arc that crosses the cut must be brought to its lower bound, which takes a canceling pull.
                let is_inside = |node| solution.cut.iter().any(|name| name == network.name(node));
                let must_cancel = |arc: &Arc| {
                    is_inside(arc.from)
                        && !is_inside(arc.to)
                        && Some(arc.to) != network.sink
                        && arc.given_flow() > arc.lower
                };
                returned > 0
                    && has_room
                    && network.arcs.iter().any(must_cancel)
                    && (fewest..=most).contains(&solution.counts.total())
            }
            _ => false,
        }
    })
}

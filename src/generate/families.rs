//! Families of networks, each with a starting flow, on which the four rules can be told apart.

use super::{Dice, Plot};
use crate::choice::choice;
use crate::network::Network;

choice! {
    /// A kind of network that comes in every size.
    #[derive(Default)]
    Family, "family" {
        /// A long path from s, with an arc to t from each node.
        #[default]
        Comb = "comb",
        /// Square layers, with random bounds around a random flow.
        Layers = "layers",
        /// Every node has an arc to many of the later ones.
        Dense = "dense",
        /// A path whose arcs have ever less to cancel towards s.
        Funnel = "funnel",
    }
}

impl Family {
    pub fn title(self) -> &'static str {
        match self {
            Self::Comb => "Comb",
            Self::Layers => "Random layers",
            Self::Dense => "Dense and acyclic",
            Self::Funnel => "Funnel",
        }
    }

    /// What to look for in its plot.
    pub fn point(self) -> &'static str {
        match self {
            Self::Comb => "A long path with a deficit at every node. Highest-label sweeps them up in one pass; FIFO moves each one separately.",
            Self::Layers => "Random bounds on √n layers. Much of the deficit cannot reach s and must climb past n, whatever the rule.",
            Self::Dense => "Each node has arcs to about √n later ones, with random bounds.",
            Self::Funnel => "A long path that narrows towards s.",
        }
    }

    /// The member with about `size` nodes.
    pub fn network(self, size: usize) -> Network {
        let mut dice = Dice::new(size as u64);
        let (sink, side) = (size - 1, size.isqrt());
        let plot = match self {
            Self::Comb | Self::Funnel => {
                let spine = (1..sink).map(|node| ((node - 1, node), (sink - node) as i64));
                let (pairs, flow) = spine.chain((1..sink).map(|node| ((node, sink), 1))).unzip();
                let plot = Plot { node_count: size, pairs, flow };
                return plot.bounded(&mut |(from, to), flow| (if self == Self::Funnel && to != sink { (flow - from as i64).max(0) } else { 0 }, flow));
            }
            Self::Layers => {
                let (sink, mut pairs) = (side * side + 1, Vec::from_iter((1..=side).map(|node| (0, node))));
                for node in 1..sink {
                    let (next, shift) = ((node - 1) / side * side + side + 1, dice.pick(side));
                    pairs.extend((0..if next == sink { 1 } else { 3 }).map(|turn| (node, sink.min(next + (shift + turn) % side))));
                }
                Plot::planted(sink + 1, pairs, 4 * side, 20, &mut dice)
            }
            Self::Dense => {
                let all = (0..sink).flat_map(|from| (from + 1..size).map(move |to| (from, to)));
                let pairs = all.filter(|&(from, to)| to == from + 1 || dice.pick(side) < 2).collect();
                Plot::planted(size, pairs, size, 20, &mut dice)
            }
        };
        plot.bounded(&mut |_, flow| (dice.roll(0, flow), flow + dice.roll(0, 10)))
    }
}

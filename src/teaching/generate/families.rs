//! Families of networks, each with a starting flow, on which the four rules can be told apart.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use super::{Dice, Skeleton};
use crate::network::Network;

/// A kind of network that comes in every size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Default, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Family {
    /// A long path from s with a few arcs to t, which ends in a fan of thin paths.
    #[default]
    Broom,
    /// A long path from s, with an arc to t from each node.
    Comb,
    /// Square layers, with random bounds around a random flow.
    Layers,
    /// Every node has an arc to many of the later ones.
    Dense,
    /// A path whose arcs have ever less to cancel towards s.
    Funnel,
}

impl Family {
    pub fn title(self) -> &'static str {
        match self {
            Self::Broom => "Broom",
            Self::Comb => "Comb",
            Self::Layers => "Random layers",
            Self::Dense => "Dense and acyclic",
            Self::Funnel => "Funnel",
        }
    }

    /// What to look for in its plot.
    pub fn point(self) -> &'static str {
        match self {
            Self::Broom => {
                "One large deficit must squeeze through many thin arcs into a long path, on which ⟦√n⟧ small ones wait. Generic lets each unit run \
                 alone, FIFO gathers the large one but not the small, and highest-label gathers them all."
            }
            Self::Comb => {
                "A long path with a deficit at every node. Highest-label sweeps them up in one pass; FIFO moves each one separately."
            }
            Self::Layers => {
                "Random bounds on √n layers. Half of the deficit cannot reach s and must climb past n, whatever the rule."
            }
            Self::Dense => "Each node has arcs to about √n later ones, with random bounds. The rules differ little.",
            Self::Funnel => {
                "A comb whose path narrows towards s. Here highest-label loses: it gathers a heap of deficit that the narrows keep turning back, and does twice as many operations as FIFO."
            }
        }
    }

    /// The member with about `size` nodes.
    pub fn network(self, size: usize) -> Network {
        let mut dice = Dice::new(size as u64);
        let (sink, side) = (size - 1, size.isqrt());
        let skeleton = match self {
            Self::Broom => {
                let (neck, head) = (size / 2, sink - 1);
                let teeth: Vec<usize> = (side / 2..neck).step_by(side / 2).collect();
                let through = |node: usize| head - neck - 1 + teeth.iter().filter(|&&tooth| tooth >= node).count();
                let path = (1..=neck).map(|node| ((node - 1, node), through(node)));
                let fan = (neck + 1..head).flat_map(|node| [((neck, node), 1), ((node, head), 1)]);
                let ends = teeth.iter().map(|&tooth| ((tooth, sink), 1)).chain([((head, sink), head - neck - 1)]);
                let (pairs, flow) = path.chain(fan).chain(ends).map(|(pair, flow)| (pair, flow as i64)).unzip();
                let mut skeleton = Skeleton { node_count: size, pairs, flow };
                // One more unit has to stay on the path, so that no pull along it is canceling.
                skeleton.flow[..neck].iter_mut().for_each(|flow| *flow += 1);
                skeleton.pairs.push((neck, sink));
                skeleton.flow.push(1);
                return skeleton.bounded(|pair, flow| (i64::from(pair == (neck, sink)), flow));
            }
            Self::Comb | Self::Funnel => {
                let segment = |node: usize| [((node - 1, node), (sink - node) as i64), ((node, sink), 1)];
                let (pairs, flow) = (1..sink).flat_map(segment).unzip();
                // In the funnel, the arc into node k has at most k to cancel.
                let spare = |to: usize, flow: i64| if self == Self::Funnel { flow.min(to as i64) } else { flow };
                return Skeleton { node_count: size, pairs, flow }
                    .bounded(|(_, to), flow| (flow - spare(to, flow), flow));
            }
            Self::Layers => {
                let (sink, mut pairs) = (side * side + 1, Vec::from_iter((1..=side).map(|node| (0, node))));
                for node in 1..sink {
                    let (next, shift) = ((node - 1) / side * side + side + 1, dice.pick(side));
                    pairs.extend(
                        (0..if next == sink { 1 } else { 3 })
                            .map(|turn| (node, sink.min(next + (shift + turn) % side))),
                    );
                }
                Skeleton::planted(sink + 1, pairs, 4 * side, 20, &mut dice)
            }
            Self::Dense => {
                let all = (0..sink).flat_map(|from| (from + 1..size).map(move |to| (from, to)));
                let pairs = all.filter(|&(from, to)| to == from + 1 || dice.pick(side) < 2).collect();
                Skeleton::planted(size, pairs, size, 20, &mut dice)
            }
        };
        // Half of the flow must stay, so that at every size some deficit has to return to the sink.
        skeleton.bounded(|(from, _), flow| {
            (if from == 0 { flow / 2 } else { dice.roll(0, flow / 2) }, flow + dice.roll(0, 10))
        })
    }
}

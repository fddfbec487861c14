//! The drawings from which small exercises are made: where the nodes stand, and which arcs join them.

use kurbo::Point;

use super::difficulty::Difficulty;
use super::random::SeededRandom;
use crate::network::Network;

/// The names of all nodes but the sink. They leave out c, d, e and f, which stand for numbers in every formula.
const NODE_NAMES: [&str; 6] = ["s", "a", "b", "x", "y", "z"];

/// A drawing without crossings. Every arc leads to a later node.
pub struct NetworkTemplate {
    pub positions: &'static [(f64, f64)],
    pub arcs: &'static [(usize, usize)],
    /// Each of these is there half of the time.
    pub optional_arcs: &'static [(usize, usize)],
}

impl NetworkTemplate {
    pub fn of(difficulty: Difficulty) -> Self {
        match difficulty {
            Difficulty::Easy => Self {
                positions: &[(0.0, 110.0), (220.0, 0.0), (220.0, 220.0), (440.0, 110.0)],
                arcs: &[(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)],
                optional_arcs: &[],
            },
            Difficulty::Medium => Self {
                positions: &[(0.0, 220.0), (130.0, 0.0), (260.0, 220.0), (390.0, 0.0), (520.0, 220.0)],
                arcs: &[(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (2, 4), (3, 4)],
                optional_arcs: &[],
            },
            Difficulty::Hard => Self {
                positions: &[
                    (0.0, 130.0),
                    (120.0, 0.0),
                    (120.0, 260.0),
                    (290.0, 130.0),
                    (460.0, 0.0),
                    (460.0, 260.0),
                    (580.0, 130.0),
                ],
                arcs: &[(0, 1), (0, 2), (1, 3), (2, 3), (1, 4), (3, 4), (3, 5), (2, 5), (4, 6), (5, 6)],
                optional_arcs: &[(1, 2), (4, 5)],
            },
        }
    }

    pub fn node_count(&self) -> usize {
        self.positions.len()
    }

    /// Lists the ends of the fixed arcs, and of a random choice of the optional ones.
    pub fn choose_arcs(&self, random: &mut SeededRandom) -> Vec<(usize, usize)> {
        let mut arcs = self.arcs.to_vec();
        for &arc in self.optional_arcs {
            if random.coin_flip() {
                arcs.push(arc);
            }
        }
        arcs
    }

    pub fn name_and_place_nodes(&self, network: &mut Network) {
        let sink = self.node_count() - 1;
        for (index, (node, &(x, y))) in network.nodes.iter_mut().zip(self.positions).enumerate() {
            let name = if index == sink { "t" } else { NODE_NAMES[index] };
            node.name = name.to_owned();
            node.at = Some(Point::new(x, y));
        }
    }
}

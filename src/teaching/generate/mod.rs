//! Networks made from a seed, the same on every machine.

mod difficulty;
#[cfg_attr(not(feature = "page"), expect(dead_code, reason = "the command uses only its templates"))]
pub mod exercise;
mod families;
pub mod homework;

#[cfg(feature = "page")]
pub use exercise::exercise;
pub use families::Family;
pub use homework::homework;

use crate::network::{Amount, Arc, Network, NodeId};
pub use difficulty::Difficulty;

/// Whole numbers from a seeded generator whose sequence is fixed by its crate.
struct Dice(oorandom::Rand32);

impl Dice {
    fn new(seed: u64) -> Self {
        Self(oorandom::Rand32::new(seed))
    }

    /// A number from `least` to `most`, both included.
    fn roll(&mut self, least: i64, most: i64) -> i64 {
        least + i64::from(self.0.rand_range(0..(most - least + 1) as u32))
    }

    fn pick(&mut self, count: usize) -> usize {
        self.roll(0, count as i64 - 1) as usize
    }
}

/// Arcs between numbered nodes, and a flow on them from the first node to the last.
struct Skeleton {
    node_count: usize,
    pairs: Vec<(usize, usize)>,
    flow: Vec<i64>,
}

impl Skeleton {
    /// Sends `walks` amounts of up to `most` along random paths. Arcs must lead to higher numbers, and on to the end.
    fn planted(node_count: usize, pairs: Vec<(usize, usize)>, walks: usize, most: i64, dice: &mut Dice) -> Self {
        let mut leaving = vec![Vec::new(); node_count];
        pairs.iter().enumerate().for_each(|(arc, &(from, _))| leaving[from].push(arc));
        let mut flow = vec![0; pairs.len()];
        for _ in 0..walks {
            let (mut node, amount) = (0, dice.roll(1, most));
            while !leaving[node].is_empty() {
                let arc = leaving[node][dice.pick(leaving[node].len())];
                flow[arc] += amount;
                node = pairs[arc].1;
            }
        }
        Self { node_count, pairs, flow }
    }

    /// The network, with the bounds that `bounds` gives for each arc's ends and flow.
    fn bounded(&self, mut bounds: impl FnMut((usize, usize), i64) -> (i64, i64)) -> Network {
        let mut network =
            Network { source: Some(NodeId(0)), sink: Some(NodeId::new(self.node_count - 1)), ..Network::default() };
        (0..self.node_count).for_each(|node| _ = network.push_node(node.to_string(), None));
        for (&(from, to), &flow) in self.pairs.iter().zip(&self.flow) {
            let (lower, capacity) = bounds((from, to), flow);
            let [lower, capacity, flow] = [lower, capacity, flow].map(Amount::whole);
            network.arcs.push(Arc {
                from: NodeId::new(from),
                to: NodeId::new(to),
                lower,
                capacity: Some(capacity),
                flow: Some(flow),
            });
        }
        network
    }
}

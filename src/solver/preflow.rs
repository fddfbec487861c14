//! The state that every algorithm works on, with the paper's terms (active, admissible, exact labels) as its methods.

use std::hint::select_unpredictable;

use super::cache::PREFETCH_DISTANCE;
use super::residual::{Residual, Slot};
use super::{Path, Problem, SlotId};
use crate::network::NodeId;

/// The label of a node that a search has not reached.
pub const UNREACHED: u32 = u32::MAX;

/// A preflow with distance labels.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Preflow {
    pub residual: Residual,
    /// e(i) = flow out − flow in. It is ≤ 0 at every node but the network's source.
    pub deficit: Vec<i64>,
    /// d(i). Once a preflow algorithm has set them, d(j) ≤ d(i) + 1 on every residual arc (i, j).
    pub label: Vec<u32>,
    /// Phase 1 has neither source nor sink: there every node with e > 0 stands at label 0 and absorbs deficit.
    pub source: NodeId,
    pub sink: NodeId,
    /// Whether `source` is the network's sink and `sink` its source, which makes the run find a maximum.
    pub is_mirrored: bool,
}

/// Which way a search follows the residual arcs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From i to j, the way labels grow.
    Along,
    /// From j to i, the way deficit moves.
    Against,
}

impl Direction {
    /// Whether a search at the node that keeps `slot` can go on to the slot's other end.
    pub fn can_cross(self, slot: &Slot) -> bool {
        match self {
            Self::Along => slot.has_residual_mate(),
            Self::Against => slot.residual > 0,
        }
    }
}

impl Preflow {
    pub fn new(problem: &Problem, flow: &[i64]) -> Self {
        Self {
            residual: Residual::new(problem, flow),
            deficit: problem.deficits(flow),
            label: vec![UNREACHED; problem.node_count],
            source: if problem.is_mirrored { problem.sink } else { problem.source },
            sink: if problem.is_mirrored { problem.source } else { problem.sink },
            is_mirrored: problem.is_mirrored,
        }
    }

    /// The number of nodes, as a label.
    pub fn n(&self) -> u32 {
        self.label.len() as u32
    }

    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = NodeId> + Clone + use<> {
        NodeId::all(self.label.len())
    }

    /// The flow that leaves the network's source, or in the mirror the flow that has reached its sink.
    pub fn value(&self) -> i64 {
        if self.is_mirrored { -self.deficit[self.source] } else { self.deficit[self.source] }
    }

    /// Whether `node` is the source or the sink.
    pub fn is_terminal(&self, node: NodeId) -> bool {
        node == self.source || node == self.sink
    }

    pub fn is_active(&self, node: NodeId) -> bool {
        self.deficit[node] < 0 && !self.is_terminal(node)
    }

    pub fn active(&self) -> impl Iterator<Item = NodeId> {
        self.nodes().filter(|&node| self.is_active(node))
    }

    /// Whether the pair in `slot`, which enters `node`, is admissible: r(i, j) > 0 and d(j) = d(i) + 1.
    pub fn is_admissible(&self, slot: &Slot, node: NodeId) -> bool {
        (slot.residual > 0) & (self.label[node] == self.label[slot.tail].saturating_add(1))
    }

    /// The first residual arc into `node` from a lowest neighbour, and that neighbour's label.
    pub fn lowest_neighbour(&self, node: NodeId) -> Option<(SlotId, u32)> {
        // A key has the neighbour's label in its high half and the slot in its low half. The least key then gives both,
        // and is found without a branch.
        let mut least_key = u64::MAX;
        for (id, slot) in self.residual.entering(node) {
            let key = u64::from(self.label[slot.tail]) << 32 | u64::from(id.0);
            least_key = select_unpredictable((slot.residual > 0) & (key < least_key), key, least_key);
        }
        if least_key == u64::MAX {
            return None;
        }
        Some((SlotId(least_key as u32), (least_key >> 32) as u32))
    }

    /// Moves `amount` of deficit from `node` across `slot`, one of the pairs that enter it.
    pub fn pull(&mut self, node: NodeId, slot: SlotId, amount: i64) {
        self.residual.cancel(slot, amount);
        self.deficit[node] += amount;
        self.deficit[self.residual[slot].tail] -= amount;
    }

    /// Moves the path's amount of deficit from its first node to its last.
    pub fn pull_along(&mut self, path: &Path) {
        for &slot in &path.slots {
            self.pull(self.residual.head(slot), slot, path.amount);
        }
    }

    /// Breadth-first search from `roots`, which get the label `base`, through the nodes whose `label` is [`UNREACHED`].
    pub fn search(&self, label: &mut [u32], roots: Vec<NodeId>, base: u32, direction: Direction) {
        for &root in &roots {
            label[root] = base;
        }
        let mut queue_front = 0;
        let mut queue_end = roots.len();
        let mut queue = roots;
        queue.resize(label.len() + 1, NodeId(0));
        let queue = &mut queue[..];
        while queue_front < queue_end {
            self.residual.prefetch(queue[queue_end.min(queue_front + PREFETCH_DISTANCE)]);
            let node = queue[queue_front];
            let next_label = label[node] + 1;
            for (_, slot) in self.residual.entering(node) {
                // A branch here would be mispredicted about every other time. So every neighbour is written just past
                // the end of the queue, and the queue grows to include it only if it is new.
                let neighbour_label = &mut label[slot.tail];
                let is_new = (*neighbour_label == UNREACHED) & direction.can_cross(slot);
                *neighbour_label = select_unpredictable(is_new, next_label, *neighbour_label);
                queue[queue_end] = slot.tail;
                queue_end += usize::from(is_new);
            }
            queue_front += 1;
        }
    }

    /// Each node's distance from the nearest of `roots`.
    pub fn distances(&self, roots: Vec<NodeId>, direction: Direction) -> Vec<u32> {
        let mut label = vec![UNREACHED; self.label.len()];
        self.search(&mut label, roots, 0, direction);
        label
    }

    /// Exact distance labels. They are measured from the source, or in phase 1 from the nodes with a surplus.
    pub fn exact_labels(&self) -> Vec<u32> {
        let roots = match self.source.some() {
            Some(source) => vec![source],
            None => self.nodes().filter(|&node| self.deficit[node] > 0).collect(),
        };
        self.distances(roots, Direction::Along)
    }

    /// The nodes that residual paths join to `root`.
    pub fn reachable(&self, root: NodeId, direction: Direction) -> Vec<NodeId> {
        let distance = self.distances(vec![root], direction);
        self.nodes().filter(|&node| distance[node] != UNREACHED).collect()
    }
}

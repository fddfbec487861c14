//! The algorithms that keep a flow throughout, and change it along one shortest path at a time.
//!
//! One search serves until no path of its length is left, which makes the whole O(n²m).

use super::preflow::{Direction, Preflow, UNREACHED};
use super::residual::SlotId;
use super::step::{Counts, Path, Step};
use crate::network::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Paths {
    /// Decreasing paths search along the residual arcs from s; a maximum flow searches against them from t.
    direction: Direction,
    /// No shortest path is left through a node's slots before this one. Empty until the first search.
    current: Vec<SlotId>,
}

impl Paths {
    pub fn new(direction: Direction) -> Self {
        Self { direction, current: Vec::new() }
    }

    /// Where the search starts, and what it looks for.
    fn ends(&self, state: &Preflow) -> (NodeId, NodeId) {
        match self.direction {
            Direction::Along => (state.source, state.sink),
            Direction::Against => (state.sink, state.source),
        }
    }

    /// Uses the next path, or searches anew; `None` once a search has found no path.
    pub fn step(&mut self, state: &mut Preflow, counts: &mut Counts) -> Option<Step> {
        let (root, goal) = self.ends(state);
        if !self.current.is_empty() {
            if state.label[goal] == UNREACHED {
                return None;
            }
            if let Some(path) = self.find(state) {
                state.pull_along(&path);
                counts.paths += 1;
                return Some(Step::Path(path));
            }
        }
        state.label = state.distances(vec![root], self.direction);
        self.current = state.residual.first_slots();
        counts.searches += 1;
        Some(Step::Search { length: Some(state.label[goal]).filter(|&length| length != UNREACHED) })
    }

    /// Walks down the labels from the goal to the root, backing out of dead ends.
    fn find(&mut self, state: &Preflow) -> Option<Path> {
        let (root, goal) = self.ends(state);
        let residual = &state.residual;
        let mut walk: Vec<SlotId> = Vec::new();
        let mut node = goal;
        while node != root {
            let down = residual.entering_from(node, self.current[node]).find(|(_, slot)| {
                state.label[slot.tail] == state.label[node] - 1 && self.direction.can_cross(&residual[slot.mate()])
            });
            if let Some((id, slot)) = down {
                self.current[node] = id;
                walk.push(id);
                node = slot.tail;
            } else {
                self.current[node] = residual.first_slot(NodeId(node.0 + 1));
                let dead_end = walk.pop()?;
                node = residual.head(dead_end);
                self.current[node] = SlotId(dead_end.0 + 1);
            }
        }
        let slots = match self.direction {
            Direction::Along => walk,
            Direction::Against => walk.iter().rev().map(|&slot| residual[slot].mate()).collect(),
        };
        let amount = slots.iter().map(|&slot| residual[slot].residual).min()?;
        Some(Path { slots, amount })
    }
}

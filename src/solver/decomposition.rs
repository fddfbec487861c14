//! From a minimum preflow to a minimum flow.
//!
//! The flow cancelled since the start decomposes into paths and cycles. Each deficit left in N′ is the end of paths
//! that begin at the sink. Putting their flow back clears the deficit and leaves the flow out of the source alone.

use std::sync::Arc;

use super::{Counts, Path, Preflow, SlotId, Step};
use crate::network::NodeId;

/// What the restoring of flow remembers between two steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decomposition {
    /// Each pair's r under the starting flow.
    start_residuals: Arc<[i64]>,
    /// No node before this one is active.
    first_active: NodeId,
    /// No deficit is left to be returned across any of a node's slots before this one.
    current: Vec<SlotId>,
    /// Whether each node is on the walk that is being built. Between steps, none is.
    is_on_walk: Vec<bool>,
}

impl Decomposition {
    pub fn new(state: &Preflow, start_residuals: Arc<[i64]>) -> Self {
        Self {
            start_residuals,
            first_active: NodeId(0),
            current: state.residual.first_slots(),
            is_on_walk: vec![false; state.label.len()],
        }
    }

    /// Restores the flow on one path or cycle. Returns `None` when no node is active.
    pub fn step(&mut self, state: &mut Preflow, counts: &mut Counts) -> Option<Step> {
        self.first_active = (self.first_active.0..state.n()).map(NodeId).find(|&node| state.is_active(node))?;
        let path = self.walk_back(state, self.first_active)?;
        state.pull_along(&path);
        counts.paths += 1;
        Some(Step::Restore(path))
    }

    /// Follows the deficit of `start` back the way it came, until it reaches the sink or closes a cycle.
    fn walk_back(&mut self, state: &Preflow, start: NodeId) -> Option<Path> {
        let residual = &state.residual;
        // How much deficit has arrived across a slot since the start, which is how much may go back across it.
        let arrived = |slot: SlotId| residual[slot].residual - self.start_residuals[slot];
        let mut node = start;
        let mut slots = Vec::new();
        while node != state.sink && !self.is_on_walk[node] {
            self.is_on_walk[node] = true;
            let (id, slot) = residual.entering_from(node, self.current[node]).find(|&(id, _)| arrived(id) > 0)?;
            self.current[node] = id;
            slots.push(id);
            node = slot.tail;
        }
        for &slot in &slots {
            self.is_on_walk[residual.head(slot)] = false;
        }

        let mut amount = if node == state.sink {
            -state.deficit[start]
        } else {
            // The walk has met itself at `node`. Only the cycle is restored, and no deficit limits that.
            let cycle_start = slots.iter().position(|&slot| residual.head(slot) == node)?;
            slots.drain(..cycle_start);
            i64::MAX
        };
        for &slot in &slots {
            amount = amount.min(arrived(slot));
        }
        Some(Path { slots, amount })
    }
}

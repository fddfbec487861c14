//! From a minimum preflow to a minimum flow.
//!
//! The flow cancelled since the start decomposes into paths and cycles. Each deficit left in N′ is the end of paths that
//! begin at the sink; putting those back clears it and leaves the flow out of the source alone.

use std::sync::Arc;

use super::preflow::Preflow;
use super::residual::SlotId;
use super::step::Path;
use crate::network::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decomposition {
    /// Each pair's r under the starting flow.
    start: Arc<[i64]>,
    /// No node before this one is active.
    next: NodeId,
    /// No deficit arrived at a node across any of its slots before this one, or it has all gone back.
    current: Vec<SlotId>,
    on_walk: Vec<bool>,
}

impl Decomposition {
    pub fn new(state: &Preflow, start: Arc<[i64]>) -> Self {
        Self { start, next: NodeId(0), current: state.residual.first_slots(), on_walk: vec![false; state.label.len()] }
    }

    /// Follows an active node's deficit back the way it came, to the sink or around a cycle, and restores that flow.
    pub fn step(&mut self, state: &mut Preflow) -> Option<Path> {
        self.next = (self.next.0..state.n()).map(NodeId).find(|&node| state.is_active(node))?;
        let residual = &state.residual;
        let arrived = |slot: SlotId| residual[slot].residual - self.start[slot];
        let (mut node, mut slots) = (self.next, Vec::new());
        while node != state.sink && !self.on_walk[node] {
            self.on_walk[node] = true;
            let (id, slot) = residual.entering_from(node, self.current[node]).find(|&(id, _)| arrived(id) > 0)?;
            self.current[node] = id;
            slots.push(id);
            node = slot.tail;
        }
        slots.iter().for_each(|&slot| self.on_walk[residual.head(slot)] = false);

        let mut amount = -state.deficit[self.next];
        if node != state.sink {
            slots.drain(..slots.iter().position(|&slot| residual.head(slot) == node)?);
            amount = i64::MAX;
        }
        amount = slots.iter().fold(amount, |least, &slot| least.min(arrived(slot)));
        let path = Path { slots, amount };
        state.pull_along(&path);
        Some(path)
    }
}

//! What only the page asks of amounts and networks.

use super::{Amount, Network};

impl Amount {
    /// How many digits it takes to write, not counting leading zeros.
    pub(crate) fn digits(self) -> u32 {
        let units = self.scale().units(self);
        units.unsigned_abs().checked_ilog10().map_or(0, |log| log + 1)
    }
}

impl Network {
    /// A copy with no starting flow, which a changed bound could make faulty.
    pub(crate) fn without_flows(&self) -> Self {
        let mut copy = self.clone();
        for arc in &mut copy.arcs {
            arc.flow = None;
        }
        copy
    }

    /// Whether the two differ at most in their titles, names and positions.
    pub(crate) fn poses_same_problem(&self, other: &Self) -> bool {
        self.nodes.iter().map(|node| node.terms).eq(other.nodes.iter().map(|node| node.terms))
            && self.cover == other.cover
            && self.sources == other.sources
            && self.sinks == other.sinks
            && self.arcs == other.arcs
    }
}

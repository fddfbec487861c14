//! What only the page asks of a network: whether an edit has made its run out of date.

use super::Network;

impl Network {
    /// Whether the two networks differ at most in their titles, names and positions.
    pub(crate) fn poses_same_problem(&self, other: &Self) -> bool {
        self.nodes.len() == other.nodes.len()
            && self.source == other.source
            && self.sink == other.sink
            && self.arcs == other.arcs
    }
}

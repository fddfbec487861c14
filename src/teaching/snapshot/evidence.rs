//! Finds the arcs that decide a node's label.

use super::stepping::Snapshot;
use crate::network::NodeId;
use crate::picture::{Evidence, Neighbour, Standing};

impl Snapshot {
    /// Lists the neighbours of `node`, each with the part that it has in a relabel of `node`.
    pub fn evidence_around(&self, node: NodeId) -> Evidence {
        let state = self.state();
        let lowest_label = state.lowest_neighbour(node).map(|(_, label)| label);
        let mut neighbours = Vec::new();
        for (id, slot) in state.residual.entering(node) {
            let standing = if slot.residual == 0 {
                Standing::Closed
            } else if Some(state.label[slot.tail]) == lowest_label {
                Standing::Lowest
            } else {
                Standing::Counted
            };
            neighbours.push(Neighbour { node: slot.tail, residual: id.index(), standing, is_refused: false });
        }
        neighbours.sort_by_key(|neighbour| state.label[neighbour.node]);
        Evidence { node, neighbours }
    }
}

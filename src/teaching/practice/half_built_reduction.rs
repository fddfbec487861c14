//! The picture of phase 1's reduction while a learner builds it.

use crate::network::{Amount, Network, NodeId};
use crate::teaching::snapshot::Snapshot;
use crate::teaching::snapshot::shown_network::draw_reduction;

impl Snapshot {
    /// Gives the `drawing` while phase 1's reduction is being built: with s* and t* in their places, and with their
    /// arcs to those nodes that `is_joined` accepts. The user's arcs keep their bounds.
    pub fn half_built_reduction(&self, drawing: &Network, is_joined: impl Fn(NodeId) -> bool) -> Option<Network> {
        let mut network = draw_reduction(self.setup.reduction.as_ref()?, drawing);
        // The arc back to the source lies between the user's arcs and those of s* and t*.
        let mut added_arcs = network.arcs.split_off(drawing.arcs.len() + 1);
        // Of the two ends of an added arc, the user's node has the lower id.
        added_arcs.retain(|arc| is_joined(arc.from.min(arc.to)));
        for arc in &mut added_arcs {
            arc.flow = Some(Amount::ZERO);
        }
        network.arcs = [drawing.arcs.clone(), added_arcs].concat();
        network.sources.clone_from(&drawing.sources);
        network.sinks.clone_from(&drawing.sinks);
        Some(network)
    }
}

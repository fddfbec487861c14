//! Which of a step's changes to the drawn arcs a reader would not expect.

use crate::network::ArcId;
use crate::teaching::snapshot::Snapshot;

pub struct FlowChange {
    pub arc: ArcId,
    /// It is negative if the flow falls.
    pub amount: i64,
}

/// A step that crosses `pairs` pairs of nodes is expected to lower one arc for each, or for a maximum to raise one.
/// Gives nothing if the last step did just that, and otherwise all of its changes.
pub fn unexpected_changes(snapshot: &Snapshot, pairs: usize) -> Vec<FlowChange> {
    let changes = &snapshot.ledger.changes;
    let expects_rise = snapshot.state().is_mirrored;
    if changes.len() == pairs && changes.iter().all(|&(_, amount)| (amount > 0) == expects_rise) {
        return Vec::new();
    }
    changes.iter().map(|&(arc, amount)| FlowChange { arc, amount }).collect()
}

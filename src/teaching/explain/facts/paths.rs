//! Facts about the steps of the path algorithms, which phase 1 uses too.

use super::flow_changes::{FlowChange, unexpected_changes};
use crate::network::NodeId;
use crate::solver::{Algorithm, Direction, Path};
use crate::teaching::snapshot::Snapshot;

pub struct SearchFacts {
    pub from: NodeId,
    pub to: NodeId,
    pub arcs: SearchedArcs,
    /// The number of arcs on a shortest path, if there is a path.
    pub length: Option<u32>,
}

/// The arcs that a search may cross.
pub enum SearchedArcs {
    /// Those on which flow can be cancelled.
    Cancellable,
    /// Those that have room for more flow.
    WithRoom,
    /// Those that have room in the reduction, which has no lower bounds.
    WithRoomInReduction,
}

impl SearchFacts {
    pub fn of(snapshot: &Snapshot, length: Option<u32>) -> Self {
        let [from, to] = snapshot.path_ends();
        let arcs = match snapshot.direction() {
            Direction::Along => SearchedArcs::Cancellable,
            Direction::Against if snapshot.is_phase_one() => SearchedArcs::WithRoomInReduction,
            Direction::Against => SearchedArcs::WithRoom,
        };
        Self { from, to, arcs, length }
    }
}

pub struct PathFacts<'a> {
    pub path: &'a Path,
    pub purpose: PathPurpose,
    pub changes: Vec<FlowChange>,
}

pub enum PathPurpose {
    /// It carries part of the amount that phase 1 needs to get across.
    FillsReduction { needed: i64 },
    /// It is part of a maximum flow from the sink to the source, which has so far taken `sent` off the starting value.
    SendsBack { start_value: i64, sent: i64 },
    /// It is a decreasing path, or for a maximum an augmenting path.
    ImprovesValue,
}

impl<'a> PathFacts<'a> {
    pub fn of(snapshot: &Snapshot, path: &'a Path) -> Self {
        let purpose = if let Some(reduction) = &snapshot.setup.reduction {
            PathPurpose::FillsReduction { needed: reduction.needed }
        } else if snapshot.algorithm() == Algorithm::ReverseMaxFlow {
            let start_value = snapshot.setup.start_value;
            PathPurpose::SendsBack { start_value, sent: start_value - snapshot.state().value() }
        } else {
            PathPurpose::ImprovesValue
        };
        Self { path, purpose, changes: unexpected_changes(snapshot, path.slots.len()) }
    }
}

//! The questions by which a construction is picked and made.

use crate::network::{ArcId, Cover, NodeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConstructionQuestion {
    /// Which construction is next?
    Next,
    /// In this cover, do the nodes or the arcs get bounds?
    Required(Cover),
    /// Which bounds do they get?
    RequiredBounds(Cover),
    /// Which arcs replace this edge?
    Replacement(ArcId),
    /// Which bounds does each of those get?
    EdgeBounds(ArcId),
    /// Which half of this node do its arcs enter, and which do they leave?
    Halves(NodeId),
    /// Which bounds does the arc between the halves get?
    ThroughBounds(NodeId),
    /// Which nodes is the common source or sink joined to?
    Joined(CommonEnd),
    /// Which bounds does the arc between it and this node get?
    EndBounds(CommonEnd, NodeId),
}

/// The common source or the common sink.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CommonEnd {
    Source,
    Sink,
}

impl CommonEnd {
    pub fn pick<T>(self, for_source: T, for_sink: T) -> T {
        match self {
            Self::Source => for_source,
            Self::Sink => for_sink,
        }
    }
}

/// Why a node is joined to a common source or sink.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JoinReason {
    /// It is a source or a sink without bounds.
    FreeTerminal,
    BoundedTerminal,
    /// It has a supply or a demand.
    Supply,
    /// The routes of a cover start or stop there.
    EndOfRoutes,
}

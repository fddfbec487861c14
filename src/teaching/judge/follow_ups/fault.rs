//! Why an answer to one of the questions is wrong. `sentences.rs` has the words.

use crate::network::{ArcId, NodeId};
use crate::solver::Bound;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FollowUpFault {
    /// The question has been answered in full already, or is not asked of this network.
    NotAsked,
    /// A written answer names a node or an arc that the network lacks, or leaves out a part.
    Unreadable,

    EndsNotApart,
    SameCut,
    /// The `arc` crosses the cut with this `side`, and its flow is not at the `bound` by which it counts there.
    SlackArc {
        side: Vec<NodeId>,
        arc: ArcId,
        bound: Bound,
    },
    AnotherCutExists,

    UnlimitedCapacity(ArcId),
    CrossesNoCut(ArcId),
    /// The arc counts in an optimal cut by this bound, and the other one was named.
    CountsByOtherBound(ArcId, Bound),
    /// The capacity is 0, so it cannot be reduced, and raising it changes nothing.
    ClosedArc(ArcId),
    SomeBoundMatters,

    NotFromSourceToSink,
    RepeatedNode(NodeId),
    NoArc {
        from: NodeId,
        to: NodeId,
    },
    /// The arcs between these nodes have no flow left, or less than the path's amount.
    TooLittleLeft {
        from: NodeId,
        to: NodeId,
    },
    AmountNotPositive,
    MoreThanTheValue,
    /// What the amount would leave on some arc is too long a number to be kept exactly.
    TooManyDigits,
}

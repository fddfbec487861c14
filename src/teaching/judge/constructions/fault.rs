//! Why an answer about a construction is refused. `sentences/faults.rs` has the words.

use super::answer::Arrangement;
use super::question::CommonEnd;
use crate::network::NodeId;
use crate::solver::stated::construction::Construction;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConstructionFault {
    /// The answer is to another question than the present one.
    NotAsked,
    /// A cover has no bounds to move until it has been put as a flow problem.
    CoverComesFirst,
    AlreadyMade(Construction),
    /// The algorithms can take that part of the problem as it is.
    NotNeeded(Construction),
    Misarranged(Arrangement),
    CapacityTooHigh,
    CapacityTooLow,
    LowerBoundTooHigh,
    LowerBoundTooLow,
    /// This node must be joined to the common end, and has been left out.
    LeftOut(CommonEnd, NodeId),
    /// This node has been joined to the common end for no reason.
    JoinedInVain(CommonEnd, NodeId),
}

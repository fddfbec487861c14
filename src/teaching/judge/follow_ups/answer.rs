//! What a learner can claim in reply to the questions.

use super::question::FollowUp;
use crate::network::{Amount, ArcId, NodeId};
use crate::solver::Bound;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FollowUpAnswer {
    /// These nodes are the source's side of another optimal cut.
    Cut(Vec<NodeId>),
    NoOtherCut,
    Bound(ArcId, Bound),
    NoBoundMatters,
    /// One path of the split goes through these nodes, and carries this amount.
    Path(Vec<NodeId>, Amount),
}

impl FollowUpAnswer {
    pub fn question(&self) -> FollowUp {
        match self {
            Self::Cut(_) | Self::NoOtherCut => FollowUp::AnotherCut,
            Self::Bound(..) | Self::NoBoundMatters => FollowUp::Bound,
            Self::Path(..) => FollowUp::Paths,
        }
    }
}

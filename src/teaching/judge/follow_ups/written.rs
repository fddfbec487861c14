//! An answer as a hand-in writes it: with the names of its nodes, and the number of its arc.

use serde::{Serialize, Serializer};

use super::answer::FollowUpAnswer;
use super::fault::FollowUpFault;
use super::judge::FollowUpJudge;
use super::question::FollowUp;
use crate::network::{Amount, ArcId, NodeId};
use crate::solver::Bound;
use crate::teaching::trace::operation::serialize_exactly;

/// Each question uses only some of the fields.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct WrittenFollowUp {
    #[serde(serialize_with = "write_name")]
    pub question: FollowUp,
    /// Whether the answer is that there is no other cut, or that no bound matters.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub none: bool,
    /// Either side of a cut, or the stops of a path.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub nodes: Vec<String>,
    /// The number of an arc, counted from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub arc: Option<usize>,
    /// The name of one of that arc's bounds.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub bound: String,
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "serialize_exactly")]
    pub amount: Option<Amount>,
}

fn write_name<S: Serializer>(question: &FollowUp, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(question)
}

impl FollowUpJudge {
    pub fn take_written(&mut self, written: &WrittenFollowUp) -> Result<(), FollowUpFault> {
        let answer = self.read(written).ok_or(FollowUpFault::Unreadable)?;
        self.take(answer)
    }

    fn read(&self, written: &WrittenFollowUp) -> Option<FollowUpAnswer> {
        let nodes: Vec<NodeId> = written.nodes.iter().map(|name| self.network.find(name)).collect::<Option<_>>()?;
        Some(match written.question {
            FollowUp::AnotherCut if written.none => FollowUpAnswer::NoOtherCut,
            FollowUp::AnotherCut if nodes.is_empty() => return None,
            FollowUp::AnotherCut => FollowUpAnswer::Cut(self.side_meant_by(&nodes)),
            FollowUp::Bound if written.none => FollowUpAnswer::NoBoundMatters,
            FollowUp::Bound => {
                let index = written.arc?.checked_sub(1).filter(|&index| index < self.network.arcs.len())?;
                let bounds = [Bound::Lower, Bound::Capacity];
                let bound = bounds.into_iter().find(|bound| bound.to_string() == written.bound)?;
                FollowUpAnswer::Bound(ArcId::new(index), bound)
            }
            FollowUp::Paths => FollowUpAnswer::Path(nodes, written.amount?),
        })
    }

    /// The source's side of a cut that is `marked` from either side. The source itself need not be marked.
    pub fn side_meant_by(&self, marked: &[NodeId]) -> Vec<NodeId> {
        let is_sinks_side = marked.contains(&self.sink()) && !marked.contains(&self.source());
        let is_inside = |node: &NodeId| *node == self.source() || marked.contains(node) != is_sinks_side;
        self.network.node_ids().filter(is_inside).collect()
    }
}

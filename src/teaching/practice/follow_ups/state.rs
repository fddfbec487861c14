//! Where the learner is in the questions, and what they can pick there.

use crate::network::{ArcId, Item, NodeId};
use crate::teaching::judge::follow_ups::{FollowUp, FollowUpJudge};
use crate::teaching::practice::question::Reply;

#[derive(Clone, Debug)]
pub struct FollowUps {
    pub judge: FollowUpJudge,
    /// There is none until the learner takes up a question.
    pub step: Option<FollowUpStep>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FollowUpStep {
    /// Which nodes form another cut? These have been picked so far.
    Cut(Vec<NodeId>),
    /// Which arc has a bound that matters?
    Arc,
    /// Which of this arc's bounds is it?
    Bound(ArcId),
    /// Where does the path go after these stops?
    Path(Vec<NodeId>),
    /// How much does the path with these stops carry?
    Amount(Vec<NodeId>),
    /// The learner's answer to this question is on show.
    Answered(FollowUp),
}

impl FollowUpStep {
    pub fn question(&self) -> FollowUp {
        match self {
            Self::Cut(_) => FollowUp::AnotherCut,
            Self::Arc | Self::Bound(_) => FollowUp::Bound,
            Self::Path(_) | Self::Amount(_) => FollowUp::Paths,
            Self::Answered(question) => *question,
        }
    }

    /// Gives the step before the part of the answer that was chosen last, if any part has been chosen.
    pub(super) fn earlier(&self) -> Option<Self> {
        match self {
            Self::Cut(picked) => Some(Self::Cut(picked.split_last()?.1.to_vec())),
            Self::Bound(_) => Some(Self::Arc),
            Self::Path(stops) | Self::Amount(stops) if stops.len() > 1 => {
                Some(Self::Path(stops[..stops.len() - 1].to_vec()))
            }
            _ => None,
        }
    }
}

impl FollowUps {
    /// The step that is waiting for a reply, if one is.
    pub fn asked(&self) -> Option<&FollowUpStep> {
        self.step.as_ref().filter(|step| !matches!(step, FollowUpStep::Answered(_)))
    }

    /// Goes to the first step of `question`, or to its answer if it has one.
    pub(super) fn turn_to(&mut self, question: FollowUp) {
        self.step = Some(match question {
            _ if !self.judge.is_open(question) => FollowUpStep::Answered(question),
            FollowUp::AnotherCut => FollowUpStep::Cut(Vec::new()),
            FollowUp::Bound => FollowUpStep::Arc,
            FollowUp::Paths => FollowUpStep::Path(vec![self.judge.source()]),
        });
    }

    /// Lists the nodes to offer as answers, right and wrong ones alike.
    pub fn offered_nodes(&self) -> Vec<NodeId> {
        let network = &self.judge.network;
        match &self.step {
            Some(FollowUpStep::Cut(_)) => network.node_ids().collect(),
            Some(FollowUpStep::Path(stops)) => {
                let ends = self.judge.arcs_from(stops[stops.len() - 1]).map(|arc| network.arcs[arc].to);
                let mut nodes: Vec<NodeId> = ends.filter(|node| !stops.contains(node)).collect();
                nodes.sort();
                nodes.dedup();
                nodes
            }
            _ => Vec::new(),
        }
    }

    /// Gives the reply that a tap on `item` stands for. What the solver has added to the picture stands for none.
    pub fn reply_to_tap(&self, item: Item) -> Option<Reply> {
        let network = &self.judge.network;
        match (item, self.asked()?) {
            (Item::Node(node), _) => Some(Reply::Node(node)),
            (Item::Arc(arc), FollowUpStep::Path(stops)) => {
                let arc = network.arcs.get(arc.index())?;
                if stops.last() == Some(&arc.from) { Some(Reply::Node(arc.to)) } else { None }
            }
            (Item::Arc(arc), _) => Some(Reply::Arc(arc)),
        }
    }
}

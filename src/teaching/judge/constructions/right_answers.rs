//! The right answer to each question.

use super::answer::{Allowance, Arrangement, ConstructionAnswer};
use super::judge::ConstructionJudge;
use super::question::{CommonEnd, ConstructionQuestion, JoinReason};
use crate::network::{Amount, Cover, NodeId};
use crate::solver::stated::folding::ArcOrigin;

impl ConstructionJudge {
    /// Only the question of what is next has other right answers too.
    pub fn right_answer(&self, question: ConstructionQuestion) -> ConstructionAnswer {
        use ConstructionAnswer::{Arranged, Bounds, Nodes, Pick};
        match question {
            ConstructionQuestion::Next => Pick(self.open[0]),
            ConstructionQuestion::Required(Cover::Nodes) => Arranged(Arrangement::OnNodes),
            ConstructionQuestion::Required(Cover::Arcs) => Arranged(Arrangement::OnArcs),
            ConstructionQuestion::RequiredBounds(_) => Bounds(Allowance::at_least(Amount::whole(1))),
            ConstructionQuestion::Replacement(_) => Arranged(Arrangement::BothWays),
            ConstructionQuestion::EdgeBounds(edge) => Bounds(self.bounds_of(ArcOrigin::Opposite(edge))),
            ConstructionQuestion::Halves(_) => Arranged(Arrangement::EnterFirst),
            ConstructionQuestion::ThroughBounds(node) => Bounds(self.bounds_of(ArcOrigin::Through(node))),
            ConstructionQuestion::Joined(end) => Nodes(self.joined_nodes(end)),
            ConstructionQuestion::EndBounds(end, node) => {
                Bounds(self.bounds_of(end.pick(ArcOrigin::FromSource(node), ArcOrigin::ToSink(node))))
            }
        }
    }

    fn bounds_of(&self, wanted: ArcOrigin) -> Allowance {
        let found = self.goal.folding.added_arcs().find(|&(_, origin)| origin == wanted);
        let (id, _) = found.expect("only the arcs of the plain network are asked about");
        let arc = &self.goal.network.arcs[id];
        Allowance { lower: arc.lower, capacity: arc.capacity }
    }

    /// In order, the stated nodes that `end` is joined to.
    pub fn joined_nodes(&self, end: CommonEnd) -> Vec<NodeId> {
        let joined = self.goal.folding.added_arcs().filter_map(|(_, origin)| match (origin, end) {
            (ArcOrigin::FromSource(node), CommonEnd::Source) | (ArcOrigin::ToSink(node), CommonEnd::Sink) => Some(node),
            _ => None,
        });
        joined.collect()
    }

    /// The `node` must be joined to one of the common ends.
    pub fn join_reason(&self, node: NodeId) -> JoinReason {
        if self.stated.cover.is_some() {
            JoinReason::EndOfRoutes
        } else if !self.stated.is_terminal(node) {
            JoinReason::Supply
        } else if self.stated.nodes[node].terms.is_bounded() {
            JoinReason::BoundedTerminal
        } else {
            JoinReason::FreeTerminal
        }
    }

    /// The judge after the learner who always gives the first right answer.
    pub fn completed(&self) -> Self {
        let mut judge = self.clone();
        while let Some(question) = judge.question() {
            judge.take(&judge.right_answer(question)).expect("a right answer is taken");
        }
        judge
    }
}

//! An optimal flow, and the right answers that have been given about it so far.

use std::rc::Rc;

use super::answer::FollowUpAnswer;
use super::question::FollowUp;
use crate::network::{Amount, ArcId, Network, NodeId};
use crate::solver::Goal;
use crate::solver::programs::FlowFacts;
use crate::teaching::Snapshot;

#[derive(Clone, Debug)]
pub struct FollowUpJudge {
    pub network: Rc<Network>,
    pub facts: Rc<FlowFacts>,
    /// The source's side of the cut that has proved the value, in order. It is empty if no cut was needed.
    pub first_cut: Vec<NodeId>,
    pub answers: Vec<FollowUpAnswer>,
    /// The flow on each arc that no path has taken yet.
    pub unrouted: Vec<Amount>,
    /// How much of the value no path has taken yet.
    pub value_left: Amount,
}

impl FollowUpJudge {
    /// Asks about the flow that the run of `snapshot` ends with. Gives `None` for the goal of a feasible flow.
    pub fn new(network: &Rc<Network>, snapshot: &Snapshot, first_cut: &[NodeId]) -> Option<Self> {
        let goal = snapshot.setup.plan.goal;
        if goal == Goal::Feasible {
            return None;
        }
        let mut last = snapshot.clone();
        while last.advance() {}
        let flow = last.setup.problem.drawn_amounts(&last.ledger.flow);
        let facts = FlowFacts::of(network, goal, &flow)?;
        Some(Self {
            network: Rc::clone(network),
            first_cut: network.node_ids().filter(|node| first_cut.contains(node)).collect(),
            answers: Vec::new(),
            unrouted: flow,
            value_left: facts.graph.scale.amount(facts.graph.value()),
            facts: Rc::new(facts),
        })
    }

    /// Asks about the flow and the cut that the solver finds, if it goes on from `snapshot`.
    pub fn after_solver(network: &Rc<Network>, snapshot: &Snapshot) -> Option<Self> {
        let mut last = snapshot.clone();
        while last.advance() {}
        Self::new(network, &last, &last.proving_set().unwrap_or_default())
    }

    pub fn value(&self) -> Amount {
        self.amount(self.facts.graph.value())
    }

    pub fn amount(&self, units: i64) -> Amount {
        self.facts.graph.scale.amount(units)
    }

    pub fn flow(&self, arc: ArcId) -> Amount {
        self.amount(self.facts.graph.arcs[arc].flow)
    }

    pub fn source(&self) -> NodeId {
        self.facts.graph.source
    }

    pub fn sink(&self) -> NodeId {
        self.facts.graph.sink
    }

    /// There is no other cut to ask for where none was needed, and nothing to split where the value is 0.
    pub fn can_ask(&self, question: FollowUp) -> bool {
        match question {
            FollowUp::AnotherCut => !self.first_cut.is_empty(),
            FollowUp::Bound => true,
            FollowUp::Paths => self.value() > Amount::ZERO,
        }
    }

    pub fn answers_to(&self, question: FollowUp) -> impl Iterator<Item = &FollowUpAnswer> {
        self.answers.iter().filter(move |answer| answer.question() == question)
    }

    /// Whether `question` can be asked, and has yet to be answered in full.
    pub fn is_open(&self, question: FollowUp) -> bool {
        match question {
            FollowUp::Paths => self.value_left > Amount::ZERO,
            FollowUp::AnotherCut | FollowUp::Bound => {
                self.can_ask(question) && self.answers_to(question).next().is_none()
            }
        }
    }
}

//! Which constructions have been made, and what is asked next.

use std::collections::VecDeque;
use std::mem::discriminant;
use std::rc::Rc;

use super::question::{CommonEnd, ConstructionQuestion};
use super::written::WrittenConstruction;
use crate::network::Network;
use crate::solver::stated::construction::Construction;
use crate::solver::stated::plain_form::PlainForm;

/// The learner makes this many constructions of one kind, and bounds this many new arcs of one kind. The rest follow.
/// Hand-ins answer just the questions that are asked, so the number must never change.
const MADE_BY_HAND: usize = 2;

#[derive(Clone, Debug)]
pub struct ConstructionJudge {
    pub stated: Rc<Network>,
    /// The result of all the constructions, from which the right answers are read.
    pub(super) goal: Rc<PlainForm>,
    /// What has been made, in order. Each construction of the learner's is a stage, and so is the rest of its kind.
    pub stages: Vec<Vec<Construction>>,
    /// What has yet to be made, in the order in which it is taught.
    pub open: Vec<Construction>,
    /// The construction that has been picked, with the questions about it that are left.
    in_hand: Option<(Construction, VecDeque<ConstructionQuestion>)>,
    /// The right answers so far.
    pub answers: Vec<WrittenConstruction>,
}

impl ConstructionJudge {
    /// The `stated` problem must have no fault, and must not be plain.
    pub fn new(stated: &Rc<Network>) -> Self {
        let open = Construction::all_for(stated);
        Self {
            stated: Rc::clone(stated),
            goal: Rc::new(PlainForm::after(stated, &open)),
            stages: Vec::new(),
            open,
            in_hand: None,
            answers: Vec::new(),
        }
    }

    /// Gives `None` once the network is plain.
    pub fn question(&self) -> Option<ConstructionQuestion> {
        match &self.in_hand {
            Some((_, questions)) => questions.front().copied(),
            None if self.open.is_empty() => None,
            None => Some(ConstructionQuestion::Next),
        }
    }

    pub(super) fn begin(&mut self, construction: Construction) {
        use ConstructionQuestion::{EdgeBounds, Halves, Replacement, Required, RequiredBounds, ThroughBounds};
        let questions = match construction {
            Construction::Require(cover) => vec![Required(cover), RequiredBounds(cover)],
            Construction::TwoArcs(edge) => vec![Replacement(edge), EdgeBounds(edge)],
            Construction::Split(node) => vec![Halves(node), ThroughBounds(node)],
            Construction::CommonSource => self.questions_on(CommonEnd::Source),
            Construction::CommonSink => self.questions_on(CommonEnd::Sink),
        };
        self.in_hand = Some((construction, questions.into()));
    }

    fn questions_on(&self, end: CommonEnd) -> Vec<ConstructionQuestion> {
        let mut questions = vec![ConstructionQuestion::Joined(end)];
        let mut reasons_asked = Vec::new();
        for node in self.joined_nodes(end) {
            let reason = self.join_reason(node);
            if reasons_asked.iter().filter(|&&asked| asked == reason).count() < MADE_BY_HAND {
                reasons_asked.push(reason);
                questions.push(ConstructionQuestion::EndBounds(end, node));
            }
        }
        questions
    }

    /// Goes on from a question about the construction in hand, which is made once it has none left.
    pub(super) fn pass_question(&mut self) {
        let Some((construction, mut questions)) = self.in_hand.take() else { return };
        questions.pop_front();
        if questions.is_empty() {
            self.make(construction);
        } else {
            self.in_hand = Some((construction, questions));
        }
    }

    fn make(&mut self, made: Construction) {
        let is_same_kind = |other: &Construction| discriminant(other) == discriminant(&made);
        self.open.retain(|&open| open != made);
        self.stages.push(vec![made]);
        let made_of_its_kind = self.stages.iter().flatten().filter(|other| is_same_kind(other)).count();
        if made_of_its_kind == MADE_BY_HAND && self.open.iter().any(is_same_kind) {
            let (rest, others) = self.open.iter().copied().partition(is_same_kind);
            self.stages.push(rest);
            self.open = others;
        }
    }
}

//! How far a learner has come with the constructions, and whether the answer has been folded back.

use std::rc::Rc;

use super::stored::ConstructionMove;
use crate::network::{Network, NodeId};
use crate::solver::Goal;
use crate::teaching::Explanation;
use crate::teaching::constructions::sentences::stages;
use crate::teaching::constructions::{FoldedAnswer, PosedProblem, Stage};
use crate::teaching::judge::constructions::ConstructionJudge;

#[derive(Clone, Debug)]
pub struct StatedPractice {
    /// The run is always on this plain network, in whatever order the constructions were made.
    pub posed: PosedProblem,
    pub constructing: Constructing,
    pub moves: Vec<ConstructionMove>,
    /// The learner's answer, once it has been folded back.
    pub folded: Option<FoldedAnswer>,
}

impl StatedPractice {
    pub fn new(posed: &PosedProblem) -> Self {
        let constructing = Constructing {
            judge: ConstructionJudge::new(&posed.stated),
            marked: Vec::new(),
            posed: posed.clone(),
            network: Rc::clone(&posed.stated),
        };
        Self { posed: posed.clone(), constructing, moves: Vec::new(), folded: None }
    }
}

#[derive(Clone, Debug)]
pub struct Constructing {
    pub judge: ConstructionJudge,
    /// The nodes that have been marked so far, to be joined to a common source or sink.
    pub marked: Vec<NodeId>,
    /// The problem with its stages in the learner's order, so that nothing in the picture changes its id.
    pub(in crate::teaching::practice) posed: PosedProblem,
    /// The problem after the constructions so far.
    pub network: Rc<Network>,
}

impl Constructing {
    pub(super) fn stage(&self) -> Stage<'_> {
        Stage::of(&self.posed, self.judge.stages.len())
    }

    /// Brings the picture in line with the judge, who has just made a construction, and explains it.
    pub(super) fn follow_judge(&mut self, goal: Goal) -> Explanation {
        let mut all_stages = self.judge.stages.clone();
        all_stages.extend(Some(self.judge.open.clone()).filter(|open| !open.is_empty()));
        self.posed = self.posed.in_stages(&all_stages);
        let stage = self.stage();
        let explanation = stages::explanation(&stage, goal);
        self.network = stage.network;
        explanation
    }
}

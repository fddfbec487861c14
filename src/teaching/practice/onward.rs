//! Where a learner is on the way from the bounds to a proven minimum, and what can come next.

use strum::VariantArray;

use super::dialogue::Practice;
use super::question::Question;
use crate::solver::{Direction, Goal, Preflow};

/// The parts of that way, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum PracticeStage {
    FeasibleFlow,
    Lowering,
    Proof,
}

/// How the flow that phase 1 has found stands to the other feasible flows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FoundFlow {
    pub is_minimum: bool,
    pub is_maximum: bool,
}

impl Practice {
    /// Gives `None` for a maximum, which is not on that way, and for a problem that allows no choice of goal.
    pub fn stage(&self) -> Option<PracticeStage> {
        if !self.shows_run() || self.has_fixed_goal() {
            return None;
        }
        match (self.snapshot().setup.plan.goal, &self.question) {
            (Goal::Maximum, _) => None,
            (Goal::Feasible, _) => Some(PracticeStage::FeasibleFlow),
            (Goal::Minimum, Question::Cut(_) | Question::Finished(_)) => Some(PracticeStage::Proof),
            (Goal::Minimum, _) => Some(PracticeStage::Lowering),
        }
    }

    fn has_fixed_goal(&self) -> bool {
        self.posed().is_some_and(|posed| posed.fixed_goal.is_some())
    }

    /// Gives `None` until phase 1 has ended with a feasible flow, from which the learner can go on.
    pub fn found_flow(&self) -> Option<FoundFlow> {
        if self.can_fold_back() || self.has_fixed_goal() {
            return None;
        }
        let problem = &self.snapshot().setup.problem;
        let state = Preflow::new(problem, &self.snapshot().outcome()?.ok()?);
        let has_path = |direction| state.reachable(problem.source, direction).contains(&problem.drawn_sink());
        Some(FoundFlow {
            is_minimum: state.value() == 0 || !has_path(Direction::Along),
            is_maximum: !has_path(Direction::Against),
        })
    }
}

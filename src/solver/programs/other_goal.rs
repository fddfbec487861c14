//! Carries a choice of options over to another goal.

use crate::solver::{Algorithm, Goal, Options};

impl Options {
    /// These options for `goal`. A path algorithm of another goal is replaced by that of `goal`, and a change of goal
    /// resets the start to its default.
    pub(crate) fn turned_to(self, goal: Goal) -> Self {
        let mut options = Self { goal, ..self };
        if !self.algorithm.serves(goal) {
            match goal {
                Goal::Minimum => options.algorithm = Algorithm::DecreasingPath,
                Goal::Maximum => options.algorithm = Algorithm::AugmentingPath,
                Goal::Feasible => {}
            }
        }
        if goal != self.goal {
            options.start = None;
        }
        options
    }
}

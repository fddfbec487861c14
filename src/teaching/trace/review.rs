//! What the page needs to play back a trace that somebody has opened.

use super::check::Check;
use super::operation::TraceLine;
use crate::solver::{Algorithm, Goal, Options};
use crate::teaching::Snapshot;

/// Gives the `present` options with the goal and the algorithm that the operations of a trace imply. What the
/// operations leave open stays as it is.
pub fn implied_options(lines: &[TraceLine], present: Options) -> Options {
    let has = |kind| lines.iter().any(|line| line.operation.op == kind);
    let goal = if has("reduce") || has("feasible") {
        Goal::Feasible
    } else if has("push") {
        Goal::Maximum
    } else if has("pull") || has("decrease") {
        Goal::Minimum
    } else {
        present.goal
    };
    let algorithm = if has("phase") {
        Algorithm::DeficitScaling
    } else if has("decrease") {
        Algorithm::DecreasingPath
    } else if has("augment") {
        goal.pick(Algorithm::ReverseMaxFlow, Algorithm::AugmentingPath)
    } else if present.algorithm.is_preflow() {
        present.algorithm
    } else {
        Algorithm::default()
    };
    Options { algorithm, ..present.turned_to(goal) }
}

impl Check {
    /// Gives the start of a run that makes the legal moves of the trace, if there is a flow to start from.
    pub fn watched_run(&self) -> Option<Snapshot> {
        self.run.clone()
    }
}

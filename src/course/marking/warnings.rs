//! What a lecturer should know about an assignment before giving it out.

use super::flaw::Flaw;
use super::sentences;
use super::shares::Shares;
use crate::course::exercise::sample_exercise;
use crate::course::files::{Assignment, AssignmentVersion, ExerciseSpec};
use crate::solver::{Goal, Start};

/// A sentence for each exercise that has a flaw. An exercise that cannot be set at all is left to `course::check`.
pub fn warnings(assignment: &Assignment) -> Vec<String> {
    let mut warnings = Vec::new();
    for (number, spec) in (1..).zip(&assignment.exercises) {
        if let Some(flaw) = flaw(assignment, spec) {
            warnings.push(sentences::warning(number, flaw));
        }
    }
    warnings
}

fn flaw(assignment: &Assignment, spec: &ExerciseSpec) -> Option<Flaw> {
    if spec.network.is_none() {
        // A generated network needs moves from its own starting flow, so only another start has to be tried.
        let start = spec.options.start?;
        if assignment.version == AssignmentVersion::One {
            let is_another_start = start != Start::Given && spec.options.goal != Goal::Feasible;
            return is_another_start.then_some(Flaw::StartIgnored);
        }
    }
    let exercise = sample_exercise(assignment, spec).ok()?;
    let shares = Shares::of(&exercise.judged_run(), assignment.version);
    if shares.moves > 0.0 {
        None
    } else if shares.set > 0.0 {
        Some(Flaw::NoMoveNeeded)
    } else if !exercise.stated.is_plain() {
        Some(Flaw::NoRun)
    } else if shares.is_required {
        Some(Flaw::OnlyTheReduction)
    } else if !exercise.questions.is_empty() {
        Some(Flaw::OnlyTheQuestions)
    } else {
        Some(Flaw::NothingToDo)
    }
}

//! How the marks of an exercise are shared between its parts.

use crate::course::SetExercise;
use crate::course::files::AssignmentVersion;
use crate::teaching::judge::JudgedRun;

/// The share of the constructions, of the reduction, and of the cut or the witness, in an exercise that has moves too.
const SIDE_SHARE: f64 = 0.2;

/// The share of the questions that follow the cut, in an exercise that has any.
const SHARE_OF_QUESTIONS: f64 = 0.3;

/// The other parts share what the constructions leave, in their usual proportions. If there is nothing else to do, the
/// constructions get all the marks.
pub fn share_of_constructions(exercise: &SetExercise) -> f64 {
    if exercise.stated.is_plain() {
        0.0
    } else if !exercise.questions.is_empty() || Shares::of(&exercise.judged_run(), exercise.version).is_required {
        SIDE_SHARE
    } else {
        1.0
    }
}

/// The other parts share what the questions leave. If there is nothing else to do, the questions get all the marks.
pub fn share_of_questions(exercise: &SetExercise) -> f64 {
    if exercise.questions.is_empty() {
        0.0
    } else if Shares::of(&exercise.judged_run(), exercise.version).is_required {
        SHARE_OF_QUESTIONS
    } else {
        1.0
    }
}

/// The shares add up to 1, unless the exercise leaves nothing to do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shares {
    pub reduction: f64,
    pub moves: f64,
    pub set: f64,
    /// Whether the exercise counts towards the total even if no work is handed in for it.
    pub is_required: bool,
}

impl Shares {
    /// The moves get what the other parts leave. If the `run` needs no moves, that goes to its cut or witness, or else
    /// to its reduction.
    pub fn of(run: &JudgedRun, version: AssignmentVersion) -> Self {
        let has_reduction = run.first.is_phase_one();
        let reduction_is_required = has_reduction && version != AssignmentVersion::One;
        let reduction = if reduction_is_required { SIDE_SHARE } else { 0.0 };
        let needs_a_set = run.needs_a_set();
        if run.moves_left() > 0 {
            let set = if needs_a_set { SIDE_SHARE } else { 0.0 };
            Self { reduction, moves: 1.0 - reduction - set, set, is_required: true }
        } else if needs_a_set {
            Self { reduction, moves: 0.0, set: 1.0 - reduction, is_required: true }
        } else {
            // A hand-in of version 1 cannot hold the reduction, so its assignment cannot insist on one.
            let reduction = if has_reduction { 1.0 } else { 0.0 };
            Self { reduction, moves: 0.0, set: 0.0, is_required: reduction_is_required }
        }
    }
}

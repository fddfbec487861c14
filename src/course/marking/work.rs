//! The mark for one student's work on one exercise.

use super::sentences;
use super::shortfall::Shortfall;
use crate::course::SetExercise;
use crate::course::files::ExerciseWork;
use crate::teaching::Prose;
use crate::teaching::judge::{JudgedRun, MistakeKind};

const FULL_MARKS: f64 = 100.0;

/// The share of an exercise's marks that its cut or witness gets, if it needs one.
const CUT_SHARE: f64 = 0.2;

/// This is added before rounding down, so that a floating-point error cannot cost a tenth of a mark.
const ROUNDING_ALLOWANCE: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub struct WorkMark {
    /// The score, from 0 to 100.
    pub score: f64,
    /// Why the score is less than 100, if it is.
    pub shortfall: Option<Prose>,
    /// The kind of the first illegal move, or of a wrong cut.
    pub(super) mistake: Option<MistakeKind>,
    /// Whether the moves are all legal and reach the end of the run.
    pub has_all_moves: bool,
}

/// The legal moves earn marks by how much of the run they cover. The cut counts only when the moves are complete.
pub fn mark_work(exercise: &SetExercise, work: &ExerciseWork) -> WorkMark {
    let mut run = exercise.judged_run();
    let moves_share = if run.needs_a_set() { 1.0 - CUT_SHARE } else { 1.0 };
    let Replay { legal_moves, moves_left, shortfall } = replay(&mut run, work);
    let Some(shortfall) = shortfall else {
        return WorkMark { score: FULL_MARKS, shortfall: None, mistake: None, has_all_moves: true };
    };
    let share = if legal_moves == 0 {
        // This also covers a run that needs no moves, in which the cut is all of the work.
        0.0
    } else if shortfall.has_all_moves() {
        moves_share
    } else {
        // An illegal move costs something even if it comes after the end of the run.
        let length = legal_moves + moves_left.max(1);
        moves_share * legal_moves as f64 / length as f64
    };
    WorkMark {
        score: round_down_to_tenths(FULL_MARKS * share),
        shortfall: Some(sentences::shortfall(&shortfall)),
        mistake: shortfall.mistake(),
        has_all_moves: shortfall.has_all_moves(),
    }
}

/// The score for a whole assignment, in which every exercise counts the same.
pub fn total(marks: &[WorkMark]) -> f64 {
    let sum: f64 = marks.iter().map(|mark| mark.score).sum();
    round_down_to_tenths(sum / marks.len().max(1) as f64)
}

/// Scores are rounded down, so that only full marks show as 100.
fn round_down_to_tenths(score: f64) -> f64 {
    (score * 10.0 + ROUNDING_ALLOWANCE).floor() / 10.0
}

/// How far a student's work gets.
struct Replay {
    legal_moves: usize,
    /// How many moves the solver needs after the legal ones.
    moves_left: usize,
    shortfall: Option<Shortfall>,
}

fn replay(run: &mut JudgedRun, work: &ExerciseWork) -> Replay {
    let mut legal_moves = 0;
    for operation in work.moves.iter().filter(|operation| operation.is_move()) {
        if let Err(mistake) = run.perform(operation) {
            let illegal =
                Shortfall::IllegalMove { number: legal_moves + 1, kind: mistake.kind, reason: mistake.reason };
            return Replay { legal_moves, moves_left: run.moves_left(), shortfall: Some(illegal) };
        }
        legal_moves += 1;
    }
    let moves_left = run.moves_left();
    let shortfall = if moves_left == 0 {
        conclude(run, &work.cut)
    } else if legal_moves == 0 {
        Some(Shortfall::NoMoves)
    } else {
        Some(Shortfall::Unfinished { made: legal_moves, left: moves_left })
    };
    Replay { legal_moves, moves_left, shortfall }
}

/// Ends a run whose moves are complete with the student's `cut`, and returns what is wrong with it, if anything.
fn conclude(run: &mut JudgedRun, cut: &[String]) -> Option<Shortfall> {
    let cut = if cut.is_empty() { None } else { Some(cut) };
    if let Err(mistake) = run.conclude(cut) {
        return Some(Shortfall::WrongConclusion { kind: mistake.kind, reason: mistake.reason });
    }
    if run.is_finished() { None } else { Some(Shortfall::MissingSet) }
}

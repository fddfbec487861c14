//! The mark for one student's work on one exercise.

use super::questions::replay_questions;
use super::replay::{Replay, replay_constructions, replay_moves, replay_reduction};
use super::sentences;
use super::shares::{Shares, share_of_constructions, share_of_questions};
use super::shortfall::Shortfall;
use crate::course::SetExercise;
use crate::course::files::{Costs, ExerciseWork, Scoring};
use crate::teaching::Prose;
use crate::teaching::judge::MistakeKind;

const FULL_MARKS: f64 = 100.0;

/// This is added before rounding down, so that a floating-point error cannot cost a tenth of a mark.
const ROUNDING_ALLOWANCE: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub struct WorkMark {
    /// The score, from 0 to 100.
    pub score: f64,
    /// The score before the cost of mistakes and hints. This is what the replay proves.
    pub earned: f64,
    /// The mistakes and hints that are charged for. There are none if the scoring is by completion.
    pub costs: Costs,
    /// What the work lacks. There is nothing once the exercise is finished, even if mistakes have cost marks.
    pub shortfall: Option<Prose>,
    /// The kind of the first illegal move, or of a wrong cut or a wrong answer about the reduction.
    pub(super) mistake: Option<MistakeKind>,
    /// Whether the moves are all legal and reach the end of the run.
    pub has_all_moves: bool,
    /// An exercise that leaves nothing to do scores 0, and is left out of the total.
    pub is_counted: bool,
}

/// Each part earns its share by how much of it is done. The cut counts only when the moves are complete, and the
/// questions only after a right cut.
pub fn mark_work(exercise: &SetExercise, work: &ExerciseWork) -> WorkMark {
    let start = exercise.judged_run();
    let shares = Shares::of(&start, exercise.version);
    let reduction = if shares.reduction > 0.0 { replay_reduction(&start, work) } else { Replay::COMPLETE };
    let moves = replay_moves(&start, work);
    let has_all_moves = moves.shortfall.as_ref().is_none_or(Shortfall::has_all_moves);

    let set_share = if moves.shortfall.is_none() { shares.set } else { 0.0 };
    let share = shares.reduction * reduction.way + shares.moves * moves.way + set_share;
    let has_questions = !exercise.questions.is_empty();
    let questions = if has_questions && moves.shortfall.is_none() {
        replay_questions(exercise, work)
    } else {
        Replay { way: 0.0, shortfall: None }
    };
    let question_share = share_of_questions(exercise);
    let share = (1.0 - question_share) * share + question_share * questions.way;
    let constructions = replay_constructions(exercise, work);
    let construction_share = share_of_constructions(exercise);
    let share = (1.0 - construction_share) * share + construction_share * constructions.way;
    let earned = round_down_to_tenths(FULL_MARKS * share);
    let is_required = shares.is_required || has_questions || construction_share > 0.0;
    let is_counted = is_required || (earned == FULL_MARKS && moves.shortfall.is_none());
    let earned = if is_counted { earned } else { 0.0 };

    let shortfall = chief_shortfall(reduction.shortfall, moves.shortfall).or(questions.shortfall);
    let shortfall = chief_shortfall(constructions.shortfall, shortfall);
    // Work on an exercise that is not counted can be wrong, but it cannot be incomplete.
    let shortfall = shortfall.filter(|shortfall| is_counted || shortfall.mistake().is_some());
    let costs = charged_costs(exercise.scoring, work);
    WorkMark {
        score: round_down_to_tenths(costs.score_left_of(earned)),
        earned,
        costs,
        shortfall: shortfall.as_ref().map(sentences::shortfall),
        mistake: shortfall.as_ref().and_then(Shortfall::mistake),
        has_all_moves,
        is_counted,
    }
}

/// The score for a whole assignment, in which every exercise that is counted counts the same.
pub fn total(marks: &[WorkMark]) -> f64 {
    let sum: f64 = marks.iter().map(|mark| mark.score).sum();
    let counted = marks.iter().filter(|mark| mark.is_counted).count();
    round_down_to_tenths(sum / counted.max(1) as f64)
}

/// What an earlier part of an exercise lacks is named first, unless a later part is wrong.
fn chief_shortfall(earlier: Option<Shortfall>, later: Option<Shortfall>) -> Option<Shortfall> {
    let later_is_wrong = later.as_ref().is_some_and(|shortfall| shortfall.mistake().is_some());
    if later_is_wrong { later } else { earlier.or(later) }
}

/// Every mistake that the work lists is charged for, even if its count says less.
fn charged_costs(scoring: Scoring, work: &ExerciseWork) -> Costs {
    match scoring {
        Scoring::Completion => Costs::default(),
        Scoring::Costs => Costs { mistakes: work.costs.mistakes.max(work.mistakes.len()), ..work.costs },
    }
}

/// Scores are rounded down, so that only full marks show as 100.
fn round_down_to_tenths(score: f64) -> f64 {
    (score * 10.0 + ROUNDING_ALLOWANCE).floor() / 10.0
}

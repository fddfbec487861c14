//! Keeps a student's attempt at an exercise up to date, in such a way that its mark never falls.

use super::coursework::Attempt;
use crate::course::SetExercise;
use crate::course::files::{ExerciseWork, Scoring};
use crate::course::marking::shares::Shares;
use crate::course::marking::work::{WorkMark, mark_work};
use crate::teaching::practice::{Practice, Progress};

impl Attempt {
    /// What is handed in: the moves that got furthest, and all the mistakes and costs on the way.
    pub fn work(&self, exercise: &SetExercise) -> ExerciseWork {
        let moves = work_of_moves(exercise, self.furthest_moves());
        ExerciseWork { mistakes: self.progress.mistakes.clone(), costs: self.costs, ..moves }
    }

    /// An attempt is marked just as the lecturer will mark its hand-in.
    pub fn mark(&self, exercise: &SetExercise) -> WorkMark {
        mark_work(exercise, &self.work(exercise))
    }

    /// Takes the `progress` that has followed from this attempt's own, and charges for its new mistakes and hints.
    pub fn record(&mut self, exercise: &SetExercise, progress: &Progress) {
        let score_before = self.mark(exercise).score;
        if exercise.scoring == Scoring::Costs {
            let new_mistakes = progress.mistakes.len().saturating_sub(self.progress.mistakes.len());
            let new_hints = progress.hints.saturating_sub(self.progress.hints);
            self.costs.mistakes = self.costs.mistakes.saturating_add(new_mistakes);
            self.costs.hints = self.costs.hints.saturating_add(new_hints);
        }
        let furthest_before = self.furthest_moves().to_vec();
        self.progress = progress.clone();
        self.best.clear();
        self.keep_moves_if_further(exercise, &furthest_before);
        self.keep_score(exercise, score_before);
    }

    /// Takes in an `other` attempt at the same exercise, such as another tab's. The progress stays as it is, since the
    /// student may be in the middle of it. The further moves and the greater costs count.
    pub fn merge(&mut self, exercise: &SetExercise, other: &Self) {
        let better_score = self.mark(exercise).score.max(other.mark(exercise).score);
        self.costs.mistakes = self.costs.mistakes.max(other.costs.mistakes);
        self.costs.hints = self.costs.hints.max(other.costs.hints);
        self.keep_moves_if_further(exercise, other.furthest_moves());
        self.keep_score(exercise, better_score);
    }

    fn keep_moves_if_further(&mut self, exercise: &SetExercise, moves: &[String]) {
        let earned = |moves| mark_work(exercise, &work_of_moves(exercise, moves)).earned;
        if earned(moves) > earned(self.furthest_moves()) {
            self.best = moves.to_vec();
        }
    }

    /// Makes sure that the costs are not taken from a `score` that the student has had.
    fn keep_score(&mut self, exercise: &SetExercise, score: f64) {
        if exercise.scoring == Scoring::Costs && self.mark(exercise).score < score {
            self.costs.kept = score;
        }
    }
}

/// Stored moves are in a short form. Replaying them gives the full operations.
fn work_of_moves(exercise: &SetExercise, moves: &[String]) -> ExerciseWork {
    let practice = Practice::new(&exercise.stated, &exercise.start, exercise.options, &Progress::of_moves(moves))
        .expect("a set exercise has a start");
    // The reduction is left out where it earns nothing, so that such a hand-in can stay at version 1.
    let reduction_counts = Shares::of(&exercise.judged_run(), exercise.version).reduction > 0.0;
    ExerciseWork {
        constructions: practice.construction_answers(),
        reduction: if reduction_counts { practice.reduction_answers() } else { Vec::new() },
        moves: practice.operations(),
        cut: practice.set_names(),
        answers: if exercise.questions.is_empty() { Vec::new() } else { practice.follow_up_answers() },
        ..ExerciseWork::default()
    }
}

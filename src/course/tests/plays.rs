//! The marks of whatever a student can do in Practice.

use oorandom::Rand32;
use proptest::prelude::*;

use super::fixtures::{assignment, first_exercise, mark_file};
use super::player::{answer_rightly, any_assignment, random_replies, reply_legally, resume, with_costs};
use crate::course::files::{Assignment, ExerciseWork, HandIn};
use crate::course::marking::work::mark_work;
use crate::course::{SetExercise, warnings};
use crate::page::storage::coursework::Attempt;
use crate::solver::{Algorithm, Goal};
use crate::teaching::generate::Difficulty;
use crate::teaching::practice::{Practice, Progress, Reply};
use crate::testing::seeded;

const STUDENT: &str = "id1";

/// The score that the lecturer gets from the file that is handed in for `attempt`.
fn handed_in_score(assignment: &Assignment, exercise: &SetExercise, attempt: &Attempt) -> f64 {
    let hand_in =
        HandIn { student: STUDENT.into(), assignment: Some(assignment.id()), work: vec![attempt.work(exercise)] };
    mark_file(assignment, hand_in.write().as_bytes()).unwrap().score()
}

fn check_legal_play(assignment: &Assignment, seed: u64) {
    let exercise = first_exercise(assignment, STUDENT);
    assert_eq!(mark_work(&exercise, &ExerciseWork::default()).score, 0.0);

    let mut random = Rand32::new(seed);
    let mut practice = resume(&exercise, &Progress::default());
    // Each attempt is made anew, so that only its moves count, and nothing that is remembered of earlier marks.
    let mut attempt = Attempt::default();
    let mut score = 0.0;
    while !practice.is_finished() {
        practice = reply_legally(&practice, &mut random);
        if practice.progress().moves != attempt.progress.moves {
            attempt = Attempt { progress: practice.progress(), ..Attempt::default() };
            let score_before = std::mem::replace(&mut score, attempt.mark(&exercise).score);
            assert!(score >= score_before, "{score} after {score_before}");
        }
    }
    if attempt.work(&exercise) == ExerciseWork::default() {
        // The play held nothing that a hand-in could show.
        assert!(!attempt.mark(&exercise).is_counted);
        assert!(warnings(assignment)[0].contains("leaves nothing to do"));
    } else {
        assert_eq!(handed_in_score(assignment, &exercise, &attempt), 100.0);
    }
    assert_eq!(attempt.mark(&exercise).shortfall, None);
}

fn start_over(exercise: &SetExercise, practice: &Practice) -> Practice {
    resume(exercise, &Progress { moves: Vec::new(), answer: None, ..practice.progress() })
}

/// Plays with mistakes, hints, undoing and starting over. The score must be the greatest that the marks earned so far,
/// less the costs so far, have ever come to.
fn check_untidy_play(assignment: &Assignment, seed: u64) {
    let exercise = first_exercise(assignment, STUDENT);
    let mut random = Rand32::new(seed);
    let mut practice = resume(&exercise, &Progress::default());
    let mut attempt = Attempt::default();
    let mut hints = 0;
    let mut expected: f64 = 0.0;
    for _ in 0..40 {
        match random.rand_range(0..16) {
            0 => practice = start_over(&exercise, &practice),
            1 => practice.reply(Reply::Undo),
            2 => {
                hints += usize::from(practice.has_more_hints());
                practice.reply(Reply::Hint);
            }
            3 | 4 => random_replies(&practice, &mut random).into_iter().for_each(|reply| practice.reply(reply)),
            5..10 => practice = reply_legally(&practice, &mut random),
            _ => practice = answer_rightly(&practice),
        }
        let progress = practice.progress();
        attempt.record(&exercise, &progress);
        let cost = 5 * progress.mistakes.len() + 2 * hints;
        let earned = Attempt { progress, ..Attempt::default() }.mark(&exercise).earned;
        expected = expected.max(earned - cost as f64);
        let score = attempt.mark(&exercise).score;
        assert!((score - expected).abs() < 0.01, "{score} against {expected}");
    }
    assert_eq!(handed_in_score(assignment, &exercise, &attempt), attempt.mark(&exercise).score);
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn no_work_gets_0_and_legal_moves_never_lower_the_mark_until_it_is_100(assignment in any_assignment(), seed: u64) {
        check_legal_play(&assignment, seed);
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn costs_are_taken_only_from_later_marks_and_are_never_wiped_out(assignment in any_assignment(), seed: u64) {
        check_untidy_play(&with_costs(assignment), seed);
    }
}

/// Makes this many mistakes and then this many right moves, from the start.
fn attempt_with(exercise: &SetExercise, mistakes: usize, moves: usize) -> Attempt {
    let mut practice = resume(exercise, &Progress::default());
    for _ in 0..mistakes {
        practice.reply(Reply::Node(exercise.network.first_sink().unwrap()));
    }
    for _ in 0..moves {
        practice = answer_rightly(&practice);
    }
    let mut attempt = Attempt::default();
    attempt.record(exercise, &practice.progress());
    attempt
}

#[test]
fn four_mistakes_cost_20_marks_or_nothing_as_the_lecturer_has_chosen() {
    let by_completion = assignment(Goal::Minimum, Algorithm::Generic, Difficulty::Easy);
    for (assignment, score) in [(with_costs(by_completion.clone()), 80.0), (by_completion, 100.0)] {
        let exercise = first_exercise(&assignment, STUDENT);
        let attempt = attempt_with(&exercise, 4, 30);
        assert_eq!(handed_in_score(&assignment, &exercise, &attempt), score);
        assert_eq!(attempt.mark(&exercise).shortfall, None);
    }
}

#[test]
fn merged_attempts_keep_the_better_score_and_the_greater_costs() {
    let assignment = with_costs(assignment(Goal::Minimum, Algorithm::Generic, Difficulty::Easy));
    let exercise = first_exercise(&assignment, STUDENT);
    let (careful, careless) = (attempt_with(&exercise, 0, 4), attempt_with(&exercise, 6, 1));
    for (mut merged, other) in [(careful.clone(), &careless), (careless.clone(), &careful)] {
        merged.merge(&exercise, other);
        assert_eq!(merged.mark(&exercise).score, careful.mark(&exercise).score);

        let mut practice = resume(&exercise, &merged.progress);
        while !practice.is_finished() {
            practice = answer_rightly(&practice);
        }
        merged.record(&exercise, &practice.progress());
        assert_eq!(merged.mark(&exercise).score, 70.0);
    }
}

//! Exercises with the questions that follow the cut: their marks, their files and their papers.

use proptest::prelude::*;
use strum::VariantArray;

use super::fixtures::{first_exercise, mark_file, of_own_network, solvers_work};
use super::player::{answer_rightly, any_assignment, resume};
use crate::course::files::{Assignment, AssignmentVersion, HandIn};
use crate::course::paper::class_list::ClassList;
use crate::course::paper::{Paper, for_class};
use crate::page::storage::coursework::{Attempt, Coursework};
use crate::solver::Goal;
use crate::teaching::judge::follow_ups::FollowUp;
use crate::teaching::practice::{Progress, Reply};
use crate::testing::{seeded, typed};

/// A maximum of 4, whose optimal cuts are {s} and {s, a}.
fn chain() -> Assignment {
    let network = typed("s a 0 4 0;a b 0 4 0;b t 0 9 0");
    let mut assignment = of_own_network(AssignmentVersion::Two, network, Goal::Maximum);
    assignment.exercises[0].questions = FollowUp::VARIANTS.to_vec();
    assignment
}

/// The score and the notes of a hand-in with the solver's moves, this `cut`, and these `answers` in JSON.
fn marked(cut: &str, answers: &str) -> (f64, String) {
    let assignment = chain();
    let moves = serde_json::to_string(&solvers_work(&first_exercise(&assignment, "x")).moves).unwrap();
    let work = format!(r#"{{"moves": {moves}, "cut": [{cut}], "answers": [{answers}]}}"#);
    let file = format!(r#"{{"format": "minflow-hand-in", "version": 3, "student": "x", "work": [{work}]}}"#);
    let mark = mark_file(&assignment, file.as_bytes()).unwrap();
    (mark.score(), mark.notes())
}

#[test]
fn each_question_has_ten_marks_and_is_marked_apart() {
    let cut = r#"{"question": "another-cut", "nodes": ["b", "t"]}"#;
    let bound = r#"{"question": "bound", "arc": 2, "bound": "capacity"}"#;
    let half = r#"{"question": "paths", "nodes": ["s", "a", "b", "t"], "amount": 2}"#;
    assert_eq!(marked(r#""s""#, "").0, 70.0);
    assert_eq!(marked(r#""s""#, half).0, 75.0);
    assert_eq!(marked(r#""s""#, &[half, cut, half, bound].join(",")), (100.0, String::new()));

    let (score, notes) = marked(r#""s", "a""#, &[cut, bound].join(","));
    assert_eq!(score, 80.0);
    assert!(notes.contains("the first cut again"), "{notes}");
    // A guess that is wrong cannot be followed by another, and nothing counts after a wrong first cut.
    assert_eq!(marked(r#""s""#, &[r#"{"question": "bound", "none": true}"#, bound].join(",")).0, 70.0);
    assert_eq!(marked(r#""s", "a", "b""#, bound).0, 56.0);
    assert_eq!(marked(r#""s""#, r#"{"question": "bound", "arc": 9, "bound": "capacity"}"#).0, 70.0);
}

#[test]
fn only_files_with_questions_are_of_version_three() {
    let with = chain();
    let mut without = with.clone();
    without.exercises[0].questions.clear();
    assert_ne!(with.id(), without.id());
    for (assignment, version) in [(with, 3), (without, 2)] {
        assert_eq!(Assignment::read(assignment.write().as_bytes()).unwrap().0.id(), assignment.id());
        let stored = Coursework { assignment, ..Coursework::default() }.write();
        let stored: serde_json::Value = stored.parse().unwrap();
        assert_eq!([&stored["version"], &stored["assignment"]["version"]], [version, version]);
    }
}

#[test]
fn the_worksheet_asks_the_questions_and_only_the_key_answers_them() {
    let class = ClassList::read("x", None).unwrap();
    let [worksheet, key] = [Paper::Worksheet, Paper::Solution].map(|paper| for_class(paper, &chain(), &class).unwrap());
    assert!(worksheet.contains("Find another optimal cut") && !worksheet.contains("The capacity of"));
    assert!(key.contains("Find another optimal cut") && key.contains("The capacity of"));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn each_right_answer_raises_the_mark_and_the_hand_in_earns_it_all(mut assignment in any_assignment()) {
        prop_assume!(assignment.exercises[0].options.goal != Goal::Feasible);
        assignment.version = AssignmentVersion::Two;
        // The search for a generated network can take minutes if its start is the answer and its labels are zero.
        assignment.exercises[0].options.start = None;
        assignment.exercises[0].questions = FollowUp::VARIANTS.to_vec();
        let exercise = first_exercise(&assignment, "x");
        let mut practice = resume(&exercise, &Progress::default());
        while !practice.is_finished() {
            practice = answer_rightly(&practice);
        }
        let mut attempt = Attempt::default();
        attempt.record(&exercise, &practice.progress());
        for &question in &exercise.questions {
            practice.reply(Reply::TakeUp(question));
            while practice.asked_follow_up().is_some() {
                let before = attempt.mark(&exercise);
                practice = answer_rightly(&practice);
                attempt.record(&exercise, &practice.progress());
                prop_assert!(before.shortfall.is_some() && attempt.mark(&exercise).score > before.score);
            }
        }
        let hand_in = HandIn { student: "x".into(), assignment: None, work: vec![attempt.work(&exercise)] };
        prop_assert_eq!(mark_file(&assignment, hand_in.write().as_bytes()).unwrap().score(), 100.0);
    }
}

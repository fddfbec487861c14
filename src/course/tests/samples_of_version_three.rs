//! The frozen samples that hold questions. Their student has answered all of them, after one wrong answer.

use super::fixtures::{frozen, mark_file};
use super::player::resume;
use crate::course::exercises;
use crate::course::files::{Assignment, HandIn};
use crate::page::storage::coursework::Coursework;
use crate::page::storage::saved::SavedWork;
use crate::page::storage::storable::Storable;
use crate::page::storage::suspend_data::SuspendData;

fn frozen_text(name: &str) -> String {
    String::from_utf8(frozen(name)).unwrap()
}

fn frozen_assignment() -> Assignment {
    let (assignment, notices) = Assignment::read(&frozen("assignment-v3.json")).unwrap();
    assert_eq!(notices, Vec::<String>::new());
    assignment
}

fn frozen_coursework() -> Coursework {
    Coursework::read(&frozen_text("coursework-v3.json")).unwrap()
}

#[test]
fn the_hand_in_names_the_assignment_and_has_full_marks() {
    let mark = mark_file(&frozen_assignment(), &frozen("hand-in-v3.json")).unwrap();
    assert_eq!((mark.score(), mark.hand_in.assignment), (100.0, Some(frozen_assignment().id())));
}

#[test]
fn the_coursework_opens_whole_and_gives_the_hand_in() {
    let coursework = frozen_coursework();
    assert_eq!(coursework.assignment, frozen_assignment());
    let exercises = exercises(&coursework.assignment, "id17").unwrap();
    let work: Vec<_> = coursework.attempts.iter().zip(&exercises).map(|(attempt, set)| attempt.work(set)).collect();
    assert_eq!(work, HandIn::read(&frozen("hand-in-v3.json")).unwrap().work);
}

#[test]
fn the_suspend_data_holds_the_same_attempts() {
    let SuspendData::Record(record) = SuspendData::read(&frozen_text("suspend-data-v3.txt")) else { panic!("unread") };
    assert!(record.to_suspend_data().starts_with("3."));
    assert!(record.exercises.into_iter().map(|exercise| exercise.attempt).eq(frozen_coursework().attempts));
}

#[test]
fn the_autosave_of_version_four_holds_the_answers_to_the_first_exercise() {
    let saved = <SavedWork as Storable>::read(&frozen_text("autosave-v4.json")).unwrap();
    let exercise = exercises(&frozen_assignment(), "id17").unwrap().remove(0);
    assert_eq!(resume(&exercise, &saved.progress).progress(), frozen_coursework().attempts[0].progress);
    assert!(Storable::write(&saved).contains(r#""version":4"#));
}

//! Reading assignment files.

use serde_json::Value;

use super::fixtures::frozen;
use crate::course::files::Assignment;
use crate::course::marking::Marks;
use crate::course::{check, exercises};

fn frozen_assignment() -> Assignment {
    let (assignment, notices) = Assignment::read(&frozen("assignment-v1.json")).unwrap();
    assert_eq!(notices, Vec::<String>::new());
    assignment
}

/// Asserts that an assignment file with these JSON `members` is refused, by an error that holds `expected`.
fn assert_refused(members: &str, expected: &str) {
    let file = format!(r#"{{"format": "minflow-assignment", {members}}}"#);
    let checked = Assignment::read(file.as_bytes()).and_then(|(assignment, _)| check(&assignment));
    let message = checked.unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}

#[test]
fn the_frozen_assignment_sets_the_frozen_exercises() {
    let assignment = frozen_assignment();
    assert_eq!(assignment.title, "Week 5");
    assert_eq!(assignment.exercises.len(), 5);

    let exercises = exercises(&assignment, "id17").unwrap();
    let networks: Vec<Value> = exercises.iter().map(|exercise| exercise.network.to_json().parse().unwrap()).collect();
    let expected: Vec<Value> = serde_json::from_slice(&frozen("exercises-id17.json")).unwrap();
    assert_eq!(networks, expected);
}

#[test]
fn the_frozen_assignment_keeps_the_id_that_it_was_given_out_with() {
    assert_eq!(frozen_assignment().id(), "6675935a10252643");
}

#[test]
fn the_frozen_hand_in_gets_full_marks_for_the_frozen_assignment() {
    let mut marks = Marks::default();
    marks.add(&frozen_assignment(), "f", Ok(frozen("hand-in-v1.json")));
    assert!(marks.rejected.is_empty());
    assert_eq!(marks.students[0].score(), 100.0);
}

#[test]
fn a_bad_assignment_is_refused_with_its_place() {
    assert_refused(r#""version": 4, "exercises": [{}]"#, "version 4");
    assert_refused(r#""version": 2, "exercises": [{"questions": ["paths"]}]"#, r#"needs "version": 3"#);
    assert_refused(r#""version": 3, "exercises": [{"questions": ["cuts"]}]"#, "another-cut");
    assert_refused(r#""version": 3, "exercises": [{"goal": "feasible", "questions": ["paths"]}]"#, "a minimum or");
    assert_refused(r#""version": 1, "exercises": []"#, "from 1 to 20 exercises");
    assert_refused(
        r#""version": 1, "exercises": [{}, {"difficulty": "cruel"}]"#,
        r#"exercise 2: "difficulty": unknown difficulty"#,
    );
    assert_refused(r#""version": 1, "seed": -1, "exercises": [{}]"#, r#""seed": expected a whole number"#);
}

#[test]
fn a_lecturers_network_with_no_feasible_flow_is_refused() {
    let arcs = r#"[{"from": "s", "to": "a", "lower": 3}, {"from": "a", "to": "t", "capacity": 1}]"#;
    let network = format!(r#"{{"source": "s", "sink": "t", "arcs": {arcs}}}"#);
    assert_refused(
        &format!(r#""version": 1, "exercises": [{{"network": {network}}}]"#),
        "exercise 1: its network has no feasible",
    );
}

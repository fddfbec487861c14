//! What a learner is shown.

use super::support::{after, begin};
use crate::picture::ArcMark;
use crate::solver::Algorithm;
use crate::teaching::Prose;
use crate::teaching::practice::{Feedback, Question};
use crate::testing::case;

#[test]
fn the_first_path_is_not_given_away() {
    let practice = begin(&case("six-nodes"), Algorithm::DecreasingPath);
    let Feedback::Happened(start) = &practice.feedback else { panic!("{:?}", practice.feedback) };
    let text = start.in_full().to_string();
    assert!(text.starts_with("The aim is") && !text.contains('→'));
}

#[test]
fn hints_go_from_the_rule_to_the_answer() {
    let practice = after(Algorithm::Fifo, "c pull a hint hint hint");
    let hints: Vec<String> = practice.given_hints().iter().map(Prose::to_string).collect();
    assert!(!hints[0].contains('2'));
    assert!(hints[1].contains("r(a, c) = 2"));
    assert_eq!(hints[2], "It is 2.");
    assert!(!practice.has_more_hints());
}

#[test]
fn a_hint_marks_no_node_of_the_cut() {
    assert_eq!(after(Algorithm::Fifo, "solve hint").question, Question::Cut(Vec::new()));
}

#[test]
fn the_arc_to_the_picked_target_is_marked() {
    let step_view = after(Algorithm::Fifo, "c a").step_view();
    assert!(step_view.arcs.iter().any(|arc| arc.mark == ArcMark::Chosen));
}

#[test]
fn a_node_that_keeps_its_turn_stays_selected_under_its_rule() {
    let practice = after(Algorithm::Fifo, "c a 2");
    assert!(practice.step_view().nodes[3].is_selected);
    assert!(practice.rule().to_string().contains("front of the queue"));
}

//! What the picture shows after a mistake, while a cut is marked, and while phase 1's reduction is built.

use super::support::{after, begin_for};
use crate::network::Item;
use crate::picture::{ArcMark, Standing};
use crate::solver::{Algorithm, Goal};
use crate::teaching::practice::quiz::QuizTopic;
use crate::teaching::practice::{Practice, Question, Reply};
use crate::testing::typed;

/// The name and the standing of each neighbour that is shown after `words`, and whether it was refused.
fn shown_after(words: &str) -> Vec<(String, Standing, bool)> {
    let practice = after(Algorithm::Fifo, words);
    let neighbours = practice.step_view().evidence.map(|evidence| evidence.neighbours).unwrap_or_default();
    let name = |node| practice.shown().name(node).to_owned();
    neighbours.iter().map(|neighbour| (name(neighbour.node), neighbour.standing, neighbour.is_refused)).collect()
}

#[test]
fn no_arcs_are_shown_before_a_mistake() {
    for words in ["c", "c pull", "c a 2", "c a 2 relabel", "c a 2 relabel hint", "c a 2 show"] {
        assert_eq!(shown_after(words), [], "{words}");
    }
}

#[test]
fn a_relabel_that_comes_too_early_shows_the_admissible_arc() {
    assert!(shown_after("c relabel").contains(&("a".to_owned(), Standing::Lowest, false)));
    assert_eq!(shown_after("c relabel hint"), shown_after("c relabel"));
    assert_eq!(shown_after("c relabel pull"), []);
}

#[test]
fn a_wrong_label_shows_the_arcs_that_count_until_the_learner_goes_on() {
    let shown = shown_after("c a 2 relabel 9");
    assert!(shown.contains(&("a".to_owned(), Standing::Closed, false)));
    assert!(shown.iter().any(|(_, standing, _)| *standing == Standing::Lowest));
    assert_eq!(shown_after("c a 2 relabel 9 3"), []);
    assert_eq!(shown_after("c a 2 relabel 9 undo"), []);
}

#[test]
fn an_arc_that_is_not_admissible_is_shown_alone() {
    assert_eq!(shown_after("c pull t"), [("t".to_owned(), Standing::Counted, true)]);
    assert_eq!(shown_after("c a 2 pull a"), [("a".to_owned(), Standing::Closed, true)]);
}

#[test]
fn the_marks_of_the_last_step_give_way_to_the_evidence() {
    let is_marked = |words| after(Algorithm::Fifo, words).step_view().arcs.iter().any(|arc| arc.mark != ArcMark::Plain);
    assert!(is_marked("c a 2 relabel"));
    assert!(!is_marked("c a 2 relabel 9"));
}

#[test]
fn a_cut_is_not_added_up_until_it_is_right() {
    let marking = after(Algorithm::Fifo, "solve s").step_view();
    assert_eq!(marking.nodes.iter().filter(|node| node.is_inside).count(), 1);
    assert_eq!(marking.cut_terms, []);
    let finished = after(Algorithm::Fifo, "solve show").step_view();
    assert_eq!(finished.cut_total(), finished.value);
}

fn added_arcs(practice: &Practice) -> Vec<String> {
    let shown = practice.shown();
    let arcs = shown.arcs.iter().skip(practice.step_view().user_arc_count);
    arcs.map(|arc| format!("{} {} {}", shown.name(arc.from), shown.name(arc.to), arc.capacity_text())).collect()
}

#[test]
fn the_new_terminals_are_drawn_first_and_each_of_their_arcs_once_it_is_answered() {
    let mut practice = begin_for(&typed("s a 2 9; a t 0 9"), Goal::Feasible, Algorithm::default());
    let new_sink = practice.shown().find("t*").unwrap();
    assert!(practice.shown().find("s*").is_some() && practice.step_view().is_added_node(new_sink));

    practice.reply(Reply::ShowMe);
    assert!(matches!(practice.question, Question::Quiz(QuizTopic::Join(_))));
    assert_eq!(added_arcs(&practice), [""; 0]);

    for reply in practice.replies_to_tap(Item::Node(new_sink)) {
        practice.reply(reply);
    }
    assert_eq!(added_arcs(&practice), ["s t* 2"]);
    practice.reply(Reply::ShowMe);
    practice.reply(Reply::ShowMe);
    assert_eq!(added_arcs(&practice), ["s t* 2", "s* a 2"]);
    practice.reply(Reply::Undo);
    assert_eq!(added_arcs(&practice), ["s t* 2"]);
}

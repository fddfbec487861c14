//! What is counted and stored, and what is taken up again.

use super::support::{after, resume};
use crate::solver::{Algorithm, Options};
use crate::teaching::judge::MistakeKind;
use crate::teaching::practice::Progress;
use crate::testing::case;

#[test]
fn the_summary_is_not_improved_by_undoing() {
    let replies = "c pull a 2 hint c relabel 3 d pull b 1 6 show";
    let practice = after(Algorithm::Generic, replies);
    assert_eq!(practice.credit_counts(), [1, 1, 1, 1]);
    assert_eq!(practice.mistake_counts(), [(MistakeKind::WrongAmount, 1)]);

    let redone = after(Algorithm::Generic, &format!("{replies} undo undo undo c relabel 3 d pull b 6"));
    assert_eq!(redone.credit_counts(), [1, 1, 1, 0]);
}

#[test]
fn stored_moves_that_do_not_fit_are_not_played() {
    let moves = ["3>1", "99^", "3^"].map(String::from).into();
    let practice = resume(&case("six-nodes"), Options::default(), &Progress { moves, ..Progress::default() });
    assert_eq!(practice.progress().moves, ["3>1"]);
}

#[test]
fn stored_work_with_unknown_names_opens_without_them() {
    let stored = Progress {
        moves: vec!["3>1".into()],
        results: ["hinted", "guessed", "shown"].map(String::from).into(),
        mistakes: ["wrong colour", "wrong cut"].map(String::from).into(),
        ..Progress::default()
    };
    let progress = resume(&case("six-nodes"), Options::default(), &stored).progress();
    assert_eq!(progress.results, ["hinted"]);
    assert_eq!(progress.mistakes, ["wrong cut"]);
}

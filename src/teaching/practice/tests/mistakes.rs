//! The kind and the reason that each wrong reply gets.

use super::support::after;
use crate::solver::Algorithm;
use crate::solver::Algorithm::{DecreasingPath, DeficitScaling, Fifo, Generic, HighestLabel, RelabelToFront};
use crate::teaching::algorithms::TurnMistake;
use crate::teaching::judge::MistakeKind;
use crate::teaching::judge::mistake::ExplainedMistake;
use crate::teaching::practice::Feedback;

/// Each row has an algorithm, replies that end in a mistake, its kind, and a part of its reason.
const MISTAKES: &[(Algorithm, &str, MistakeKind, &str)] = &[
    (Generic, "a", MistakeKind::NotActive, "e(a) = 0"),
    (HighestLabel, "c pull a 2 d", MistakeKind::Unfinished, "c is still being examined, with e(c) = −2"),
    (Fifo, "d", MistakeKind::OutOfTurn(TurnMistake::BehindInQueue), "the queue, which is c, d"),
    (
        HighestLabel,
        "d pull b 6 b",
        MistakeKind::OutOfTurn(TurnMistake::NotHighest),
        "d(b) = 1 is not the highest label of an active node: d(c) = 2",
    ),
    (
        DeficitScaling,
        "c pull a 2 a",
        MistakeKind::OutOfTurn(TurnMistake::NotLarge),
        "e(a) = −2 is not a large deficit: it is less than half of r̄ = 8",
    ),
    (
        DeficitScaling,
        "d pull b 6 c",
        MistakeKind::OutOfTurn(TurnMistake::NotLowest),
        "d(c) = 2 is not the lowest label with a large deficit: d(b) = 1",
    ),
    (RelabelToFront, "d", MistakeKind::OutOfTurn(TurnMistake::BehindInList), "in the list: c stands before it"),
    (Generic, "c pull a 2 c pull a", MistakeKind::NoResidual, "r(a, c) = 0"),
    (Generic, "c pull d", MistakeKind::NotOneApart, "d(c) = 2 and d(d) = 2"),
    (Generic, "c relabel", MistakeKind::AdmissibleRemains, "r(a, c) = 2"),
    (
        Generic,
        "c pull a 4",
        MistakeKind::WrongAmount,
        "4 is too much. A pull moves the least of −e(c) = 4 and r(a, c) = 2",
    ),
    (Generic, "c pull a 2 c relabel 7", MistakeKind::WrongLabel, "7 is too high"),
    (
        Fifo,
        "solve s check",
        MistakeKind::WrongCut,
        "(1 + 0) − 0 = 1, which is less than the value 4. The arc (s, a) leaves the set, and is above its lower bound. \
         So put a into the set.",
    ),
    (Generic, "c a -2", MistakeKind::WrongSign, "−2 has the right size, but the wrong sign"),
    (DecreasingPath, "stop", MistakeKind::PathRemains, "A residual path is still there"),
];

fn mistake_after(algorithm: Algorithm, replies: &str) -> ExplainedMistake {
    match after(algorithm, replies).feedback {
        Feedback::Wrong(mistake) => mistake,
        _ => panic!("{replies} was accepted"),
    }
}

#[test]
fn each_kind_of_mistake_gets_its_own_reason_with_the_numbers() {
    let covered = MISTAKES.iter().map(|&(_, _, kind, _)| kind);
    let of_quizzes_and_traces = [MistakeKind::NotShortest, MistakeKind::WrongReduction, MistakeKind::NoSuchMove];
    let of_follow_ups = [MistakeKind::WrongBound, MistakeKind::WrongSplit];
    let others = of_quizzes_and_traces.into_iter().chain(of_follow_ups).chain([MistakeKind::WrongConstruction]);
    assert!(covered.chain(others).eq(MistakeKind::all()));

    for &(algorithm, replies, kind, reason) in MISTAKES {
        let mistake = mistake_after(algorithm, replies);
        assert!(mistake.kind == kind && mistake.reason.to_string().contains(reason), "{mistake:?}");
    }
}

#[test]
fn a_node_that_may_have_been_meant_as_a_target_gets_that_reason_too() {
    let mistake = mistake_after(HighestLabel, "c pull a 2 d");
    assert!(mistake.reason.to_string().contains("as the target: d(c) = 2 and d(d) = 2"));
}

#[test]
fn text_that_is_no_number_is_no_mistake() {
    assert!(after(Generic, "c pull a two").mistakes.is_empty());
}

//! The questions that follow a finished minimum or maximum.

use proptest::prelude::*;
use strum::VariantArray;

use super::support::{begin_for, number, resume};
use crate::network::{Amount, ArcId, Item, Network};
use crate::solver::{Algorithm, Goal, Options};
use crate::teaching::judge::MistakeKind;
use crate::teaching::judge::follow_ups::FollowUp;
use crate::teaching::practice::{FollowUpStep, HelpLevel, Practice, Reply};
use crate::testing::{planted, seeded, typed};

fn finished(network: &Network, goal: Goal) -> Practice {
    let mut practice = begin_for(network, goal, Algorithm::Fifo);
    while !practice.is_finished() {
        practice.reply(Reply::ShowMe);
    }
    practice
}

fn step(practice: &Practice) -> Option<FollowUpStep> {
    practice.follow_ups().unwrap().step.clone()
}

fn two_parallel_arcs() -> Network {
    typed("s a 0 1 0;s a 0 2 0;a t 0 3 0")
}

#[test]
fn a_path_is_picked_in_the_picture_and_may_draw_on_parallel_arcs() {
    let mut practice = finished(&two_parallel_arcs(), Goal::Maximum);
    practice.reply(Reply::TakeUp(FollowUp::Paths));
    for arc in [0, 2] {
        for reply in practice.replies_to_tap(Item::Arc(ArcId::new(arc))) {
            practice.reply(reply);
        }
    }
    practice.reply(number(4));
    assert_eq!(practice.mistake_counts(), [(MistakeKind::WrongSplit, 1)]);
    practice.reply(number("2,5"));
    let marks = practice.step_view().answer;
    assert_eq!(marks.unrouted.iter().map(Amount::to_string).collect::<Vec<_>>(), ["0.5", "0", "0.5"]);
    let strands = marks.strands.unwrap();
    assert_eq!(strands.iter().map(|strand| strand.amount.to_string()).collect::<Vec<_>>(), ["2", "0.5"]);
    assert_eq!(practice.prompt().to_string(), "Pick out the next path, with 0.5 of the 3 still to go.");
}

#[test]
fn undo_takes_back_an_answer_and_then_the_question_and_only_then_the_cut() {
    let mut practice = finished(&two_parallel_arcs(), Goal::Maximum);
    for reply in [Reply::TakeUp(FollowUp::Bound), Reply::ThereIsNone, Reply::Arc(ArcId::new(2))] {
        practice.reply(reply);
    }
    assert_eq!(step(&practice), Some(FollowUpStep::Answered(FollowUp::Bound)));
    assert_eq!(practice.progress().results.last().unwrap(), "corrected");
    practice.reply(Reply::Undo);
    assert_eq!(step(&practice), Some(FollowUpStep::Arc));
    practice.reply(Reply::Undo);
    assert_eq!(step(&practice), None);
    practice.reply(Reply::Undo);
    assert!(!practice.is_finished() && practice.follow_ups().is_none());
}

#[test]
fn an_assignment_shows_no_answer() {
    let mut practice = finished(&two_parallel_arcs(), Goal::Maximum).with_help_level(HelpLevel::Hints);
    for reply in [Reply::TakeUp(FollowUp::AnotherCut), Reply::ShowMe, Reply::Hint, Reply::Hint, Reply::Hint] {
        practice.reply(reply);
    }
    assert_eq!(step(&practice), Some(FollowUpStep::Cut(Vec::new())));
    assert_eq!((practice.given_hints().len(), practice.progress().hints), (2, 2));
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn every_question_can_be_shown_and_comes_back_after_a_reload(network in planted(), is_maximum: bool) {
        let goal = if is_maximum { Goal::Maximum } else { Goal::Minimum };
        let options = Options::default().algorithm(Algorithm::Fifo).turned_to(goal);
        prop_assume!(crate::teaching::Snapshot::open(&network, options).is_ok());
        let mut practice = finished(&network, goal);
        for &question in FollowUp::VARIANTS {
            practice.reply(Reply::TakeUp(question));
            while practice.asked_follow_up().is_some() {
                prop_assert!(practice.has_more_hints());
                practice.reply(Reply::ShowMe);
                prop_assert!(practice.mistake_counts().is_empty());
                prop_assert_eq!(practice.step_view().arcs.len(), practice.shown().arcs.len());
            }
            prop_assert!(!practice.follow_ups().unwrap().judge.is_open(question));
        }
        prop_assert_eq!(resume(&network, options, &practice.progress()).progress(), practice.progress());
    }
}

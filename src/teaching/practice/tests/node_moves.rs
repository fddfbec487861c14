//! Pulls, pushes and relabels, each against an independent model of its rule.

use proptest::prelude::*;
use proptest::sample::select;
use strum::VariantArray;

use super::support::{after, begin, begin_for, finish, number, pick_one, resume};
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Algorithm, Goal, Labels, Options};
use crate::teaching::generate::Difficulty;
use crate::teaching::generate::exercise::exercise;
use crate::teaching::practice::{Practice, Question, Reply};
use crate::testing::model::{Model, Move};
use crate::testing::push_model::PushModel;
use crate::testing::{minimum, planted, planted_for_pushes, seeded, value_range};

fn make_move(practice: &mut Practice, made: Move) {
    let pick = |node| Reply::Node(NodeId::new(node));
    let replies = match made {
        Move::Pull { node, to, amount } => vec![pick(node), Reply::Pull, pick(to), number(amount)],
        Move::Relabel { node, label } => vec![pick(node), Reply::Relabel, number(label)],
    };
    for reply in replies {
        practice.reply(reply);
    }
}

/// Gives the practice after `reply`, if that takes it on to another question or completes a move.
fn advanced(before: &Practice, reply: Reply) -> Option<Practice> {
    let mut after = before.clone();
    after.reply(reply);
    if after.mistakes.len() > before.mistakes.len() {
        assert_eq!(after.snapshot().run, before.snapshot().run, "a wrong move changes nothing");
        assert_eq!(after.question, before.question, "a wrong move changes nothing");
    }
    if after.question != before.question || after.moves != before.moves { Some(after) } else { None }
}

/// Lists the numbers that complete a move after `reply`.
fn numbers_accepted_after(before: &Practice, reply: Reply) -> Vec<u32> {
    let Some(asking) = advanced(before, reply) else { return Vec::new() };
    (0..100).filter(|&typed| advanced(&asking, number(typed)).is_some()).collect()
}

/// Lists every complete move that the practice accepts, found by trying all replies.
fn accepted_moves(practice: &Practice) -> Vec<Move> {
    let mut moves = Vec::new();
    for id in practice.shown().node_ids() {
        // A node that keeps its turn is chosen already.
        let chosen = advanced(practice, Reply::Node(id)).unwrap_or_else(|| practice.clone());
        if chosen.question != Question::Operation(id) {
            continue;
        }
        let node = id.index();
        for label in numbers_accepted_after(&chosen, Reply::Relabel) {
            moves.push(Move::Relabel { node, label });
        }
        let pulling = advanced(&chosen, Reply::Pull).unwrap();
        for to in practice.shown().node_ids() {
            for amount in numbers_accepted_after(&pulling, Reply::Node(to)) {
                moves.push(Move::Pull { node, to: to.index(), amount: amount.into() });
            }
        }
    }
    moves
}

/// Plays random legal moves until none is left, and calls `check` before each of them.
fn play_out(network: &Network, rule: Algorithm, seed: u64, check: impl Fn(&Practice, &Model)) -> Practice {
    let mut practice = begin(network, rule);
    let mut model = Model::new(network, rule);
    let mut random = oorandom::Rand32::new(seed);
    while !model.legal().is_empty() {
        check(&practice, &model);
        let made = *pick_one(&model.legal(), &mut random);
        make_move(&mut practice, made);
        model.play(made);
        assert_eq!(practice.snapshot().state().deficit, model.e);
        assert_eq!(practice.snapshot().state().label, model.d);
    }
    practice
}

fn check_pushes(network: &Network, rule: Algorithm, seed: u64) {
    let mut practice = begin_for(network, Goal::Maximum, rule);
    let mut model = PushModel::new(network, rule, Labels::Exact);
    let mut random = oorandom::Rand32::new(seed);
    while !model.legal().is_empty() {
        assert_eq!(accepted_moves(&practice), model.legal());
        let made = *pick_one(&model.legal(), &mut random);
        make_move(&mut practice, made);
        model.play(made);
    }
    let (_, greatest) = value_range(network).unwrap();
    finish(practice, network, |set| set.is_cut(network) && set.greatest_outflow(network) == greatest);
}

fn check_minimum_and_reload(network: &Network, rule: Algorithm, seed: u64) {
    let mut practice = play_out(network, rule, seed, |_, _| {});
    assert_eq!(Some(Amount::whole(practice.snapshot().state().value())), minimum(network));
    practice.reply(Reply::ShowMe);
    assert!(practice.is_finished() && practice.mistakes.is_empty());

    let reloaded = resume(network, Options::default().algorithm(rule), &practice.progress());
    assert_eq!(reloaded.snapshot().run, practice.snapshot().run);
    assert_eq!(reloaded.question, practice.question);
    assert_eq!(reloaded.credit_counts(), practice.credit_counts());
    assert_eq!(reloaded.mistake_counts(), practice.mistake_counts());
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_moves_accepted_are_exactly_those_the_rule_allows(
        network in planted(),
        rule in select(Algorithm::rules()),
        seed: u64,
    ) {
        play_out(&network, rule, seed, |practice, model| assert_eq!(accepted_moves(practice), model.legal()));
    }

    #[test]
    fn random_legal_play_ends_at_the_minimum_and_survives_a_reload(network in planted(), seed: u64) {
        for rule in Algorithm::rules() {
            check_minimum_and_reload(&network, rule, seed);
        }
    }

    #[test]
    fn an_exercise_needs_a_relabel_and_both_kinds_of_pull_however_it_is_played(
        seed: u32,
        difficulty in select(Difficulty::VARIANTS),
    ) {
        let network = exercise(seed, difficulty);
        for rule in Algorithm::rules() {
            let counts = play_out(&network, rule, seed.into(), |_, _| {}).snapshot().run.counts;
            prop_assert!(counts.relabels > 0 && counts.canceling_pulls > 0 && counts.noncanceling_pulls > 0);
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_pushes_accepted_are_exactly_those_the_rule_allows(
        network in planted_for_pushes(),
        rule in select(Algorithm::rules()),
        seed: u64,
    ) {
        check_pushes(&network, rule, seed);
    }
}

#[test]
fn a_node_and_then_its_target_is_a_pull() {
    let practice = after(Algorithm::Fifo, "c a 2");
    assert_eq!(practice.question, Question::Operation(NodeId(3)));
    assert_eq!(practice.credit_counts(), [1, 0, 0, 0]);
}

#[test]
fn the_cut_may_be_marked_from_the_side_of_the_source() {
    assert!(after(Algorithm::Fifo, "solve s a b check").is_finished());
}

#[test]
fn the_cut_may_be_marked_from_the_side_of_the_sink() {
    let mut practice = after(Algorithm::Fifo, "solve");
    let source_side = practice.snapshot().proving_set().unwrap();
    for node in practice.offered_nodes().into_iter().filter(|node| !source_side.contains(node)) {
        practice.reply(Reply::Node(node));
    }
    practice.reply(Reply::CheckCut);
    assert!(practice.is_finished() && practice.mistakes.is_empty());
}

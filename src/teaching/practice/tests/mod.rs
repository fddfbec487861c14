mod kinds;

use proptest::prelude::*;
use strum::VariantArray;

use super::record::Summary;
use super::*;
use crate::solver::Algorithm;
use crate::teaching::Prose;
use crate::teaching::algorithms::TurnMistake;
use crate::teaching::generate::{Difficulty, exercise};
use crate::testing::model::{Model, Move};
use crate::testing::{case, minimum, planted, seeded};

fn resume(network: &Network, options: Options, progress: &Progress) -> Practice {
    Practice::new(&Rc::new(network.clone()), &StartCache::found(network, options), options, progress).unwrap()
}

fn begin(network: &Network, rule: Algorithm) -> Practice {
    resume(network, Options::default().algorithm(rule), &Progress::default())
}

fn replies(made: Move) -> Vec<Reply> {
    let pick = |node| Reply::Node(NodeId::new(node));
    match made {
        Move::Pull { node, to, amount } => vec![pick(node), Reply::Pull, pick(to), Reply::Number(amount.to_string())],
        Move::Relabel { node, label } => vec![pick(node), Reply::Relabel, Reply::Number(label.to_string())],
    }
}

/// Every complete move that the practice accepts, found by trying all replies.
fn accepted(practice: &Practice) -> Vec<Move> {
    let after = |before: &Practice, reply: Reply| {
        let mut after = before.clone();
        after.reply(reply);
        if after.mistakes.len() > before.mistakes.len() {
            assert_eq!(
                (&after.snapshot.run, &after.question),
                (&before.snapshot.run, &before.question),
                "a wrong move changes nothing"
            );
        }
        (after.question != before.question || after.moves != before.moves).then_some(after)
    };
    let numbers = |before: Option<Practice>| {
        (0..100)
            .filter(|number| before.iter().any(|before| after(before, Reply::Number(number.to_string())).is_some()))
            .collect::<Vec<u32>>()
    };
    let mut moves = Vec::new();
    for (node, chosen) in practice.shown.node_ids().filter_map(|node| {
        // A node that keeps its turn is chosen already.
        let chosen = after(practice, Reply::Node(node)).unwrap_or_else(|| practice.clone());
        (chosen.question == Question::Operation(node)).then_some((node.index(), chosen))
    }) {
        moves.extend(numbers(after(&chosen, Reply::Relabel)).into_iter().map(|label| Move::Relabel { node, label }));
        let pulling = after(&chosen, Reply::Pull).unwrap();
        for to in practice.shown.node_ids() {
            moves.extend(numbers(after(&pulling, Reply::Node(to))).into_iter().map(|amount| Move::Pull {
                node,
                to: to.index(),
                amount: amount.into(),
            }));
        }
    }
    moves
}

/// Plays random legal moves until none is left, showing `check` each position.
fn play_out(network: &Network, rule: Algorithm, seed: u64, check: impl Fn(&Practice, &Model)) -> Practice {
    let (mut practice, mut model, mut dice) =
        (begin(network, rule), Model::new(network, rule), oorandom::Rand32::new(seed));
    while let legal @ [_, ..] = &model.legal()[..] {
        check(&practice, &model);
        let made = legal[dice.rand_range(0..legal.len() as u32) as usize];
        replies(made).into_iter().for_each(|reply| practice.reply(reply));
        model.play(made);
        assert_eq!((&practice.snapshot.state().deficit, &practice.snapshot.state().label), (&model.e, &model.d));
    }
    practice
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_moves_accepted_are_exactly_those_the_rule_allows(network in planted(), rule in prop::sample::select(Algorithm::rules()), seed: u64) {
        play_out(&network, rule, seed, |practice, model| assert_eq!(accepted(practice), model.legal()));
    }

    #[test]
    fn random_legal_play_ends_at_the_minimum_and_survives_a_reload(network in planted(), seed: u64) {
        for rule in Algorithm::rules() {
            let mut practice = play_out(&network, rule, seed, |_, _| {});
            prop_assert_eq!(Some(Amount::whole(practice.snapshot.state().value())), minimum(&network));
            practice.reply(Reply::ShowMe);
            prop_assert!(matches!(practice.question, Question::Finished(_)) && practice.mistakes.is_empty());

            let again = Practice::new(&Rc::new(network.clone()), &StartCache::found(&network, Options::default()), Options::default().algorithm(rule), &practice.progress()).unwrap();
            prop_assert_eq!((&again.snapshot.run, &again.question, again.summary()), (&practice.snapshot.run, &practice.question, practice.summary()));
        }
    }

    #[test]
    fn an_exercise_needs_a_relabel_and_both_kinds_of_pull_however_it_is_played(seed: u32, difficulty in prop::sample::select(Difficulty::VARIANTS)) {
        let network = exercise(seed, difficulty);
        for rule in Algorithm::rules() {
            let counts = play_out(&network, rule, seed.into(), |_, _| {}).snapshot.run.counts;
            prop_assert!(counts.relabels > 0 && counts.canceling_pulls > 0 && counts.noncanceling_pulls > 0);
        }
    }
}

/// Gives replies such as `c pull a 2` on the six-node case.
fn after(rule: Algorithm, words: &str) -> Practice {
    let network = case("six-nodes");
    let mut practice = begin(&network, rule);
    for word in words.split(' ') {
        practice.reply(match word {
            "pull" => Reply::Pull,
            "relabel" => Reply::Relabel,
            "hint" => Reply::Hint,
            "show" => Reply::ShowMe,
            "undo" => Reply::Undo,
            "stop" => Reply::NoPath,
            "check" => Reply::CheckCut,
            _ => network.find(word).map_or_else(|| Reply::Number(word.into()), Reply::Node),
        });
        while word == "show" && words.starts_with("show ") && !matches!(practice.question, Question::Cut(_)) {
            practice.reply(Reply::ShowMe);
        }
    }
    practice
}

#[test]
fn each_kind_of_mistake_gets_its_own_reason_with_the_numbers() {
    use Algorithm::{DeficitScaling, Fifo, Generic, HighestLabel};
    let cases = [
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
            "show s check",
            MistakeKind::WrongCut,
            "(1 + 0) − 0 = 1, which is less than the value 4. (s, a) leaves the set, and is above its lower bound",
        ),
        (Generic, "c a -2", MistakeKind::WrongSign, "−2 has the right size, but the wrong sign"),
        (Algorithm::DecreasingPath, "stop", MistakeKind::PathRemains, "A residual path is still there"),
    ];
    assert!(
        cases
            .iter()
            .map(|case| case.2)
            .chain([MistakeKind::WrongReduction, MistakeKind::NoSuchMove])
            .eq(MistakeKind::all())
    );
    for (rule, words, kind, reason) in cases {
        let Feedback::Wrong(mistake) = after(rule, words).feedback else { panic!("{words} was accepted") };
        assert!(mistake.kind == kind && mistake.reason.to_string().contains(reason), "{mistake:?}");
    }
    assert!(matches!(after(Fifo, "show s a b check").question, Question::Finished(_)));
    let Feedback::Wrong(either) = after(HighestLabel, "c pull a 2 d").feedback else { panic!("d was accepted") };
    assert!(either.reason.to_string().contains("as the target: d(c) = 2 and d(d) = 2"));
    assert!(after(Generic, "c pull a two").mistakes.is_empty());
}

#[test]
fn a_cut_may_be_marked_from_either_side() {
    let mut practice = after(Algorithm::Fifo, "show ");
    let side = practice.snapshot.proving_set().unwrap();
    for node in practice.choices().into_iter().filter(|node| !side.contains(node)) {
        practice.reply(Reply::Node(node));
    }
    practice.reply(Reply::CheckCut);
    assert!(practice.is_finished() && practice.mistakes.is_empty());
}

#[test]
fn the_first_path_is_not_given_away() {
    let practice = begin(&case("six-nodes"), Algorithm::DecreasingPath);
    let Feedback::Told(told) = &practice.feedback else { panic!("{:?}", practice.feedback) };
    assert!(told.text.to_string().starts_with("The aim is") && !told.text.to_string().contains('→'));
}

#[test]
fn the_summary_is_not_improved_by_undoing() {
    let moves = "c pull a 2 hint c relabel 3 d pull b 1 6 show";
    let summary = after(Algorithm::Generic, moves).summary();
    assert_eq!(summary, Summary { moves: [1, 1, 1, 1], mistakes: vec![("wrong amount", 1)] });
    assert_eq!(
        after(Algorithm::Generic, &format!("{moves} undo undo undo c relabel 3 d pull b 6")).summary().moves,
        [1, 1, 1, 0]
    );
}

#[test]
fn hints_go_from_the_rule_to_the_answer() {
    let (hints, has_more) = after(Algorithm::Fifo, "c pull a hint hint hint").hints();
    let hints: Vec<String> = hints.iter().map(Prose::to_string).collect();
    assert!(!has_more && !hints[0].contains('2') && hints[1].contains("r(a, c) = 2") && hints[2] == "It is 2.");
}

#[test]
fn stored_moves_that_do_not_fit_are_not_played() {
    let moves = ["3>1", "99^", "3^"].map(String::from).into();
    let practice = Practice::new(
        &Rc::new(case("six-nodes")),
        &StartCache::found(&case("six-nodes"), Options::default()),
        Options::default(),
        &Progress { moves, ..Progress::default() },
    )
    .unwrap();
    assert_eq!(practice.progress().moves, ["3>1"]);
}

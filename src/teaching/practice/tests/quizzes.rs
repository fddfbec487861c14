//! The starting labels and phase 1, each against a plain statement of its rule.

use proptest::prelude::*;

use super::paths::play_paths;
use super::support::{begin, begin_for, finish, number, tried};
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Algorithm, Goal};
use crate::teaching::practice::quiz::QuizTopic;
use crate::teaching::practice::{Practice, Question, Reply};
use crate::testing::model::Model;
use crate::testing::{minimum, planted, seeded, unplanted};

fn accepted_numbers(practice: &Practice) -> Vec<i64> {
    (-90..90).filter(|&typed| tried(practice, number(typed)).is_some()).collect()
}

fn check_starting_labels(network: &Network) {
    let model = Model::new(network, Algorithm::Fifo);
    let mut practice = begin(network, Algorithm::Fifo);
    let question_after_labels = practice.question.clone();
    practice.reply(Reply::AskForLabels);
    while let Question::Quiz(QuizTopic::Label(node)) = practice.question {
        let accepted = accepted_numbers(&practice);
        assert_eq!(accepted.len(), 1);
        // The model has lifted the sink already.
        if Some(node) != practice.shown().first_sink() {
            assert_eq!(accepted[0], i64::from(model.d[node]));
        }
        assert_eq!(practice.step_view().nodes[node].label, None);
        practice.reply(number(accepted[0]));
    }
    assert_eq!(practice.question, question_after_labels);
}

fn whole(amount: Amount) -> i64 {
    amount.to_i64().unwrap()
}

fn imbalance(network: &Network, node: NodeId) -> i64 {
    let leaving: i64 = network.arcs.iter().filter(|arc| arc.from == node).map(|arc| whole(arc.lower)).sum();
    let entering: i64 = network.arcs.iter().filter(|arc| arc.to == node).map(|arc| whole(arc.lower)).sum();
    leaving - entering
}

/// Gives the right number, or the index of the right option.
fn right_answer(network: &Network, practice: &Practice, topic: QuizTopic) -> i64 {
    let flow_in_reduction = &practice.snapshot().ledger.flow;
    match topic {
        QuizTopic::Imbalance(node) => imbalance(network, node),
        QuizTopic::Join(node) => i64::from(imbalance(network, node) > 0),
        QuizTopic::ReducedCapacity(arc) => whole(network.arcs[arc].capacity.unwrap()) - whole(network.arcs[arc].lower),
        QuizTopic::ReturnArc => 1,
        QuizTopic::FeasibleFlow(arc) => whole(network.arcs[arc].lower) + flow_in_reduction[arc],
        QuizTopic::Value => flow_in_reduction[network.arcs.len()],
        QuizTopic::Label(_) => unreachable!(),
    }
}

/// Answers quizzes until none is left, and checks that each accepts only its right answer.
fn answer_quizzes(network: &Network, practice: &mut Practice) {
    while let Question::Quiz(topic) = practice.question {
        let right = right_answer(network, practice, topic);
        if practice.quiz_options().is_some() {
            assert!(tried(practice, Reply::Option(1 - right as usize)).is_none());
            practice.reply(Reply::Option(right as usize));
        } else {
            assert_eq!(accepted_numbers(practice), [right]);
            practice.reply(number(right));
        }
    }
}

fn check_phase_one(network: &Network, seed: u64) {
    let mut practice = begin_for(network, Goal::Feasible, Algorithm::default());
    answer_quizzes(network, &mut practice);
    play_paths(&mut practice, Algorithm::AugmentingPath, seed);
    answer_quizzes(network, &mut practice);
    assert_eq!(practice.is_finished(), minimum(network).is_some());
    finish(practice, network, |witness| {
        let rest = witness.complement();
        !rest.is_cut(network) && rest.least_outflow(network) > 0
    });
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn only_the_exact_starting_labels_are_accepted(network in planted()) {
        check_starting_labels(&network);
    }

    #[test]
    fn phase_1_is_built_run_and_read_back(network in unplanted(), seed: u64) {
        check_phase_one(&network, seed);
    }
}

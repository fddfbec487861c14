//! A student who plays an exercise in Practice by random replies, and the assignments that are set for them.

use std::rc::Rc;

use oorandom::Rand32;
use proptest::prelude::*;
use proptest::sample::select;
use strum::VariantArray;

use crate::course::files::{Assignment, AssignmentVersion, ExerciseSpec, Scoring};
use crate::course::{SetExercise, check};
use crate::solver::{Algorithm, Goal, Labels, Options, Start};
use crate::teaching::generate::Difficulty;
use crate::teaching::practice::{HelpLevel, Practice, Progress, Question, Reply};
use crate::testing::{planted, unplanted};

/// A student who finds no reply that is accepted in this many tries is shown the move.
const TRIES: usize = 12;

/// An assignment of one exercise with any goal, algorithm, labels and start, on a generated or an untidy network.
pub fn any_assignment() -> impl Strategy<Value = Assignment> {
    let start = proptest::option::weighted(0.3, select(Start::VARIANTS));
    let choices = (select(Goal::VARIANTS), select(Algorithm::VARIANTS), select(Labels::VARIANTS), start);
    let network = prop_oneof![Just(None), planted().prop_map(Some), unplanted().prop_map(Some)];
    let version = select(&[AssignmentVersion::One, AssignmentVersion::Two][..]);
    let assignments = (choices, network, version, any::<bool>(), 0..1000_u64).prop_map(
        |((goal, algorithm, labels, start), network, version, plain, seed)| {
            let spec = ExerciseSpec {
                options: Options { labels, start, ..Options::default().algorithm(algorithm) }.turned_to(goal),
                difficulty: Difficulty::Easy,
                plain: plain && version == AssignmentVersion::Two,
                network: network.map(Rc::new),
                ..ExerciseSpec::default()
            };
            Assignment { version, seed, exercises: vec![spec], ..Assignment::default() }
        },
    );
    assignments.prop_filter("it must be possible to set", |assignment| check(assignment).is_ok())
}

pub fn with_costs(assignment: Assignment) -> Assignment {
    Assignment { version: AssignmentVersion::Two, scoring: Scoring::Costs, ..assignment }
}

pub fn resume(exercise: &SetExercise, progress: &Progress) -> Practice {
    let practice = Practice::new(&exercise.stated, &exercise.start, exercise.options, progress);
    practice.unwrap().with_help_level(HelpLevel::Hints)
}

/// Completes the present move or question rightly, keeping the parts of it that have been chosen.
pub fn answer_rightly(practice: &Practice) -> Practice {
    let mut after = practice.clone().with_help_level(HelpLevel::All);
    after.reply(Reply::ShowMe);
    after.with_help_level(HelpLevel::Hints)
}

/// Makes a random choice that Practice accepts. A number leaves nothing to choose, so it is simply answered rightly.
pub fn reply_legally(practice: &Practice, random: &mut Rand32) -> Practice {
    for _ in 0..TRIES {
        let mut after = practice.clone();
        for reply in random_replies(practice, random) {
            after.reply(reply);
        }
        if after.question != practice.question && after.mistake_counts() == practice.mistake_counts() {
            return after;
        }
    }
    answer_rightly(practice)
}

/// One reply, or a whole set of nodes and its check. They may be right or wrong.
pub fn random_replies(practice: &Practice, random: &mut Rand32) -> Vec<Reply> {
    let mut replies: Vec<Reply> = practice.offered_nodes().into_iter().map(Reply::Node).collect();
    if matches!(practice.question, Question::Cut(_)) {
        replies.retain(|_| random.rand_range(0..2) == 0);
        replies.push(Reply::CheckCut);
        return replies;
    }
    replies.extend([Reply::Pull, Reply::Relabel, Reply::NoPath, Reply::AskForLabels, Reply::Option(0)]);
    vec![replies.swap_remove(random.rand_range(0..replies.len() as u32) as usize)]
}

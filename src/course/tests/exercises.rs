//! The exercises that are generated for a class.

use std::collections::BTreeSet;

use super::fixtures::{assignment, first_exercise, frozen};
use crate::Answer;
use crate::course::SetExercise;
use crate::formats::write::arc_table;
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Algorithm, Goal, Options};
use crate::teaching::generate::{Difficulty, homework};
use crate::testing::{minimum, value_range};

/// An exercise for each student of a class of this `size`.
fn class(difficulty: Difficulty, size: usize) -> Vec<SetExercise> {
    let assignment = assignment(Goal::Minimum, Algorithm::HighestLabel, difficulty);
    (0..size).map(|id| first_exercise(&assignment, &format!("id{id}"))).collect()
}

/// How many arcs have a lower bound without which the minimum would be different.
fn lower_bounds_that_matter(network: &Network) -> usize {
    let mut count = 0;
    for arc in 0..network.arcs.len() {
        let mut freed = network.clone();
        freed.arcs[arc].lower = Amount::ZERO;
        if minimum(&freed) != minimum(network) {
            count += 1;
        }
    }
    count
}

fn lower_bounds_out_of_the_source(network: &Network) -> i64 {
    let arcs = network.arcs.iter().filter(|arc| Some(arc.from) == network.first_source());
    arcs.map(|arc| arc.lower.to_i64().unwrap()).sum()
}

fn arc_ends(exercise: &SetExercise) -> Vec<(NodeId, NodeId)> {
    exercise.network.arcs.iter().map(|arc| (arc.from, arc.to)).collect()
}

fn proving_cut(exercise: &SetExercise) -> Vec<String> {
    match crate::solve(&exercise.network, exercise.options).unwrap() {
        Answer::Optimal(solution) => solution.cut,
        other => panic!("{other:?}"),
    }
}

#[test]
fn each_student_gets_an_exercise_of_their_own_that_is_worth_doing() {
    for (difficulty, spread) in [(Difficulty::Easy, 2), (Difficulty::Medium, 2), (Difficulty::Hard, 4)] {
        let class = class(difficulty, 20);
        let lengths: BTreeSet<usize> = class.iter().map(|exercise| exercise.judged_run().moves_left()).collect();
        assert!(lengths.last().unwrap() - lengths.first().unwrap() <= spread, "{lengths:?}");

        let networks: BTreeSet<String> = class.iter().map(|exercise| exercise.network.to_json()).collect();
        assert_eq!(networks.len(), 20);

        for SetExercise { network, .. } in &class {
            assert!(lower_bounds_that_matter(network) >= 2);
            let least_value = value_range(network).unwrap().0;
            assert!(lower_bounds_out_of_the_source(network) < least_value, "the source alone must not be the cut");
        }
    }
}

#[test]
fn a_class_does_not_share_one_drawing_or_one_cut() {
    for difficulty in [Difficulty::Medium, Difficulty::Hard] {
        let class = class(difficulty, 40);
        let drawings: BTreeSet<_> = class.iter().map(arc_ends).collect();
        assert!(drawings.len() >= 4);

        let cuts: Vec<Vec<String>> = class.iter().map(proving_cut).collect();
        for cut in &cuts {
            let students_with_it = cuts.iter().filter(|&other| other == cut).count();
            assert!(students_with_it <= 20, "{cuts:?}");
        }
    }
}

#[test]
fn each_shape_of_medium_homework_is_as_it_was_frozen() {
    let mut tables = String::new();
    for seed in 0..5 {
        tables += &arc_table(&homework(seed, Difficulty::Medium, Options::default()));
    }
    assert_eq!(tables.as_bytes(), frozen("homework-medium.csv"));
}

#[test]
fn ids_that_differ_in_letter_case_or_spaces_get_the_same_exercise() {
    let assignment = assignment(Goal::Maximum, Algorithm::Fifo, Difficulty::Easy);
    assert_eq!(first_exercise(&assignment, " ID17 ").network, first_exercise(&assignment, "id17").network);
}

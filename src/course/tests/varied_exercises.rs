//! The exercises that a version 2 assignment generates.

use std::collections::BTreeSet;

use strum::VariantArray;

use super::fixtures::{assignment, first_exercise, frozen};
use crate::course::SetExercise;
use crate::course::files::{Assignment, AssignmentVersion};
use crate::formats::write::arc_table;
use crate::network::{Amount, Network};
use crate::solver::{Algorithm, Event, Goal, Labels, Outcome, Start, trace_for, trace_phase_one};
use crate::teaching::generate::Difficulty;
use crate::testing::value_range;

fn setting(goal: Goal, algorithm: Algorithm, difficulty: Difficulty, start: Option<Start>, plain: bool) -> Assignment {
    let mut assignment = Assignment { version: AssignmentVersion::Two, ..assignment(goal, algorithm, difficulty) };
    assignment.exercises[0].options.start = start;
    assignment.exercises[0].plain = plain;
    assignment
}

fn class(assignment: &Assignment, size: usize) -> Vec<SetExercise> {
    (0..size).map(|id| first_exercise(assignment, &format!("id{id}"))).collect()
}

fn starting_flow(network: &Network) -> Vec<Amount> {
    network.arcs.iter().map(|arc| arc.flow.unwrap()).collect()
}

fn starting_value(network: &Network) -> i64 {
    let out_of_source = network.arcs.iter().filter(|arc| Some(arc.from) == network.first_source());
    out_of_source.map(|arc| arc.flow.unwrap().to_i64().unwrap()).sum()
}

#[test]
fn the_start_is_honoured_and_leaves_moves_unless_it_is_the_answer() {
    for (goal, algorithm) in [
        (Goal::Minimum, Algorithm::Fifo),
        (Goal::Minimum, Algorithm::DecreasingPath),
        (Goal::Maximum, Algorithm::HighestLabel),
        (Goal::Maximum, Algorithm::EdmondsKarp),
    ] {
        for &difficulty in Difficulty::VARIANTS {
            for &start in Start::VARIANTS {
                let assignment = setting(goal, algorithm, difficulty, Some(start), false);
                for exercise in class(&assignment, 3) {
                    let network = &exercise.network;
                    let (least, most) = value_range(network).unwrap();
                    match start {
                        Start::Given => {}
                        Start::Maximum => assert_eq!(starting_value(network), most),
                        Start::Feasible => assert_eq!(starting_value(network), least),
                        Start::PhaseOne => {
                            let flow = starting_flow(network);
                            assert_eq!(trace_phase_one(network).unwrap().last(), Some(Event::Feasible { flow }));
                        }
                    }
                    let is_the_answer = starting_value(network) == goal.pick(least, most);
                    assert_eq!(exercise.judged_run().moves_left() == 0, is_the_answer);
                    let is_a_low_start = matches!(start, Start::Feasible | Start::PhaseOne);
                    assert_eq!(is_the_answer, goal.pick(is_a_low_start, start == Start::Maximum));
                }
            }
        }
    }
}

#[test]
fn a_plain_exercise_has_capacities_only_and_starts_from_zero_with_its_cut_inside() {
    for algorithm in Algorithm::serving(Goal::Maximum) {
        for &difficulty in Difficulty::VARIANTS {
            for exercise in class(&setting(Goal::Maximum, algorithm, difficulty, None, true), 4) {
                let network = &exercise.network;
                assert!(network.arcs.iter().all(|arc| arc.lower == Amount::ZERO && arc.flow == Some(Amount::ZERO)));
                assert!(exercise.judged_run().moves_left() >= 2);
                let answer: Outcome = crate::solve_for(network, Goal::Maximum, exercise.options).unwrap();
                assert!((2..network.nodes.len() - 1).contains(&answer.solution().unwrap().cut.len()));
            }
        }
    }
}

#[test]
fn most_plain_exercises_for_ford_fulkerson_send_flow_back_along_an_arc() {
    let sends_flow_back = |SetExercise { network, options, .. }: &&SetExercise| {
        let is_arc = |pair: &[String]| {
            network.arcs.iter().any(|arc| network.name(arc.from) == pair[0] && network.name(arc.to) == pair[1])
        };
        let mut events = trace_for(network, Goal::Maximum, *options).unwrap();
        events.any(|event| matches!(event, Event::Augment { path, .. } if !path.windows(2).all(is_arc)))
    };
    for &difficulty in Difficulty::VARIANTS {
        let class = class(&setting(Goal::Maximum, Algorithm::FordFulkerson, difficulty, None, true), 20);
        assert!(class.iter().filter(sends_flow_back).count() > 10);
    }
}

#[test]
fn easy_exercises_have_several_shapes_and_one_length() {
    for (goal, plain) in [(Goal::Minimum, false), (Goal::Maximum, false), (Goal::Maximum, true)] {
        let class = class(&setting(goal, Algorithm::HighestLabel, Difficulty::Easy, None, plain), 40);
        let ends = |set: &SetExercise| Vec::from_iter(set.network.arcs.iter().map(|arc| (arc.from, arc.to)));
        let shapes: BTreeSet<_> = class.iter().map(ends).collect();
        let lengths: BTreeSet<_> = class.iter().map(|set| set.judged_run().moves_left()).collect();
        assert!(shapes.len() >= 4, "{goal} {plain} {lengths:?}");
        assert!(lengths.iter().all(|length| (6..=8).contains(length)), "{goal} {plain} {lengths:?}");
    }
}

#[test]
fn the_exercises_are_as_they_were_frozen() {
    let mut tables = String::new();
    for (goal, algorithm, start, plain) in [
        (Goal::Minimum, Algorithm::HighestLabel, None, false),
        (Goal::Minimum, Algorithm::Fifo, Some(Start::Maximum), false),
        (Goal::Minimum, Algorithm::DecreasingPath, None, false),
        (Goal::Maximum, Algorithm::EdmondsKarp, Some(Start::Feasible), false),
        (Goal::Maximum, Algorithm::Generic, Some(Start::PhaseOne), false),
        (Goal::Maximum, Algorithm::FordFulkerson, None, true),
        (Goal::Maximum, Algorithm::Fifo, None, true),
        (Goal::Feasible, Algorithm::HighestLabel, None, false),
    ] {
        for &difficulty in Difficulty::VARIANTS {
            let size = if difficulty == Difficulty::Easy { 5 } else { 2 };
            for exercise in class(&setting(goal, algorithm, difficulty, start, plain), size) {
                tables += &arc_table(&exercise.network);
            }
        }
    }
    assert_eq!(tables.as_bytes(), frozen("homework-v2.csv"));
}

#[test]
fn an_exercise_is_found_for_zero_labels_and_a_start_that_is_the_answer() {
    let mut assignment = setting(Goal::Minimum, Algorithm::Fifo, Difficulty::Easy, Some(Start::PhaseOne), false);
    assignment.seed = 575;
    assignment.exercises[0].options.labels = Labels::Zero;
    assert!(value_range(&first_exercise(&assignment, "x").network).is_some());
}

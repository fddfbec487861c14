//! Telling assignments apart: by their ids, and in version 1 by a hand-in's moves.

use std::rc::Rc;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use strum::VariantArray;

use super::fixtures::{first_exercise, mark_file, of_own_network, solvers_work};
use super::player::{any_assignment, with_costs};
use crate::course::exercises;
use crate::course::files::{Assignment, AssignmentVersion, HandIn, Scoring};
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Algorithm, Goal, Labels, Options, Start};
use crate::teaching::generate::Difficulty;
use crate::testing::{case, seeded};

/// Each assignment that differs from this one in one respect. `place` picks the node or the arc that is changed.
fn neighbours(assignment: &Assignment, place: Index) -> Vec<Assignment> {
    let mut neighbours = Vec::new();
    let mut add = |change: &dyn Fn(&mut Assignment)| {
        let mut neighbour = assignment.clone();
        change(&mut neighbour);
        neighbours.push(neighbour);
    };
    add(&|other| other.seed += 1);
    add(&|other| other.version = AssignmentVersion::One);
    add(&|other| other.scoring = Scoring::Costs);
    add(&|other| other.exercises.push(other.exercises[0].clone()));
    add(&|other| other.exercises[0].plain ^= true);
    add(&|other| other.exercises[0].difficulty = Difficulty::Medium);
    add(&|other| other.exercises[0].options.goal = *place.get(Goal::VARIANTS));
    add(&|other| other.exercises[0].options.algorithm = *place.get(Algorithm::VARIANTS));
    add(&|other| other.exercises[0].options.labels = *place.get(Labels::VARIANTS));
    add(&|other| other.exercises[0].options.start = Some(*place.get(Start::VARIANTS)));
    if let Some(network) = &assignment.exercises[0].network {
        let node = NodeId::new(place.index(network.nodes.len()));
        add(&|other| own_network(other).set_only_source(node));
        add(&|other| own_network(other).set_only_sink(node));
        add(&|other| own_network(other).nodes[node].name.push('x'));
        if !network.arcs.is_empty() {
            let arc = place.index(network.arcs.len());
            add(&|other| own_network(other).arcs[arc].from = node);
            add(&|other| own_network(other).arcs[arc].to = node);
            add(&|other| own_network(other).arcs[arc].lower = Amount::ZERO);
            add(&|other| own_network(other).arcs[arc].capacity = None);
            add(&|other| own_network(other).arcs[arc].flow = Some(Amount::whole(1)));
        }
    }
    neighbours
}

fn own_network(assignment: &mut Assignment) -> &mut Network {
    Rc::make_mut(assignment.exercises[0].network.as_mut().unwrap())
}

/// All that a student is set in one exercise, and that the marking looks at.
type WhatIsSet = (Rc<Network>, Options, AssignmentVersion, Scoring);

/// Gives `None` if the assignment cannot be set.
fn what_is_set(assignment: &Assignment) -> Option<Vec<WhatIsSet>> {
    let exercises = exercises(assignment, "id1").ok()?;
    Some(exercises.into_iter().map(|set| (set.network, set.options, set.version, set.scoring)).collect())
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn assignments_that_set_or_mark_other_work_have_other_ids(assignment in any_assignment(), place: Index) {
        let assignment = Assignment { version: AssignmentVersion::Two, ..assignment };
        let set = what_is_set(&assignment);
        for other in neighbours(&assignment, place) {
            prop_assert!(other.id() != assignment.id() || what_is_set(&other) == set, "{other:?}");
        }
    }

    #[test]
    fn an_assignment_keeps_its_ids_in_its_file_and_under_another_title(
        assignment in any_assignment(),
        has_costs in select(&[false, true][..]),
    ) {
        let assignment = if has_costs { with_costs(assignment) } else { assignment };
        let (mut read, _) = Assignment::read(assignment.write().as_bytes()).unwrap();
        read.title = "Another".into();
        read.exercises[0].has_hints = false;
        prop_assert_eq!((read.id(), read.full_id()), (assignment.id(), assignment.full_id()));
    }
}

fn perfect_hand_in(assignment: &Assignment) -> HandIn {
    let work = solvers_work(&first_exercise(assignment, "id1"));
    HandIn { student: "id1".into(), assignment: Some(assignment.id()), work: vec![work] }
}

#[test]
fn a_hand_in_is_recognised_as_one_for_another_assignment_of_version_1_with_the_same_id() {
    let given_out = of_own_network(AssignmentVersion::One, case("six-nodes"), Goal::Minimum);
    let file = perfect_hand_in(&given_out).write();
    assert_eq!(mark_file(&given_out, file.as_bytes()).unwrap().score(), 100.0);

    let mut others = vec![given_out.clone(); 3];
    others[0].exercises[0].options.start = Some(Start::Feasible);
    let network = own_network(&mut others[1]);
    let renamed = network.find("b").unwrap();
    network.nodes[renamed].name = "bee".into();
    let network = own_network(&mut others[2]);
    let (a, c) = (network.find("a").unwrap(), network.find("c").unwrap());
    (network.nodes[a].name, network.nodes[c].name) = ("c".into(), "a".into());
    for other in others {
        assert_eq!(other.id(), given_out.id());
        assert_ne!(other.full_id(), given_out.full_id());
        let refusal = mark_file(&other, file.as_bytes()).unwrap_err().to_string();
        assert!(refusal.contains("for another assignment"), "{refusal}");
    }
}

#[test]
fn a_late_illegal_move_in_version_1_is_marked_with_a_note_of_the_doubt() {
    let assignment = of_own_network(AssignmentVersion::One, case("six-nodes"), Goal::Minimum);
    let mut hand_in = perfect_hand_in(&assignment);
    hand_in.work[0].moves[3].node = "t".into();
    let mark = mark_file(&assignment, hand_in.write().as_bytes()).unwrap();
    assert!(mark.score() > 0.0 && mark.score() < 80.0);
    assert!(mark.notes().contains("another assignment with the same id"));
}

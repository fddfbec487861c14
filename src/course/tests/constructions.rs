//! Homework on problems as stated.

use proptest::prelude::*;
use proptest::sample::select;
use strum::VariantArray;

use super::fixtures::{first_exercise, frozen, mark_file, of_own_network, solvers_work};
use super::player::resume;
use crate::course::files::{Assignment, AssignmentVersion, ExerciseWork, HandIn};
use crate::course::marking::work::mark_work;
use crate::course::paper::class_list::ClassList;
use crate::course::paper::{self, Paper};
use crate::course::{check, exercises};
use crate::network::{Amount, Cover, Network, NetworkBuilder};
use crate::page::storage::coursework::Coursework;
use crate::page::storage::saved::SavedWork;
use crate::page::storage::storable::Storable;
use crate::solver::Goal;
use crate::testing::stated::problem_with_constructions;

/// At most 2 can pass `a`, so the one construction is to split it.
fn bottleneck() -> Network {
    NetworkBuilder::new("s", "t").arc("s", "a", 0, 5).arc("a", "t", 0, 6).node_bounds("a", 0, 2).build()
}

fn set_on(network: Network) -> Assignment {
    of_own_network(AssignmentVersion::Two, network, Goal::Maximum)
}

proptest! {
    #![proptest_config(crate::testing::seeded(60))]

    #[test]
    fn right_work_has_full_marks_through_the_files(
        stated in problem_with_constructions(),
        goal in select(Goal::VARIANTS),
    ) {
        let written = of_own_network(AssignmentVersion::Two, stated, goal);
        let (assignment, _) = Assignment::read(written.write().as_bytes()).unwrap();
        prop_assert_eq!(assignment.id(), written.id());
        if check(&assignment).is_ok() {
            let exercise = first_exercise(&assignment, "id17");
            prop_assert_eq!(mark_work(&exercise, &ExerciseWork::default()).score, 0.0);
            let work = vec![solvers_work(&exercise)];
            let hand_in = HandIn { student: "id17".into(), assignment: Some(assignment.id()), work };
            prop_assert_eq!(mark_file(&assignment, hand_in.write().as_bytes()).unwrap().score(), 100.0);
        }
    }
}

#[test]
fn the_constructions_earn_twenty_marks_up_to_their_first_wrong_answer() {
    let exercise = first_exercise(&set_on(bottleneck()), "id17");
    let whole = solvers_work(&exercise);
    let alone = ExerciseWork { constructions: whole.constructions.clone(), ..ExerciseWork::default() };
    assert_eq!(mark_work(&exercise, &alone).score, 20.0);
    assert_eq!(mark_work(&exercise, &ExerciseWork { constructions: Vec::new(), ..whole.clone() }).score, 80.0);

    let mut wrong = whole;
    wrong.constructions[2].answer = "0..5".into();
    let mark = mark_work(&exercise, &wrong);
    let reason = "Answer 3 about the constructions is wrong. Then a could pass on more than its limit.";
    assert_eq!((mark.score, mark.shortfall.unwrap().to_string().as_str()), (93.3, reason));
}

#[test]
fn the_id_covers_all_that_is_stated() {
    let changes: [fn(&mut Network); 7] = [
        |_| {},
        |network| network.nodes[2].terms.capacity = Some(Amount::whole(3)),
        |network| network.nodes[2].terms.lower = Amount::whole(1),
        |network| network.nodes[2].terms.supply = Amount::whole(1),
        |network| network.arcs[0].is_undirected = true,
        |network| network.add_sink("a").unwrap(),
        |network| network.set_cover(Some(Cover::Arcs)),
    ];
    let ids = changes.map(|change| {
        let mut network = bottleneck();
        change(&mut network);
        set_on(network).id()
    });
    assert_eq!(std::collections::BTreeSet::from(ids).len(), changes.len());
}

#[test]
fn an_older_version_of_the_file_cannot_set_constructions() {
    let older = set_on(bottleneck()).write().replacen(r#""version":3"#, r#""version":2"#, 1);
    assert!(Assignment::read(older.as_bytes()).unwrap_err().to_string().contains(r#"needs "version": 3"#));
}

#[test]
fn the_limits_hold_for_the_plain_network() {
    let of_nodes = |count: usize| {
        let join = |all: NetworkBuilder, node: usize| all.unlimited_arc("0", &node.to_string(), 0);
        let mut star = (1..count).fold(NetworkBuilder::empty(), join).build();
        star.set_cover(Some(Cover::Nodes));
        check(&set_on(star))
    };
    assert!(of_nodes(19).is_ok());
    assert!(of_nodes(20).unwrap_err().to_string().contains("its plain network is too large"));
}

#[test]
fn only_the_key_gives_the_constructions() {
    let class = ClassList::read("id17", None).unwrap();
    let [worksheet, key] =
        [Paper::Worksheet, Paper::Solution].map(|kind| paper::for_class(kind, &set_on(bottleneck()), &class).unwrap());
    assert_eq!(worksheet.matches("<section").count(), 2);
    assert!(key.contains("carries at most") && !worksheet.contains("carries at most"));
}

fn frozen_text(name: &str) -> String {
    String::from_utf8(frozen(name)).unwrap()
}

#[test]
fn the_frozen_samples_open_whole_and_have_full_marks() {
    let (assignment, notices) = Assignment::read(&frozen("assignment-v3-stated.json")).unwrap();
    let mark = mark_file(&assignment, &frozen("hand-in-v3-stated.json")).unwrap();
    assert_eq!((mark.score(), &mark.hand_in.assignment, notices.len()), (100.0, &Some(assignment.id()), 0));

    let coursework = Coursework::read(&frozen_text("coursework-v3-stated.json")).unwrap();
    let exercises = exercises(&coursework.assignment, "id17").unwrap();
    let work: Vec<_> = coursework.attempts.iter().zip(&exercises).map(|(attempt, set)| attempt.work(set)).collect();
    assert_eq!(work, mark.hand_in.work);

    let saved = <SavedWork as Storable>::read(&frozen_text("autosave-v4-stated.json")).unwrap();
    assert_eq!(resume(&exercises[0], &saved.progress).progress(), coursework.attempts[0].progress);
    assert!(Storable::write(&saved).contains(r#""version":4"#));
}

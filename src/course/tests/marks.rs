use proptest::prelude::*;

use super::*;
use crate::course::files::{ExerciseWork, HandIn};
use crate::course::marking::{Marks, mark_work};
use crate::teaching::practice::{Aid, Reply};
use crate::teaching::trace::operation::Operation;
use crate::testing::model::{Model, Move};
use crate::testing::seeded;

const RULES: [Algorithm; 4] = [Algorithm::Generic, Algorithm::Fifo, Algorithm::HighestLabel, Algorithm::DeficitScaling];

/// The solver's own moves, and its cut.
fn shown(exercise: &SetExercise) -> ExerciseWork {
    let mut practice = exercise.practice(&Progress::default()).with_aid(Aid::All);
    while !practice.is_finished() {
        practice.reply(Reply::ShowMe);
    }
    ExerciseWork { moves: practice.operations(), cut: practice.set_names(), mistakes: Vec::new() }
}

/// Random moves that the textbook model allows. One cut proves every minimum flow.
fn played(exercise: &SetExercise, seed: u64) -> ExerciseWork {
    let (mut model, mut dice) =
        (Model::new(&exercise.network, exercise.options.algorithm), oorandom::Rand32::new(seed));
    let (name, mut moves) = (|node: usize| exercise.network.nodes[node].name.to_string(), Vec::new());
    while let legal @ [_, ..] = &model.legal()[..] {
        let made = legal[dice.rand_range(0..legal.len() as u32) as usize];
        moves.push(match made {
            Move::Pull { node, to, amount } => Operation {
                op: "pull",
                node: name(node),
                to: name(to),
                amount: Some(amount.into()),
                ..Operation::default()
            },
            Move::Relabel { node, label } => Operation {
                op: "relabel",
                node: name(node),
                label: Some(i64::from(label).into()),
                ..Operation::default()
            },
        });
        model.play(made);
    }
    ExerciseWork { moves, ..shown(exercise) }
}

fn hand_in(student: &str, work: ExerciseWork) -> Vec<u8> {
    HandIn { student: student.to_owned(), assignment: None, work: vec![work] }.write().into_bytes()
}

fn score(assignment: &Assignment, student: &str, work: ExerciseWork) -> f64 {
    let mut marks = Marks::default();
    marks.add(assignment, "f", Ok(hand_in(student, work)));
    marks.students[0].score()
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn legal_play_gets_full_marks_and_no_changed_move_or_swapped_id_does(
        rule in prop::sample::select(&RULES[..]), seed: u64, place: prop::sample::Index, change in 0..4,
    ) {
        let (assignment, student) = (assignment(Goal::Minimum, rule, Difficulty::Medium), format!("id{seed}"));
        let exercise = only(&assignment, &student);
        let work = played(&exercise, seed);
        prop_assert_eq!(score(&assignment, &student, work.clone()), 100.0);
        prop_assert!(score(&assignment, "another", work.clone()) < 100.0);

        let (mut changed, place) = (work.clone(), place.index(work.moves.len()));
        let more = |number: Option<Amount>| number.map(|number| Amount::whole(number.to_i64().unwrap() + 1));
        match (change, &mut changed.moves[place]) {
            (0, made) => (made.amount, made.label) = (more(made.amount), more(made.label)),
            (1, made) => made.node = "t".to_owned(),
            (2, _) => changed.moves.truncate(place),
            (_, _) => changed.cut.truncate(1),
        }
        prop_assert!(mark_work(&exercise, &changed).score < 100.0);
    }
}

#[test]
fn every_goal_and_algorithm_can_get_full_marks() {
    for (goal, algorithm) in
        Goal::VARIANTS.iter().flat_map(|&goal| Algorithm::VARIANTS.iter().map(move |&each| (goal, each)))
    {
        let assignment = assignment(goal, algorithm, Difficulty::Easy);
        let work = shown(&only(&assignment, "id1"));
        assert_eq!(score(&assignment, "id1", work.clone()), 100.0, "{goal} {algorithm}");
        assert!(score(&assignment, "id1", ExerciseWork { moves: work.moves[1..].to_vec(), ..work }) < 100.0);
    }
}

#[test]
fn partial_work_gets_its_share_of_the_way() {
    let exercise = only(&assignment(Goal::Minimum, Algorithm::Fifo, Difficulty::Medium), "id1");
    let work = shown(&exercise);
    for made in 0..=work.moves.len() {
        let mark =
            mark_work(&exercise, &ExerciseWork { moves: work.moves[..made].to_vec(), ..ExerciseWork::default() });
        assert_eq!(mark.score, (800 * made / work.moves.len()) as f64 / 10.0);
    }
}

#[test]
fn a_bad_hand_in_is_named_and_does_not_stop_the_rest() {
    let (assignment, mut marks) = (assignment(Goal::Minimum, Algorithm::Fifo, Difficulty::Easy), Marks::default());
    let done = |student: &str| hand_in(student, shown(&only(&assignment, student)));
    let foreign = HandIn { student: "cy".into(), assignment: Some("other".into()), work: Vec::new() }.write();
    let boast = r#"{"format": "minflow-hand-in", "version": 1, "student": "=1+1", "score": 100, "work": []}"#;
    for (file, bytes) in [
        ("first try", hand_in("ANN", ExerciseWork::default())),
        ("cut short", done("bo")[..90].to_vec()),
        ("ann", done("ann")),
        ("foreign", foreign.into_bytes()),
        ("photo", vec![0xff, 0xd8, 0xff, 0, 0, 1]),
        ("boast", boast.into()),
    ] {
        marks.add(&assignment, file, Ok(bytes));
    }
    let named: Vec<&str> = marks.problems.iter().map(|(file, _)| file.as_str()).collect();
    assert_eq!(named, ["cut short", "first try", "foreign", "photo"]);
    let csv = marks.to_csv(&assignment);
    let rows: Vec<Vec<&str>> = csv.lines().map(|row| row.split(',').take(2).collect()).collect();
    assert_eq!(rows[1..], [["'=1+1", "0"], ["ann", "100"]]);
}

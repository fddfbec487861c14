//! The lessons ask for what their runs do.

use super::*;
use crate::solver::Pull;
use crate::teaching::lessons::{CHAPTERS, Challenge, LessonAnswer, LessonState};

fn stop(title: &str, place: usize) -> LessonState {
    let first = LessonState::start(CHAPTERS.iter().position(|chapter| chapter.title.starts_with(title)).unwrap());
    std::iter::successors(Some(first), |lesson| lesson.onward()).nth(place).unwrap()
}

/// The snapshot at a step of a stop's run.
fn at(lesson: LessonState, step: usize) -> Snapshot {
    let mut snapshots = run(&lesson.network(), lesson.options());
    snapshots.swap_remove(step.min(snapshots.len() - 1))
}

fn pull(snapshot: &Snapshot) -> Pull {
    if let Some(Step::Pull(pull)) = snapshot.step { pull } else { panic!("{:?}", snapshot.step) }
}

#[test]
fn each_answer_is_what_the_run_does_next() {
    use Challenge::{Pick, Predict};
    let value: fn(&Snapshot) -> Challenge = |after| Predict(after.state().value());
    let amount: fn(&Snapshot) -> Challenge = |after| Predict(pull(after).amount);
    let mover: fn(&Snapshot) -> Challenge = |after| Pick(Item::Node(pull(after).node));
    let path: fn(&Snapshot) -> Challenge =
        |after| if let Some(Step::Path(path)) = &after.step { Predict(path.amount) } else { panic!() };
    let turned_back: fn(&Snapshot) -> Challenge = |after| {
        let is_back = |&&(_, change): &&(ArcId, i64)| (change > 0) != after.state().is_mirrored;
        Pick(Item::Arc(after.ledger.changes.iter().find(is_back).unwrap().0))
    };
    let end = usize::MAX;
    let checks = [
        (
            "First",
            1,
            0,
            (|start| Predict(start.state().residual[start.hop(NodeId(2), NodeId(3)).unwrap()].residual))
                as fn(&Snapshot) -> Challenge,
        ),
        ("First", 2, 2, |after| Predict(after.state().deficit[NodeId(1)])),
        ("First", 3, 3, |after| Pick(Item::Node(pull(after).to))),
        ("First", 4, 3, amount),
        ("First", 5, 4, |after| Predict(after.state().label[NodeId(1)].into())),
        ("First", 7, end, value),
        ("Why", 1, end, value),
        ("Raising", 0, 2, turned_back),
        ("Raising", 1, 0, |start| Predict(start.state().residual[start.hop(NodeId(2), NodeId(1)).unwrap()].residual)),
        ("Raising", 2, 2, path),
        ("Which", 0, 1, |after| Predict(after.state().label[NodeId(3)].into())),
        ("Which", 1, 3, mover),
        ("Which", 2, 5, mover),
        ("Finding", 0, end, |after| Pick(Item::Node(*after.proving_set().unwrap().last().unwrap()))),
        ("Deficit", 0, 3, |after| Predict(after.run.machine().unwrap().dominator().unwrap())),
        ("Deficit", 1, 4, mover),
        ("Deficit", 2, 4, amount),
        ("A feasible", 2, end, value),
        ("Maximum", 0, 2, |after| Predict(-after.state().deficit[NodeId(1)])),
        ("Maximum", 1, 3, amount),
        ("Maximum", 2, end, value),
        ("Augmenting", 0, 2, turned_back),
        ("Augmenting", 1, 2, path),
        ("Patrols", 2, end, value),
        ("Testing", 1, end, value),
    ];
    for (title, place, step, found) in checks {
        assert_eq!(found(&at(stop(title, place), step)), stop(title, place).stop().challenge, "{title} {place}");
    }
    assert!(matches!(at(stop("Which", 3), 6).step, Some(Step::Relabel { node: NodeId(3), .. })));
}

#[test]
fn a_story_tells_what_a_wrong_bound_would_allow_and_reads_its_answer_back() {
    let said = |title, place, answer| {
        let mut lesson = stop(title, place);
        lesson.answer(answer);
        let (last, problem) = (at(lesson, usize::MAX), at(lesson, 0).setup.problem.clone());
        let flow = last.outcome().map_or(last.ledger.flow.clone(), Result::unwrap);
        lesson.verdict(&problem.amounts(&flow)).unwrap().unwrap_or_else(|wrong| wrong).to_string()
    };
    assert_says(&said("Patrols", 0, LessonAnswer::typed("0")), &["unchecked", "would then be 0"]);
    assert_says(&said("Patrols", 0, LessonAnswer::typed("2")), &["checked already", "would then be 6"]);
    assert_says(&said("Patrols", 1, LessonAnswer::typed("1")), &["no plan would work"]);
    assert_says(&said("Patrols", 1, LessonAnswer::typed("No limit")), &["Yes"]);
    assert_says(&said("Patrols", 2, LessonAnswer::typed("3")), &["Patrol 1: top → ridge", "Patrol 3: top → hut"]);
    assert_says(&said("Testing", 1, LessonAnswer::typed("3")), &["Run 1: valid? → done", "Run 3:"]);
    assert_says(&said("Rounding", 0, LessonAnswer::typed("3")), &["no flow would be feasible"]);
    assert_says(
        &said("Rounding", 2, LessonAnswer::Chose(1)),
        &["Mon: 2 + 2 + 2 = 6", "Tue: 2 + 1 + 1 = 4", "4, 3 and 3."],
    );
}

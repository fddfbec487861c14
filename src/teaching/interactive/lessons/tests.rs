//! The lessons ask for what their runs do.

use super::chapter::END;
use super::{CHAPTERS, Challenge, LessonAnswer, LessonState};
use crate::network::{Item, NodeId};
use crate::solver::{Pull, Step};
use crate::teaching::Snapshot;
use crate::teaching::test_support::{after_steps, assert_says};

/// Goes to a section of the chapter whose title begins with `title`.
fn section(title: &str, place: usize) -> LessonState {
    let first = LessonState::start(CHAPTERS.iter().position(|chapter| chapter.title.starts_with(title)).unwrap());
    std::iter::successors(Some(first), |lesson| lesson.onward()).nth(place).unwrap()
}

/// Gives the snapshot at a step of a section's run.
fn at(lesson: LessonState, step: usize) -> Snapshot {
    after_steps(&lesson.network(), lesson.options(), step)
}

/// Checks that a section's right answer is what `read_answer` finds at a `step` of its run.
#[track_caller]
fn check(title: &str, place: usize, step: usize, read_answer: impl Fn(&Snapshot) -> Challenge) {
    let lesson = section(title, place);
    assert_eq!(read_answer(&at(lesson, step)), lesson.section().challenge, "{title} {place}");
}

fn pull(snapshot: &Snapshot) -> Pull {
    let Some(Step::Pull(pull)) = snapshot.step else { panic!("{:?} is no pull", snapshot.step) };
    pull
}

fn value(snapshot: &Snapshot) -> Challenge {
    Challenge::Predict(snapshot.state().value())
}

fn pulled_amount(snapshot: &Snapshot) -> Challenge {
    Challenge::Predict(pull(snapshot).amount)
}

fn pulling_node(snapshot: &Snapshot) -> Challenge {
    Challenge::Pick(Item::Node(pull(snapshot).node))
}

fn path_amount(snapshot: &Snapshot) -> Challenge {
    let Some(Step::Path(path)) = &snapshot.step else { panic!("{:?} is no path", snapshot.step) };
    Challenge::Predict(path.amount)
}

fn arc_crossed_backwards(snapshot: &Snapshot) -> Challenge {
    let expects_rise = snapshot.state().is_mirrored;
    let &(arc, _) = snapshot.ledger.changes.iter().find(|&&(_, change)| (change > 0) != expects_rise).unwrap();
    Challenge::Pick(Item::Arc(arc))
}

fn residual_capacity(snapshot: &Snapshot, from: NodeId, to: NodeId) -> Challenge {
    Challenge::Predict(snapshot.state().residual[snapshot.hop(from, to).unwrap()].residual)
}

fn label(snapshot: &Snapshot, node: NodeId) -> Challenge {
    Challenge::Predict(snapshot.state().label[node].into())
}

#[test]
fn each_answer_is_what_the_run_does_next() {
    use Challenge::{Pick, Predict};
    check("First", 1, 0, |start| residual_capacity(start, NodeId(2), NodeId(3)));
    check("First", 2, 2, |after| Predict(after.state().deficit[NodeId(1)]));
    check("First", 3, 3, |after| Pick(Item::Node(pull(after).to)));
    check("First", 4, 3, pulled_amount);
    check("First", 5, 4, |after| label(after, NodeId(1)));
    check("First", 7, END, value);
    check("Why", 1, END, value);
    check("Raising", 0, 2, arc_crossed_backwards);
    check("Raising", 1, 0, |start| residual_capacity(start, NodeId(2), NodeId(1)));
    check("Raising", 2, 2, path_amount);
    check("Which", 0, 1, |after| label(after, NodeId(3)));
    check("Which", 1, 3, pulling_node);
    check("Which", 2, 5, pulling_node);
    assert!(matches!(at(section("Which", 3), 6).step, Some(Step::Relabel { node: NodeId(3), .. })));
    check("Finding", 0, END, |after| Pick(Item::Node(*after.proving_set().unwrap().last().unwrap())));
    check("Deficit", 0, 3, |after| Predict(after.run.machine().unwrap().dominator().unwrap()));
    check("Deficit", 1, 4, pulling_node);
    check("Deficit", 2, 4, pulled_amount);
    check("A feasible", 2, END, value);
    check("Maximum", 0, 2, |after| Predict(-after.state().deficit[NodeId(1)]));
    check("Maximum", 1, 3, pulled_amount);
    check("Maximum", 2, END, value);
    check("Augmenting", 0, 2, arc_crossed_backwards);
    check("Augmenting", 1, 2, path_amount);
    check("Patrols", 2, END, value);
    check("Testing", 1, END, value);
}

/// Gives a section's reply to an answer, whether right or wrong.
fn reply(title: &str, place: usize, answer: LessonAnswer) -> String {
    let mut lesson = section(title, place);
    lesson.answer(answer);
    let last = at(lesson, END);
    let flow = last.outcome().map_or(last.ledger.flow.clone(), Result::unwrap);
    match lesson.verdict(&last.setup.problem.amounts(&flow)).unwrap() {
        Ok(reply) | Err(reply) => reply.to_string(),
    }
}

#[test]
fn a_story_says_what_a_wrong_bound_would_allow() {
    assert_says(&reply("Patrols", 0, LessonAnswer::typed("0")), &["unchecked", "would then be 0"]);
    assert_says(&reply("Patrols", 0, LessonAnswer::typed("2")), &["checked already", "would then be 6"]);
    assert_says(&reply("Patrols", 1, LessonAnswer::typed("1")), &["no plan would work"]);
    assert_says(&reply("Rounding", 0, LessonAnswer::typed("3")), &["no flow would be feasible"]);
}

#[test]
fn a_capacity_may_be_given_as_no_limit() {
    assert_says(&reply("Patrols", 1, LessonAnswer::typed("No limit")), &["Yes"]);
}

#[test]
fn a_story_reads_its_answer_back_in_its_own_terms() {
    assert_says(&reply("Patrols", 2, LessonAnswer::typed("3")), &["Patrol 1: top → ridge", "Patrol 3: top → hut"]);
    assert_says(&reply("Testing", 1, LessonAnswer::typed("3")), &["Run 1: valid? → done", "Run 3:"]);
    assert_says(
        &reply("Rounding", 2, LessonAnswer::Chose(1)),
        &["Mon: 2 + 2 + 2 = 6", "Tue: 2 + 1 + 1 = 4", "4, 3 and 3."],
    );
}

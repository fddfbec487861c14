//! Every number in a lesson is the number that the solver has.
//!
//! For each section, [`meanings`] says what its numbers stand for, in this order: those of its text and its question,
//! the answer to be typed, and those of its replies to a wrong and to a right answer. A meaning is read from the step
//! that is shown before the answer, or, if it ends in `'`, from the step after it.

use std::rc::Rc;

use super::{at, sections};
use crate::network::{Amount, NodeId};
use crate::picture::StepView;
use crate::solver::{Options, solve_for};
use crate::teaching::interactive::lessons::chapter::END;
use crate::teaching::interactive::lessons::{Challenge, LessonId, LessonState};

fn meanings(id: LessonId) -> &'static [&'static str] {
    match id {
        LessonId::PipesInWinter => &["", "by_hand best", "l(a,t) l(a,t) f(a,t) c(a,t)", "best best l(a,t) l(b,t) best"],
        LessonId::RoomToFall => &[
            "r(s,a) f(s,a) l(s,a) f(s,a) l(s,a) r(s,a)",
            "r(a,s) f(s,a) c(s,a) c(s,a) f(s,a) r(a,s)",
            "moved' r(s,a) r(a,b) r(b,t) moved'",
        ],
        LessonId::RaisingAnArc => &[
            "l(b,t)",
            "r(b,a) f(a,b) c(a,b) f(a,b) l(a,b) r(a,b) c(a,b) f(a,b) r(b,a)",
            "",
            "moved' r(s,b) r(b,a) r(a,t) moved'",
        ],
        LessonId::FindingTheCut => &["", "l(a,b) value c(b,a) l(a,b) c(b,a) cut"],
        LessonId::Deficits => {
            &["f(a,b)' f(b,t)'", "f(b,t) f(a,b) e(b)", "", "value' f(s,a) size(a) value moved' value'"]
        }
        LessonId::PullAndRelabel => &[
            "l(s,a) l(s,a) f(s,a) c(s,a) value",
            "r(b,t) f(b,t) l(b,t) f(b,t) l(b,t) r(b,t)",
            "e(a)' out(a)' f(s,a)' out(a)' f(s,a)' e(a)'",
            "d(t) d(a) d(s)",
            "moved' size(a) f(s,a) l(s,a) size(a) r(s,a) moved' out(s)' size(a)'",
            "d(a)' d(b) d(t)",
            "value'",
            "cut l(s,a) l(s,b) value",
        ],
        LessonId::TheLastUnit => &["d(a)'", "d(b)' d(a) d(t)", "d(b) d(a)", "d(b)' d(t)' value'"],
        LessonId::WhichNodeGoesNext => &["d(x)'", "", "", "", ""],
        LessonId::DeficitScaling => {
            &["dominator' size(b) dominator'", "dominator", "size(b) size(a) dominator moved' dominator size(a) moved'"]
        }
        LessonId::FeasibleFlow => &[
            "out(b) f(a,b) e(b)",
            "room(a,b) f(a,b) c(a,b) c(a,b) l(a,b) room(a,b)",
            "size(b) size(b)",
            "",
            "out(s*)'",
            "l(s,a)' f(s,a)' l(s,a)' f(s,a) f(s,a)' f(t,s)",
        ],
        LessonId::NoFeasibleFlow => &["c(s*,b) out(s*)", "l(a,b) out_of_witness c(x,t) c(b,t) out_of_witness"],
        LessonId::TheWholeWay => &[
            "needed size(a) size(t) needed",
            "value",
            "",
            "moved' r(s,b) r(b,y) r(y,x) r(x,a) r(a,t) moved' value'",
            "",
            "cut l(s,a) l(b,t) c(x,y) value",
        ],
        LessonId::ExplainingTheAnswer => &[
            "value",
            "value value l(s,a) l(a,b) l(a,t)",
            "",
            "l(s,a) eased(s,a) best_eased(s,a) best_eased(s,a)",
            "value out(y)",
            "best_freed(y,t) l(s,a) l(s,x) l(s,y)",
            "c(s,x) c(s,y) in_capacity(y)",
        ],
        LessonId::FordFulkerson => &[
            "moved' r(s,a) r(a,y) r(y,t) moved'",
            "value",
            "moved' r(s,b) r(b,y) r(y,a) r(a,x) r(x,t) moved' value'",
            "c(s,a) c(b,y) cut'",
        ],
        LessonId::PushRelabel => {
            &["e(a)'", "moved' f(a,b) c(a,b) e(a) c(a,b) f(a,b) moved'", "d(a)' d(s)", "value' cut'"]
        }
        LessonId::Patrols => &["", "", "best"],
        LessonId::TestingEveryBranch => &["", "best"],
        LessonId::RoundingATable => &["", "", ""],
        LessonId::Matching | LessonId::Flour | LessonId::Rafts => panic!("the numbers of {id:?} are in stated.rs"),
    }
}

/// Works out one meaning, such as `f(s,a)'`.
fn evaluate(lesson: LessonState, meaning: &str) -> i64 {
    let section = lesson.section();
    let snapshot = at(lesson, if meaning.ends_with('\'') { section.step_after } else { section.step_before });
    let shown = snapshot.shown(&Rc::new(lesson.network()));
    let view = StepView::of_snapshot(&shown, &snapshot);
    let mut words = meaning.split(['(', ',', ')', '\'']).filter(|word| !word.is_empty());
    let kind = words.next().unwrap();
    let node_named = |name| NodeId::new(shown.nodes.iter().position(|node| node.name == name).unwrap());
    let nodes: Vec<NodeId> = words.map(node_named).collect();
    let whole = |amount: Option<Amount>| amount.unwrap().to_i64().unwrap();
    let arc = || shown.arcs.iter().position(|arc| nodes == [arc.from, arc.to]).unwrap();
    let flow = |arc: usize| whole(view.arcs[arc].flow);
    let best_with_lower = |lower: i64| {
        let mut network = lesson.network();
        network.arcs[arc()].lower = Amount::whole(lower);
        whole(solve_for(&network, lesson.options().goal, Options::default()).unwrap().value())
    };
    match kind {
        "eased" => whole(Some(shown.arcs[arc()].lower)) - 1,
        "best_eased" => best_with_lower(whole(Some(shown.arcs[arc()].lower)) - 1),
        "best_freed" => best_with_lower(0),
        "in_capacity" => shown.arcs.iter().filter(|arc| arc.to == nodes[0]).map(|arc| whole(arc.capacity)).sum(),
        "l" => whole(Some(shown.arcs[arc()].lower)),
        "f" => flow(arc()),
        "c" => whole(shown.arcs[arc()].capacity),
        "room" => whole(shown.arcs[arc()].capacity) - flow(arc()),
        "r" => whole(view.residual.iter().find(|arc| nodes == [arc.from, arc.to]).unwrap().capacity),
        "e" => whole(view.nodes[nodes[0]].deficit),
        "size" => whole(view.nodes[nodes[0]].deficit).abs(),
        "d" => view.nodes[nodes[0]].label.unwrap().into(),
        "out" => (0..shown.arcs.len()).filter(|&arc| shown.arcs[arc].from == nodes[0]).map(flow).sum(),
        "value" => whole(view.value),
        "best" => at(lesson, END).state().value(),
        "by_hand" => lesson.hand_flow().unwrap().value(),
        "moved" => whole(view.hops().next().map(|hop| hop.amount)),
        "dominator" => snapshot.run.machine().unwrap().dominator().unwrap(),
        "needed" => view.nodes.iter().filter_map(|node| node.deficit?.to_i64()).filter(|&e| e > 0).sum(),
        "cut" => whole(view.cut_total()),
        "out_of_witness" => view.cut_terms.iter().filter(|term| term.is_subtracted).map(|term| whole(term.bound)).sum(),
        _ => panic!("{meaning} has no meaning"),
    }
}

/// The numbers in `text`, other than those that name a phase.
fn numbers_in(text: &str) -> Vec<i64> {
    let text = text.replace("hase 1", "").replace("hase 2", "").replace('−', "-");
    text.split(|letter: char| !letter.is_ascii_digit() && letter != '-').filter_map(|word| word.parse().ok()).collect()
}

pub fn numbers_of(lesson: LessonState) -> Vec<i64> {
    let section = lesson.section();
    let answer = if let Challenge::Predict(number) = section.challenge { number.to_string() } else { String::new() };
    if lesson.is_story() {
        // The numbers in the texts of a story are its own data.
        return numbers_in(&answer);
    }
    numbers_in(&[section.text, section.question, &answer, section.if_wrong, section.if_right].join(" "))
}

#[test]
fn every_number_in_a_lesson_is_the_solvers() {
    let mut differences = Vec::new();
    for lesson in LessonId::along_the_path().flat_map(sections).filter(|lesson| lesson.network().is_plain()) {
        let meanings = meanings(lesson.id)[lesson.place].split_whitespace();
        let solved: Vec<i64> = meanings.map(|meaning| evaluate(lesson, meaning)).collect();
        let written = numbers_of(lesson);
        if written != solved {
            differences.push(format!("{:?} {} says {written:?}, not {solved:?}", lesson.id, lesson.place));
        }
    }
    assert!(differences.is_empty(), "{differences:#?}");
}

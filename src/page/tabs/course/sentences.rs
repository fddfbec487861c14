//! The words of the Course tab.

use crate::course::files::Scoring;
use crate::solver::{Goal, Plan, Start};
use crate::teaching::{Prose, prose};
use crate::words::count;

pub const WHAT_AN_ASSIGNMENT_IS: &str =
    "Each student gets generated networks of their own, and solves them in this page. It needs no server or account.";
pub const KEEP_THE_ASSIGNMENT: &str = "Keep the file or the link. Changing an exercise or the scoring makes another \
                                       assignment, which cannot mark this one's hand-ins.";
pub const WHICH_LISTS: &str =
    "Type the ids, or open the list that Moodle, Canvas, Blackboard, Brightspace or Google Classroom exports.";
pub const HOW_TO_MARK: &str =
    "Drop them all on this page. If their assignment is not the one shown here, drop its file too, or paste its link.";
pub const WHAT_SCORM_PROVES: &str = "The score that a SCORM package reports is worked out in the student's browser, \
                                     and nobody replays it. Ask for hand-ins as well where that matters.";
pub const OTHER_ANSWERS_ARE_RIGHT: &str =
    "The questions are about the student's own flow and cut. Any right answer is accepted.";
pub const OTHER_ORDERS_ARE_RIGHT: &str = "The student makes two of each kind, in any order, and the rest follow.";
pub const OTHER_MOVES_ARE_RIGHT: &str = "These are the solver's moves. Where there is a choice, others are right too.";

pub fn scoring_label(scoring: Scoring) -> &'static str {
    match scoring {
        Scoring::Completion => "Completion",
        Scoring::Costs => "Mistakes cost marks",
    }
}

pub fn rule_as_told(scoring: Scoring) -> String {
    format!("Students are told: “{}”", scoring.rule())
}

pub fn start_label(start: Start, is_generated: bool) -> &'static str {
    match start {
        Start::Given if is_generated => "Generated flow",
        Start::Given => "Given flow",
        Start::Maximum => "Maximum flow",
        Start::Feasible => "Minimum flow",
        Start::PhaseOne => "Phase 1's flow",
    }
}

/// `arc_reading` says what the numbers on an arc are.
pub fn preview_caption(arc_reading: &str, moves: usize, questions: usize) -> Prose {
    let then = then_questions(questions);
    format!("Each arc reads {arc_reading}. The solver makes {}.{then}", count(moves, "move")).into()
}

pub fn caption_with_constructions(moves: usize, questions: usize) -> Prose {
    let (moves, then) = (count(moves, "move"), then_questions(questions));
    format!("The student first makes the constructions. On the plain network, the solver makes {moves}.{then}").into()
}

fn then_questions(questions: usize) -> String {
    if questions > 0 { format!(" The student then answers {}.", count(questions, "question")) } else { String::new() }
}

pub fn both_answers(as_stated: Prose, on_plain_network: &Prose) -> Prose {
    as_stated.followed_by(&". On the plain network: ".into()).followed_by(on_plain_network)
}

/// `title` gives the value, and `set` has the names of the nodes that prove it, if any are needed.
pub fn answer(title: Prose, goal: Goal, set: Option<&[String]>) -> Prose {
    let Some(names) = set else { return title };
    let nodes: Vec<String> = names.iter().map(|name| prose::node(name)).collect();
    let kind = if goal == Goal::Feasible { "witness" } else { "cut" };
    title.followed_by(&format!(", proved by the {kind} {{{}}}", nodes.join(", ")).into())
}

pub fn key_columns(plan: Plan) -> Vec<&'static str> {
    let details = if plan.algorithm.is_preflow() {
        plan.goal.pick("Deficits after", "Excesses after")
    } else {
        "Residual capacities on the path"
    };
    vec!["Move", details]
}

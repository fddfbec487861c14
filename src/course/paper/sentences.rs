//! The words on worksheets and keys. All of them are HTML.

use super::kind::Paper;
use super::record::NodeQuantity;
use crate::network::Cover;
use crate::picture::svg::escape;
use crate::solver::{Algorithm, Goal, Outcome, Plan};
use crate::teaching::vocabulary::{Vocabulary, capitalised};

pub const NODE_COLUMN: &str = "Node";

const FIRST_ORDER_OF_LIST: &str =
    " The list starts with the highest labels, and nodes with equal labels stand in the order of the table.";

pub fn heading(paper: Paper, network_title: &str) -> String {
    let kind = match paper {
        Paper::Worksheet => "Worksheet",
        Paper::Solution => "Solution",
    };
    format!("{kind}: {}", escape(network_title))
}

/// Says whose paper it is. A worksheet that is for nobody in particular has room for a name.
pub fn student_line(paper: Paper, student: Option<&str>) -> String {
    match (student, paper) {
        (Some(id), _) => format!("Student: <b>{}</b>", escape(id)),
        (None, Paper::Worksheet) => "Name: ______________________".to_owned(),
        (None, Paper::Solution) => String::new(),
    }
}

/// `arc_reading` says what the numbers on an arc are.
pub fn instructions(paper: Paper, plan: Plan, arc_reading: &str) -> String {
    match paper {
        Paper::Worksheet => format!("Each arc reads {arc_reading}. {}", task(plan)),
        Paper::Solution => format!("Each arc reads {arc_reading}. Where there is a choice, other moves are right too."),
    }
}

fn task(plan: Plan) -> String {
    if plan.goal == Goal::Feasible {
        return "Find a feasible flow, or a witness that there is none. Give each node's e = out − in under the lower \
                bounds, and then the paths from s* to t* in the reduction."
            .to_owned();
    }
    let Vocabulary { minimum, pull, .. } = Vocabulary::of(plan.goal);
    let algorithm = plan.goal.title_of(plan.algorithm);
    if plan.algorithm.is_preflow() {
        let labels = plan.labels;
        let first_step = plan.goal.pick("lower the arcs into the sink", "saturate the arcs out of the source");
        let first_order = if plan.algorithm == Algorithm::RelabelToFront { FIRST_ORDER_OF_LIST } else { "" };
        format!(
            "Find a {minimum} flow by the rule <b>{algorithm}</b>. Give the starting labels ({labels}), {first_step}, \
             and record each {pull} and relabel.{first_order}"
        )
    } else if plan.goal == Goal::Maximum {
        format!("Find a maximum flow by the <b>{algorithm}</b> algorithm, and record each path.")
    } else {
        format!("Find a {minimum} flow by <b>{}</b>, and record each path.", algorithm.to_lowercase())
    }
}

pub fn node_row_heading(quantity: NodeQuantity, goal: Goal) -> &'static str {
    match quantity {
        NodeQuantity::ImbalanceUnderLowerBounds => "e under the lower bounds",
        NodeQuantity::StartingLabel => "Starting label d",
        NodeQuantity::DeficitAfterLowering => goal.pick("e after lowering", "e after saturating"),
    }
}

/// The headings of the table of moves.
pub fn move_columns(plan: Plan) -> [String; 4] {
    if plan.algorithm.is_preflow() {
        let words = Vocabulary::of(plan.goal);
        return [
            "Move".to_owned(),
            format!("{} or relabel", capitalised(words.pull)),
            format!("{} after", capitalised(words.deficits)),
            "Value after".to_owned(),
        ];
    }
    let value = if plan.goal == Goal::Feasible { "Sent from s*" } else { "Value after" };
    ["Move", "Path and amount", "Residual capacities on it", value].map(String::from)
}

/// Asks for the value that the run ends with.
pub fn value_question(goal: Goal) -> &'static str {
    match goal {
        Goal::Minimum => "The minimum",
        Goal::Maximum => "The maximum",
        Goal::Feasible => "Value, or none",
    }
}

/// Asks for what proves that value.
pub fn proof_question(goal: Goal) -> &'static str {
    match goal {
        Goal::Minimum | Goal::Maximum => "A cut that proves it",
        Goal::Feasible => "Flow, or witness",
    }
}

/// The answer to [`proof_question`] when the proof is not a set of nodes.
pub fn proof_without_a_set(goal: Goal) -> &'static str {
    match goal {
        Goal::Minimum | Goal::Maximum => "None is needed for 0",
        Goal::Feasible => "As in the picture",
    }
}

/// The headings of the table of questions that follow the cut.
pub fn question_columns(paper: Paper) -> [&'static str; 2] {
    match paper {
        Paper::Worksheet => ["Question", "Your answer"],
        Paper::Solution => ["Question", "One right answer, for this flow and this cut"],
    }
}

pub const CONSTRUCTION_COLUMNS: [&str; 2] = ["Construction", "The new arcs and their bounds"];
pub const ANSWER_AS_STATED: &str = "The answer to the problem as stated";

/// The task on the page of the constructions. The `goal` is that of the problem as stated.
pub fn stated_task(cover: Option<Cover>, goal: Goal, arc_reading: &str) -> String {
    let problem = match (cover, goal) {
        (Some(Cover::Nodes), _) => "How few routes can pass every node?".to_owned(),
        (Some(Cover::Arcs), _) => "How few routes can pass every arc?".to_owned(),
        (None, Goal::Feasible) => format!("Each arc reads {arc_reading}. Can a flow keep to all that is stated?"),
        (None, _) => format!("Each arc reads {arc_reading}. What is the {} flow?", Vocabulary::of(goal).minimum),
    };
    format!(
        "{problem} First make it a plain network, with one source, one sink, and bounds on one-way arcs alone. The \
         next page has that network for the run, so do this page before you turn to it."
    )
}

pub fn stated_answer(outcome: &Outcome) -> String {
    match outcome {
        Outcome::Optimal(solution) => solution.value.typeset(),
        Outcome::Feasible(_) => "There is a feasible flow".to_owned(),
        Outcome::Infeasible { .. } => "No feasible flow".to_owned(),
        Outcome::Unbounded { .. } => "No maximum flow".to_owned(),
    }
}

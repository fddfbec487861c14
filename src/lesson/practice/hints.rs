//! What a learner is asked, and hints that go from the rule to the answer.

use super::{Question, judge};
use crate::lesson::wording::{Wording, list};

pub fn prompt(wording: Wording, question: &Question) -> String {
    let name = |node| wording.name(node);
    match *question {
        Question::Node => "Which node is next?".to_owned(),
        Question::Operation(node) => format!("Pull or relabel at {}?", name(node)),
        Question::Arc(node) => format!("Pull from {} to which node?", name(node)),
        Question::Amount(_, slot) => format!("How much is pulled across {}?", wording.pair(slot)),
        Question::Label(node) => format!("What is the new label of {}?", name(node)),
        Question::Cut(_) => format!("No node is active. Mark a cut that proves {} is the minimum.", wording.value()),
        Question::Finished(_) => format!("Minimum flow: {}", wording.value()),
    }
}

/// First the rule, then this step's facts, then the answer.
pub fn hints(wording: Wording, question: &Question) -> Vec<String> {
    let (snapshot, state) = (wording.snapshot, wording.state());
    let Some(machine) = snapshot.run.machine() else { return cut_hints(wording, question) };
    let entering = |node| {
        format!(
            "{}, and residual arcs come in from the nodes with {}.",
            wording.d(node),
            wording.neighbour_labels(node)
        )
    };
    let (rule, facts, answer) = match *question {
        Question::Node => {
            let rule = machine.rule().text().hint;
            let active: Vec<_> = state.active().collect();
            let facts = list(&active, "; ", |node| format!("{}, {}", wording.e(node), wording.d(node)));
            (
                rule,
                format!("The active nodes have {facts}."),
                format!("The rule allows {}.", wording.names(&machine.allowed(state))),
            )
        }
        Question::Operation(node) | Question::Arc(node) => {
            let answer = match state.admissible(node).next() {
                Some(slot) => {
                    format!(
                        "{} is admissible, so pull to {}.",
                        wording.pair(slot),
                        wording.name(state.residual[slot].tail)
                    )
                }
                None => "None of them is exactly one level lower, so relabel.".to_owned(),
            };
            (
                "Pull if a residual arc comes in from a node exactly one level lower. Otherwise relabel.",
                entering(node),
                answer,
            )
        }
        Question::Amount(node, slot) => (
            "Pull as much as the deficit and the arc allow.",
            format!("Take the least of {}.", judge::limits(wording, machine, node, slot)),
            format!("It is {}.", wording.amount(machine.plan_pull(state, node, slot).amount)),
        ),
        Question::Label(node) => (
            "Rise just enough to make an arc admissible: to one above the lowest node with a residual arc into this one.",
            entering(node),
            format!("It is {}.", state.lowest_neighbour(node).map_or(0, |(_, lowest)| lowest + 1)),
        ),
        Question::Cut(_) | Question::Finished(_) => return cut_hints(wording, question),
    };
    vec![rule.to_owned(), facts, answer]
}

fn cut_hints(wording: Wording, question: &Question) -> Vec<String> {
    let (Question::Cut(_), Some(side)) = (question, wording.snapshot.run.cut(&wording.snapshot.setup.problem)) else {
        return Vec::new();
    };
    vec![
        "Look for a set ⟦S⟧ around the source whose leaving arcs are all at their lower bounds, and whose entering arcs are all full.".to_owned(),
        format!("Start at {}, and add every node that a residual arc leads to.", wording.source()),
        format!("⟦S = {{{}}}⟧ is such a cut.", wording.names(&side)),
    ]
}

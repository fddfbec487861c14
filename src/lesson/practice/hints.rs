//! What a learner is asked, and hints that go from the rule to the answer.

use super::{Question, judge};
use crate::lesson::voice::{Voice, list};
use crate::solver::Algorithm;

pub fn prompt(voice: Voice, question: &Question) -> String {
    let name = |node| voice.name(node);
    match *question {
        Question::Node => "Which node is next?".to_owned(),
        Question::Operation(node) => format!("Pull or relabel at {}?", name(node)),
        Question::Arc(node) => format!("Pull from {} to which node?", name(node)),
        Question::Amount(_, slot) => format!("How much is pulled across {}?", voice.pair(slot)),
        Question::Label(node) => format!("What is the new label of {}?", name(node)),
        Question::Cut(_) => format!("No node is active. Mark a cut that proves {} is the minimum.", voice.value()),
        Question::Finished(_) => format!("Minimum flow: {}", voice.value()),
    }
}

/// First the rule, then this step's facts, then the answer.
pub fn hints(voice: Voice, question: &Question) -> Vec<String> {
    let (frame, state) = (voice.frame, voice.frame.state());
    let Some(machine) = frame.run.machine() else { return cut_hints(voice, question) };
    let entering = |node| {
        format!("{}, and residual arcs come in from the nodes with {}.", voice.d(node), voice.neighbour_labels(node))
    };
    let (rule, facts, answer) = match *question {
        Question::Node => {
            let rule = match frame.algorithm() {
                Algorithm::Fifo => "Go on with the node being examined. Otherwise take the front of the queue.",
                Algorithm::HighestLabel => {
                    "Go on with the node being examined. Otherwise take an active node with the highest label."
                }
                Algorithm::DeficitScaling => "Among the nodes with −e ≥ r̄/2, take one with the lowest label.",
                _ => "Any active node will do: one with e < 0, other than the source and the sink.",
            };
            let active: Vec<_> = state.active().collect();
            let facts = list(&active, "; ", &|node| format!("{}, {}", voice.e(node), voice.d(node)));
            (
                rule,
                format!("The active nodes have {facts}."),
                format!("The rule allows {}.", voice.names(&machine.allowed(state))),
            )
        }
        Question::Operation(node) | Question::Arc(node) => {
            let answer = match state.admissible(node).next() {
                Some(slot) => {
                    format!("{} is admissible, so pull to {}.", voice.pair(slot), voice.name(state.residual[slot].tail))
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
            format!("Take the least of {}.", judge::limits(voice, machine, node, slot)),
            format!("It is {}.", voice.amount(machine.plan_pull(state, node, slot).amount)),
        ),
        Question::Label(node) => (
            "Rise just enough to make an arc admissible: to one above the lowest node with a residual arc into this one.",
            entering(node),
            format!("It is {}.", state.lowest_neighbour(node).map_or(0, |(_, lowest)| lowest + 1)),
        ),
        Question::Cut(_) | Question::Finished(_) => return cut_hints(voice, question),
    };
    vec![rule.to_owned(), facts, answer]
}

fn cut_hints(voice: Voice, question: &Question) -> Vec<String> {
    let (Question::Cut(_), Some(side)) = (question, voice.frame.run.cut(&voice.frame.subject.problem)) else {
        return Vec::new();
    };
    vec![
        "Look for a set S around the source whose leaving arcs are all at their lower bounds, and whose entering arcs are all full.".to_owned(),
        format!("Start at {}, and add every node that a residual arc leads to.", voice.source()),
        format!("S = {{{}}} is such a cut.", voice.names(&side)),
    ]
}

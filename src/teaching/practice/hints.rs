//! What a learner is asked, and hints that go from the rule to the answer.

use super::{Question, judge};
use crate::solver::{Direction, Goal};
use crate::teaching::wording::{Wording, list};

pub fn prompt(wording: Wording, question: &Question) -> String {
    let (snapshot, name) = (wording.snapshot, |node| wording.name(node));
    match *question {
        Question::Node => "Which node is next?".to_owned(),
        Question::Operation(node) => format!("Pull or relabel at {}?", name(node)),
        Question::Arc(node) => format!("Pull from {} to which node?", name(node)),
        Question::Amount(_, slot) => format!("How much is pulled across {}?", wording.pair(slot)),
        Question::Label(node) => format!("What is the new label of {}?", name(node)),
        Question::Quiz(topic) => topic.quiz(wording).prompt,
        Question::Path(ref stops) => {
            let [start, end] = snapshot.path_ends().map(name);
            match stops.len() {
                1 => format!("Pick out a residual path from {start} to {end}, node by node."),
                _ => format!("Go on to {end} from {}", wording.route(stops)),
            }
        }
        Question::PathAmount(ref path) => format!("How much can {} take?", wording.route(&snapshot.stops(path))),
        Question::Cut(_) if snapshot.is_phase_one() => {
            "Not everything got across. Mark a set that must take in more than it can let out.".to_owned()
        }
        Question::Cut(_) => {
            let why = if snapshot.algorithm().is_preflow() { "No node is active. " } else { "" };
            let source = name(snapshot.setup.problem.drawn_source());
            format!(
                "{why}Mark a cut that proves {} is the minimum: the nodes on the side of {source}.",
                wording.value()
            )
        }
        Question::Finished(_) => match snapshot.outcome() {
            Some(Ok(flow)) => {
                format!("A feasible flow of value {}", wording.amount(snapshot.setup.problem.value(&flow)))
            }
            _ if snapshot.is_phase_one() => "No feasible flow".to_owned(),
            _ => format!("Minimum flow: {}", wording.value()),
        },
    }
}

/// First the rule, then this step's facts, then the answer.
pub fn hints(wording: Wording, question: &Question) -> Vec<String> {
    let (snapshot, state) = (wording.snapshot, wording.state());
    let Some(machine) = snapshot.run.machine() else { return hints_without_machine(wording, question) };
    let entering = |node| {
        format!("{}, and residual arcs come from the nodes with {}.", wording.d(node), wording.neighbour_labels(node))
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
        _ => return hints_without_machine(wording, question),
    };
    vec![rule.to_owned(), facts, answer]
}

fn hints_without_machine(wording: Wording, question: &Question) -> Vec<String> {
    let snapshot = wording.snapshot;
    match question {
        Question::Quiz(topic) => {
            let quiz = topic.quiz(wording);
            vec![quiz.rule, quiz.working]
        }
        Question::Path(stops) => {
            let rule = match snapshot.direction() {
                Direction::Along => {
                    "Go forwards along an arc that is above its lower bound, or backwards along one that is below its capacity."
                }
                Direction::Against => {
                    "Go forwards along an arc that is below its capacity, or backwards along one that is above its lower bound."
                }
            };
            let last = stops[stops.len() - 1];
            let open: Vec<_> = wording
                .state()
                .nodes()
                .filter(|&next| !stops.contains(&next) && snapshot.is_open(last, next))
                .collect();
            let facts = match open.len() {
                0 => format!("From {} there is no way on.", wording.name(last)),
                _ => format!("From {} the path can go on to {}.", wording.name(last), wording.names(&open)),
            };
            let path = snapshot
                .shortest_path()
                .map(|path| format!("{} is such a path.", wording.route(&snapshot.stops(&path))));
            vec![rule.to_owned(), facts, path.unwrap_or_else(|| "No path is left.".to_owned())]
        }
        Question::PathAmount(path) => vec![
            "A path takes as much as its tightest arc allows.".to_owned(),
            format!("Its residual capacities are ⟦{}⟧.", wording.capacities(path, 0)),
            format!("It is {}.", wording.amount(path.amount)),
        ],
        Question::Cut(_) => {
            let rule = match wording.goal() {
                Goal::Minimum => {
                    "Look for a set ⟦S⟧ around the source whose leaving arcs are all at their lower bounds, and whose entering arcs are all full."
                }
                Goal::Maximum => {
                    "Look for a set ⟦S⟧ around the source whose leaving arcs are all full, and whose entering arcs are all at their lower bounds."
                }
                Goal::Feasible => "Look for the nodes at which flow from ⟨s*⟩ is stuck.",
            };
            let start =
                if snapshot.is_phase_one() { snapshot.path_ends()[0] } else { snapshot.setup.problem.drawn_source() };
            vec![
                rule.to_owned(),
                format!("Start at {}, and add every node that a residual arc leads on to.", wording.name(start)),
                format!("⟦{{{}}}⟧ is such a set.", wording.names(&snapshot.proving_set().unwrap_or_default())),
            ]
        }
        _ => Vec::new(),
    }
}

//! The hints for each question, in the markup of [`crate::teaching::prose`].
//!
//! The first hint is the general rule, the second has the facts of this step, and the last is the answer.

use super::question::Question;
use super::quiz_sentences::QuizText;
use crate::network::NodeId;
use crate::solver::{Algorithm, Direction, Goal, Path, SlotId};
use crate::teaching::judge::JudgedRun;
use crate::teaching::judge::sentences::{can_drop, pull_limits};
use crate::teaching::vocabulary::capitalised;
use crate::teaching::wording::{Wording, list};

pub fn hints(run: &JudgedRun, question: &Question) -> Vec<String> {
    let wording = run.wording();
    match *question {
        Question::Quiz(topic) => {
            let text = QuizText::of(wording, topic);
            vec![text.rule, text.working]
        }
        Question::Node => for_node(run),
        Question::Operation(node) | Question::Arc(node) => for_operation(wording, node),
        Question::Amount(node, slot) => for_amount(run, node, slot),
        Question::Label(node) => for_label(wording, node),
        Question::Path(ref stops) => for_path(wording, stops),
        Question::PathAmount(ref path) => for_path_amount(wording, path),
        Question::Cut(_) => for_proving_set(wording),
        Question::Construction | Question::Finished(_) => Vec::new(),
    }
}

fn for_node(run: &JudgedRun) -> Vec<String> {
    let wording = run.wording();
    let active: Vec<NodeId> = wording.state().active().collect();
    let numbers = list(&active, "; ", |node| format!("{}, {}", wording.e(node), wording.d(node)));
    vec![
        run.machine().rule().hint(wording.goal()),
        format!("The active nodes have {numbers}."),
        format!("The rule allows {}.", wording.names(&run.machine().allowed(wording.state()))),
    ]
}

fn for_operation(wording: Wording, node: NodeId) -> Vec<String> {
    let words = wording.words();
    let name = wording.name(node);
    let rule = format!(
        "Look for a neighbour whose ⟦d⟧ is 1 less than that of {name}. {} to it if an arc from it is above its \
         lower bound, or an arc to it is not full. Otherwise relabel.",
        capitalised(words.pull)
    );
    let answer = match wording.state().admissible(node).next() {
        Some(slot) => {
            let target = wording.name(wording.state().residual[slot].tail);
            format!("{} is admissible, so {} to {target}.", wording.pair(slot), words.pull)
        }
        None => "None of them is exactly one level lower, so relabel.".to_owned(),
    };
    vec![rule, labels_around(wording, node), answer]
}

fn labels_around(wording: Wording, node: NodeId) -> String {
    let deficit = wording.words().deficit;
    let labels = wording.neighbour_labels(node);
    format!("{}. The neighbours that can take some of its {deficit} have {labels}.", wording.d(node))
}

fn for_amount(run: &JudgedRun, node: NodeId, slot: SlotId) -> Vec<String> {
    let wording = run.wording();
    let words = wording.words();
    let pull = run.machine().plan_pull(wording.state(), node, slot);
    let room = if pull.room.is_some() {
        format!(" The {} of {} may not go above ⟦{}⟧.", words.deficit, wording.name(pull.to), words.dominator)
    } else {
        String::new()
    };
    let rule = format!(
        "{} the whole {}, but no more than ⟦r⟧: an arc into {} can drop to its lower bound, \
         and an arc out of it can rise to its capacity.{room}",
        capitalised(words.pull),
        words.deficit,
        wording.name(node)
    );
    vec![
        rule,
        format!("Take the least of {}.", pull_limits(run, node, slot)),
        format!("It is {}.", wording.amount(pull.amount)),
    ]
}

fn for_label(wording: Wording, node: NodeId) -> Vec<String> {
    let rule = format!(
        "Look at the neighbours that {} can get less from or send more to. Rise to one above the lowest of them.",
        wording.name(node)
    );
    let label = wording.state().lowest_neighbour(node).map_or(0, |(_, lowest)| lowest + 1);
    vec![rule, labels_around(wording, node), format!("It is {label}.")]
}

fn for_path(wording: Wording, stops: &[NodeId]) -> Vec<String> {
    let snapshot = wording.snapshot;
    let can_drop = can_drop(wording);
    let mut rule = match snapshot.direction() {
        Direction::Along => {
            format!("Go forwards along an arc that {can_drop}, or backwards along one that is below its capacity.")
        }
        Direction::Against => {
            format!("Go forwards along an arc that is below its capacity, or backwards along one that {can_drop}.")
        }
    };
    if snapshot.algorithm() == Algorithm::EdmondsKarp {
        rule += " Use as few arcs as you can.";
    }
    let last = stops[stops.len() - 1];
    let can_be_next = |node: &NodeId| !stops.contains(node) && snapshot.is_open(last, *node);
    let onward: Vec<NodeId> = wording.state().nodes().filter(can_be_next).collect();
    let facts = if onward.is_empty() {
        format!("From {} there is no way on.", wording.name(last))
    } else {
        format!("From {} the path can go on to {}.", wording.name(last), wording.names(&onward))
    };
    let answer = match snapshot.shortest_path() {
        Some(path) => format!("{} is such a path.", wording.route(&snapshot.path_nodes(&path))),
        None => "No path is left.".to_owned(),
    };
    vec![rule, facts, answer]
}

fn for_path_amount(wording: Wording, path: &Path) -> Vec<String> {
    vec![
        "A path takes as much as its tightest arc allows.".to_owned(),
        format!("Its residual capacities are ⟦{}⟧.", wording.capacities(path, 0)),
        format!("It is {}.", wording.amount(path.amount)),
    ]
}

fn for_proving_set(wording: Wording) -> Vec<String> {
    let snapshot = wording.snapshot;
    let rule = match wording.goal() {
        Goal::Minimum => {
            "Look for a set ⟦S⟧ around the source whose leaving arcs are all at their lower bounds, \
             and whose entering arcs are all full."
        }
        Goal::Maximum => {
            "Look for a set ⟦S⟧ around the source whose leaving arcs are all full, \
             and whose entering arcs are all at their lower bounds."
        }
        Goal::Feasible => "Look for the nodes at which flow from ⟨s*⟩ is stuck.",
    };
    let source = wording.name(snapshot.setup.problem.drawn_source());
    let can_drop = can_drop(wording);
    let growing = |leaving: &str, entering: &str| {
        format!(
            "Start with {source}. While an arc that leaves the set {leaving}, or one that enters it {entering}, \
             add its other end."
        )
    };
    let method = match wording.goal() {
        Goal::Minimum => growing(can_drop, "is not full"),
        Goal::Maximum => growing("is not full", can_drop),
        Goal::Feasible => "Mark each of your nodes that a residual path from ⟨s*⟩ still reaches.".to_owned(),
    };
    vec![
        rule.to_owned(),
        method,
        format!("⟦{{{}}}⟧ is such a set.", wording.names(&snapshot.proving_set().unwrap_or_default())),
    ]
}

//! The words of each question, and of the line above it that recalls the rule.

use super::question::Question;
use super::quiz::QuizTopic;
use super::quiz_sentences::{MEANING_OF_E, QuizText};
use crate::network::NodeId;
use crate::solver::{Algorithm, Direction};
use crate::teaching::Prose;
use crate::teaching::judge::JudgedRun;
use crate::teaching::vocabulary::capitalised;
use crate::teaching::wording::Wording;

pub fn prompt(run: &JudgedRun, question: &Question) -> Prose {
    let wording = run.wording();
    let pull = capitalised(wording.words().pull);
    let pulled = wording.goal().pick("pulled", "pushed");
    let markup = match *question {
        Question::Quiz(topic) => QuizText::of(wording, topic).prompt,
        // The constructions have prompts of their own.
        Question::Construction => String::new(),
        Question::Node => "Which node is next?".to_owned(),
        Question::Operation(node) => format!("{pull} or relabel at {}?", wording.name(node)),
        Question::Arc(node) => format!("{pull} from {} to which node?", wording.name(node)),
        Question::Amount(_, slot) => format!("How much is {pulled} across {}?", wording.pair(slot)),
        Question::Label(node) => format!("What is the new label of {}?", wording.name(node)),
        Question::Path(ref stops) => ask_for_path(wording, stops),
        Question::PathAmount(ref path) => {
            format!("How much can {} take?", wording.route(&run.snapshot.path_nodes(path)))
        }
        Question::Cut(_) => ask_for_proving_set(wording),
        Question::Finished(_) => return run.answer(),
    };
    markup.into()
}

pub fn ask_for_path(wording: Wording, stops: &[NodeId]) -> String {
    let [start, end] = wording.snapshot.path_ends().map(|node| wording.name(node));
    if stops.len() == 1 {
        format!("Pick out a residual path from {start} to {end}, node by node.")
    } else {
        format!("The path is {} so far. Go on to {end}.", wording.route(stops))
    }
}

fn ask_for_proving_set(wording: Wording) -> String {
    let snapshot = wording.snapshot;
    if snapshot.is_phase_one() {
        return "Not everything got across. Mark a set that must take in more than it can let out.".to_owned();
    }
    let why = if snapshot.algorithm().is_preflow() { "No node is active. " } else { "" };
    let value = wording.value();
    let minimum = wording.words().minimum;
    let source = wording.name(snapshot.setup.problem.drawn_source());
    format!("{why}Mark a cut that proves {value} is the {minimum}: the nodes on the side of {source}.")
}

/// Names the goal and the algorithm, and says which rule the present move must keep to.
pub fn rule(run: &JudgedRun, question: &Question) -> Prose {
    let goal = run.wording().goal();
    let heading = if run.snapshot.is_phase_one() {
        "Phase 1: find a feasible flow.".to_owned()
    } else {
        format!("{} flow · {}.", goal.title(), goal.title_of(run.snapshot.algorithm()))
    };
    match question {
        Question::Quiz(QuizTopic::Imbalance(_)) => format!("{heading} {MEANING_OF_E}").into(),
        Question::Quiz(QuizTopic::Join(_) | QuizTopic::ReducedCapacity(_) | QuizTopic::ReturnArc) => {
            format!("{heading} The reduction is a second network, whose flow from ⟨s*⟩ to ⟨t*⟩ evens the nodes out.")
                .into()
        }
        Question::Cut(_) if !run.snapshot.is_phase_one() => {
            let (leaving, entering) = goal.pick(("at its lower bound", "full"), ("full", "at its lower bound"));
            format!(
                "{heading} A cut is a proof if every arc out of it is {leaving}, and every arc into it is {entering}."
            )
            .into()
        }
        Question::Quiz(_) | Question::Cut(_) | Question::Finished(_) => heading.into(),
        _ => format!("{heading} {}", rule_of_move(run)).into(),
    }
}

/// Says which rule the next pull, relabel or path must keep to.
pub fn rule_of_move(run: &JudgedRun) -> String {
    if let Some(machine) = run.snapshot.run.machine() {
        return machine.rule().hint(run.wording().goal());
    }
    let needs_shortest = run.snapshot.algorithm() == Algorithm::EdmondsKarp;
    let choice = if needs_shortest { "Take a shortest residual path." } else { "Any residual path will do." };
    let meaning = match run.snapshot.direction() {
        Direction::Along => "some flow can still be cancelled",
        Direction::Against => "more can still be sent",
    };
    format!("{choice} A path is residual if {meaning} along it.")
}

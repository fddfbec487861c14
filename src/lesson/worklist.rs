//! The active nodes, as the chosen rule keeps them.

use super::Snapshot;
use super::wording::Wording;
use crate::network::{Network, NodeId};
use crate::solver::{Algorithm, Machine, Step};

/// How much of a long list is shown.
const MOST_ROWS: usize = 6;
const MOST_ENTRIES: usize = 12;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub text: String,
    /// Whether the rule takes this node next.
    pub is_next: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub caption: String,
    pub entries: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Worklist {
    pub title: String,
    pub rows: Vec<Row>,
}

/// `None` when the machine is not at work.
pub fn worklist(shown: &Network, snapshot: &Snapshot) -> Option<Worklist> {
    let (wording, state) = (Wording { shown, snapshot }, snapshot.state());
    let machine = snapshot.run.machine();
    if machine.is_none() && !matches!(snapshot.step, Some(Step::MinimumPreflow | Step::Restore(_))) {
        return None;
    }
    let turns = machine.map(|machine| machine.turns(state)).unwrap_or_default();
    let nodes = |caption: &str, nodes: &[NodeId]| {
        let entry = |&node: &NodeId| {
            let deficit =
                if state.is_active(node) { format!(" {}", wording.amount(state.deficit[node])) } else { String::new() };
            Entry { text: format!("{}{deficit}", wording.name(node)), is_next: turns.first() == Some(&node) }
        };
        row(caption, nodes.iter().map(entry))
    };

    let (title, mut rows) = match (snapshot.algorithm(), machine) {
        (Algorithm::Fifo, Some(machine)) => {
            let (examined, queue) = turns.split_at(usize::from(machine.examined().is_some()));
            let examined = (!examined.is_empty()).then(|| nodes("examining", examined));
            ("Queue of active nodes".to_owned(), examined.into_iter().chain([nodes("front to rear", queue)]).collect())
        }
        (Algorithm::HighestLabel, Some(_)) => {
            let buckets = turns.chunk_by(|&a, &b| state.label[a] == state.label[b]).take(MOST_ROWS);
            (
                "Active nodes, in buckets by label".to_owned(),
                buckets.map(|bucket| nodes(&format!("d = {}", state.label[bucket[0]]), bucket)).collect(),
            )
        }
        (Algorithm::DeficitScaling, Some(machine)) => {
            let small: Vec<NodeId> = state
                .nodes()
                .filter(|&node| {
                    state.is_active(node) && !machine.is_eligible(state, node) && !machine.is_set_aside(state, node)
                })
                .collect();
            match machine.dominator() {
                Some(bar) => (
                    format!("Active nodes, with r̄ = {}", wording.amount(bar)),
                    vec![nodes("large", &turns), nodes("small", &small)],
                ),
                None => ("Active nodes, before the first phase".to_owned(), vec![nodes("active", &small)]),
            }
        }
        _ => ("Active nodes".to_owned(), machine.map(|_| nodes("in any order", &turns)).into_iter().collect()),
    };
    if snapshot.setup.plan.heuristics.gap() {
        let set_aside: Vec<NodeId> = state.nodes().filter(|&node| state.label[node] >= state.n()).collect();
        rows.push(nodes("N′", &set_aside));
        rows.extend(machine.map(|machine| level_counts(snapshot, machine)));
    }
    Some(Worklist { title, rows })
}

/// nb(k) for each level in use, or just emptied.
fn level_counts(snapshot: &Snapshot, machine: &Machine) -> Row {
    let state = snapshot.state();
    let mut counts = match snapshot.step {
        Some(Step::Gap { level, .. }) => vec![0; level as usize + 1],
        _ => Vec::new(),
    };
    for level in state.nodes().filter(|&node| !machine.is_set_aside(state, node)).map(|node| state.label[node] as usize)
    {
        counts.resize(counts.len().max(level + 1), 0);
        counts[level] += 1;
    }
    row(
        "counts",
        counts
            .iter()
            .enumerate()
            .map(|(level, count)| Entry { text: format!("nb({level}) = {count}"), is_next: false }),
    )
}

fn row(caption: &str, mut all: impl ExactSizeIterator<Item = Entry>) -> Row {
    let mut entries: Vec<Entry> = all.by_ref().take(MOST_ENTRIES).collect();
    if all.len() > 0 {
        entries.push(Entry { text: format!("{} more", all.len()), is_next: false });
    }
    Row { caption: caption.to_owned(), entries }
}

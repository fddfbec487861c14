//! The active nodes, as the chosen rule keeps them.

use crate::network::{Network, NodeId};
use crate::solver::{Machine, Step};
use crate::teaching::wording::Wording;
use crate::teaching::{Prose, Snapshot};

/// How much of a long list is shown.
pub(crate) const MOST_ROWS: usize = 6;
const MOST_ENTRIES: usize = 12;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub text: Prose,
    pub node: Option<NodeId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub caption: Prose,
    pub entries: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Worklist {
    pub title: Prose,
    pub rows: Vec<Row>,
    /// The node that the rule takes next.
    pub next: Option<NodeId>,
}

/// `None` when the machine is not at work.
pub fn worklist(shown: &Network, snapshot: &Snapshot) -> Option<Worklist> {
    let (wording, state, machine) = (Wording { shown, snapshot }, snapshot.state(), snapshot.run.machine());
    let mut list = match (machine, &snapshot.step) {
        (Some(machine), _) => {
            Worklist { next: machine.turns(state).first().copied(), ..(machine.rule().text().list)(wording, machine) }
        }
        (None, Some(Step::MinimumPreflow | Step::Restore(_))) => Worklist::new(wording, "Active nodes", []),
        (None, _) => return None,
    };
    if snapshot.setup.plan.heuristics.gap() {
        let set_aside: Vec<NodeId> = state.nodes().filter(|&node| state.label[node] >= state.n()).collect();
        list.rows.push(Row::of_nodes(wording, "⟦N′⟧", &set_aside));
        list.rows.extend(machine.map(|machine| level_counts(snapshot, machine)));
    }
    Some(list)
}

/// nb(k) for each level in use, or just emptied.
fn level_counts(snapshot: &Snapshot, machine: &Machine) -> Row {
    let state = snapshot.state();
    let mut counts = match snapshot.step {
        Some(Step::Gap { level, .. }) => vec![0; level as usize + 1],
        _ => Vec::new(),
    };
    for node in state.nodes().filter(|&node| !machine.is_set_aside(state, node)) {
        let level = state.label[node] as usize;
        counts.resize(counts.len().max(level + 1), 0);
        counts[level] += 1;
    }
    let entry = |(level, count)| Entry { text: format!("⟦nb({level}) = {count}⟧").into(), node: None };
    Row::new("counts", counts.iter().enumerate().map(entry))
}

impl Worklist {
    /// As lines of text.
    pub fn sentence(&self) -> Prose {
        let mut prose = self.title.clone();
        if self.rows.iter().all(|row| row.entries.is_empty()) {
            return prose.followed_by(&": none".into());
        }
        for row in self.rows.iter().filter(|row| !row.entries.is_empty()) {
            prose = prose.followed_by(&"\n".into()).followed_by(&row.caption);
            for (entry, before) in row.entries.iter().zip([": "].into_iter().chain(std::iter::repeat(", "))) {
                prose = prose.followed_by(&before.into()).followed_by(&entry.text);
            }
        }
        prose
    }

    pub fn is_next(&self, entry: &Entry) -> bool {
        entry.node.is_some() && entry.node == self.next
    }

    pub(crate) fn new(wording: Wording, title: &str, rows: impl IntoIterator<Item = Row>) -> Self {
        Self { title: wording.say(title), rows: rows.into_iter().collect(), next: None }
    }
}

impl Row {
    fn new(caption: &str, mut all: impl ExactSizeIterator<Item = Entry>) -> Self {
        let mut entries: Vec<Entry> = all.by_ref().take(MOST_ENTRIES).collect();
        if all.len() > 0 {
            entries.push(Entry { text: format!("{} more", all.len()).into(), node: None });
        }
        Self { caption: caption.into(), entries }
    }

    /// Nodes, the active ones with their deficits.
    pub(crate) fn of_nodes(wording: Wording, caption: &str, nodes: &[NodeId]) -> Self {
        let state = wording.state();
        let entry = |&node: &NodeId| {
            let deficit = state.is_active(node).then(|| format!(" ⟦e = {}⟧", wording.deficit(node)));
            Entry { text: format!("{}{}", wording.name(node), deficit.unwrap_or_default()).into(), node: Some(node) }
        };
        Self::new(caption, nodes.iter().map(entry))
    }
}

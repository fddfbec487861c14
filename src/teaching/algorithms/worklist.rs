//! A list of the active nodes, in the rows in which a rule keeps them.

use crate::network::NodeId;
use crate::teaching::prose::Prose;
use crate::teaching::wording::Wording;

/// A row shows this many entries, and then counts the rest.
const MOST_ENTRIES: usize = 12;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Worklist {
    pub title: Prose,
    pub rows: Vec<WorklistRow>,
    /// The node that the rule takes next.
    pub next: Option<NodeId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WorklistRow {
    pub caption: Prose,
    pub entries: Vec<WorklistEntry>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WorklistEntry {
    pub text: Prose,
    /// The node that the entry stands for, unless it is a count.
    pub node: Option<NodeId>,
}

impl Worklist {
    pub(super) fn new(title: &str, rows: Vec<WorklistRow>) -> Self {
        Self { title: title.into(), rows, next: None }
    }

    /// Writes the title, and then a line for each row that has entries.
    pub fn sentence(&self) -> Prose {
        let mut prose = self.title.clone();
        if self.rows.iter().all(|row| row.entries.is_empty()) {
            return prose.followed_by(&": none".into());
        }
        for row in self.rows.iter().filter(|row| !row.entries.is_empty()) {
            prose = prose.followed_by(&"\n".into()).followed_by(&row.caption);
            for (index, entry) in row.entries.iter().enumerate() {
                let separator = if index == 0 { ": " } else { ", " };
                prose = prose.followed_by(&separator.into()).followed_by(&entry.text);
            }
        }
        prose
    }
}

impl WorklistRow {
    pub(super) fn new(caption: &str, mut all_entries: impl ExactSizeIterator<Item = WorklistEntry>) -> Self {
        let mut entries: Vec<WorklistEntry> = all_entries.by_ref().take(MOST_ENTRIES).collect();
        let left_out = all_entries.len();
        if left_out > 0 {
            entries.push(WorklistEntry { text: format!("{left_out} more").into(), node: None });
        }
        Self { caption: caption.into(), entries }
    }

    /// Makes a row of `nodes`, in which the active ones have their deficits.
    pub(super) fn of_nodes(wording: Wording, caption: &str, nodes: &[NodeId]) -> Self {
        Self::new(caption, nodes.iter().map(|&node| WorklistEntry::of_node(wording, node)))
    }
}

impl WorklistEntry {
    fn of_node(wording: Wording, node: NodeId) -> Self {
        let mut text = wording.name(node);
        if wording.state().is_active(node) {
            text += &format!(" ⟦e = {}⟧", wording.deficit(node));
        }
        Self { text: text.into(), node: Some(node) }
    }
}

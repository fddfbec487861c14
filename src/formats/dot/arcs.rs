//! Turns the arrows of a DOT file into arcs.

use std::collections::{HashMap, HashSet};

use super::attribute_list::AttributeList;
use super::subgraphs::{NodeGroup, Subgraphs};
use crate::error::{Result, refuse};
use crate::formats::attributes::AttributeReader;
use crate::formats::draft::Draft;
use crate::formats::graph::{EndMark, arc_as_drawn};
use crate::formats::notices::ReadNotice;
use crate::network::NodeId;
use crate::words::grouped;

/// An arrow between two subgraphs stands for many arcs. A file may have this many more arcs than it has bytes.
const MOST_IMPLIED_ARCS: usize = 1_000_000;
/// The arrows may go through this many mentions of nodes for each arc that they may stand for.
const MENTIONS_FOR_AN_ARC: usize = 4;

#[derive(Default)]
pub struct DotArcs {
    pub is_strict: bool,
    /// Whether the file is a `graph`, and not a `digraph`.
    pub is_undirected: bool,
    attributes: AttributeReader,
    /// The ends and the key of each arc that Graphviz would merge with another like it.
    joined: HashSet<([NodeId; 2], Option<usize>)>,
    keys: HashMap<String, usize>,
    invisible_arcs: usize,
    most_arcs: usize,
    /// How many arcs the arrows so far stand for, and how many mentions of nodes they have gone through.
    arcs: usize,
    mentions: usize,
}

impl DotArcs {
    pub fn for_file_of(bytes: usize) -> Self {
        Self { most_arcs: MOST_IMPLIED_ARCS + bytes, ..Self::default() }
    }

    /// Adds the arcs of a statement that has arrows between its `groups`, and a `list` of attributes.
    pub fn add(
        &mut self,
        groups: &[NodeGroup],
        list: &AttributeList,
        subgraphs: &Subgraphs,
        draft: &mut Draft,
    ) -> Result<()> {
        let groups = self.nodes_within_limits(groups, subgraphs, draft)?;
        let no_defaults = AttributeList::default();
        let defaults = subgraphs.arc_defaults().unwrap_or(&no_defaults);
        let get = |key| list.get(key).or_else(|| defaults.get(key));
        let is_invisible = get("style").is_some_and(|style| style.contains("invis"));
        let own: Vec<_> = list.without_drawing().collect();
        let inherited: Vec<_> = defaults.without_drawing().filter(|(key, _)| list.get(key).is_none()).collect();
        let marks = end_marks(get, self.is_undirected);
        let new_key = self.keys.len();
        let key = list.get("key").map(|key| *self.keys.entry(key.to_owned()).or_insert(new_key));

        for pair in groups.windows(2) {
            if is_invisible {
                self.invisible_arcs += pair[0].len() * pair[1].len();
                continue;
            }
            let layers = self.attributes.assign_layers(&own, &inherited)?;
            for &from in &pair[0] {
                for &to in &pair[1] {
                    self.check_not_merged([from, to], key)?;
                    self.attributes.add_arc(arc_as_drawn([from, to], marks), &layers, Into::into, draft)?;
                }
            }
        }
        Ok(())
    }

    /// The nodes of each group. All the arcs between them are counted before any is made, even if they are invisible.
    fn nodes_within_limits(
        &mut self,
        groups: &[NodeGroup],
        subgraphs: &Subgraphs,
        draft: &Draft,
    ) -> Result<Vec<Vec<NodeId>>> {
        let mut nodes: Vec<Vec<NodeId>> = Vec::new();
        for group in groups {
            self.mentions += subgraphs.size(group);
            let heads = subgraphs.nodes(group);
            self.arcs = self.arcs.saturating_add(nodes.last().map_or(0, Vec::len).saturating_mul(heads.len()));
            draft.limits.check_size(0, self.arcs)?;
            if self.arcs.max(self.mentions / MENTIONS_FOR_AN_ARC) > self.most_arcs {
                let limit = grouped(MOST_IMPLIED_ARCS as u64);
                refuse!(TooLarge, "the arrows between subgraphs stand for more than the limit of {limit} arcs");
            }
            nodes.push(heads);
        }
        Ok(nodes)
    }

    fn check_not_merged(&mut self, mut ends: [NodeId; 2], key: Option<usize>) -> Result<()> {
        if self.is_undirected {
            ends.sort();
        }
        if self.is_strict && !self.joined.insert((ends, None)) {
            refuse!(
                Ambiguous,
                "a strict graph would merge this arc with an earlier one; remove \"strict\", or one of the arcs"
            );
        }
        if key.is_some() && !self.joined.insert((ends, key)) {
            refuse!(Ambiguous, "an earlier arc has the same ends and \"key\"; change the key, or remove one arc");
        }
        Ok(())
    }

    pub fn finish(self, draft: &mut Draft) -> Result<()> {
        if self.invisible_arcs > 0 {
            draft.notify(ReadNotice::InvisibleArcs(self.invisible_arcs));
        }
        self.attributes.finish(draft)
    }
}

/// What Graphviz draws at the tail and at the head of an edge. `get` gives the edge's attributes.
fn end_marks<'a>(get: impl Fn(&'static str) -> Option<&'a str>, is_in_undirected_graph: bool) -> [EndMark; 2] {
    let mark = |key| match get(key) {
        Some("none") => EndMark::None,
        Some(shape) if !["normal", "vee", "open", "empty"].iter().any(|arrow| shape.contains(arrow)) => {
            EndMark::Ornament
        }
        _ => EndMark::Arrowhead,
    };
    match get("dir") {
        Some("back") => [EndMark::Arrowhead, EndMark::None],
        // People also write this to put a dot or a diamond on the tail of an arrow.
        Some("both") => [mark("arrowtail"), mark("arrowhead")],
        Some("none") => [EndMark::None; 2],
        None if is_in_undirected_graph => [EndMark::None; 2],
        _ => [EndMark::None, EndMark::Arrowhead],
    }
}

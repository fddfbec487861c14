//! What JSON, DOT and GraphML say alike about a graph as a whole and about its nodes.

use std::cmp::Ordering;
use std::collections::HashSet;

use super::draft::Draft;
use super::limits::FARTHEST;
use super::notices::ReadNotice;
use crate::error::{Result, refuse};
use crate::network::{Arc, NodeId, check_name};
use crate::words::quoted;

/// The keys of a graph that are read.
pub const TITLE_AND_ENDS: [&str; 7] = ["name", "title", "label", "source", "sink", "target", "cover"];

/// Reads one coordinate of a node.
pub fn coordinate(text: &str) -> Result<f64> {
    match text.trim().parse::<f64>() {
        Ok(number) if number.abs() <= FARTHEST => Ok(number),
        Ok(_) => refuse!(TooLarge, "{} is not a number between -10^9 and 10^9", quoted(text)),
        Err(_) => refuse!(Malformed, "{} is not a number", quoted(text)),
    }
}

/// Whether [`read_title_and_ends`] reads this key of a graph.
pub fn is_title_or_end(key: &str) -> bool {
    TITLE_AND_ENDS.iter().any(|known| known.eq_ignore_ascii_case(key))
}

/// Reads the title, the source, the sink and the cover. `get` gives the graph's value for any one of some keys.
pub fn read_title_and_ends<'a>(get: impl Fn(&[&str]) -> Option<&'a str>, draft: &mut Draft) -> Result<()> {
    draft.network().title = get(&["name", "title", "label"]).unwrap_or_default().to_owned();
    let source = find_end("source", get(&["source"]), draft)?;
    draft.network().sources.extend(source);
    let sink = find_end("sink", get(&["sink", "target"]), draft)?;
    draft.network().sinks.extend(sink);
    get(&["cover"]).map_or(Ok(()), |text| read_cover(text, draft))
}

/// In the file of another program, a `cover` that is neither of ours is about something else.
pub fn read_cover(text: &str, draft: &mut Draft) -> Result<()> {
    match text.trim().parse() {
        Ok(cover) => draft.network().cover = Some(cover),
        Err(error) if draft.is_own_file => return Err(error),
        Err(_) => draft.omissions.keys.note("cover"),
    }
    Ok(())
}

/// What is drawn at one end of an edge, from the least to the most telling.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum EndMark {
    None,
    /// A mark that does not point, such as a dot.
    Ornament,
    Arrowhead,
}

/// The arc between two `ends` with these `marks`. It runs to the more telling one, or both ways if they are alike.
pub fn arc_as_drawn([first, second]: [NodeId; 2], marks: [EndMark; 2]) -> Arc {
    match marks[0].cmp(&marks[1]) {
        Ordering::Less => Arc::free(first, second),
        Ordering::Greater => Arc::free(second, first),
        Ordering::Equal => Arc { is_undirected: true, ..Arc::free(first, second) },
    }
}

fn find_end(role: &str, name: Option<&str>, draft: &Draft) -> Result<Option<NodeId>> {
    let name = name.unwrap_or_default();
    if name.is_empty() {
        return Ok(None);
    }
    match draft.builder.find(name) {
        Some(node) => Ok(Some(node)),
        None => refuse!(UnknownName, "the {role} is to be {}, but no node has that id", quoted(name)),
    }
}

/// Renames the nodes that a tool has only numbered to the labels that their picture shows, if the names stay distinct.
pub fn name_by_labels(labels: Vec<(NodeId, String)>, draft: &mut Draft) {
    let mut nodes = draft.network().nodes.clone();
    for (node, label) in labels {
        if is_numbered(draft.network().name(node)) && check_name(&label).is_ok() {
            nodes[node].name = label;
        }
    }
    let distinct_names: HashSet<&String> = nodes.iter().map(|node| &node.name).collect();
    if distinct_names.len() == nodes.len() && nodes != draft.network().nodes {
        draft.network().nodes = nodes;
        draft.notify(ReadNotice::NamedByLabels);
    }
}

/// Whether a name is like `3`, `n3` or `node3`.
fn is_numbered(name: &str) -> bool {
    name.trim_start_matches("node").trim_start_matches(['n', 'N']).parse::<u64>().is_ok()
}

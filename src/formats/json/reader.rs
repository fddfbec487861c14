//! Reads a network from our own network file, from networkx's node-link JSON, and from others like them.

use super::fields::{ListItem, Object, Value, check_version};
use super::network_file::{NETWORK_FORMAT, NEWEST_VERSION, SAVED_FORMAT};
use super::nodes::{known_node, named_nodes, node_name, read_nodes};
use super::prepare::prepare;
use crate::error::{Result, refuse};
use crate::formats::attributes::{ArcAttributes, AttributeReader, AttributeRole};
use crate::formats::draft::{Draft, with_key_in_error};
use crate::formats::fit::Fit;
use crate::formats::graph;
use crate::formats::input::ReaderInput;
use crate::formats::unknown_keys::UnknownKeys;
use crate::network::{Arc, NodeId};
use crate::words::quoted;

/// The keys that the list of arcs may have. A file that is meant for every release of networkx has it under two.
const ARC_LIST_KEYS: [&str; 3] = ["arcs", "edges", "links"];

#[rustfmt::skip]
const TOP_KEYS: &[&[&str]] = &[
    &["format"], &["version"], &["title"], &["name"], &["source"], &["sink"], &["target"], &["nodes"],
    &["arcs"], &["edges"], &["links"], &["graph"], &["directed"], &["multigraph"],
    &["sources"], &["sinks"], &["cover"],
];

/// The last three of the [`TOP_KEYS`] are unknown in version 1 of our own file.
const TOP_KEYS_OF_VERSION_1: &[&[&str]] = TOP_KEYS.split_at(TOP_KEYS.len() - 3).0;

/// Where the nodes of the arcs come from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum NodeNaming {
    /// The file lists its nodes, and an arc may join only those.
    Listed,
    /// A node is made when an arc first names it.
    FromArcs,
}

/// Text with comments before its first bracket counts as JSON too, so that it is refused as such and not as a table.
pub fn fit(input: &ReaderInput) -> Option<Fit> {
    let mut text = input.text.trim_start();
    while text.starts_with(['#', '/']) {
        text = text.split_once('\n').unwrap_or_default().1.trim_start();
    }
    let is_list = text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[', ']', '"']));
    if is_list || text.starts_with('{') { Some(Fit::Marked) } else { None }
}

pub fn read(input: &ReaderInput, draft: &mut Draft) -> Result<()> {
    let text = prepare(input.text)?;
    let root = Value::root(&text);
    if root.is_list() {
        let mut attributes = AttributeReader::default();
        read_arcs(root, NodeNaming::FromArcs, false, &mut attributes, draft)?;
        return attributes.finish(draft);
    }
    let top = root.object()?;
    if top.has_format(SAVED_FORMAT) {
        read_object(&top.require("network")?.object()?, draft)
    } else {
        read_object(&top, draft)
    }
}

/// Reads an object that holds one whole network.
pub fn read_object(top: &Object, draft: &mut Draft) -> Result<()> {
    check_kind(top, draft)?;
    let mut attributes = AttributeReader::default();
    top.check(if draft.is_version_1 { TOP_KEYS_OF_VERSION_1 } else { TOP_KEYS }, &mut attributes.unknown)?;
    let arcs = find_arc_list(top, &mut attributes.unknown)?;

    let mut naming = NodeNaming::FromArcs;
    // Some files give only the number of their nodes.
    if let Some(nodes) = top.get("nodes")
        && nodes.index().is_err()
    {
        read_nodes(nodes, draft, &mut attributes.unknown)?;
        naming = NodeNaming::Listed;
    }
    let are_undirected = top.read(&["directed"], Value::flag)? == Some(false);
    read_arcs(arcs, naming, are_undirected, &mut attributes, draft)?;

    // networkx keeps the title and the ends in "graph", which its old releases wrote as a list.
    let mut graph = Object::default();
    match top.get("graph") {
        Some(value) if value.is_object() => graph = value.object()?,
        Some(value) if value.as_written() != "[]" => attributes.unknown.note("graph"),
        _ => {}
    }
    for (key, value) in graph.members() {
        if !graph::is_title_or_end(key) && !["sources", "sinks"].contains(&key) && value.as_written() != "{}" {
            attributes.unknown.note(key);
        }
    }
    read_title_and_ends(top, draft)?;
    read_title_and_ends(&graph, draft)?;
    attributes.finish(draft)
}

/// Refuses another format or an unknown version, and notes whether the file is one of ours.
fn check_kind(top: &Object, draft: &mut Draft) -> Result<()> {
    if let Some(format) = top.read(&["format"], Value::text)? {
        if !format.trim().eq_ignore_ascii_case(NETWORK_FORMAT) {
            refuse!(Unsupported, "the \"format\" is {}, not \"{NETWORK_FORMAT}\"", quoted(&format));
        }
        draft.infers_ends = false;
        draft.is_own_file = true;
    }
    if top.get("format").is_some() || top.get("arcs").is_some() {
        check_version(top, "minflow file", NEWEST_VERSION)?;
        draft.is_version_1 = top.read(&["version"], Value::index)? == Some(1);
    }
    Ok(())
}

/// The list of arcs. Our own "arcs" overrides another list, but "edges" and "links" must agree.
fn find_arc_list<'a>(top: &Object<'a>, unknown: &mut UnknownKeys) -> Result<Value<'a>> {
    let mut lists = ARC_LIST_KEYS.into_iter().filter_map(|key| Some((key, top.get(key)?)));
    let Some((key, arcs)) = lists.next() else {
        refuse!(Unsupported, "this JSON holds no network: it has no \"arcs\", \"edges\" or \"links\"");
    };
    for (other_key, other) in lists {
        if other.as_written() == arcs.as_written() {
            continue;
        }
        if top.get("arcs").is_none() {
            refuse!(Ambiguous, "its \"{key}\" and its \"{other_key}\" differ; keep one");
        }
        unknown.note(other_key);
    }
    Ok(arcs)
}

/// Reads whichever of the title, the sources, the sinks and the cover the network does not have yet.
fn read_title_and_ends(about: &Object, draft: &mut Draft) -> Result<()> {
    if draft.network().title.is_empty() {
        draft.network().title = about.read(&["title", "name"], Value::text)?.unwrap_or_default().into_owned();
    }
    if draft.network().sources.is_empty() {
        draft.network().sources = named_nodes(about, &["source"], "sources", draft)?;
    }
    if draft.network().sinks.is_empty() {
        draft.network().sinks = named_nodes(about, &["sink", "target"], "sinks", draft)?;
    }
    if !draft.is_version_1 {
        about.read(&["cover"], |value| graph::read_cover(&value.as_written(), draft))?;
    }
    Ok(())
}

fn read_arcs(
    arcs: Value,
    naming: NodeNaming,
    are_undirected: bool,
    attributes: &mut AttributeReader,
    draft: &mut Draft,
) -> Result<()> {
    // For each role, the index of the member that has it. It is worked out again only when the keys change.
    let mut indices = ArcAttributes::default();
    draft.expect_arcs(arcs.object_count());
    arcs.objects("arc", |item| {
        let (arc, has_same_keys) = match item {
            ListItem::Object { object, has_same_keys } => (object, has_same_keys),
            ListItem::Other(value) => return Err(value.not_an_object()),
        };
        // A network with a source and a sink could pass for an arc.
        if naming == NodeNaming::FromArcs && holds_arc_list(arc) {
            refuse!(Unsupported, "it is a whole network; save that as a file of its own");
        }
        if !has_same_keys {
            // networkx tells parallel arcs apart by their "key".
            let keys = arc.keys().filter(|&(key, _)| key != "key");
            indices = attributes.assign_roles(keys)?.map(|(_, index)| index);
        }
        let members = indices.map(|index| arc.member(index));
        let from = read_end(members.get(AttributeRole::From), "from", naming, draft)?;
        let to = read_end(members.get(AttributeRole::To), "to", naming, draft)?;
        attributes.add_arc(
            Arc { is_undirected: are_undirected, ..Arc::free(from, to) },
            &[members],
            Value::as_written,
            draft,
        )
    })
}

fn holds_arc_list(object: &Object) -> bool {
    object.members().any(|(key, value)| ARC_LIST_KEYS.contains(&key) && value.is_list())
}

/// Reads the `member` that names one end of an arc. If it is missing, the error asks for it by its `usual_key`.
#[inline]
fn read_end(member: Option<(&str, Value)>, usual_key: &str, naming: NodeNaming, draft: &mut Draft) -> Result<NodeId> {
    let Some((key, value)) = member else { refuse!(Malformed, "the key \"{usual_key}\" is missing") };
    let node = match naming {
        NodeNaming::Listed => known_node(value, draft),
        NodeNaming::FromArcs => node_name(value).and_then(|name| draft.node(&name)),
    };
    with_key_in_error(key, node)
}

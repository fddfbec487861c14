//! Reads a network from our own network file, from networkx's node-link JSON, and from others like them.

use std::borrow::Cow;

use kurbo::Point;

use super::fields::{ListItem, Object, Value, check_version};
use super::network_file::{NETWORK_FORMAT, SAVED_FORMAT, VERSION};
use super::prepare::prepare;
use crate::error::{Result, error, refuse};
use crate::formats::attributes::{ArcAttributes, AttributeReader, AttributeRole};
use crate::formats::draft::{Draft, with_key_in_error};
use crate::formats::fit::Fit;
use crate::formats::graph;
use crate::formats::input::ReaderInput;
use crate::formats::unknown_keys::UnknownKeys;
use crate::network::NodeId;
use crate::words::quoted;

/// The keys that the list of arcs may have. A file that is meant for every release of networkx has it under two.
const ARC_LIST_KEYS: [&str; 3] = ["arcs", "edges", "links"];

#[rustfmt::skip]
const TOP_KEYS: &[&[&str]] = &[
    &["format"], &["version"], &["title"], &["name"], &["source"], &["sink"], &["target"], &["nodes"],
    &["arcs"], &["edges"], &["links"], &["graph"], &["directed"], &["multigraph"],
];

/// Where the nodes of the arcs come from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum NodeSupply {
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
        read_arcs(root, NodeSupply::FromArcs, &mut attributes, draft)?;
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
    top.check(TOP_KEYS, &mut attributes.unknown)?;
    let arcs = find_arc_list(top, &mut attributes.unknown)?;

    let mut supply = NodeSupply::FromArcs;
    // Some files give only the number of their nodes.
    if let Some(nodes) = top.get("nodes")
        && nodes.index().is_err()
    {
        if nodes.is_object() {
            read_nodes_by_name(&nodes.object()?, draft, &mut attributes.unknown)?;
        } else {
            nodes.objects("node", |node| read_node(node, draft, &mut attributes.unknown))?;
        }
        supply = NodeSupply::Listed;
    }
    read_arcs(arcs, supply, &mut attributes, draft)?;

    // networkx keeps the title and the ends in "graph", which its old releases wrote as a list.
    let mut graph = Object::default();
    match top.get("graph") {
        Some(value) if value.is_object() => graph = value.object()?,
        Some(value) if value.as_written() != "[]" => attributes.unknown.note("graph"),
        _ => {}
    }
    for (key, value) in graph.members() {
        if !graph::is_title_or_end(key) && value.as_written() != "{}" {
            attributes.unknown.note(key);
        }
    }
    read_title_and_ends(top, draft)?;
    read_title_and_ends(&graph, draft)?;
    attributes.finish(draft)
}

/// Refuses another format, an unknown version or an undirected graph, and notes whether the file is one of ours.
fn check_kind(top: &Object, draft: &mut Draft) -> Result<()> {
    if let Some(format) = top.read(&["format"], Value::text)? {
        if !format.trim().eq_ignore_ascii_case(NETWORK_FORMAT) {
            refuse!(Unsupported, "the \"format\" is {}, not \"{NETWORK_FORMAT}\"", quoted(&format));
        }
        draft.infers_ends = false;
        draft.is_own_file = true;
    }
    if top.get("format").is_some() || top.get("arcs").is_some() {
        check_version(top, "minflow file", VERSION)?;
    }
    if top.read(&["directed"], Value::flag)? == Some(false) {
        return Err(graph::undirected());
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

/// Reads whichever of the title, the source and the sink the network does not have yet.
fn read_title_and_ends(about: &Object, draft: &mut Draft) -> Result<()> {
    if draft.network().title.is_empty() {
        draft.network().title = about.read(&["title", "name"], Value::text)?.unwrap_or_default().into_owned();
    }
    if draft.network().first_source().is_none() {
        let source = about.read(&["source"], |value| known_node(value, draft))?;
        draft.network().sources.extend(source);
    }
    if draft.network().first_sink().is_none() {
        let sink = about.read(&["sink", "target"], |value| known_node(value, draft))?;
        draft.network().sinks.extend(sink);
    }
    Ok(())
}

fn read_arcs(arcs: Value, supply: NodeSupply, attributes: &mut AttributeReader, draft: &mut Draft) -> Result<()> {
    // For each role, the index of the member that has it. It is worked out again only when the keys change.
    let mut indices = ArcAttributes::default();
    draft.expect_arcs(arcs.object_count());
    arcs.objects("arc", |item| {
        let (arc, has_same_keys) = match item {
            ListItem::Object { object, has_same_keys } => (object, has_same_keys),
            ListItem::Other(value) => return Err(value.not_an_object()),
        };
        // A network with a source and a sink could pass for an arc.
        if supply == NodeSupply::FromArcs && holds_arc_list(arc) {
            refuse!(Unsupported, "it is a whole network; save that as a file of its own");
        }
        if !has_same_keys {
            // networkx tells parallel arcs apart by their "key".
            let keys = arc.keys().filter(|&(key, _)| key != "key");
            indices = attributes.assign_roles(keys)?.map(|(_, index)| index);
        }
        let members = indices.map(|index| arc.member(index));
        let from = read_end(members.get(AttributeRole::From), "from", supply, draft)?;
        let to = read_end(members.get(AttributeRole::To), "to", supply, draft)?;
        attributes.add_arc([from, to], &[members], Value::as_written, draft)
    })
}

fn holds_arc_list(object: &Object) -> bool {
    object.members().any(|(key, value)| ARC_LIST_KEYS.contains(&key) && value.is_list())
}

/// Reads the `member` that names one end of an arc. If it is missing, the error asks for it by its `usual_key`.
#[inline]
fn read_end(member: Option<(&str, Value)>, usual_key: &str, supply: NodeSupply, draft: &mut Draft) -> Result<NodeId> {
    let Some((key, value)) = member else { refuse!(Malformed, "the key \"{usual_key}\" is missing") };
    let node = match supply {
        NodeSupply::Listed => known_node(value, draft),
        NodeSupply::FromArcs => node_name(value).and_then(|name| draft.node(&name)),
    };
    with_key_in_error(key, node)
}

/// Reads a node that is either an object or just its name.
fn read_node(item: ListItem, draft: &mut Draft, unknown: &mut UnknownKeys) -> Result<()> {
    match item {
        ListItem::Object { object, .. } => {
            let position = read_position(object, unknown)?;
            add_node(&node_name(object.require("id")?)?, position, draft)
        }
        ListItem::Other(name) => add_node(&node_name(name)?, None, draft),
    }
}

/// Reads an object whose keys are the names of the nodes.
fn read_nodes_by_name(nodes: &Object, draft: &mut Draft, unknown: &mut UnknownKeys) -> Result<()> {
    for (name, node) in nodes.members() {
        let position = with_key_in_error(name, node.object().and_then(|node| read_position(&node, unknown)))?;
        add_node(name, position, draft)?;
    }
    Ok(())
}

/// Reads where a node is drawn, and notes its other keys.
fn read_position(node: &Object, unknown: &mut UnknownKeys) -> Result<Option<Point>> {
    node.check(&[&["id"], &["x"], &["y"]], unknown)?;
    let coordinate = |axis| node.read(&[axis], |value| graph::coordinate(&value.text()?));
    match (coordinate("x")?, coordinate("y")?) {
        (Some(x), Some(y)) => Ok(Some(Point::new(x, y))),
        (None, None) => Ok(None),
        _ => refuse!(Malformed, "it has only one of \"x\" and \"y\""),
    }
}

fn add_node(name: &str, position: Option<Point>, draft: &mut Draft) -> Result<()> {
    if draft.builder.find(name).is_some() {
        refuse!(Ambiguous, "the id {} is used twice", quoted(name));
    }
    let node = draft.node(name)?;
    draft.network().nodes[node].at = position;
    Ok(())
}

/// The name that `value` gives a node. networkx also names nodes by tuples, which arrive as lists.
fn node_name(value: Value<'_>) -> Result<Cow<'_, str>> {
    if !value.is_list() {
        return value.text();
    }
    let mut parts = Vec::new();
    value.items("part", |part| {
        parts.push(node_name(part)?);
        Ok(())
    })?;
    Ok(format!("({})", parts.join(", ")).into())
}

/// The node that `value` names, which must have been read already.
fn known_node(value: Value, draft: &Draft) -> Result<NodeId> {
    let name = node_name(value)?;
    draft.builder.find(&name).ok_or_else(|| error!(UnknownName, "no node has the id {}", quoted(&name)))
}

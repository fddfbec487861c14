//! Our own network file, networkx's node-link JSON, and others like them.

use std::borrow::Cow;

use kurbo::Point;

use super::fields::{Object, Value, check_version};
use super::network_file::{SAVED_FORMAT, VERSION};
use super::prepare::prepare;
use crate::error::{Error, Result, error, refuse};
use crate::formats::Draft;
use crate::formats::attributes::{Attributes, Slot, SlotOrder};
use crate::formats::draft::at_key;
use crate::formats::fit::{Fit, Input};
use crate::formats::limits::FARTHEST;
use crate::formats::unknown_keys::UnknownKeys;
use crate::network::NodeId;
use crate::words::quoted;

/// The keys of the list of arcs. A file for every release of networkx has the list under two of them.
const LISTS: [&str; 3] = ["arcs", "edges", "links"];

pub fn fit(input: &Input) -> Option<Fit> {
    is_json(input.text).then_some(Fit::Marked)
}

/// Comments before it do not make it a table, although they do make it invalid.
fn is_json(text: &str) -> bool {
    let mut text = text.trim_start();
    while text.starts_with(['#', '/']) {
        text = text.split_once('\n').unwrap_or_default().1.trim_start();
    }
    text.starts_with('{')
        || text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[', ']', '"']))
}

pub fn read(input: &Input, draft: &mut Draft) -> Result<()> {
    let text = prepare(input.text)?;
    let root = Value::root(&text);
    if root.is_list() {
        let mut attributes = Attributes::default();
        read_arcs(root, false, &mut attributes, draft)?;
        return attributes.finish(draft);
    }
    let top = root.object()?;
    if top.has_format(SAVED_FORMAT) {
        read_object(&top.require("network")?.object()?, draft)
    } else {
        read_object(&top, draft)
    }
}

pub fn undirected() -> Error {
    error!(
        Unsupported,
        "the graph is undirected, and a flow needs directions; save a directed one, such as a DiGraph of networkx"
    )
}

pub fn read_object(top: &Object, draft: &mut Draft) -> Result<()> {
    if let Some(format) = top.read(&["format"], Value::text)? {
        if !format.trim().eq_ignore_ascii_case("minflow") {
            refuse!(Unsupported, "the \"format\" is {}, not \"minflow\"", quoted(&format));
        }
        (draft.infers_ends, draft.is_literal) = (false, true);
    }
    if top.get("format").or(top.get("arcs")).is_some() {
        check_version(top, "minflow file", VERSION)?;
    }
    if top.read(&["directed"], Value::flag)? == Some(false) {
        return Err(undirected());
    }
    let mut attributes = Attributes::default();
    let known = [
        "format",
        "version",
        "title",
        "name",
        "source",
        "sink",
        "nodes",
        "arcs",
        "edges",
        "links",
        "graph",
        "directed",
        "multigraph",
    ];
    top.check(&known.each_ref().map(std::slice::from_ref), &mut attributes.unknown)?;

    let mut lists = LISTS.into_iter().filter_map(|key| Some((key, top.get(key)?)));
    let Some((key, arcs)) = lists.next() else {
        refuse!(Unsupported, "this JSON holds no network: it has no \"arcs\", \"edges\" or \"links\"");
    };
    for (other, _) in lists.filter(|(_, other)| other.as_written() != arcs.as_written()) {
        if key != "arcs" {
            refuse!(Ambiguous, "its \"{key}\" and its \"{other}\" differ; keep one");
        }
        attributes.unknown.note(other);
    }
    // Some give only the number of their nodes.
    let nodes = top.get("nodes").filter(|nodes| nodes.index().is_err());
    nodes.iter().try_for_each(|nodes| nodes.items("node", |node| read_node(node, draft, &mut attributes.unknown)))?;
    read_arcs(arcs, nodes.is_some(), &mut attributes, draft)?;

    // Old releases of networkx wrote "graph" as a list.
    let graph = top
        .get("graph")
        .filter(|graph| graph.is_object() && top.get("source").is_none())
        .map(Value::object)
        .transpose()?;
    let about = graph.as_ref().unwrap_or(top);
    draft.network().title = about.read(&["title", "name"], Value::text)?.unwrap_or_default().into_owned();
    draft.network().source = about.read(&["source"], |value| listed(draft, value))?;
    draft.network().sink = about.read(&["sink", "target"], |value| listed(draft, value))?;
    attributes.finish(draft)
}

/// Unless the nodes `are_listed`, the arcs bring their own.
fn read_arcs(arcs: Value, are_listed: bool, attributes: &mut Attributes, draft: &mut Draft) -> Result<()> {
    let mut order = SlotOrder::default();
    draft.expect_arcs(arcs.object_count());
    arcs.objects("arc", |arc, has_same_keys| {
        // With a source and a sink, it could pass for an arc.
        if !are_listed && arc.members().any(|(key, value)| value.is_list() && LISTS.contains(&key)) {
            refuse!(Unsupported, "it is a whole network; save that as a file of its own");
        }
        if !has_same_keys {
            // networkx tells parallel arcs apart by their "key".
            order = SlotOrder::of(&attributes.sort(arc.keys().filter(|&(key, _)| key != "key"))?);
        }
        let slots = order.fill(|place| arc.member(place));
        let mut end = |slot, usual: &str| {
            let (key, value) = slots.get(slot).ok_or_else(|| error!(Malformed, "the key \"{usual}\" is missing"))?;
            at_key(key, if are_listed { listed(draft, value) } else { name(value).and_then(|name| draft.node(&name)) })
        };
        let ends = [end(Slot::From, "from")?, end(Slot::To, "to")?];
        attributes.add_arc(ends, &slots, Value::as_written, draft)
    })
}

fn read_node(node: Value, draft: &mut Draft, unknown: &mut UnknownKeys) -> Result<()> {
    let (id, at) = if node.is_object() {
        let node = node.object()?;
        node.check(&[&["id"], &["x"], &["y"]], unknown)?;
        let coordinate = |axis| node.read(&[axis], |value| coordinate(&value.text()?));
        let at = match (coordinate("x")?, coordinate("y")?) {
            (Some(x), Some(y)) => Some(Point::new(x, y)),
            (None, None) => None,
            _ => refuse!(Malformed, "it has only one of \"x\" and \"y\""),
        };
        (node.require("id")?, at)
    } else {
        (node, None)
    };
    let name = name(id)?;
    if draft.builder.find(&name).is_some() {
        refuse!(Ambiguous, "the id {} is used twice", quoted(&name));
    }
    let id = draft.node(&name)?;
    draft.network().nodes[id].at = at;
    Ok(())
}

pub fn coordinate(text: &str) -> Result<f64> {
    match text.trim().parse::<f64>() {
        Ok(number) if number.abs() <= FARTHEST => Ok(number),
        Ok(_) => refuse!(TooLarge, "{} is not a number between -10^9 and 10^9", quoted(text)),
        Err(_) => refuse!(Malformed, "{} is not a number", quoted(text)),
    }
}

/// A node's name. networkx also names nodes by tuples, which arrive as lists.
fn name(value: Value<'_>) -> Result<Cow<'_, str>> {
    if !value.is_list() {
        return value.text();
    }
    let mut parts = Vec::new();
    value.items("part", |part| name(part).map(|part| parts.push(part)))?;
    Ok(format!("({})", parts.join(", ")).into())
}

fn listed(draft: &Draft, value: Value) -> Result<NodeId> {
    let name = name(value)?;
    draft.builder.find(&name).ok_or_else(|| error!(UnknownName, "no node has the id {}", quoted(&name)))
}

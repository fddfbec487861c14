//! Our own network file. Node-link JSON is the same idea under other keys, so the work is done here for both.

use std::borrow::Cow;

use kurbo::Point;
use serde::Serialize;

use super::Draft;
use super::fields::{Object, UnknownKeys, Value, check_version};
use super::json_text::{Exact, write_file};
use crate::error::{Result, error, refuse};
use crate::network::{Amount, Arc, Network, Node, NodeId};
use crate::words::quoted;

const VERSION: usize = 1;

/// The `format` of an autosave, whose `network` is a network file.
pub(super) const SAVED_FORMAT: &str = "minflow-saved";

/// No drawing reaches farther than this from the origin.
pub const FARTHEST: f64 = 1e9;

/// The names that a format gives to an arc's keys. Errors use the first of each.
pub(super) struct ArcKeys {
    pub from: &'static [&'static str],
    pub to: &'static [&'static str],
    pub lower: &'static [&'static str],
    pub capacity: &'static [&'static str],
    /// Keys that mean nothing to us and deserve no notice.
    pub quiet: &'static [&'static str],
}

const KEYS: ArcKeys = ArcKeys { from: &["from"], to: &["to"], lower: &["lower"], capacity: &["capacity"], quiet: &[] };

pub(super) fn read(top: &Object, draft: &mut Draft) -> Result<()> {
    if let Some(format) = top.read(&["format"], Value::text)? {
        if !format.trim().eq_ignore_ascii_case("minflow") {
            refuse!(Unsupported, "the \"format\" is {}, not \"minflow\"", quoted(&format));
        }
        draft.infers_ends = false;
    }
    check_version(top, "minflow file", VERSION)?;
    let mut unknown = UnknownKeys::default();
    top.check(&[&["format"], &["version"], &["title"], &["source"], &["sink"], &["nodes"], &["arcs"]], &mut unknown)?;
    read_graph(top.get("nodes"), top.require("arcs")?, &KEYS, draft, &mut unknown)?;
    read_about(top, &["title"], draft)?;
    draft.notices.extend(unknown.notice());
    Ok(())
}

/// Reads the title, the source and the sink.
pub(super) fn read_about(about: &Object, title: &[&str], draft: &mut Draft) -> Result<()> {
    draft.network().title = about.read(title, Value::text)?.unwrap_or_default().into_owned();
    draft.network().source = about.read(&["source"], |value| listed(draft, value))?;
    draft.network().sink = about.read(&["sink", "target"], |value| listed(draft, value))?;
    Ok(())
}

/// Reads the lists of nodes and arcs. Without the first, the arcs bring their nodes.
pub(super) fn read_graph(
    nodes: Option<Value>,
    arcs: Value,
    keys: &ArcKeys,
    draft: &mut Draft,
    unknown: &mut UnknownKeys,
) -> Result<()> {
    if let Some(nodes) = nodes {
        nodes.items("node", |node| read_node(node, draft, unknown))?;
    }
    arcs.items("arc", |arc| {
        let arc = arc.object()?;
        arc.check(&[keys.from, keys.to, keys.lower, keys.capacity, &["flow"], keys.quiet], unknown)?;
        let mut end = |names: &[&str]| {
            let node = arc
                .read(names, |value| if nodes.is_some() { listed(draft, value) } else { draft.node(&name(value)?) })?;
            node.ok_or_else(|| error!(Malformed, "the key \"{}\" is missing", names[0]))
        };
        let (from, to) = (end(keys.from)?, end(keys.to)?);
        let lower = arc.read(keys.lower, Value::amount)?.unwrap_or(Amount::ZERO);
        let capacity = arc.read(keys.capacity, |value| draft.capacity(value.text()?.trim()))?.flatten();
        draft.add_arc(Arc { from, to, lower, capacity, flow: arc.read(&["flow"], Value::amount)? })
    })
}

fn read_node(node: Value, draft: &mut Draft, unknown: &mut UnknownKeys) -> Result<()> {
    let (id, at) = if node.is_object() {
        let node = node.object()?;
        node.check(&[&["id"], &["x"], &["y"]], unknown)?;
        let at = match (node.read(&["x"], coordinate)?, node.read(&["y"], coordinate)?) {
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

fn coordinate(value: Value) -> Result<f64> {
    let text = value.text()?;
    match text.trim().parse::<f64>() {
        Ok(number) if number.abs() <= FARTHEST => Ok(number),
        Ok(_) => refuse!(TooLarge, "{} is not a number between -10^9 and 10^9", quoted(&text)),
        Err(_) => refuse!(Malformed, "{} is not a number", quoted(&text)),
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

/// The file as it is written.
#[derive(Serialize)]
pub(super) struct NetworkFile<'a> {
    format: &'static str,
    version: usize,
    #[serde(skip_serializing_if = "str::is_empty")]
    title: &'a str,
    source: Option<&'a str>,
    sink: Option<&'a str>,
    nodes: Vec<NodeEntry<'a>>,
    arcs: Vec<ArcEntry<'a>>,
}

#[derive(Serialize)]
pub(super) struct NodeEntry<'a> {
    id: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    x: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    y: Option<f64>,
}

#[derive(Serialize)]
struct ArcEntry<'a> {
    from: &'a str,
    to: &'a str,
    lower: Exact,
    capacity: Option<Exact>,
    #[serde(skip_serializing_if = "Option::is_none")]
    flow: Option<Exact>,
}

impl<'a> NetworkFile<'a> {
    pub fn new(network: &'a Network) -> Self {
        let arcs = network.arcs().map(|arc| ArcEntry {
            from: arc.from,
            to: arc.to,
            lower: Exact(arc.lower),
            capacity: arc.capacity.map(Exact),
            flow: arc.flow.map(Exact),
        });
        Self {
            format: "minflow",
            version: VERSION,
            title: network.title(),
            source: network.source(),
            sink: network.sink(),
            nodes: network.nodes.iter().map(NodeEntry::new).collect(),
            arcs: arcs.collect(),
        }
    }
}

impl<'a> NodeEntry<'a> {
    pub fn new(node: &'a Node) -> Self {
        Self { id: &node.name, x: node.at.map(|at| at.x), y: node.at.map(|at| at.y) }
    }
}

impl Network {
    /// The network as a version 1 minflow file, which [`read`](crate::read) takes back with nothing lost.
    pub fn to_json(&self) -> String {
        write_file(&NetworkFile::new(self))
    }
}

//! Our own network file. Node-link JSON is the same idea under other keys, so the work is done here for both.

use std::borrow::Cow;
use std::fmt::Write;

use super::Draft;
use super::fields::{Object, UnknownKeys, Value, check_version, lines, string};
use crate::error::{Result, error, refuse};
use crate::network::{Amount, Arc, Network, NodeId, point};
use crate::words::quoted;

const VERSION: usize = 1;

/// No drawing reaches farther than this from the origin.
pub const FARTHEST: f64 = 1e9;

/// The names that a format gives to an arc's keys. The first of each is the one written.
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
            (Some(x), Some(y)) => Some(point(x, y)),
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

pub(super) fn write_nodes(network: &Network) -> String {
    lines(network.nodes.iter().map(|node| match node.at {
        Some(at) => format!(r#"{{"id": {}, "x": {}, "y": {}}}"#, string(&node.name), at.x, at.y),
        None => format!(r#"{{"id": {}}}"#, string(&node.name)),
    }))
}

/// `unlimited` is what to write in place of a capacity.
pub(super) fn write_arcs(network: &Network, keys: &ArcKeys, unlimited: &str) -> String {
    lines(network.arcs.iter().map(|arc| {
        let [from, to] = [arc.from, arc.to].map(|node| string(network.name(node)));
        let mut text = format!(r#"{{"{}": {from}, "{}": {to}, "lower": {}"#, keys.from[0], keys.to[0], arc.lower);
        match arc.capacity {
            Some(capacity) => _ = write!(text, r#", "capacity": {capacity}"#),
            None => text += unlimited,
        }
        if let Some(flow) = arc.flow {
            _ = write!(text, r#", "flow": {flow}"#);
        }
        text + "}"
    }))
}

pub(super) fn write_end(network: &Network, end: Option<NodeId>) -> String {
    end.map_or_else(|| "null".to_owned(), |node| string(network.name(node)))
}

impl Network {
    /// The network as a version 1 minflow file, which [`read`](crate::read) takes back with nothing lost.
    pub fn to_json(&self) -> String {
        let title =
            if self.title.is_empty() { String::new() } else { format!("\n  \"title\": {},", string(&self.title)) };
        format!(
            "{{\n  \"format\": \"minflow\",\n  \"version\": {VERSION},{title}\n  \"source\": {},\n  \"sink\": {},\n  \
             \"nodes\": {},\n  \"arcs\": {}\n}}\n",
            write_end(self, self.source),
            write_end(self, self.sink),
            write_nodes(self),
            write_arcs(self, &KEYS, r#", "capacity": null"#),
        )
    }
}

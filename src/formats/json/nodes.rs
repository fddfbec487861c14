//! Reads the nodes of a network in JSON, and the keys that name some of them as its sources and sinks.

use std::borrow::Cow;
use std::collections::BTreeSet;

use kurbo::Point;

use super::fields::{ListItem, Object, Value};
use crate::error::{Result, error, refuse};
use crate::formats::draft::{Draft, with_key_in_error};
use crate::formats::graph;
use crate::formats::node_terms::{self, Repeats};
use crate::formats::unknown_keys::UnknownKeys;
use crate::network::NodeId;
use crate::words::quoted;

const NAME_AND_POSITION: [&str; 3] = ["id", "x", "y"];

/// Reads a list of nodes, or an object whose keys are their names.
pub fn read_nodes(nodes: Value, draft: &mut Draft, unknown: &mut UnknownKeys) -> Result<()> {
    if nodes.is_object() {
        for (name, node) in nodes.object()?.members() {
            let id = add_node(name, draft)?;
            with_key_in_error(name, node.object().and_then(|node| describe_node(id, &node, draft, unknown)))?;
        }
        return Ok(());
    }
    nodes.objects("node", |item| match item {
        ListItem::Object { object, .. } => {
            let id = add_node(&node_name(object.require("id")?)?, draft)?;
            describe_node(id, object, draft, unknown)
        }
        ListItem::Other(name) => add_node(&node_name(name)?, draft).map(drop),
    })
}

/// Reads where a node is drawn and what is asked of it, and notes its other keys.
fn describe_node(id: NodeId, node: &Object, draft: &mut Draft, unknown: &mut UnknownKeys) -> Result<()> {
    let mut other_keys = UnknownKeys::default();
    node.check(&[&["id"], &["x"], &["y"]], &mut other_keys)?;
    draft.network().nodes[id].at = read_position(node)?;
    if other_keys.iter().next().is_none() {
        return Ok(());
    }
    let is_other = |key: &str| !NAME_AND_POSITION.iter().any(|known| known.eq_ignore_ascii_case(key));
    let others = node.members().filter(|(key, _)| is_other(key)).map(|(key, value)| (key, value.as_written()));
    let unread_keys = if draft.is_version_1 {
        other_keys.iter().collect()
    } else {
        node_terms::read_attributes(id, others, Repeats::Refused, draft)?
    };
    for key in unread_keys {
        unknown.note(key);
    }
    Ok(())
}

fn read_position(node: &Object) -> Result<Option<Point>> {
    let coordinate = |axis| node.read(&[axis], |value| graph::coordinate(&value.text()?));
    match (coordinate("x")?, coordinate("y")?) {
        (Some(x), Some(y)) => Ok(Some(Point::new(x, y))),
        (None, None) => Ok(None),
        _ => refuse!(Malformed, "it has only one of \"x\" and \"y\""),
    }
}

fn add_node(name: &str, draft: &mut Draft) -> Result<NodeId> {
    if draft.builder.find(name).is_some() {
        refuse!(Ambiguous, "the id {} is used twice", quoted(name));
    }
    draft.node(name)
}

/// The name that `value` gives a node. networkx also names nodes by tuples, which arrive as lists.
pub fn node_name(value: Value<'_>) -> Result<Cow<'_, str>> {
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
pub fn known_node(value: Value, draft: &Draft) -> Result<NodeId> {
    let name = node_name(value)?;
    draft.builder.find(&name).ok_or_else(|| error!(UnknownName, "no node has the id {}", quoted(&name)))
}

/// The nodes that `about` names under one of the `keys_of_one`, and in a list under the `key_of_several`.
pub fn named_nodes(
    about: &Object,
    keys_of_one: &[&str],
    key_of_several: &str,
    draft: &mut Draft,
) -> Result<BTreeSet<NodeId>> {
    let mut nodes = BTreeSet::from_iter(about.read(keys_of_one, |value| known_node(value, draft))?);
    if draft.is_version_1 {
        return Ok(nodes);
    }
    let mut listed = Vec::new();
    let outcome = about.read(&[key_of_several], |list| {
        list.items("node", |value| {
            listed.push(known_node(value, draft)?);
            Ok(())
        })
    });
    // Another program's "sources" may be those of its data.
    if outcome.is_err() && listed.is_empty() && !draft.is_own_file {
        draft.omissions.keys.note(key_of_several);
    } else {
        outcome?;
    }
    nodes.extend(listed);
    Ok(nodes)
}

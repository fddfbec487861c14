//! Which nodes are the source and the sink, and what a file says about its network as a whole.

use std::collections::HashSet;

use strum::Display;

use super::Draft;
use super::table::{self, Row, Table, key};
use crate::error::{Place, Result, error};
use crate::network::{Network, NodeId, check_name};
use crate::words::quoted;

/// What a line of a table can say about a node, beside the arcs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
#[strum(serialize_all = "lowercase")]
pub enum Statement {
    Source,
    Sink,
    /// Only that it is there.
    Node,
}

/// `source: s` or `t = 4`.
pub fn statement(text: &str) -> Option<(Statement, &str)> {
    let (left, name) = text.split_once([':', '='])?;
    let statement = match key(left).as_str() {
        "source" | "src" | "s" => Statement::Source,
        "sink" | "target" | "t" => Statement::Sink,
        _ => return None,
    };
    Some((statement, name.trim())).filter(|(_, name)| !name.is_empty() && !name.contains([' ', ',', '(']))
}

/// A [`statement`], or one of the comments of our own CSV, such as `# source,s`.
pub fn stated_in(row: &Row) -> Option<(Statement, String)> {
    if let (Some(word), 2) = (row.cell(0).strip_prefix("# "), row.filled())
        && let Some(ours) =
            [Statement::Source, Statement::Sink, Statement::Node].into_iter().find(|ours| ours.to_string() == word)
    {
        return Some((ours, table::name(row.cell(1)).to_owned()));
    }
    let text =
        (row.filled() <= 3 && row.cells().take(2).any(|cell| cell.contains([':', '=']))).then(|| row.joined())?;
    statement(&text).map(|(statement, name)| (statement, name.to_owned()))
}

/// Follows the statements in `table`. `node` finds the node that one names.
pub fn read_statements(
    table: &Table,
    draft: &mut Draft,
    node: impl Fn(&str, &mut Draft) -> Result<NodeId>,
) -> Result<()> {
    for row in table.rows().take(if table.mentions(&['#', ':', '=']) { usize::MAX } else { 0 }) {
        let Some((statement, name)) = stated_in(&row) else { continue };
        // A comment of somebody else's may be about anything.
        if row.is_comment() && !row.cell(0).ends_with(&statement.to_string()) && draft.builder.find(&name).is_none() {
            continue;
        }
        let node = node(&name, draft).map_err(|error| error.at(Place::Row(row.line)))?;
        match statement {
            Statement::Source => draft.network().source = Some(node),
            Statement::Sink => draft.network().sink = Some(node),
            Statement::Node => {}
        }
    }
    Ok(())
}

/// Reads the title, the source and the sink. `get` gives the value of the first of some keys that the file has.
pub fn read_about<'a>(get: impl Fn(&[&str]) -> Option<&'a str>, draft: &mut Draft) -> Result<()> {
    get(&["name", "title", "label"]).unwrap_or_default().clone_into(&mut draft.network().title);
    let end = |keys: &[&str]| {
        let node = |name: &str| {
            draft.builder.find(name).ok_or_else(|| {
                error!(UnknownName, "the {} is to be {}, but no node has that id", keys[0], quoted(name))
            })
        };
        get(keys).filter(|name| !name.is_empty()).map(node).transpose()
    };
    (draft.network().source, draft.network().sink) = (end(&["source"])?, end(&["sink", "target"])?);
    Ok(())
}

/// Gives nodes that a tool has only numbered, as `3` or `n3`, the labels that their picture shows.
pub fn name_by_labels(labels: Vec<(NodeId, String)>, draft: &mut Draft) {
    let mut nodes = draft.network().nodes.clone();
    let is_numbered =
        |name: &str| name.trim_start_matches("node").trim_start_matches(['n', 'N']).parse::<u64>().is_ok();
    for (node, label) in labels {
        if is_numbered(draft.builder.network.name(node)) && check_name(&label).is_ok() {
            nodes[node].name = label;
        }
    }
    let are_distinct = nodes.iter().map(|node| &node.name).collect::<HashSet<_>>().len() == nodes.len();
    if are_distinct && nodes != draft.network().nodes {
        draft.network().nodes = nodes;
        draft.notices.push("the nodes are named by their labels".to_owned());
    }
}

/// Where nodes are only numbered, the custom is that flow goes from the first to the last, if it can.
pub fn take_first_and_last(nodes: [Option<NodeId>; 2], draft: &mut Draft) {
    let is_open = draft.options.source.is_none() && draft.options.sink.is_none();
    let network = &mut draft.builder.network;
    if let ([Some(first), Some(last)], None, None, true) = (nodes, network.source, network.sink, is_open)
        && first != last
        && network.arcs.iter().any(|arc| arc.from == first)
        && network.arcs.iter().any(|arc| arc.to == last)
    {
        (network.source, network.sink) = (Some(first), Some(last));
        draft.interpretation.guess(&format!(
            "the source is {} and the sink {}",
            network.name(first),
            network.name(last)
        ));
    }
}

pub(super) const SOURCE_NAMES: [&str; 5] = ["s", "S", "source", "Source", "SOURCE"];
pub(super) const SINK_NAMES: [&str; 5] = ["t", "T", "sink", "Sink", "SINK"];

/// Takes the nodes called s and t, or else the only node with no arc in and the only one with no arc out.
pub(super) fn infer(network: &mut Network, notices: &mut Vec<String>) {
    let named =
        |names: [&str; 5], taken| names.iter().filter_map(|name| network.find(name)).find(|&node| Some(node) != taken);
    let source = network.source.or_else(|| named(SOURCE_NAMES, network.sink));
    let sink = network.sink.or_else(|| named(SINK_NAMES, source));
    (network.source, network.sink) = (source, sink);
    if source.is_some() && sink.is_some() {
        return;
    }

    // For each node, whether an arc enters it and whether one leaves it.
    let mut traffic = vec![(false, false); network.nodes.len()];
    for arc in network.arcs.iter().filter(|arc| !arc.is_loop()) {
        traffic[arc.to].0 = true;
        traffic[arc.from].1 = true;
    }
    let mut only = |wanted: (bool, bool), taken: Option<NodeId>, role: &str, side: &str| {
        let mut nodes = network.node_ids().filter(|&node| traffic[node] == wanted && Some(node) != taken);
        let node = nodes.next().filter(|_| nodes.next().is_none())?;
        notices.push(format!(
            "the {role} is taken to be {}, the only node with no arc {side}",
            quoted(network.name(node))
        ));
        Some(node)
    };
    let source = source.or_else(|| only((false, true), sink, "source", "in"));
    let sink = sink.or_else(|| only((true, false), source, "sink", "out"));
    (network.source, network.sink) = (source, sink);
}

//! The source and the sink of a table or a matrix, as the file states them or as custom has them.

use super::draft::Draft;
use super::notices::{Assumption, ReadNotice};
use super::statements::{NodeStatement, StatedRole};
use super::table::Table;
use crate::error::{Place, Result, refuse};
use crate::network::{Network, NodeId};

/// Follows the statements in `table`. `find_node` gives the node that a statement names.
pub fn read_statements(
    table: &Table,
    draft: &mut Draft,
    find_node: impl Fn(&str, &mut Draft) -> Result<NodeId>,
) -> Result<()> {
    // Every statement has one of these marks, so most large tables need no second pass.
    if !table.mentions(&['#', ':', '=']) {
        return Ok(());
    }
    for row in table.rows() {
        let Some(NodeStatement { role, name }) = NodeStatement::in_row(&row) else { continue };
        // A comment that we did not write may be about anything, so it counts only if it names a node.
        let is_foreign_comment = row.is_comment() && !row.cell(0).ends_with(role.keyword());
        if is_foreign_comment && draft.builder.find(&name).is_none() {
            continue;
        }
        let nodes_before = draft.network().nodes.len();
        let node = find_node(&name, draft).map_err(|error| error.at(Place::Row(row.line)))?;
        // Our own CSV names a source that has no arc yet in a comment.
        if draft.network().nodes.len() > nodes_before && !row.is_comment() {
            draft.notify(ReadNotice::NodeWithoutArc { row: row.line, name });
            draft.interpretation.is_doubtful = true;
        }
        let end = match role {
            StatedRole::Source => &mut draft.network().sources,
            StatedRole::Sink => &mut draft.network().sinks,
            StatedRole::Node => continue,
        };
        if end.iter().any(|&earlier| earlier != node) {
            let role = role.keyword();
            refuse!(Unsupported at Place::Row(row.line), "this is a second {role}; join them to one common {role}");
        }
        end.insert(node);
    }
    Ok(())
}

/// Where nodes are only numbered, the custom is that flow goes from the `first` to the `last`. This follows the custom
/// if nothing else names a source or a sink, and the arcs allow it.
pub fn take_first_and_last(first: NodeId, last: NodeId, draft: &mut Draft) {
    let network = &mut draft.builder.network;
    let is_in_options = draft.options.source.is_some() || draft.options.sink.is_some();
    let is_in_file = network.first_source().is_some() || network.first_sink().is_some();
    if is_in_options || is_in_file || first == last {
        return;
    }
    if network.arcs.iter().any(|arc| arc.from == first) && network.arcs.iter().any(|arc| arc.to == last) {
        network.set_only_source(first);
        network.set_only_sink(last);
        let source = network.name(first).to_owned();
        let sink = network.name(last).to_owned();
        let rival = rival_of_sink(network, last).map(|node| network.name(node).to_owned());
        draft.interpretation.assume(Assumption::NumberedEnds { source, sink });
        if let Some(name) = rival {
            draft.notify(ReadNotice::LikelierSink(name));
            draft.interpretation.is_doubtful = true;
        }
    }
}

/// The only node that arcs enter and none leaves, if that is not the `sink`.
fn rival_of_sink(network: &Network, sink: NodeId) -> Option<NodeId> {
    let mut is_dead_end = vec![false; network.nodes.len()];
    for arc in &network.arcs {
        is_dead_end[arc.to] = true;
    }
    for arc in &network.arcs {
        is_dead_end[arc.from] = false;
    }
    match network.node_ids().filter(|&node| is_dead_end[node]).collect::<Vec<_>>()[..] {
        [only] if only != sink => Some(only),
        _ => None,
    }
}

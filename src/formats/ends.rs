//! The source and the sink of a table or a matrix, as custom has them.

use super::draft::Draft;
use super::notices::{Assumption, ReadNotice};
use crate::network::{Network, NodeId};

/// Where nodes are only numbered, the custom is that flow goes from the `first` to the `last`. This follows the custom
/// if nothing else names a source or a sink, and the arcs allow it.
pub fn take_first_and_last(first: NodeId, last: NodeId, draft: &mut Draft) {
    let network = &mut draft.builder.network;
    let is_in_options = draft.options.source.is_some() || draft.options.sink.is_some();
    let is_in_file = network.first_source().is_some() || network.first_sink().is_some();
    let needs_none = network.has_supplies() || network.cover.is_some() || draft.options.cover.is_some();
    if is_in_options || is_in_file || needs_none || draft.awaits_ends || first == last {
        return;
    }
    let is_left = network.arcs.iter().any(|arc| arc.from == first || (arc.is_undirected && arc.to == first));
    let is_entered = network.arcs.iter().any(|arc| arc.to == last || (arc.is_undirected && arc.from == last));
    if is_left && is_entered {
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
        is_dead_end[arc.to] &= !arc.is_undirected;
    }
    match network.node_ids().filter(|&node| is_dead_end[node]).collect::<Vec<_>>()[..] {
        [only] if only != sink => Some(only),
        _ => None,
    }
}

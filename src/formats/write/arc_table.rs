//! A network as a table of arcs.

use super::csv::{CsvWriter, guarded};
use crate::formats::arcs::COLUMNS;
use crate::formats::ends::{self, Statement};
use crate::network::Network;

/// The arcs as CSV. Positions and the title are not kept.
pub fn arc_table(network: &Network) -> String {
    let width = if network.has_given_flow() { 5 } else { 4 };
    let mut csv = CsvWriter::new(&COLUMNS.map(<&str>::from)[..width]);
    let mut is_written = vec![false; network.nodes.len()];
    for arc in &network.arcs {
        let numbers = [Some(arc.lower), arc.capacity, arc.flow]
            .map(|amount| amount.map(|amount| amount.to_string()).unwrap_or_default());
        let ends = [arc.from, arc.to].map(|node| guarded(network.name(node)).into_owned());
        csv.row(ends.into_iter().chain(numbers).take(width));
        (is_written[arc.from], is_written[arc.to]) = (true, true);
    }
    for (mark, end, usual) in [
        (Statement::Source, network.source, ends::SOURCE_NAMES[0]),
        (Statement::Sink, network.sink, ends::SINK_NAMES[0]),
    ] {
        if let Some(node) = end.filter(|&node| network.name(node) != usual) {
            csv.row([&format!("# {mark}"), &*guarded(network.name(node))]);
            is_written[node] = true;
        }
    }
    for node in network.node_ids().filter(|&node| !is_written[node]) {
        csv.row([&format!("# {}", Statement::Node), &*guarded(network.name(node))]);
    }
    csv.finish()
}

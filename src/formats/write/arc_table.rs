//! Writes a network as a table of arcs.

use super::csv::{CsvWriter, guarded};
use crate::formats::arcs::shape::COLUMNS;
use crate::formats::infer_ends::{SINK_NAMES, SOURCE_NAMES};
use crate::formats::statements::StatedRole;
use crate::network::{Amount, Network};

/// The arcs as CSV, followed by comments for whatever the arcs do not show. Positions and the title are not kept.
pub fn arc_table(network: &Network) -> String {
    // The last column is the flow.
    let width = if network.has_given_flow() { COLUMNS.len() } else { COLUMNS.len() - 1 };
    let mut csv = CsvWriter::new(&COLUMNS.map(<&str>::from)[..width]);
    let mut is_written = vec![false; network.nodes.len()];
    for arc in &network.arcs {
        let [from, to] = [arc.from, arc.to].map(|node| guarded(network.name(node)).into_owned());
        let cells = [from, to, arc.lower.to_string(), or_blank(arc.capacity), or_blank(arc.flow)];
        csv.row(&cells[..width]);
        is_written[arc.from] = true;
        is_written[arc.to] = true;
    }
    if let Some(source) = network.first_source()
        && network.name(source) != SOURCE_NAMES[0]
    {
        write_statement(&mut csv, StatedRole::Source, network.name(source));
        is_written[source] = true;
    }
    if let Some(sink) = network.first_sink()
        && network.name(sink) != SINK_NAMES[0]
    {
        write_statement(&mut csv, StatedRole::Sink, network.name(sink));
        is_written[sink] = true;
    }
    for node in network.node_ids().filter(|&node| !is_written[node]) {
        write_statement(&mut csv, StatedRole::Node, network.name(node));
    }
    csv.finish()
}

fn or_blank(amount: Option<Amount>) -> String {
    amount.map(|amount| amount.to_string()).unwrap_or_default()
}

fn write_statement(csv: &mut CsvWriter, role: StatedRole, name: &str) {
    csv.row([&format!("# {}", role.keyword()), &*guarded(name)]);
}

//! Writes a network as a table of arcs.

use super::csv::{CsvWriter, guarded};
use super::node_attributes::{SupplySign, node_attributes};
use crate::formats::arcs::shape::COLUMNS;
use crate::formats::infer_ends::{SINK_NAMES, SOURCE_NAMES};
use crate::formats::node_vocabulary::NodeKey;
use crate::formats::statements::StatedRole;
use crate::network::{Amount, Network};

/// The arcs as CSV, followed by comments for whatever the arcs do not show. Positions and the title are not kept.
pub fn arc_table(network: &Network) -> String {
    // The last of the usual columns is the flow.
    let width = if network.has_given_flow() { COLUMNS.len() } else { COLUMNS.len() - 1 };
    let has_directions = network.arcs.iter().any(|arc| arc.is_undirected);
    let mut headings = COLUMNS.map(<&str>::from)[..width].to_vec();
    if has_directions {
        headings.push("type");
    }
    let mut csv = CsvWriter::new(&headings);
    let mut is_written = vec![false; network.nodes.len()];
    for arc in &network.arcs {
        let [from, to] = [arc.from, arc.to].map(|node| guarded(network.name(node)).into_owned());
        let cells = [from, to, arc.lower.to_string(), or_blank(arc.capacity), or_blank(arc.flow)];
        let direction = has_directions.then_some(if arc.is_undirected { "undirected" } else { "directed" });
        csv.row(cells[..width].iter().map(String::as_str).chain(direction));
        is_written[arc.from] = true;
        is_written[arc.to] = true;
    }
    let is_plain = network.is_plain();
    let ends =
        [(StatedRole::Source, &network.sources, SOURCE_NAMES[0]), (StatedRole::Sink, &network.sinks, SINK_NAMES[0])];
    for (role, nodes, usual_name) in ends {
        for &node in nodes.iter().filter(|&&node| !is_plain || network.name(node) != usual_name) {
            write_statement(&mut csv, role, network.name(node), &[]);
            is_written[node] = true;
        }
    }
    for node in network.node_ids() {
        let mut terms = node_attributes(node, network, SupplySign::Supply);
        terms.retain(|&(key, _)| key != NodeKey::Role);
        if !is_written[node] || !terms.is_empty() {
            write_statement(&mut csv, StatedRole::Node, network.name(node), &terms);
        }
    }
    if let Some(cover) = network.cover() {
        csv.row(["# cover", cover.into()]);
    }
    csv.finish()
}

fn or_blank(amount: Option<Amount>) -> String {
    amount.map(|amount| amount.to_string()).unwrap_or_default()
}

fn write_statement(csv: &mut CsvWriter, role: StatedRole, name: &str, terms: &[(NodeKey, String)]) {
    let terms = terms.iter().map(|(key, value)| format!("{}={value}", key.keyword()));
    csv.row([format!("# {}", role.keyword()), guarded(name).into_owned()].into_iter().chain(terms));
}

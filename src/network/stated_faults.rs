//! What can be wrong with the terms of nodes and with a graph that is to be covered.

use super::faults::{MOST_FAULTS, bounds_fault};
use super::{Amount, Arc, Fault, Item, Network, NodeId};
use crate::words::count;

/// A longer cycle is named by its first nodes alone.
const MOST_NODES_NAMED: usize = 12;

impl Network {
    pub(super) fn node_faults(&self) -> Vec<Fault> {
        let mut has_undirected_edge = vec![false; self.nodes.len()];
        for edge in self.arcs.iter().filter(|arc| arc.is_undirected) {
            has_undirected_edge[edge.from] = true;
            has_undirected_edge[edge.to] = true;
        }
        let fault_of = |node| Some(Fault::at(Item::Node(node), self.node_fault(node, has_undirected_edge[node])?));
        self.node_ids().filter_map(fault_of).take(MOST_FAULTS).collect()
    }

    fn node_fault(&self, node: NodeId, has_undirected_edge: bool) -> Option<String> {
        let terms = self.nodes[node].terms;
        let reason = if self.is_source(node) && self.is_sink(node) {
            "the source and the sink must differ"
        } else if self.is_source(node) && terms.supply != Amount::ZERO {
            "a source sends any amount, so it cannot have a supply or a demand; give it bounds instead"
        } else if self.is_sink(node) && terms.supply != Amount::ZERO {
            "a sink receives any amount, so it cannot have a supply or a demand; give it bounds instead"
        } else if has_undirected_edge && terms.lower > Amount::ZERO && !self.is_terminal(node) {
            // Flow could otherwise meet the bound by going there and back on one edge.
            "a lower bound on a node needs a direction on each of its edges"
        } else {
            return bounds_fault(terms.lower, terms.capacity);
        };
        Some(reason.to_owned())
    }

    /// A cover needs directions and no cycle. It takes no notice of anything else.
    pub(super) fn cover_faults(&self) -> Vec<Fault> {
        let needs_direction = |arc: &Arc| {
            if arc.is_undirected { Some("a cover needs a direction on every edge".to_owned()) } else { None }
        };
        let faults: Vec<Fault> = self.arc_faults(needs_direction).collect();
        if !faults.is_empty() {
            return faults;
        }
        let Some(cycle) = self.cycle() else { return Vec::new() };
        let closing_arc = self.arc_ids().find(|&arc| self.arcs[arc].from == cycle[0] && self.arcs[arc].to == cycle[1]);
        let reason = format!("a cover needs a graph with no cycle, but this is on {}", self.cycle_text(&cycle));
        vec![Fault { item: closing_arc.map(Item::Arc), ..Fault::general(reason) }]
    }

    fn cycle_text(&self, cycle: &[NodeId]) -> String {
        let named = self.names(&cycle[..cycle.len().min(MOST_NODES_NAMED)]).join(" -> ");
        if cycle.len() <= MOST_NODES_NAMED {
            format!("the cycle {named}")
        } else {
            format!("a cycle of {} that begins {named}", count(cycle.len() - 1, "arc"))
        }
    }
}

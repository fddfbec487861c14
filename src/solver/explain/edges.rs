//! Whether a flow is the only one, where undirected edges have become pairs of opposite arcs.
//!
//! Flow can circle on such a pair without changing the flow as stated, so that must not count as another flow.

use super::flow_graph::{Crossing, FlowGraph, LoadedArc};
use crate::network::NodeId;
use crate::solver::stated::folding::{ArcOrigin, Folding};

/// A graph whose cycles with room are just those of `graph` that change the flow as stated. At most one arc of each
/// pair may have flow.
pub fn without_idle_cycles(graph: &FlowGraph, folding: &Folding) -> FlowGraph {
    let mut arcs = graph.arcs.clone();
    // A split node whose bounds allow any small change is as good as whole.
    let mut whole_node: Vec<NodeId> = graph.nodes().collect();
    for (arc, origin) in folding.added_arcs() {
        if let ArcOrigin::Through(node) = origin
            && arcs[arc].lower == 0
            && graph.has_room(Crossing { arc, is_along: true })
        {
            whole_node[arcs[arc].to] = node;
            fix(&mut arcs[arc]);
        }
    }
    for arc in &mut arcs {
        arc.from = whole_node[arc.from];
        arc.to = whole_node[arc.to];
    }

    for (opposite, origin) in folding.added_arcs() {
        let ArcOrigin::Opposite(edge) = origin else { continue };
        let closes_a_cycle = arcs[edge].from == arcs[opposite].to && arcs[edge].to == arcs[opposite].from;
        if arcs[edge].flow > 0 {
            fix(&mut arcs[opposite]);
        } else if arcs[opposite].flow > 0 {
            fix(&mut arcs[edge]);
        } else if closes_a_cycle && !arcs[edge].is_fixed() {
            // One arc that can go below 0 stands for both.
            arcs[edge].lower = -1;
            fix(&mut arcs[opposite]);
        }
    }
    graph.with_arcs(arcs)
}

fn fix(arc: &mut LoadedArc) {
    arc.lower = arc.flow;
    arc.capacity = Some(arc.flow);
}

//! The problem of covering an acyclic graph with routes, and the cycle that would make it meaningless.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use super::{Network, NodeId};
use crate::error::Error;

/// What the fewest routes must pass between them. They may start and end anywhere, and may overlap.
/// It parses from, and displays as, `nodes` or `arcs`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum Cover {
    /// Every node.
    Nodes,
    /// Every arc.
    Arcs,
}

impl Cover {
    fn unknown(text: &str) -> Error {
        Error::unknown("cover", text, Self::VARIANTS)
    }
}

impl Network {
    /// The nodes of some cycle, in order and with the first once more at the end, if the network has a cycle.
    pub(super) fn cycle(&self) -> Option<Vec<NodeId>> {
        let is_left = self.nodes_after_cycles();
        // Each node that is left is entered from another such node, so going backwards must come round.
        let mut predecessor = vec![NodeId::NONE; self.nodes.len()];
        for arc in self.arcs.iter().rev().filter(|arc| is_left[arc.from]) {
            predecessor[arc.to] = arc.from;
        }
        let mut is_passed = vec![false; self.nodes.len()];
        let mut start = self.node_ids().find(|&node| is_left[node])?;
        while !is_passed[start] {
            is_passed[start] = true;
            start = predecessor[start];
        }
        let mut cycle = vec![start];
        let mut node = predecessor[start];
        while node != start {
            cycle.push(node);
            node = predecessor[node];
        }
        cycle.push(start);
        cycle.reverse();
        Some(cycle)
    }

    /// For each node, whether it is on a cycle or can be reached from one. Those are the nodes that are left when we
    /// keep taking away a node that no arc enters.
    fn nodes_after_cycles(&self) -> Vec<bool> {
        let mut entering_arcs = vec![0_u32; self.nodes.len()];
        // The arcs out of each node form a linked list, which spares a million nodes a vector each.
        let mut first_arc = vec![None; self.nodes.len()];
        let mut next_arc = Vec::with_capacity(self.arcs.len());
        for (id, arc) in self.arc_ids().zip(&self.arcs) {
            entering_arcs[arc.to] += 1;
            next_arc.push(first_arc[arc.from].replace(id));
        }
        let mut free_nodes: Vec<NodeId> = self.node_ids().filter(|&node| entering_arcs[node] == 0).collect();
        while let Some(node) = free_nodes.pop() {
            for arc in std::iter::successors(first_arc[node], |&arc| next_arc[arc]) {
                let head = self.arcs[arc].to;
                entering_arcs[head] -= 1;
                if entering_arcs[head] == 0 {
                    free_nodes.push(head);
                }
            }
        }
        entering_arcs.iter().map(|&count| count > 0).collect()
    }
}

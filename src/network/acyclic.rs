//! Puts the nodes in the order of their arcs, or finds the cycle that prevents it.

use super::{Network, NodeId};

impl Network {
    /// The nodes of some cycle, in order and with the first once more at the end, if the network has a cycle.
    pub(crate) fn cycle(&self) -> Option<Vec<NodeId>> {
        let order = self.topological_order();
        if order.len() == self.nodes.len() {
            return None;
        }
        let mut is_left = vec![true; self.nodes.len()];
        for node in order {
            is_left[node] = false;
        }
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

    /// The nodes in an order in which every arc leads forwards. We keep taking away a node that no arc enters, so those
    /// that are on a cycle or can be reached from one are left out.
    pub(crate) fn topological_order(&self) -> Vec<NodeId> {
        let mut entering_arcs = vec![0_u32; self.nodes.len()];
        // The heads of the arcs are grouped by their tails. A node's group begins where the one before it ends.
        let mut group_start = vec![0_u32; self.nodes.len() + 1];
        for arc in &self.arcs {
            entering_arcs[arc.to] += 1;
            group_start[arc.from] += 1;
        }
        for node in 0..self.nodes.len() {
            group_start[node + 1] += group_start[node];
        }
        let mut heads = vec![NodeId::NONE; self.arcs.len()];
        for arc in self.arcs.iter().rev() {
            group_start[arc.from] -= 1;
            heads[group_start[arc.from] as usize] = arc.to;
        }

        let mut order: Vec<NodeId> = self.node_ids().filter(|&node| entering_arcs[node] == 0).collect();
        let mut taken_away = 0;
        while let Some(&node) = order.get(taken_away) {
            for &head in &heads[group_start[node] as usize..group_start[node.index() + 1] as usize] {
                entering_arcs[head] -= 1;
                if entering_arcs[head] == 0 {
                    order.push(head);
                }
            }
            taken_away += 1;
        }
        order
    }
}

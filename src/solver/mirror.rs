//! Maximum flow as the mirror of minimum flow.
//!
//! Nothing changes but the ends. The machine measures its labels from t and lifts s to n; what it calls a deficit of
//! −e is an excess of e; and its pull from j to i, across the pair (i, j), is a push along the residual arc (j, i).

use std::collections::VecDeque;

use super::{Problem, ScaledArc};
use crate::network::NodeId;

impl Problem {
    /// Turns this into a maximum flow problem, or gives a path that shows that there is no maximum.
    ///
    /// An unlimited arc out of s cannot be saturated. So there a helper source s′ is put before s, with one arc that
    /// has the capacity of a cut.
    pub fn mirror(&mut self) -> Result<(), Vec<NodeId>> {
        if let Some(path) = self.endless_path() {
            return Err(path);
        }
        self.is_mirrored = true;
        if self.arcs.iter().any(|arc| arc.from == self.source && arc.is_unlimited() && !arc.is_loop()) {
            let helper = NodeId::new(self.node_count);
            let capacity = self.capacity_of_finite_cut();
            self.arcs.push(ScaledArc { from: helper, to: self.source, lower: 0, capacity });
            self.node_count += 1;
            self.source = helper;
            self.has_helper = true;
        }
        Ok(())
    }

    /// The capacity of the cut around the nodes that unlimited arcs lead to from s. No unlimited arc leaves that set.
    fn capacity_of_finite_cut(&self) -> i64 {
        let predecessor = self.predecessors_over_unlimited_arcs();
        let is_inside = |node: NodeId| predecessor[node] != NodeId::NONE;
        let mut capacity = 0;
        for arc in &self.arcs {
            if is_inside(arc.from) && !is_inside(arc.to) {
                capacity += arc.capacity;
            } else if !is_inside(arc.from) && is_inside(arc.to) {
                capacity -= arc.lower;
            }
        }
        capacity
    }

    /// A path of unlimited arcs from s to t, if there is one.
    pub fn endless_path(&self) -> Option<Vec<NodeId>> {
        let predecessor = self.predecessors_over_unlimited_arcs();
        let mut node = self.drawn_sink();
        let mut path = vec![node];
        while node != self.source {
            node = predecessor[node].some()?;
            path.push(node);
        }
        path.reverse();
        Some(path)
    }

    /// For each node that unlimited arcs lead to from s, the node before it on a shortest such path. The source has
    /// itself, and the other nodes have none.
    fn predecessors_over_unlimited_arcs(&self) -> Vec<NodeId> {
        let mut successors = vec![Vec::new(); self.node_count];
        for arc in self.arcs.iter().filter(|arc| arc.is_unlimited()) {
            successors[arc.from].push(arc.to);
        }
        let mut predecessor = vec![NodeId::NONE; self.node_count];
        predecessor[self.source] = self.source;
        let mut queue = VecDeque::from([self.source]);
        while let Some(node) = queue.pop_front() {
            for &next in &successors[node] {
                if predecessor[next] == NodeId::NONE {
                    predecessor[next] = node;
                    queue.push_back(next);
                }
            }
        }
        predecessor
    }
}

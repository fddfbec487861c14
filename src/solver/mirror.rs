//! Maximum flow as the mirror of minimum flow.
//!
//! Nothing changes but the ends. The machine measures its labels from t and lifts s to n; what it calls a deficit of
//! −e is an excess of e; and its pull from j to i, across the pair (i, j), is a push along the residual arc (j, i).

use super::problem::{Problem, ScaledArc};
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
            let before = self.unlimited_tree();
            let share = |arc: &ScaledArc| match [arc.from, arc.to].map(|node| before[node].some().is_some()) {
                [true, false] => arc.capacity,
                [false, true] => -arc.lower,
                _ => 0,
            };
            let (helper, capacity) = (NodeId::new(self.node_count), self.arcs.iter().map(share).sum());
            self.arcs.push(ScaledArc { from: helper, to: self.source, lower: 0, capacity });
            (self.node_count, self.source, self.has_helper) = (self.node_count + 1, helper, true);
        }
        Ok(())
    }

    /// A path of unlimited arcs from s to t.
    pub fn endless_path(&self) -> Option<Vec<NodeId>> {
        let (before, sink) = (self.unlimited_tree(), self.drawn_sink());
        before[sink].some()?;
        let mut path: Vec<NodeId> =
            std::iter::successors(Some(sink), |&node| (node != self.source).then(|| before[node])).collect();
        path.reverse();
        Some(path)
    }

    /// For each node that unlimited arcs lead to from s, the node before it on a shortest such path.
    fn unlimited_tree(&self) -> Vec<NodeId> {
        let mut onward = vec![Vec::new(); self.node_count];
        self.arcs.iter().filter(|arc| arc.is_unlimited()).for_each(|arc| onward[arc.from].push(arc.to));
        let mut before = vec![NodeId::NONE; self.node_count];
        before[self.source] = self.source;
        let mut queue = std::collections::VecDeque::from([self.source]);
        while let Some(node) = queue.pop_front() {
            for &next in &onward[node] {
                if before[next].some().is_none() {
                    before[next] = node;
                    queue.push_back(next);
                }
            }
        }
        before
    }
}

//! The least and the most that an arc carries among all the flows of one value.
//!
//! Two such flows differ by cycles of the residual network. So an arc's flow can rise by as much as can be sent from
//! its head back to its tail by other arcs, and fall by as much as can be sent from its tail to its head.

use std::collections::VecDeque;

use super::components::Components;
use super::flow_graph::{Crossing, FlowGraph};
use crate::network::{Amount, ArcId, NodeId};

/// The least and the most that an arc can carry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FlowRange {
    /// The least.
    pub least: Amount,
    /// The most; `None` if there is no limit.
    pub most: Option<Amount>,
    /// Whether there is no least, since an undirected edge can carry any amount backwards. `least` is then just one
    /// amount that it can carry.
    pub has_no_least: bool,
}

/// Whether no other flow has the same value, in O(m).
///
/// A component of k nodes needs k − 1 arcs that can change to hold together. With just so many they form a tree, and
/// any more close a cycle.
pub fn is_unique(graph: &FlowGraph, components: &Components) -> bool {
    let inner_arcs = graph.arcs.iter().filter(|arc| !arc.is_fixed() && components.are_together(arc.from, arc.to));
    inner_arcs.count() == graph.node_count() - components.count
}

/// Finds the ranges of arcs, one at a time. Each takes up to two maximum flows within the arc's component.
pub struct RangeFinder<'a> {
    /// Its flow is changed during a search, and is put back after it.
    graph: FlowGraph,
    components: &'a Components,
    /// The crossing by which the present search has reached each node. It is `None` everywhere between two searches.
    reached_by: Vec<Option<Crossing>>,
    /// The cycles that amounts have been sent round, and that have yet to be put back.
    sent: Vec<(Vec<Crossing>, i64)>,
}

impl<'a> RangeFinder<'a> {
    pub fn new(graph: &FlowGraph, components: &'a Components) -> Self {
        Self { graph: graph.clone(), components, reached_by: vec![None; graph.node_count()], sent: Vec::new() }
    }

    pub fn range(&mut self, arc: ArcId) -> FlowRange {
        let least = self.drain(arc);
        self.put_back();
        let most = self.fill(arc);
        self.put_back();
        let scale = self.graph.scale;
        FlowRange { least: scale.amount(least), most: most.map(|most| scale.amount(most)), has_no_least: false }
    }

    /// The range of an undirected edge, whose flow is that on `arc` less that on its `opposite`.
    pub fn range_of_edge(&mut self, arc: ArcId, opposite: ArcId) -> FlowRange {
        let flow = self.graph.arcs[arc].flow - self.graph.arcs[opposite].flow;
        let most = self.most_one_way(arc, opposite);
        let most_backwards = self.most_one_way(opposite, arc);
        let scale = self.graph.scale;
        FlowRange {
            least: scale.amount(most_backwards.map_or(flow, |amount| -amount)),
            most: most.map(|most| scale.amount(most)),
            has_no_least: most_backwards.is_none(),
        }
    }

    /// The most that `arc` can carry beyond what its `opposite` does. It is negative if that one cannot be emptied.
    fn most_one_way(&mut self, arc: ArcId, opposite: ArcId) -> Option<i64> {
        let left_on_opposite = self.drain(opposite);
        let capacity = self.graph.arcs[opposite].capacity.replace(left_on_opposite);
        let most = if left_on_opposite > 0 { Some(-left_on_opposite) } else { self.fill(arc) };
        self.graph.arcs[opposite].capacity = capacity;
        self.put_back();
        most
    }

    /// Lowers the flow on `arc` as far as it goes, and gives what is left.
    fn drain(&mut self, arc: ArcId) -> i64 {
        self.send_all_round(Crossing { arc, is_along: false }).expect("a flow falls at most to its lower bound")
    }

    /// Raises the flow on `arc` as far as it goes, and gives it. `None` is unlimited.
    fn fill(&mut self, arc: ArcId) -> Option<i64> {
        self.send_all_round(Crossing { arc, is_along: true })
    }

    /// Sends all that it can round cycles over `crossing`, always on a shortest one, and gives the flow that its arc
    /// then has. Gives `None` if a cycle has no limit.
    fn send_all_round(&mut self, crossing: Crossing) -> Option<i64> {
        while self.graph.has_room(crossing)
            && let Some(cycle) = self.shortest_cycle(crossing)
        {
            let amount = cycle.iter().filter_map(|&part| self.graph.room(part)).min()?;
            self.send_round(&cycle, amount);
            self.sent.push((cycle, amount));
        }
        Some(self.graph.arcs[crossing.arc].flow)
    }

    fn put_back(&mut self) {
        while let Some((cycle, amount)) = self.sent.pop() {
            self.send_round(&cycle, -amount);
        }
    }

    fn send_round(&mut self, cycle: &[Crossing], amount: i64) {
        for &crossing in cycle {
            self.graph.send(crossing, amount);
        }
    }

    /// A shortest cycle with room that goes over `first`, and does not come back over the same arc.
    fn shortest_cycle(&mut self, first: Crossing) -> Option<Vec<Crossing>> {
        let start = self.graph.end(first);
        let goal = self.graph.end(first.reversed());
        if !self.components.are_together(start, goal) {
            return None;
        }
        let seen = self.search(first, goal);
        let way_back = |crossing: &Crossing| {
            if *crossing == first { None } else { self.reached_by[self.graph.end(crossing.reversed())] }
        };
        let cycle: Vec<Crossing> = std::iter::successors(self.reached_by[goal], way_back).collect();
        for node in seen {
            self.reached_by[node] = None;
        }
        if cycle.is_empty() { None } else { Some(cycle) }
    }

    /// Searches breadth first from the end of `first` until it reaches `goal`, and gives the nodes that it has seen.
    fn search(&mut self, first: Crossing, goal: NodeId) -> Vec<NodeId> {
        let start = self.graph.end(first);
        self.reached_by[start] = Some(first);
        let mut seen = vec![start];
        let mut queue = VecDeque::from([start]);
        while self.reached_by[goal].is_none()
            && let Some(node) = queue.pop_front()
        {
            for &crossing in self.graph.crossings_from(node) {
                let next = self.graph.end(crossing);
                let is_open = crossing.arc != first.arc && self.graph.has_room(crossing);
                if is_open && self.reached_by[next].is_none() && self.components.are_together(start, next) {
                    self.reached_by[next] = Some(crossing);
                    seen.push(next);
                    queue.push_back(next);
                }
            }
        }
        seen
    }
}

//! Takes a flow apart into routes from the source to the sink, and cycles.
//!
//! A walk follows arcs that still have flow. When it reaches the sink, or a node that it has passed, the least flow on
//! that part is taken off it. That empties an arc, or uses up the value, so there are at most m + 1 strands.

use super::flow_graph::FlowGraph;
use crate::network::{ArcId, NodeId};

/// A route or a cycle, with the amount that it carries, in units.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Strand {
    pub arcs: Vec<ArcId>,
    pub amount: i64,
    pub is_cycle: bool,
}

/// The arc by which every walk leaves a node, until that arc is empty.
#[derive(Clone, Copy)]
struct Outlet {
    arc: ArcId,
    to: NodeId,
    /// The flow on the arc that no strand has taken yet.
    flow_left: i64,
}

/// All that a walk must know at a node. It is kept together, since a long walk mostly waits for memory.
#[derive(Clone, Copy)]
struct Junction {
    outlet: Outlet,
    /// How many of the node's crossings have been its outlet, or have been passed over.
    used_crossings: u32,
    is_in_walk: bool,
}

/// The strands of a flow. Each is found when it is asked for, in time proportional to its length.
pub struct Strands<'a> {
    graph: &'a FlowGraph,
    junctions: Vec<Junction>,
    /// How much of the value no route has taken yet.
    value_left: i64,
    /// The node at which the walk begins. Once the value is used up, each node in turn is that.
    start: NodeId,
    /// The nodes that the walk has left, each by its outlet.
    walk: Vec<NodeId>,
}

impl<'a> Strands<'a> {
    pub fn of(graph: &'a FlowGraph) -> Self {
        let value = graph.value();
        let no_outlet = Outlet { arc: ArcId::NONE, to: NodeId::NONE, flow_left: 0 };
        let unvisited = Junction { outlet: no_outlet, used_crossings: 0, is_in_walk: false };
        Self {
            graph,
            junctions: vec![unvisited; graph.node_count()],
            value_left: value,
            start: if value > 0 { graph.source } else { NodeId(0) },
            walk: Vec::new(),
        }
    }

    /// Gives `node` an outlet with flow left, if it has none. Returns `false` if no flow leaves it any more.
    fn open_outlet(&mut self, node: NodeId) -> bool {
        let junction = &mut self.junctions[node];
        while junction.outlet.flow_left == 0 {
            let Some(crossing) = self.graph.crossings_from(node).get(junction.used_crossings as usize) else {
                return false;
            };
            junction.used_crossings += 1;
            if crossing.is_along {
                let arc = &self.graph.arcs[crossing.arc];
                junction.outlet = Outlet { arc: crossing.arc, to: arc.to, flow_left: arc.flow };
            }
        }
        true
    }

    /// Takes up to `most` off the walk from `place` on, and goes back to just before the first arc that this empties.
    fn take(&mut self, place: usize, most: i64, is_cycle: bool) -> Strand {
        let nodes = &self.walk[place..];
        let arcs = nodes.iter().map(|&node| self.junctions[node].outlet.arc).collect();
        let amount = nodes.iter().map(|&node| self.junctions[node].outlet.flow_left).fold(most, i64::min);
        for &node in nodes {
            self.junctions[node].outlet.flow_left -= amount;
        }
        let kept = nodes.iter().position(|&node| self.junctions[node].outlet.flow_left == 0).unwrap_or(0);
        self.go_back_to(place + kept);
        Strand { arcs, amount, is_cycle }
    }

    fn go_back_to(&mut self, length: usize) {
        for node in self.walk.drain(length..) {
            self.junctions[node].is_in_walk = false;
        }
    }

    fn take_route(&mut self) -> Strand {
        let route = self.take(0, self.value_left, false);
        self.value_left -= route.amount;
        if self.value_left == 0 {
            self.go_back_to(0);
            self.start = NodeId(0);
        }
        route
    }

    /// Takes the cycle that the walk has closed by coming back to `node`.
    fn take_cycle(&mut self, node: NodeId) -> Strand {
        let place = self.walk.iter().rposition(|&passed| passed == node).expect("the node is in the walk");
        self.take(place, i64::MAX, true)
    }
}

impl Iterator for Strands<'_> {
    type Item = Strand;

    fn next(&mut self) -> Option<Strand> {
        while self.start.index() < self.graph.node_count() {
            let node = self.walk.last().map_or(self.start, |&last| self.junctions[last].outlet.to);
            if node == self.graph.sink && self.value_left > 0 {
                return Some(self.take_route());
            }
            if self.junctions[node].is_in_walk {
                return Some(self.take_cycle(node));
            }
            if self.open_outlet(node) {
                self.junctions[node].is_in_walk = true;
                self.walk.push(node);
            } else {
                // Flow is conserved, so a walk can be stuck only where it begins.
                debug_assert!(self.walk.is_empty());
                self.start = NodeId(self.start.0 + 1);
            }
        }
        None
    }
}

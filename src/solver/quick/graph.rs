//! The residual network of the fast path.
//!
//! Each arc whose flow can change gives two edges, one in each direction. An edge belongs to the node that a deficit
//! leaves by it. Moving deficit along the arc raises its flow, and moving deficit against the arc lowers its flow.

use std::ops::Range;

use crate::network::NodeId;
use crate::solver::cache::prefetch_lines;
use crate::solver::{Problem, ScaledArc};

/// How many cache lines of a node's edges are fetched ahead of their use.
const PREFETCHED_LINES: usize = 2;

/// What a search or a relabel needs of an edge, in four bytes: the node that it leads to, then a bit that says whether
/// it is open, then a bit that says whether its reverse is. An edge is open if its residual capacity is positive.
#[derive(Clone, Copy, Debug, Default)]
pub struct PackedEdge(u32);

impl PackedEdge {
    #[inline(always)]
    fn new(to: u32, is_open: bool, is_reverse_open: bool) -> Self {
        Self(to << 2 | u32::from(is_open) << 1 | u32::from(is_reverse_open))
    }

    #[inline(always)]
    pub fn to(self) -> usize {
        (self.0 >> 2) as usize
    }

    #[inline(always)]
    pub fn is_open(self) -> bool {
        self.0 & 0b10 != 0
    }

    #[inline(always)]
    pub fn is_reverse_open(self) -> bool {
        self.0 & 0b01 != 0
    }
}

/// What only a pull needs of an edge. It is kept apart so that searches and relabels read less memory.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C, packed(4))]
struct EdgeCapacity {
    /// How much deficit can still cross the edge.
    residual: i64,
    /// The index of the edge in the other direction.
    reverse: u32,
}

/// All the edges, grouped by the node that they leave.
#[derive(Clone, Debug)]
pub struct PackedGraph {
    /// The edges of node j have the indices `first_edge[j]..first_edge[j + 1]`.
    pub first_edge: Vec<u32>,
    pub edges: Vec<PackedEdge>,
    /// This has the same indices as `edges`.
    capacities: Vec<EdgeCapacity>,
}

impl PackedGraph {
    /// The residual network of `flow`.
    pub fn new(problem: &Problem, flow: &[i64]) -> Self {
        let first_edge = first_edges(problem);
        let edge_count = first_edge[problem.node_count] as usize;
        let mut capacities = vec![EdgeCapacity::default(); edge_count];
        let mut edges = vec![PackedEdge::default(); edge_count];
        let mut next_free = first_edge.clone();
        for (arc, &flow) in problem.arcs.iter().zip(flow) {
            if has_edges(arc) {
                let along = take_index(&mut next_free, arc.from);
                let against = take_index(&mut next_free, arc.to);
                let can_raise = arc.capacity - flow;
                let can_lower = flow - arc.lower;
                capacities[along as usize] = EdgeCapacity { residual: can_raise, reverse: against };
                capacities[against as usize] = EdgeCapacity { residual: can_lower, reverse: along };
                edges[along as usize] = PackedEdge::new(arc.to.0, can_raise > 0, can_lower > 0);
                edges[against as usize] = PackedEdge::new(arc.from.0, can_lower > 0, can_raise > 0);
            }
        }
        Self { first_edge, edges, capacities }
    }

    /// Overwrites the `flow` that this graph was built from with the flow that it stands for at present.
    pub fn write_flow(&self, problem: &Problem, flow: &mut [i64]) {
        // Handing out the indices in the same order as `new` finds each arc's edges again.
        let mut next_free = self.first_edge.clone();
        for (arc, flow) in problem.arcs.iter().zip(flow) {
            if has_edges(arc) {
                take_index(&mut next_free, arc.to);
                let along = take_index(&mut next_free, arc.from);
                *flow = arc.capacity - self.residual(along as usize);
            }
        }
    }

    /// The indices of the edges that leave `node`.
    #[inline(always)]
    pub fn edges_of(&self, node: usize) -> Range<usize> {
        self.first_edge[node] as usize..self.first_edge[node + 1] as usize
    }

    #[inline(always)]
    pub fn residual(&self, edge: usize) -> i64 {
        self.capacities[edge].residual
    }

    /// Uses up a positive `amount` of the residual capacity of `edge`, which leaves `from`. Its reverse gains as much.
    #[inline(always)]
    pub fn send(&mut self, from: usize, edge: usize, amount: i64) {
        let to = self.edges[edge].to();
        let reverse = self.capacities[edge].reverse as usize;
        self.capacities[edge].residual -= amount;
        self.capacities[reverse].residual += amount;
        let is_still_open = self.residual(edge) > 0;
        self.edges[edge] = PackedEdge::new(to as u32, is_still_open, true);
        self.edges[reverse] = PackedEdge::new(from as u32, true, is_still_open);
    }

    /// Asks the processor to fetch what a search will read at `node`.
    #[inline(always)]
    pub fn prefetch_for_search(&self, node: usize) {
        prefetch_lines(&self.edges, self.first_edge[node] as usize, PREFETCHED_LINES);
    }

    /// Asks the processor to fetch what a discharge will read at `node`.
    #[inline(always)]
    pub fn prefetch_for_discharge(&self, node: usize) {
        let first = self.first_edge[node] as usize;
        prefetch_lines(&self.edges, first, PREFETCHED_LINES);
        prefetch_lines(&self.capacities, first, PREFETCHED_LINES);
    }
}

/// An arc with a fixed flow has no edges, and neither has a loop.
#[inline(always)]
fn has_edges(arc: &ScaledArc) -> bool {
    arc.lower < arc.capacity && arc.from.0 != arc.to.0
}

/// The index of each node's first edge, followed by the number of edges.
fn first_edges(problem: &Problem) -> Vec<u32> {
    let mut first_edge = vec![0; problem.node_count + 1];
    for arc in &problem.arcs {
        let edges_at_each_end = u32::from(has_edges(arc));
        first_edge[arc.from.index() + 1] += edges_at_each_end;
        first_edge[arc.to.index() + 1] += edges_at_each_end;
    }
    for node in 0..problem.node_count {
        first_edge[node + 1] += first_edge[node];
    }
    first_edge
}

/// Hands out the next free index among the edges of `node`.
#[inline(always)]
fn take_index(next_free: &mut [u32], node: NodeId) -> u32 {
    let index = next_free[node.index()];
    next_free[node.index()] += 1;
    index
}

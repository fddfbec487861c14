//! The discharge loop, which moves deficits to the nodes with a surplus by pulls and relabels.
//!
//! A node has a deficit if e < 0 and a surplus if e > 0. Its label is at most its distance from a surplus, and is n
//! when it is known to have no path to one. An edge is admissible if it is open and leads one label down.

use std::hint::select_unpredictable;
use std::ops::Range;

use super::distances::label_by_distance;
use super::graph::PackedGraph;
use crate::solver::Problem;
use crate::solver::cache::PREFETCH_DISTANCE;

/// A flow within the bounds that is being balanced, with the labels and the queues of the FIFO rule.
#[derive(Clone, Debug)]
pub struct Balancer {
    pub graph: PackedGraph,
    /// e(i) = flow out − flow in.
    pub deficit: Vec<i64>,
    label: Vec<u32>,
    /// None of a node's edges before its current one is admissible.
    current_edge: Vec<u32>,
    /// The nodes to discharge in this pass.
    this_pass: Vec<u32>,
    /// The nodes to discharge in the next pass.
    next_pass: Vec<u32>,
    /// A global relabel is due when this is 0 or less.
    relabels_until_global: isize,
    /// Whether `pull_to_adjacent_surpluses`, the first stage of balancing, has been done.
    has_started: bool,
}

impl Balancer {
    pub fn new(problem: &Problem, flow: &[i64]) -> Self {
        let mut deficit = vec![0_i64; problem.node_count];
        for (arc, &flow) in problem.arcs.iter().zip(flow) {
            if flow != 0 {
                deficit[arc.from.index()] += flow;
                deficit[arc.to.index()] -= flow;
            }
        }
        let graph = PackedGraph::new(problem, flow);
        Self {
            current_edge: graph.first_edge.clone(),
            graph,
            deficit,
            label: vec![0; problem.node_count],
            this_pass: Vec::new(),
            next_pass: Vec::new(),
            relabels_until_global: 0,
            has_started: false,
        }
    }

    /// Makes the next call of [`Self::advance`] start afresh. This is needed after `deficit` has been changed.
    pub fn restart(&mut self) {
        self.relabels_until_global = 0;
        self.has_started = false;
    }

    /// The sum of all deficits, as a positive number.
    pub fn total_deficit(&self) -> i64 {
        -self.deficit.iter().map(|&deficit| deficit.min(0)).sum::<i64>()
    }

    /// Does about as much work as one search through the network. Returns whether there may be more deficit to move.
    pub fn advance(&mut self) -> bool {
        if !self.has_started {
            self.has_started = true;
            self.pull_to_adjacent_surpluses();
        }
        if self.relabels_until_global <= 0 {
            if self.total_deficit() == 0 {
                return false;
            }
            self.relabel_globally();
        }
        let mut discharges = 0;
        while !self.this_pass.is_empty() && self.relabels_until_global > 0 && discharges <= self.graph.edges.len() {
            discharges += self.this_pass.len();
            self.run_pass();
        }
        !self.this_pass.is_empty()
    }

    /// Gives each node's deficit to its neighbours with a surplus, and to each no more than that surplus.
    fn pull_to_adjacent_surpluses(&mut self) {
        for node in 0..self.deficit.len() {
            let Range { start: mut edge, end } = self.graph.edges_of(node);
            while edge < end && self.deficit[node] < 0 {
                let packed = self.graph.edges[edge];
                let surplus = self.deficit[packed.to()];
                if packed.is_open() && surplus > 0 {
                    let amount = surplus.min(self.graph.residual(edge)).min(-self.deficit[node]);
                    self.pull(node, edge, amount);
                }
                edge += 1;
            }
        }
    }

    /// Makes every label exact, and queues every node that has a path to a surplus.
    fn relabel_globally(&mut self) {
        label_by_distance(&self.graph, &self.deficit, &mut self.label, &mut self.this_pass);
        // When the farthest nodes go first, the deficits on one path merge and travel together.
        self.this_pass.reverse();
        self.current_edge.copy_from_slice(&self.graph.first_edge);
        self.relabels_until_global = relabels_between_searches(self.this_pass.len(), self.label.len());
    }

    /// Discharges each node of this pass in turn, and then makes the next pass the present one.
    #[inline(always)]
    fn run_pass(&mut self) {
        for position in 0..self.this_pass.len() {
            let upcoming = self.this_pass[(position + PREFETCH_DISTANCE).min(self.this_pass.len() - 1)];
            self.graph.prefetch_for_discharge(upcoming as usize);
            self.discharge(self.this_pass[position] as usize);
        }
        std::mem::swap(&mut self.this_pass, &mut self.next_pass);
        self.next_pass.clear();
    }

    /// Pulls from `node` until it has no deficit. If it runs out of admissible edges first, it is relabelled and waits
    /// for the next pass.
    #[inline(always)]
    fn discharge(&mut self, node: usize) {
        let n = self.label.len() as u32;
        if self.deficit[node] >= 0 || self.label[node] == n {
            return;
        }
        while let Some(edge) = self.admissible_edge(node) {
            let neighbour = self.graph.edges[edge].to();
            let surplus = self.deficit[neighbour];
            let amount = self.graph.residual(edge).min(-self.deficit[node]);
            // A balanced neighbour that could not pass the deficit on would probably have to send it back.
            if surplus == 0 && self.admissible_edge(neighbour).is_none() {
                self.relabel(neighbour);
                continue;
            }
            self.pull(node, edge, amount);
            let has_become_active = surplus >= 0 && surplus < amount;
            if has_become_active {
                self.next_pass.push(neighbour as u32);
            }
            if self.deficit[node] == 0 {
                return;
            }
        }
        self.relabel(node);
        if self.label[node] < n {
            self.next_pass.push(node as u32);
        }
    }

    /// The first admissible edge of `node`, which becomes its current edge.
    #[inline(always)]
    fn admissible_edge(&mut self, node: usize) -> Option<usize> {
        let mut edge = self.current_edge[node] as usize;
        let end = self.graph.first_edge[node + 1] as usize;
        let label_below = self.label[node].wrapping_sub(1);
        while edge < end {
            let packed = self.graph.edges[edge];
            // `&` and not `&&`, so that the loop has one branch here instead of two.
            if packed.is_open() & (self.label[packed.to()] == label_below) {
                break;
            }
            edge += 1;
        }
        self.current_edge[node] = edge as u32;
        if edge < end { Some(edge) } else { None }
    }

    /// Moves `amount` of deficit from `node` across `edge`.
    #[inline(always)]
    fn pull(&mut self, node: usize, edge: usize, amount: i64) {
        debug_assert!(0 < amount && amount <= self.graph.residual(edge), "a pull keeps the flow within its bounds");
        let neighbour = self.graph.edges[edge].to();
        self.graph.send(node, edge, amount);
        self.deficit[node] += amount;
        self.deficit[neighbour] -= amount;
    }

    /// Raises `node` to one above the lowest neighbour that an open edge leads to, but no higher than n. The first such
    /// edge becomes its current edge.
    #[inline(always)]
    fn relabel(&mut self, node: usize) {
        // A key has the neighbour's label in its high half and the edge in its low half. The least key then gives both,
        // and is found without a branch.
        let mut least_key = u64::MAX;
        let Range { start: mut edge, end } = self.graph.edges_of(node);
        while edge < end {
            let packed = self.graph.edges[edge];
            let key = u64::from(self.label[packed.to()]) << 32 | edge as u64;
            least_key = select_unpredictable(packed.is_open() & (key < least_key), key, least_key);
            edge += 1;
        }
        let lowest_label = least_key >> 32;
        let new_label = (lowest_label + 1).min(self.label.len() as u64) as u32;
        debug_assert!(new_label > self.label[node], "a relabel raises its label");
        self.label[node] = new_label;
        self.current_edge[node] = least_key as u32;
        self.relabels_until_global -= 1;
    }

    /// For each node, whether open edges lead from it to `target`.
    pub fn into_nodes_reaching(mut self, target: usize) -> Vec<bool> {
        self.deficit.fill(0);
        self.deficit[target] = 1;
        label_by_distance(&self.graph, &self.deficit, &mut self.label, &mut self.this_pass);
        let n = self.label.len() as u32;
        self.label.iter().map(|&label| label < n).collect()
    }
}

/// How many relabels may follow a search before the next one. The number grows with the cost of a search, which visits
/// the edges of the nodes that it reaches and resets the label of every node.
fn relabels_between_searches(reached_nodes: usize, all_nodes: usize) -> isize {
    const REACHED_NODES_PER_RELABEL: usize = 4;
    const NODES_PER_RELABEL: usize = 64;
    const FEWEST_RELABELS: usize = 16;
    (reached_nodes / REACHED_NODES_PER_RELABEL + all_nodes / NODES_PER_RELABEL + FEWEST_RELABELS) as isize
}

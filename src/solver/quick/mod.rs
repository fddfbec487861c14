//! Phase 1 with nobody watching: the pulls and relabels of `phase_one.rs`, written for speed alone.
//!
//! It is the FIFO rule with global relabels. Unlike the machine, it gives each arc slots of its own, keeps no lists for
//! gaps, and relabels a balanced node that could not pass a deficit on before it gives it one. The property tests hold
//! it to the machine's answers.
//!
//! The page is optimised for size, so the inner loops use indices and are inlined by force.

use std::hint::select_unpredictable;

use super::cache::hint;
use super::problem::{Problem, ScaledArc};
use crate::network::NodeId;

/// How many places ahead in a queue a node is fetched.
const LOOKAHEAD: usize = 8;

/// One way across an arc, kept at the node that a deficit would leave by it: the node that it leads to, and whether
/// it and the way back are open. Searches and relabels need no more, and so find most of the network in the cache.
#[derive(Clone, Copy, Debug, Default)]
struct Way(u32);

impl Way {
    #[inline(always)]
    fn new(to: u32, is_open: bool, is_open_back: bool) -> Self {
        Self(to << 2 | u32::from(is_open) << 1 | u32::from(is_open_back))
    }

    #[inline(always)]
    fn to(self) -> u32 {
        self.0 >> 2
    }

    #[inline(always)]
    fn is_open(self) -> bool {
        self.0 & 2 != 0
    }

    #[inline(always)]
    fn is_open_back(self) -> bool {
        self.0 & 1 != 0
    }
}

/// What only a pull needs of a way.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C, packed(4))]
struct Slot {
    /// How much deficit can still cross.
    room: i64,
    /// The slot of the way back.
    mate: u32,
}

/// A minimum flow on its way. No arc may leave the problem's sink.
#[derive(Clone, Debug)]
pub struct Quick {
    /// The ways and the slots of node j are `first[j]..first[j + 1]`.
    first: Vec<u32>,
    ways: Vec<Way>,
    slots: Vec<Slot>,
    deficit: Vec<i64>,
    /// A bound on the distance to a surplus; n where there is no way.
    label: Vec<u32>,
    current: Vec<u32>,
    /// The nodes whose turn it is in this pass, and those that wait for the next.
    queue: Vec<u32>,
    waiting: Vec<u32>,
    /// The relabels that are left until the next global one.
    patience: isize,
    /// Whether this balancing has begun.
    is_fed: bool,
    ends: [NodeId; 2],
    /// What could not reach a surplus, and so must go out through t and in through s. Known after the first balancing.
    value: Option<i64>,
}

/// Whether an arc has slots.
#[inline(always)]
fn can_change(arc: &ScaledArc) -> bool {
    arc.lower < arc.capacity && arc.from.0 != arc.to.0
}

/// The next free slot of `node`.
#[inline(always)]
fn take(free: &mut [u32], node: NodeId) -> u32 {
    free[node.index()] += 1;
    free[node.index()] - 1
}

impl Quick {
    /// Starts from any `flow` within the bounds.
    pub fn new(problem: &Problem, flow: &[i64]) -> Self {
        let (arcs, n) = (&problem.arcs[..], problem.node_count);
        let (mut first, mut deficit) = (vec![0; n + 1], vec![0_i64; n]);
        for (arc, &flow) in arcs.iter().zip(flow) {
            let (from, to, slots) = (arc.from.index(), arc.to.index(), u32::from(can_change(arc)));
            first[from + 1] += slots;
            first[to + 1] += slots;
            if flow != 0 {
                deficit[from] += flow;
                deficit[to] -= flow;
            }
        }
        (0..n).for_each(|node| first[node + 1] += first[node]);
        let (mut slots, mut free) = (vec![Slot::default(); first[n] as usize], first.clone());
        let mut ways = vec![Way::default(); slots.len()];
        for (arc, &flow) in arcs.iter().zip(flow) {
            if can_change(arc) {
                let (up, down) = (take(&mut free, arc.from), take(&mut free, arc.to));
                let (raise, lower) = (arc.capacity - flow, flow - arc.lower);
                slots[up as usize] = Slot { room: raise, mate: down };
                slots[down as usize] = Slot { room: lower, mate: up };
                ways[up as usize] = Way::new(arc.to.0, raise > 0, lower > 0);
                ways[down as usize] = Way::new(arc.from.0, lower > 0, raise > 0);
            }
        }
        let (label, ends) = (vec![0; n], [problem.source, problem.sink]);
        Self {
            first,
            ways,
            slots,
            deficit,
            label,
            current: free,
            queue: Vec::new(),
            waiting: Vec::new(),
            patience: 0,
            ends,
            value: None,
            is_fed: false,
        }
    }

    /// Does about as much as one search through the network, and says whether anything is left to do.
    pub fn work(&mut self) -> bool {
        if self.balance_a_while() {
            return true;
        }
        if self.value.is_some() {
            return false;
        }
        let value = self.stuck();
        self.deficit[self.ends[0]] -= value;
        self.deficit[self.ends[1]] += value;
        (self.value, self.patience, self.is_fed) = (Some(value), 0, false);
        true
    }

    /// The least value of a flow; `None` if none is feasible.
    pub fn finish(&mut self) -> Option<i64> {
        while self.work() {}
        self.value.filter(|_| self.stuck() == 0)
    }

    /// Moves as much deficit as can be moved to the nodes with a surplus.
    pub fn balance(&mut self) {
        while self.balance_a_while() {}
    }

    /// Turns the `flow` that this started from into the present one.
    pub fn settle(&self, problem: &Problem, flow: &mut [i64]) {
        let mut free = self.first.clone();
        for (arc, flow) in problem.arcs.iter().zip(flow) {
            if can_change(arc) {
                take(&mut free, arc.to);
                *flow = arc.capacity - self.slots[take(&mut free, arc.from) as usize].room;
            }
        }
    }

    /// For each node, whether a residual path leads to it from the source.
    pub fn source_side(mut self) -> Vec<bool> {
        self.deficit.fill(0);
        self.deficit[self.ends[0]] = 1;
        self.search();
        self.label.iter().map(|&label| (label as usize) < self.deficit.len()).collect()
    }

    fn stuck(&self) -> i64 {
        -self.deficit.iter().map(|&deficit| deficit.min(0)).sum::<i64>()
    }

    /// Gives each node's deficit to its neighbours with a surplus, and to each no more than that.
    fn feed_neighbours(&mut self) {
        for node in 0..self.deficit.len() {
            let (mut at, end) = self.slots_of(node);
            while at < end && self.deficit[node] < 0 {
                let (way, surplus) = (self.ways[at], self.deficit[self.ways[at].to() as usize]);
                if way.is_open() && surplus > 0 {
                    self.pull(node, at, surplus.min(self.slots[at].room).min(-self.deficit[node]));
                }
                at += 1;
            }
        }
    }

    /// Goes on until a global relabel is due, and says whether any node still waits.
    fn balance_a_while(&mut self) -> bool {
        if !std::mem::replace(&mut self.is_fed, true) {
            self.feed_neighbours();
        }
        if self.patience <= 0 {
            if self.stuck() == 0 {
                return false;
            }
            self.search();
            // Taken from the top down, deficits on one path travel together.
            self.queue.reverse();
            self.current.copy_from_slice(&self.first);
            self.patience = (self.queue.len() / 4 + self.label.len() / 64 + 16) as isize;
        }
        let mut turns = 0;
        while !self.queue.is_empty() && self.patience > 0 && turns < self.slots.len() + 1 {
            for place in 0..self.queue.len() {
                let soon = self.first[self.queue[(place + LOOKAHEAD).min(self.queue.len() - 1)] as usize] as usize;
                hint(&self.ways, soon, 2);
                hint(&self.slots, soon, 2);
                self.examine(self.queue[place] as usize);
            }
            turns += self.queue.len();
            std::mem::swap(&mut self.queue, &mut self.waiting);
            self.waiting.clear();
        }
        !self.queue.is_empty()
    }

    /// Gives every node its distance from a surplus, and puts those that have one into the queue, nearest first.
    fn search(&mut self) {
        let (mut queue, mut label) = (std::mem::take(&mut self.queue), std::mem::take(&mut self.label));
        let (n, mut done, mut found) = (label.len() as u32, 0, 0);
        queue.resize(label.len() + 1, 0);
        // No branches here: they would be mispredicted about every other time.
        for (node, label) in label.iter_mut().enumerate() {
            let is_root = self.deficit[node] > 0;
            *label = select_unpredictable(is_root, 0, n);
            queue[found] = node as u32;
            found += usize::from(is_root);
        }
        while done < found {
            hint(&self.ways, self.first[queue[found.min(done + LOOKAHEAD)] as usize] as usize, 2);
            let node = queue[done] as usize;
            let (next, (start, end)) = (label[node] + 1, self.slots_of(node));
            for way in &self.ways[start..end] {
                let seen = &mut label[way.to() as usize];
                let is_new = (*seen == n) & way.is_open_back();
                *seen = select_unpredictable(is_new, next, *seen);
                queue[found] = way.to();
                found += usize::from(is_new);
            }
            done += 1;
        }
        queue.truncate(found);
        (self.queue, self.label) = (queue, label);
    }

    /// Pulls until `node` has no deficit, or else relabels it.
    #[inline(always)]
    fn examine(&mut self, node: usize) {
        let n = self.label.len() as u32;
        if self.deficit[node] >= 0 || self.label[node] == n {
            return;
        }
        while let Some(at) = self.admissible_slot(node) {
            let to = self.ways[at].to();
            let (before, amount) = (self.deficit[to as usize], self.slots[at].room.min(-self.deficit[node]));
            if before == 0 && self.admissible_slot(to as usize).is_none() {
                self.relabel(to as usize);
                continue;
            }
            self.pull(node, at, amount);
            if before >= 0 && before < amount {
                self.waiting.push(to);
            }
            if self.deficit[node] == 0 {
                return;
            }
        }
        self.relabel(node);
        if self.label[node] < n {
            self.waiting.push(node as u32);
        }
    }

    #[inline(always)]
    fn slots_of(&self, node: usize) -> (usize, usize) {
        (self.first[node] as usize, self.first[node + 1] as usize)
    }

    /// The first, which becomes the node's current one.
    #[inline(always)]
    fn admissible_slot(&mut self, node: usize) -> Option<usize> {
        let (mut at, end, below) =
            (self.current[node] as usize, self.first[node + 1] as usize, self.label[node].wrapping_sub(1));
        while at < end && !(self.ways[at].is_open() & (self.label[self.ways[at].to() as usize] == below)) {
            at += 1;
        }
        self.current[node] = at as u32;
        if at < end { Some(at) } else { None }
    }

    #[inline(always)]
    fn pull(&mut self, node: usize, at: usize, amount: i64) {
        let (to, mate) = (self.ways[at].to(), self.slots[at].mate as usize);
        self.slots[at].room -= amount;
        self.slots[mate].room += amount;
        let is_open = self.slots[at].room > 0;
        (self.ways[at], self.ways[mate]) = (Way::new(to, is_open, true), Way::new(node as u32, true, is_open));
        self.deficit[node] += amount;
        self.deficit[to as usize] -= amount;
    }

    #[inline(always)]
    fn relabel(&mut self, node: usize) {
        // The label above the slot in one number, so that the least is found without a branch.
        let ((mut at, end), mut least) = (self.slots_of(node), u64::MAX);
        while at < end {
            let way = self.ways[at];
            let key = u64::from(self.label[way.to() as usize]) << 32 | at as u64;
            least = select_unpredictable(way.is_open() & (key < least), key, least);
            at += 1;
        }
        self.label[node] = ((least >> 32) + 1).min(self.label.len() as u64) as u32;
        self.current[node] = least as u32;
        self.patience -= 1;
    }
}

//! Push and relabel for a maximum flow, as the textbooks state it: on a matrix, in its own words and signs.

use super::model::Move;
use crate::network::Network;
use crate::solver::{Algorithm, Labels};

/// The capacity of an unlimited arc.
const INFINITE: i64 = 1 << 50;

/// A run of a push-relabel algorithm. No unlimited arc may leave the source.
#[derive(Debug)]
pub struct PushModel {
    rule: Algorithm,
    s: usize,
    t: usize,
    /// The residual capacity of each pair of nodes.
    room: Vec<Vec<i64>>,
    pub excess: Vec<i64>,
    height: Vec<u32>,
    /// The active nodes that wait, in FIFO order.
    queue: Vec<usize>,
    /// All the nodes, in the order of relabel-to-front.
    list: Vec<usize>,
    discharging: Option<usize>,
    /// The bound on every excess in the present scaling phase.
    delta: i64,
}

/// How much more each node can send straight to each other, under the given flow.
pub fn room(network: &Network) -> Vec<Vec<i64>> {
    let whole = |amount: crate::Amount| amount.to_i64().unwrap();
    let mut room = vec![vec![0; network.nodes.len()]; network.nodes.len()];
    for arc in network.arcs.iter().filter(|arc| !arc.is_loop()) {
        room[arc.from.index()][arc.to.index()] += arc.capacity.map_or(INFINITE, whole) - whole(arc.given_flow());
        room[arc.to.index()][arc.from.index()] += whole(arc.given_flow()) - whole(arc.lower);
    }
    room
}

impl PushModel {
    /// The run just after its start-up, from the network's given flow.
    pub fn new(network: &Network, rule: Algorithm, labels: Labels) -> Self {
        let n = network.nodes.len();
        let mut model = Self {
            rule,
            s: network.first_source().unwrap().index(),
            t: network.first_sink().unwrap().index(),
            room: room(network),
            excess: vec![0; n],
            height: vec![0; n],
            queue: Vec::new(),
            list: Vec::new(),
            discharging: None,
            delta: 0,
        };
        if labels == Labels::Exact {
            model.make_heights_exact();
        }
        model.start_up();
        model
    }

    /// Sets each height to the node's distance to the sink, or to n if it has none. It is the Bellman–Ford method.
    fn make_heights_exact(&mut self) {
        let n = self.height.len();
        self.height.fill(n as u32);
        self.height[self.t] = 0;
        for _ in 0..n {
            for u in 0..n {
                for v in (0..n).filter(|&v| self.room[u][v] > 0) {
                    self.height[u] = self.height[u].min(self.height[v] + 1);
                }
            }
        }
    }

    /// Saturates the arcs out of the source, unless the heights show that the flow is already a maximum.
    fn start_up(&mut self) {
        let n = self.height.len();
        if self.height[self.s] < n as u32 {
            for v in 0..n {
                self.send(self.s, v, self.room[self.s][v]);
            }
            self.height[self.s] = n as u32;
        }
        self.queue = self.active();
        self.list = (0..n).collect();
        self.list.sort_by_key(|&node| std::cmp::Reverse(self.height[node]));
        let largest_excess = self.queue.iter().map(|&u| self.excess[u] as u64).max().unwrap_or(1);
        self.delta = largest_excess.next_power_of_two() as i64;
    }

    fn send(&mut self, u: usize, v: usize, amount: i64) {
        self.room[u][v] -= amount;
        self.room[v][u] += amount;
        self.excess[u] -= amount;
        self.excess[v] += amount;
    }

    pub fn active(&self) -> Vec<usize> {
        (0..self.excess.len()).filter(|&u| u != self.s && u != self.t && self.excess[u] > 0).collect()
    }

    /// Every move that the rule allows now. A `Move::Pull` stands for a push.
    pub fn legal(&self) -> Vec<Move> {
        self.active().into_iter().filter(|&u| self.may_select(u)).flat_map(|u| self.moves_of(u)).collect()
    }

    /// Whether the rule allows the active node `u` to move next.
    fn may_select(&self, u: usize) -> bool {
        let active = self.active();
        let is_large = |v: usize| 2 * self.excess[v] >= self.delta;
        match (self.rule, self.discharging) {
            (Algorithm::Fifo | Algorithm::HighestLabel, Some(node)) => u == node,
            (Algorithm::Fifo, None) => u == self.queue[0],
            (Algorithm::HighestLabel, None) => active.iter().all(|&v| self.height[v] <= self.height[u]),
            (Algorithm::DeficitScaling, _) => {
                is_large(u) && active.iter().all(|&v| !is_large(v) || self.height[v] >= self.height[u])
            }
            (Algorithm::RelabelToFront, _) => self.list.iter().find(|v| active.contains(v)) == Some(&u),
            (Algorithm::Generic, _) => true,
            (other, _) => panic!("the model does not know {other}"),
        }
    }

    /// A push along each admissible arc out of `u`, or its relabel if it has none.
    fn moves_of(&self, u: usize) -> Vec<Move> {
        let onward = || (0..self.excess.len()).filter(|&v| self.room[u][v] > 0);
        let push = |v: usize| {
            let is_limited = self.rule == Algorithm::DeficitScaling && v != self.s && v != self.t;
            let limit = if is_limited { self.delta - self.excess[v] } else { i64::MAX };
            Move::Pull { node: u, to: v, amount: self.excess[u].min(self.room[u][v]).min(limit) }
        };
        let pushes: Vec<Move> = onward().filter(|&v| self.height[u] == self.height[v] + 1).map(push).collect();
        if pushes.is_empty() {
            vec![Move::Relabel { node: u, label: 1 + onward().map(|v| self.height[v]).min().unwrap() }]
        } else {
            pushes
        }
    }

    /// Makes a legal move, and then starts a new scaling phase if no large excess is left.
    pub fn play(&mut self, made: Move) {
        let (Move::Pull { node, .. } | Move::Relabel { node, .. }) = made;
        self.queue.retain(|&other| other != node);
        self.discharging = None;
        match made {
            Move::Pull { to, amount, .. } => {
                self.send(node, to, amount);
                if self.active().contains(&to) && !self.queue.contains(&to) {
                    self.queue.push(to);
                }
                if self.excess[node] > 0 {
                    self.discharging = Some(node);
                }
            }
            Move::Relabel { label, .. } => {
                self.height[node] = label;
                self.queue.push(node);
                self.list.retain(|&other| other != node);
                self.list.insert(0, node);
            }
        }
        while self.delta > 1 && self.active().iter().all(|&u| 2 * self.excess[u] < self.delta) {
            self.delta /= 2;
        }
    }
}

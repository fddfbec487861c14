//! Push and relabel for a maximum flow, as the textbooks state it: on a matrix, in its own words and signs.

use super::model::Move;
use crate::network::Network;
use crate::solver::{Algorithm, Labels};

/// A run just after its start-up, from the network's given flow. No unlimited arc may leave the source.
#[derive(Debug)]
pub struct PushModel {
    rule: Algorithm,
    s: usize,
    t: usize,
    room: Vec<Vec<i64>>,
    pub excess: Vec<i64>,
    height: Vec<u32>,
    queue: Vec<usize>,
    discharging: Option<usize>,
    delta: i64,
}

/// How much more each node can send straight to each other, under the given flow.
pub fn room(network: &Network) -> Vec<Vec<i64>> {
    let whole = |amount: crate::Amount| amount.to_i64().unwrap();
    let mut room = vec![vec![0; network.nodes.len()]; network.nodes.len()];
    for arc in network.arcs.iter().filter(|arc| !arc.is_loop()) {
        room[arc.from.index()][arc.to.index()] += arc.capacity.map_or(1 << 50, whole) - whole(arc.given_flow());
        room[arc.to.index()][arc.from.index()] += whole(arc.given_flow()) - whole(arc.lower);
    }
    room
}

impl PushModel {
    pub fn new(network: &Network, rule: Algorithm, labels: Labels) -> Self {
        let (s, t, n) = (network.source.unwrap().index(), network.sink.unwrap().index(), network.nodes.len());
        let height = vec![if labels == Labels::Zero { 0 } else { n as u32 }; n];
        let mut model = Self {
            rule,
            s,
            t,
            room: room(network),
            excess: vec![0; n],
            height,
            queue: Vec::new(),
            discharging: None,
            delta: 0,
        };
        model.height[t] = 0;
        for (u, v) in (0..n * n * n).map(|k| (k / n % n, k % n)) {
            if model.room[u][v] > 0 {
                model.height[u] = model.height[u].min(model.height[v] + 1);
            }
        }
        if model.height[s] < n as u32 {
            (0..n).for_each(|v| model.send(s, v, model.room[s][v]));
            model.height[s] = n as u32;
        }
        model.queue = model.active();
        model.delta = model.queue.iter().map(|&u| model.excess[u] as u64).max().unwrap_or(1).next_power_of_two() as i64;
        model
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
        let active = self.active();
        let is_large = |u: usize| 2 * self.excess[u] >= self.delta;
        let may_go = |&u: &usize| match (self.rule, self.discharging) {
            (Algorithm::Fifo | Algorithm::HighestLabel, Some(node)) => u == node,
            (Algorithm::Fifo, None) => u == self.queue[0],
            (Algorithm::HighestLabel, None) => active.iter().all(|&v| self.height[v] <= self.height[u]),
            (Algorithm::DeficitScaling, _) => {
                is_large(u) && active.iter().all(|&v| !is_large(v) || self.height[v] >= self.height[u])
            }
            _ => true,
        };
        active.iter().copied().filter(may_go).flat_map(|u| self.moves_of(u)).collect()
    }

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
                self.discharging = Some(node).filter(|&node| self.excess[node] > 0);
            }
            Move::Relabel { label, .. } => {
                self.height[node] = label;
                self.queue.push(node);
            }
        }
        while self.delta > 1 && self.active().iter().all(|&u| 2 * self.excess[u] < self.delta) {
            self.delta /= 2;
        }
    }
}

//! The four rules stated plainly on a matrix, with none of the machine's code or data structures.

use crate::network::Network;
use crate::solver::Algorithm;

const INFINITE: i64 = 1 << 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Pull { node: usize, to: usize, amount: i64 },
    Relabel { node: usize, label: u32 },
}

/// A run just after its start-up, from the network's given flow. The helper sink, if any, is the last node.
#[derive(Debug)]
pub struct Model {
    rule: Algorithm,
    s: usize,
    t: usize,
    r: Vec<Vec<i64>>,
    pub e: Vec<i64>,
    pub d: Vec<u32>,
    queue: Vec<usize>,
    examined: Option<usize>,
    pub dominator: i64,
}

impl Model {
    pub fn new(network: &Network, rule: Algorithm) -> Self {
        let (s, mut t, mut n) = (network.source.unwrap().index(), network.sink.unwrap().index(), network.nodes.len());
        let whole = |amount: crate::Amount| amount.to_i64().unwrap();
        let arcs = network.arcs.iter().filter(|arc| !arc.is_loop());
        let mut arcs: Vec<_> = arcs
            .map(|arc| {
                (
                    arc.from.index(),
                    arc.to.index(),
                    whole(arc.lower),
                    arc.capacity.map_or(INFINITE, whole),
                    whole(arc.given_flow()),
                )
            })
            .collect();
        if arcs.iter().any(|arc| arc.0 == t) {
            let value = arcs.iter().map(|arc| arc.4 * (i64::from(arc.0 == s) - i64::from(arc.1 == s))).sum();
            arcs.push((t, n, 0, value, value));
            (t, n) = (n, n + 1);
        }
        let (r, e, d) = (vec![vec![0; n]; n], vec![0; n], vec![n as u32; n]);
        let mut model = Self { rule, s, t, r, e, d, queue: Vec::new(), examined: None, dominator: 0 };
        for (i, j, lower, capacity, flow) in arcs {
            model.r[i][j] += flow - lower;
            model.r[j][i] += capacity - flow;
            model.e[i] += flow;
            model.e[j] -= flow;
        }
        model.d[s] = 0;
        for (i, j) in (0..n * n * n).map(|k| (k / n % n, k % n)) {
            if model.r[i][j] > 0 {
                model.d[j] = model.d[j].min(model.d[i] + 1);
            }
        }
        if model.d[t] < n as u32 {
            (0..n).for_each(|i| model.shift(t, i, model.r[i][t]));
            model.d[t] = n as u32;
        }
        model.queue = model.active();
        model.dominator =
            model.queue.iter().map(|&i| model.e[i].unsigned_abs()).max().unwrap_or(1).next_power_of_two() as i64;
        model
    }

    fn shift(&mut self, j: usize, i: usize, amount: i64) {
        self.r[i][j] -= amount;
        self.r[j][i] += amount;
        self.e[j] += amount;
        self.e[i] -= amount;
    }

    pub fn active(&self) -> Vec<usize> {
        (0..self.e.len()).filter(|&i| i != self.s && i != self.t && self.e[i] < 0).collect()
    }

    /// Every move that the rule allows now.
    pub fn legal(&self) -> Vec<Move> {
        let mut nodes = self.active();
        match (self.rule, self.examined) {
            (Algorithm::Fifo | Algorithm::HighestLabel, Some(node)) => nodes = vec![node],
            (Algorithm::Fifo, None) => nodes.retain(|&node| node == self.queue[0]),
            (Algorithm::HighestLabel, None) => {
                nodes.retain(|&node| self.active().iter().all(|&i| self.d[i] <= self.d[node]))
            }
            (Algorithm::DeficitScaling, _) => {
                nodes.retain(|&node| -2 * self.e[node] >= self.dominator);
                let lowest = nodes.iter().map(|&node| self.d[node]).min();
                nodes.retain(|&node| Some(self.d[node]) == lowest);
            }
            (Algorithm::Generic, _) => {}
            (other, _) => panic!("the model does not know {other}"),
        }
        nodes.into_iter().flat_map(|node| self.moves_of(node)).collect()
    }

    fn moves_of(&self, node: usize) -> Vec<Move> {
        let neighbours = || (0..self.e.len()).filter(|&i| self.r[i][node] > 0);
        let pull = |to: usize| {
            let room = if self.rule == Algorithm::DeficitScaling && to != self.t {
                self.dominator + self.e[to]
            } else {
                INFINITE
            };
            Move::Pull { node, to, amount: (-self.e[node]).min(self.r[to][node]).min(room) }
        };
        let pulls: Vec<Move> = neighbours().filter(|&i| self.d[node] == self.d[i] + 1).map(pull).collect();
        if pulls.is_empty() {
            vec![Move::Relabel { node, label: 1 + neighbours().map(|i| self.d[i]).min().unwrap() }]
        } else {
            pulls
        }
    }

    pub fn play(&mut self, made: Move) {
        let (Move::Pull { node, .. } | Move::Relabel { node, .. }) = made;
        self.queue.retain(|&other| other != node);
        self.examined = None;
        match made {
            Move::Pull { to, amount, .. } => {
                self.shift(node, to, amount);
                if self.active().contains(&to) && !self.queue.contains(&to) {
                    self.queue.push(to);
                }
                self.examined = Some(node).filter(|&node| self.e[node] < 0);
            }
            Move::Relabel { label, .. } => {
                self.d[node] = label;
                self.queue.push(node);
            }
        }
        while self.dominator > 1 && self.active().iter().all(|&i| -2 * self.e[i] < self.dominator) {
            self.dominator /= 2;
        }
    }
}

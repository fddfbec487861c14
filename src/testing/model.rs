//! The rules stated plainly on a matrix, with none of the machine's code or data structures.

use crate::network::{Amount, Network};
use crate::solver::Algorithm;

/// The capacity of an unlimited arc.
const INFINITE: i64 = 1 << 50;

/// One operation of a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Pull { node: usize, to: usize, amount: i64 },
    Relabel { node: usize, label: u32 },
}

struct MatrixArc {
    from: usize,
    to: usize,
    lower: i64,
    capacity: i64,
    flow: i64,
}

/// A run of a preflow algorithm for the minimum, in the paper's letters. The helper sink, if any, is the last node.
#[derive(Debug)]
pub struct Model {
    rule: Algorithm,
    s: usize,
    t: usize,
    /// The residual capacity of each pair of nodes.
    r: Vec<Vec<i64>>,
    /// Each node's flow out less its flow in.
    pub e: Vec<i64>,
    /// Each node's label.
    pub d: Vec<u32>,
    /// The active nodes that wait, in FIFO order.
    queue: Vec<usize>,
    /// All the nodes, in the order of relabel-to-front.
    list: Vec<usize>,
    examined: Option<usize>,
    pub dominator: i64,
}

/// The network's arcs other than loops, in whole numbers.
fn matrix_arcs(network: &Network) -> Vec<MatrixArc> {
    let whole = |amount: Amount| amount.to_i64().unwrap();
    let mut arcs = Vec::new();
    for arc in network.arcs.iter().filter(|arc| !arc.is_loop()) {
        arcs.push(MatrixArc {
            from: arc.from.index(),
            to: arc.to.index(),
            lower: whole(arc.lower),
            capacity: arc.capacity.map_or(INFINITE, whole),
            flow: whole(arc.given_flow()),
        });
    }
    arcs
}

impl Model {
    /// The run just after its start-up, from the network's given flow.
    pub fn new(network: &Network, rule: Algorithm) -> Self {
        let s = network.first_source().unwrap().index();
        let mut t = network.first_sink().unwrap().index();
        let mut n = network.nodes.len();
        let mut arcs = matrix_arcs(network);
        if arcs.iter().any(|arc| arc.from == t) {
            let leaving: i64 = arcs.iter().filter(|arc| arc.from == s).map(|arc| arc.flow).sum();
            let entering: i64 = arcs.iter().filter(|arc| arc.to == s).map(|arc| arc.flow).sum();
            let value = leaving - entering;
            arcs.push(MatrixArc { from: t, to: n, lower: 0, capacity: value, flow: value });
            t = n;
            n += 1;
        }
        let mut r = vec![vec![0; n]; n];
        let mut e = vec![0; n];
        for arc in arcs {
            r[arc.from][arc.to] += arc.flow - arc.lower;
            r[arc.to][arc.from] += arc.capacity - arc.flow;
            e[arc.from] += arc.flow;
            e[arc.to] -= arc.flow;
        }
        let d = distances_from(s, &r);
        let mut model = Self { rule, s, t, r, e, d, queue: Vec::new(), list: Vec::new(), examined: None, dominator: 0 };
        model.start_up();
        model
    }

    /// Lowers the arcs into the sink, unless the flow is already a minimum.
    fn start_up(&mut self) {
        let n = self.e.len();
        if self.d[self.t] < n as u32 {
            for i in 0..n {
                self.pull(self.t, i, self.r[i][self.t]);
            }
            self.d[self.t] = n as u32;
        }
        self.queue = self.active();
        self.list = (0..n).collect();
        self.list.sort_by_key(|&node| std::cmp::Reverse(self.d[node]));
        let largest_deficit = self.queue.iter().map(|&i| self.e[i].unsigned_abs()).max().unwrap_or(1);
        self.dominator = largest_deficit.next_power_of_two() as i64;
    }

    fn pull(&mut self, j: usize, i: usize, amount: i64) {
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
            (Algorithm::RelabelToFront, _) => {
                nodes = self.list.iter().copied().filter(|node| nodes.contains(node)).take(1).collect();
            }
            (Algorithm::Generic, _) => {}
            (other, _) => panic!("the model does not know {other}"),
        }
        nodes.into_iter().flat_map(|node| self.moves_of(node)).collect()
    }

    /// A pull across each admissible arc into `node`, or its relabel if it has none.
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

    /// Makes a legal move, and then starts a new scaling phase if no large deficit is left.
    pub fn play(&mut self, made: Move) {
        let (Move::Pull { node, .. } | Move::Relabel { node, .. }) = made;
        self.queue.retain(|&other| other != node);
        self.examined = None;
        match made {
            Move::Pull { to, amount, .. } => {
                self.pull(node, to, amount);
                if self.active().contains(&to) && !self.queue.contains(&to) {
                    self.queue.push(to);
                }
                if self.e[node] < 0 {
                    self.examined = Some(node);
                }
            }
            Move::Relabel { label, .. } => {
                self.d[node] = label;
                self.queue.push(node);
                self.list.retain(|&other| other != node);
                self.list.insert(0, node);
            }
        }
        while self.dominator > 1 && self.active().iter().all(|&i| -2 * self.e[i] < self.dominator) {
            self.dominator /= 2;
        }
    }
}

/// Each node's distance from `s` over the pairs with r > 0, or n if it has none. It is the Bellman–Ford method.
fn distances_from(s: usize, r: &[Vec<i64>]) -> Vec<u32> {
    let n = r.len();
    let mut d = vec![n as u32; n];
    d[s] = 0;
    for _ in 0..n {
        for i in 0..n {
            for j in (0..n).filter(|&j| r[i][j] > 0) {
                d[j] = d[j].min(d[i] + 1);
            }
        }
    }
    d
}

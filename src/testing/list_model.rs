//! Relabel-to-front for a maximum as it is usually taught: with heights of zero, a current neighbour for each node,
//! and a walk down the list that discharges one node after another.

use super::augmenting_model::neighbours;
use super::model::Move;
use super::push_model::room;
use crate::network::Network;

struct ListModel {
    room: Vec<Vec<i64>>,
    neighbours: Vec<Vec<usize>>,
    /// For each node, the place among its neighbours of the one that it tries next.
    current: Vec<usize>,
    excess: Vec<i64>,
    height: Vec<u32>,
    moves: Vec<Move>,
}

/// All the moves of the run from the network's given flow. No unlimited arc may leave the source.
pub fn relabel_to_front(network: &Network) -> Vec<Move> {
    let n = network.nodes.len();
    let s = network.first_source().unwrap().index();
    let t = network.first_sink().unwrap().index();
    let mut model = ListModel {
        room: room(network),
        neighbours: neighbours(network),
        current: vec![0; n],
        excess: vec![0; n],
        height: vec![0; n],
        moves: Vec::new(),
    };
    model.height[s] = n as u32;
    for v in 0..n {
        model.send(s, v, model.room[s][v]);
    }
    let mut list: Vec<usize> = (0..n).filter(|&u| u != s && u != t).collect();
    let mut place = 0;
    while let Some(&u) = list.get(place) {
        let old_height = model.height[u];
        model.discharge(u);
        if model.height[u] > old_height {
            list.remove(place);
            list.insert(0, u);
            place = 0;
        }
        place += 1;
    }
    model.moves
}

impl ListModel {
    fn discharge(&mut self, u: usize) {
        while self.excess[u] > 0 {
            match self.neighbours[u].get(self.current[u]) {
                None => self.relabel(u),
                Some(&v) if self.room[u][v] > 0 && self.height[u] == self.height[v] + 1 => {
                    let amount = self.excess[u].min(self.room[u][v]);
                    self.send(u, v, amount);
                    self.moves.push(Move::Pull { node: u, to: v, amount });
                }
                Some(_) => self.current[u] += 1,
            }
        }
    }

    fn relabel(&mut self, u: usize) {
        let onward = self.neighbours[u].iter().filter(|&&v| self.room[u][v] > 0);
        self.height[u] = 1 + onward.map(|&v| self.height[v]).min().unwrap();
        self.current[u] = 0;
        self.moves.push(Move::Relabel { node: u, label: self.height[u] });
    }

    fn send(&mut self, u: usize, v: usize, amount: i64) {
        self.room[u][v] -= amount;
        self.room[v][u] += amount;
        self.excess[u] -= amount;
        self.excess[v] += amount;
    }
}

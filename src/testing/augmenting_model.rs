//! Augmenting paths on a matrix, found by listing them all, with none of the solver's code or data structures.

use super::push_model::room;
use crate::network::Network;

/// A flow that is raised along augmenting paths, from the network's given flow.
#[derive(Debug)]
pub struct AugmentingModel {
    s: usize,
    t: usize,
    /// The residual capacity of each pair of nodes.
    room: Vec<Vec<i64>>,
    neighbours: Vec<Vec<usize>>,
}

/// Each node's neighbours in either direction, in the order of the arcs that first join them.
pub fn neighbours(network: &Network) -> Vec<Vec<usize>> {
    let mut neighbours = vec![Vec::new(); network.nodes.len()];
    for arc in network.arcs.iter().filter(|arc| !arc.is_loop()) {
        if !neighbours[arc.from.index()].contains(&arc.to.index()) {
            neighbours[arc.from.index()].push(arc.to.index());
            neighbours[arc.to.index()].push(arc.from.index());
        }
    }
    neighbours
}

impl AugmentingModel {
    pub fn new(network: &Network) -> Self {
        Self {
            s: network.first_source().unwrap().index(),
            t: network.first_sink().unwrap().index(),
            room: room(network),
            neighbours: neighbours(network),
        }
    }

    /// Every augmenting path without a repeated node, in the order in which trying the arcs in turn comes to them.
    pub fn paths(&self) -> Vec<Vec<usize>> {
        self.paths_that_begin_with(vec![self.s])
    }

    fn paths_that_begin_with(&self, stops: Vec<usize>) -> Vec<Vec<usize>> {
        let last = stops[stops.len() - 1];
        if last == self.t {
            return vec![stops];
        }
        let onward = self.neighbours[last].iter().filter(|&&next| self.room[last][next] > 0 && !stops.contains(&next));
        onward.flat_map(|&next| self.paths_that_begin_with([&stops[..], &[next]].concat())).collect()
    }

    /// Sends as much as `path` can take, and returns that amount.
    pub fn augment(&mut self, path: &[usize]) -> i64 {
        let amount = path.windows(2).map(|hop| self.room[hop[0]][hop[1]]).min().unwrap();
        for hop in path.windows(2) {
            self.room[hop[0]][hop[1]] -= amount;
            self.room[hop[1]][hop[0]] += amount;
        }
        amount
    }
}

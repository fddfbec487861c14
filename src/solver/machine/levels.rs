//! The nodes at each label below n, as doubly linked lists, so that the gap rule sees a level empty in O(1).

use crate::network::NodeId;

/// A node's place in the list of its level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct LevelLinks {
    previous: NodeId,
    next: NodeId,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Levels {
    /// The first node of each level, up to the highest that has been used.
    first: Vec<NodeId>,
    /// The links of each node.
    links: Vec<LevelLinks>,
}

impl Levels {
    pub fn new(label: &[u32]) -> Self {
        let unlinked = LevelLinks { previous: NodeId::NONE, next: NodeId::NONE };
        let mut levels = Self { first: Vec::new(), links: vec![unlinked; label.len()] };
        for node in NodeId::all(label.len()) {
            levels.insert(node, label[node]);
        }
        levels
    }

    /// Puts `node` first in the list of `level`, unless that is n or more.
    #[inline(always)]
    fn insert(&mut self, node: NodeId, level: u32) {
        let level = level as usize;
        if level >= self.links.len() {
            return;
        }
        if self.first.len() <= level {
            self.first.resize(level + 1, NodeId::NONE);
        }
        let next = std::mem::replace(&mut self.first[level], node);
        self.links[node] = LevelLinks { previous: NodeId::NONE, next };
        if let Some(next) = next.some() {
            self.links[next].previous = node;
        }
    }

    /// Moves `node` up from the level `old`. Returns whether that leaves a gap: an empty level with nodes above it.
    #[inline(always)]
    pub fn raise(&mut self, node: NodeId, old: u32, new: u32) -> bool {
        let LevelLinks { previous, next } = self.links[node];
        match previous.some() {
            Some(previous) => self.links[previous].next = next,
            None => self.first[old as usize] = next,
        }
        if let Some(next) = next.some() {
            self.links[next].previous = previous;
        }
        self.insert(node, new);
        let has_nodes = |first: &NodeId| first.some().is_some();
        !has_nodes(&self.first[old as usize]) && self.first[old as usize..].iter().any(has_nodes)
    }

    /// Removes and returns every node above the empty `level`.
    pub fn remove_above(&mut self, level: u32) -> Vec<NodeId> {
        let mut removed = Vec::new();
        for first in self.first.drain(level as usize..) {
            let mut member = first.some();
            while let Some(node) = member {
                removed.push(node);
                member = self.links[node].next.some();
            }
        }
        removed
    }
}

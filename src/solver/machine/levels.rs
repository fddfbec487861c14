//! The nodes at each label below n, as doubly linked lists, so that the gap rule sees a level empty in O(1).

use crate::network::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Levels {
    /// The first node of each level, up to the highest that has been used.
    first: Vec<NodeId>,
    /// Each node's neighbours in its list.
    neighbours: Vec<(NodeId, NodeId)>,
}

impl Levels {
    pub fn new(label: &[u32]) -> Self {
        let mut levels = Self { first: Vec::new(), neighbours: vec![(NodeId::NONE, NodeId::NONE); label.len()] };
        NodeId::all(label.len()).for_each(|node| levels.insert(node, label[node]));
        levels
    }

    #[inline(always)]
    fn insert(&mut self, node: NodeId, level: u32) {
        let level = level as usize;
        if level >= self.neighbours.len() {
            return;
        }
        if self.first.len() <= level {
            self.first.resize(level + 1, NodeId::NONE);
        }
        let next = std::mem::replace(&mut self.first[level], node);
        self.neighbours[node] = (NodeId::NONE, next);
        if let Some(next) = next.some() {
            self.neighbours[next].0 = node;
        }
    }

    /// Moves `node` up from the level `old`. Says whether that leaves a gap: an empty level with nodes above it.
    #[inline(always)]
    pub fn raise(&mut self, node: NodeId, old: u32, new: u32) -> bool {
        let (previous, next) = self.neighbours[node];
        match previous.some() {
            Some(previous) => self.neighbours[previous].1 = next,
            None => self.first[old as usize] = next,
        }
        if let Some(next) = next.some() {
            self.neighbours[next].0 = previous;
        }
        self.insert(node, new);
        let is_used = |first: &NodeId| first.some().is_some();
        !is_used(&self.first[old as usize]) && self.first[old as usize..].iter().any(is_used)
    }

    /// Takes out every node above `level`.
    pub fn remove_above(&mut self, level: u32) -> Vec<NodeId> {
        let neighbours = &self.neighbours;
        let members = |first: NodeId| std::iter::successors(first.some(), |&node| neighbours[node].1.some());
        self.first.drain(level as usize..).flat_map(members).collect()
    }
}

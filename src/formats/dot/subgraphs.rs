//! The subgraphs of a DOT file: the nodes that each has, and the attributes that it gives its arcs and its new nodes.
//!
//! A subgraph that is opened again under its name still has both.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::attribute_list::AttributeList;
use crate::error::{Result, refuse};
use crate::formats::limits::DEEPEST;
use crate::network::NodeId;

/// What stands on one side of an arrow.
pub enum NodeGroup {
    /// Nodes with commas between them, by their places among all the mentions of nodes.
    Listed(Range<usize>),
    Subgraph(usize),
}

#[derive(Default)]
struct Subgraph<'a> {
    /// For each time that it was open, the mentions of nodes within it.
    mentions: Vec<Range<usize>>,
    own_arc_defaults: AttributeList<'a>,
    own_node_defaults: AttributeList<'a>,
}

struct OpenSubgraph<'a> {
    index: usize,
    first_mention: usize,
    /// Its own defaults, over those of the subgraphs around it.
    arc_defaults: AttributeList<'a>,
    node_defaults: AttributeList<'a>,
}

/// The graph itself counts as the outermost subgraph.
#[derive(Default)]
pub struct Subgraphs<'a> {
    all: Vec<Subgraph<'a>>,
    /// The index of each named subgraph, by the index of the one around it and its name.
    named: HashMap<(Option<usize>, String), usize>,
    /// The innermost comes last.
    open: Vec<OpenSubgraph<'a>>,
    /// Each mention of a node, in the order of the file.
    pub mentions: Vec<NodeId>,
}

impl<'a> Subgraphs<'a> {
    pub fn is_outermost(&self) -> bool {
        self.open.len() == 1
    }

    pub fn open(&mut self, name: Option<String>) -> Result<()> {
        if self.open.len() == DEEPEST {
            refuse!(TooLarge, "the DOT nests deeper than the limit of {DEEPEST} levels");
        }
        let parent = self.open.last().map(|parent| parent.index);
        let new_index = self.all.len();
        let index = name.map_or(new_index, |name| *self.named.entry((parent, name)).or_insert(new_index));
        if index == new_index {
            self.all.push(Subgraph::default());
        }
        let mut arc_defaults = self.arc_defaults().cloned().unwrap_or_default();
        arc_defaults.set_all(&self.all[index].own_arc_defaults)?;
        let mut node_defaults = self.node_defaults().cloned().unwrap_or_default();
        node_defaults.set_all(&self.all[index].own_node_defaults)?;
        self.open.push(OpenSubgraph { index, first_mention: self.mentions.len(), arc_defaults, node_defaults });
        Ok(())
    }

    pub fn close(&mut self) -> NodeGroup {
        let Some(closed) = self.open.pop() else { return NodeGroup::Listed(0..0) };
        if closed.first_mention < self.mentions.len() {
            self.all[closed.index].mentions.push(closed.first_mention..self.mentions.len());
        }
        NodeGroup::Subgraph(closed.index)
    }

    /// The attributes that an arc has here, unless it says otherwise.
    pub fn arc_defaults(&self) -> Option<&AttributeList<'a>> {
        self.open.last().map(|innermost| &innermost.arc_defaults)
    }

    pub fn set_arc_defaults(&mut self, list: &AttributeList<'a>) -> Result<()> {
        let Some(innermost) = self.open.last_mut() else { return Ok(()) };
        innermost.arc_defaults.set_all(list)?;
        self.all[innermost.index].own_arc_defaults.set_all(list)
    }

    /// The attributes of a node that is first mentioned here.
    pub fn node_defaults(&self) -> Option<&AttributeList<'a>> {
        self.open.last().map(|innermost| &innermost.node_defaults)
    }

    pub fn set_node_defaults(&mut self, list: &AttributeList<'a>) -> Result<()> {
        let Some(innermost) = self.open.last_mut() else { return Ok(()) };
        innermost.node_defaults.set_all(list)?;
        self.all[innermost.index].own_node_defaults.set_all(list)
    }

    fn mentions_of<'s>(&'s self, group: &'s NodeGroup) -> &'s [Range<usize>] {
        match group {
            NodeGroup::Listed(mentions) => std::slice::from_ref(mentions),
            NodeGroup::Subgraph(index) => &self.all[*index].mentions,
        }
    }

    /// How many mentions of nodes [`Self::nodes`] has to go through.
    pub fn size(&self, group: &NodeGroup) -> usize {
        self.mentions_of(group).iter().map(Range::len).sum()
    }

    /// The nodes of `group`. A subgraph has each only once.
    pub fn nodes(&self, group: &NodeGroup) -> Vec<NodeId> {
        let mut seen = HashSet::new();
        let nodes = self.mentions_of(group).iter().flat_map(|mentions| &self.mentions[mentions.clone()]).copied();
        nodes.filter(|&node| matches!(group, NodeGroup::Listed(_)) || seen.insert(node)).collect()
    }
}

//! A network as its author wrote it, finished or not, and what may be wrong with it.

mod amount;
mod builder;
mod faults;
mod ids;
mod point;

pub use amount::{Amount, Scale};
pub use builder::NetworkBuilder;
pub use faults::Fault;
pub(crate) use ids::id_type;
pub use ids::{ArcId, Item, NodeId};
pub use point::{Point, Rect, point};

use crate::error::{Place, Result, refuse};
use crate::words::quoted;

/// The longest name of a node or a task, in characters.
pub const LONGEST_NAME: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    /// Unique within the network, and never empty.
    pub name: String,
    /// Where it is drawn; `None` leaves that to the automatic layout.
    pub at: Option<Point>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arc {
    pub from: NodeId,
    pub to: NodeId,
    pub lower: Amount,
    /// `None` is unlimited.
    pub capacity: Option<Amount>,
    /// The starting flow, if one was given.
    pub flow: Option<Amount>,
}

impl Arc {
    /// An arc with no bounds.
    pub fn free(from: NodeId, to: NodeId) -> Self {
        Self { from, to, lower: Amount::ZERO, capacity: None, flow: None }
    }

    pub fn is_loop(&self) -> bool {
        self.from == self.to
    }

    /// What the arc carries in a given starting flow: its lower bound unless told otherwise.
    pub fn given_flow(&self) -> Amount {
        self.flow.unwrap_or(self.lower)
    }

    pub fn capacity_text(&self) -> String {
        self.capacity.map_or_else(|| "∞".to_owned(), |capacity| capacity.to_string())
    }
}

/// Named nodes, arcs with lower bounds and capacities, a source and a sink.
///
/// Make one with a [`NetworkBuilder`] or read one with [`read`](crate::read). It may be unfinished, with no sink or
/// with a lower bound above a capacity; only solving it is then refused.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Network {
    pub(crate) title: String,
    pub(crate) nodes: Vec<Node>,
    pub(crate) arcs: Vec<Arc>,
    pub(crate) source: Option<NodeId>,
    pub(crate) sink: Option<NodeId>,
}

impl Network {
    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// The number of arcs.
    pub fn arc_count(&self) -> usize {
        self.arcs.len()
    }

    /// Makes the node called `name` the source.
    ///
    /// # Errors
    /// If there is no such node.
    pub fn set_source(&mut self, name: &str) -> Result<()> {
        self.source = Some(self.require(name).map_err(|error| error.within("source"))?);
        Ok(())
    }

    /// Makes the node called `name` the sink.
    ///
    /// # Errors
    /// If there is no such node.
    pub fn set_sink(&mut self, name: &str) -> Result<()> {
        self.sink = Some(self.require(name).map_err(|error| error.within("sink"))?);
        Ok(())
    }

    fn require(&self, name: &str) -> Result<NodeId> {
        match self.find(name) {
            Some(node) => Ok(node),
            None => refuse!(UnknownName, "no node is named {}", quoted(name)),
        }
    }

    pub(crate) fn find(&self, name: &str) -> Option<NodeId> {
        self.nodes.iter().position(|node| node.name == name).map(NodeId::new)
    }

    pub(crate) fn name(&self, node: NodeId) -> &str {
        &self.nodes[node].name
    }

    pub(crate) fn names(&self, nodes: &[NodeId]) -> Vec<String> {
        nodes.iter().map(|&node| self.name(node).to_owned()).collect()
    }

    /// Where a node is drawn, once the network has been laid out.
    pub(crate) fn at(&self, node: NodeId) -> Point {
        self.nodes[node].at.unwrap_or_default()
    }

    /// The box around the nodes that have a place.
    pub(crate) fn bounds(&self) -> Rect {
        Rect::around(&self.nodes.iter().filter_map(|node| node.at).collect::<Vec<_>>())
    }

    pub(crate) fn node_ids(&self) -> impl DoubleEndedIterator<Item = NodeId> + Clone + use<> {
        NodeId::all(self.nodes.len())
    }

    pub(crate) fn arc_ids(&self) -> impl DoubleEndedIterator<Item = ArcId> + Clone + use<> {
        ArcId::all(self.arcs.len())
    }

    pub(crate) fn title_or_default(&self) -> &str {
        if self.title.is_empty() { "Untitled network" } else { &self.title }
    }

    pub(crate) fn has(&self, item: Item) -> bool {
        match item {
            Item::Node(node) => node.index() < self.nodes.len(),
            Item::Arc(arc) => arc.index() < self.arcs.len(),
        }
    }

    pub(crate) fn has_given_flow(&self) -> bool {
        self.arcs.iter().any(|arc| arc.flow.is_some())
    }

    /// `wanted`, with as many primes as it takes to differ from every node's name.
    pub(crate) fn unused_name(&self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while self.find(&name).is_some() {
            name.push('′');
        }
        name
    }

    pub(crate) fn push_node(&mut self, name: String, at: Option<Point>) -> NodeId {
        self.nodes.push(Node { name, at });
        NodeId::new(self.nodes.len() - 1)
    }

    /// What displays as `node a` or `arc a -> b`.
    pub(crate) fn place(&self, item: Item) -> Place {
        let name = |node| self.name(node).to_owned();
        match item {
            Item::Node(node) => Place::Node { index: node.index(), name: name(node) },
            Item::Arc(arc) => {
                Place::Arc { index: arc.index(), from: name(self.arcs[arc].from), to: name(self.arcs[arc].to) }
            }
        }
    }

    /// Whether the two differ at most in their titles, names and positions.
    pub(crate) fn poses_same_problem(&self, other: &Self) -> bool {
        (self.nodes.len(), self.source, self.sink) == (other.nodes.len(), other.source, other.sink)
            && self.arcs == other.arcs
    }
}

/// Refuses a name that could not be shown or told from another.
pub fn check_name(name: &str) -> Result<()> {
    if name.trim().is_empty() {
        refuse!(Invalid, "the name is empty");
    }
    if name.len() > LONGEST_NAME && name.chars().count() > LONGEST_NAME {
        refuse!(TooLarge, "the name {} is longer than the limit of {LONGEST_NAME} characters", quoted(name));
    }
    if name.contains(char::is_control) {
        refuse!(
            Invalid,
            "the name {} holds a line break or a control character",
            quoted(&name.replace(char::is_control, " "))
        );
    }
    Ok(())
}

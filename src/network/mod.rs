//! A network as its author wrote it, finished or not, and what may be wrong with it.

mod amount;
mod builder;
mod faults;
mod ids;
mod names;

pub use amount::{Amount, Scale};
pub use builder::NetworkBuilder;
pub use faults::Fault;
pub(crate) use ids::id_type;
pub use ids::{ArcId, Item, NodeId};
pub use names::{check_name, mended_name};

use kurbo::Point;

use crate::error::{Place, Result, refuse};
use crate::words::quoted;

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

    /// `2..7`, or `2..5..7` with a starting flow.
    #[cfg(feature = "programs")]
    pub fn bounds_text(&self) -> String {
        format!(
            "{}..{}{}",
            self.lower,
            self.flow.map(|flow| format!("{flow}..")).unwrap_or_default(),
            self.capacity_text()
        )
    }

    #[cfg(feature = "programs")]
    pub fn capacity_text(&self) -> String {
        self.capacity.map_or_else(|| "∞".to_owned(), |capacity| capacity.to_string())
    }
}

/// An arc of a [`Network`], with its ends by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NamedArc<'a> {
    /// The node that it leaves.
    pub from: &'a str,
    /// The node that it enters.
    pub to: &'a str,
    /// The least that it must carry.
    pub lower: Amount,
    /// The most that it may carry; `None` is unlimited.
    pub capacity: Option<Amount>,
    /// Its starting flow, if one was given.
    pub flow: Option<Amount>,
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
    /// Its title, which may be empty.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// The names of the nodes, in order.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = &str> {
        self.nodes.iter().map(|node| node.name.as_str())
    }

    /// The arcs, in the order of every list of flows.
    ///
    /// ```
    /// use minflow::{Answer, Options};
    ///
    /// let network = minflow::read("s a 2 7\na t 0 9")?.network;
    /// let Answer::Optimal(solution) = minflow::solve(&network, Options::default())? else { panic!() };
    /// let told = network.arcs().zip(solution.flow).map(|(arc, flow)| format!("{flow} to {}", arc.to));
    /// assert!(told.eq(["2 to a", "2 to t"]));
    /// # Ok::<(), minflow::Error>(())
    /// ```
    pub fn arcs(&self) -> impl ExactSizeIterator<Item = NamedArc<'_>> {
        self.arcs.iter().map(|&Arc { from, to, lower, capacity, flow }| NamedArc {
            from: self.name(from),
            to: self.name(to),
            lower,
            capacity,
            flow,
        })
    }

    /// The name of the source, if one is chosen.
    pub fn source(&self) -> Option<&str> {
        self.source.map(|node| self.name(node))
    }

    /// The name of the sink, if one is chosen.
    pub fn sink(&self) -> Option<&str> {
        self.sink.map(|node| self.name(node))
    }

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
    #[cfg(feature = "programs")]
    pub(crate) fn at(&self, node: NodeId) -> Point {
        self.nodes[node].at.unwrap_or_default()
    }

    /// The box around the nodes that have a place.
    #[cfg(feature = "programs")]
    pub(crate) fn bounds(&self) -> kurbo::Rect {
        let dots = self.nodes.iter().filter_map(|node| node.at).map(|at| kurbo::Rect::from_points(at, at));
        dots.reduce(|all, dot| all.union(dot)).unwrap_or_default()
    }

    pub(crate) fn node_ids(&self) -> impl DoubleEndedIterator<Item = NodeId> + Clone + use<> {
        NodeId::all(self.nodes.len())
    }

    pub(crate) fn arc_ids(&self) -> impl DoubleEndedIterator<Item = ArcId> + Clone + use<> {
        ArcId::all(self.arcs.len())
    }

    #[cfg(feature = "programs")]
    pub(crate) fn title_or_default(&self) -> &str {
        if self.title.is_empty() { "Untitled network" } else { &self.title }
    }

    #[cfg(feature = "programs")]
    pub(crate) fn has(&self, item: Item) -> bool {
        match item {
            Item::Node(node) => node.index() < self.nodes.len(),
            Item::Arc(arc) => arc.index() < self.arcs.len(),
        }
    }

    pub(crate) fn has_given_flow(&self) -> bool {
        self.arcs.iter().any(|arc| arc.flow.is_some())
    }

    /// A name like `wanted` that no node has.
    pub(crate) fn unused_name(&self, wanted: &str) -> String {
        mended_name(wanted, |name| self.find(name).is_some())
    }

    /// Puts the nodes in the order of what `key` makes of their names.
    pub(crate) fn sort_nodes_by_key<K: Ord>(&mut self, key: impl Fn(&str) -> K) {
        let mut order: Vec<NodeId> = self.node_ids().collect();
        order.sort_by_cached_key(|&node| key(self.name(node)));
        let mut new = order.clone();
        order.iter().enumerate().for_each(|(place, &old)| new[old] = NodeId::new(place));
        self.nodes = order.iter().map(|&old| self.nodes[old].clone()).collect();
        self.arcs.iter_mut().for_each(|arc| (arc.from, arc.to) = (new[arc.from], new[arc.to]));
        (self.source, self.sink) = (self.source.map(|node| new[node]), self.sink.map(|node| new[node]));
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
    #[cfg(feature = "programs")]
    pub(crate) fn poses_same_problem(&self, other: &Self) -> bool {
        (self.nodes.len(), self.source, self.sink) == (other.nodes.len(), other.source, other.sink)
            && self.arcs == other.arcs
    }
}

//! Making a network by naming its nodes.

use foldhash::HashMap;

use super::{Amount, Arc, Cover, Item, Network, NodeId, check_name, mended_name};
use crate::error::Result;

/// Builds a [`Network`] arc by arc. Nodes come into being when they are first named.
///
/// ```
/// use minflow::NetworkBuilder;
///
/// let network = NetworkBuilder::new("s", "t").arc("s", "a", 2, 7).unlimited_arc("a", "t", 0).build();
/// assert_eq!((network.node_count(), network.arc_count()), (3, 2));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct NetworkBuilder {
    pub(crate) network: Network,
    ids: HashMap<Box<str>, NodeId>,
}

impl NetworkBuilder {
    /// A network of just a source and a sink.
    pub fn new(source: &str, sink: &str) -> Self {
        let mut builder = Self::empty();
        let source = builder.node(source);
        builder.network.set_only_source(source);
        let sink = builder.node(sink);
        builder.network.set_only_sink(sink);
        builder
    }

    /// A network with no nodes, and so with no source or sink. One with supplies, or for a [`Cover`], needs none.
    pub fn empty() -> Self {
        Self { network: Network::default(), ids: HashMap::default() }
    }

    /// Adds an arc that must carry between `lower` and `capacity`. A capacity above 10¹⁵ is unlimited.
    pub fn arc(self, from: &str, to: &str, lower: impl Into<Amount>, capacity: impl Into<Amount>) -> Self {
        self.with_arc(from, to, lower.into(), limit(capacity.into()))
    }

    /// Adds an arc that must carry at least `lower`.
    pub fn unlimited_arc(self, from: &str, to: &str, lower: impl Into<Amount>) -> Self {
        self.with_arc(from, to, lower.into(), None)
    }

    /// Adds an undirected edge that carries up to `capacity` either way. Its flow is negative if it runs from `to` to
    /// `from`. A capacity above 10¹⁵ is unlimited.
    pub fn edge(self, from: &str, to: &str, capacity: impl Into<Amount>) -> Self {
        let mut builder = self.arc(from, to, 0, capacity);
        if let Some(edge) = builder.network.arcs.last_mut() {
            edge.is_undirected = true;
        }
        builder
    }

    /// Makes the node called `name` a source, beside any others. Each sends any amount from 0 up.
    pub fn source(mut self, name: &str) -> Self {
        let node = self.node(name);
        self.network.sources.insert(node);
        self
    }

    /// Makes the node called `name` a sink, beside any others. Each receives any amount from 0 up.
    pub fn sink(mut self, name: &str) -> Self {
        let node = self.node(name);
        self.network.sinks.insert(node);
        self
    }

    /// Has the node called `name` send on exactly `supply` more than it receives. A demand is negative.
    ///
    /// ```
    /// use minflow::{Goal, NetworkBuilder, Options, solve_for};
    ///
    /// let network = NetworkBuilder::empty().supply("mill", 3).supply("shop", -3).edge("shop", "mill", 5).build();
    /// let outcome = solve_for(&network, Goal::Feasible, Options::default())?;
    /// assert_eq!(outcome.solution().map(|solution| solution.flow[0]), Some((-3).into()));
    /// # Ok::<(), minflow::Error>(())
    /// ```
    pub fn supply(mut self, name: &str, supply: impl Into<Amount>) -> Self {
        let node = self.node(name);
        self.network.nodes[node].terms.supply = supply.into();
        self
    }

    /// Bounds all that passes through the node called `name`, or what it sends or receives if it is a source or a
    /// sink. A capacity above 10¹⁵ is unlimited.
    pub fn node_bounds(mut self, name: &str, lower: impl Into<Amount>, capacity: impl Into<Amount>) -> Self {
        let node = self.node(name);
        let terms = &mut self.network.nodes[node].terms;
        terms.lower = lower.into();
        terms.capacity = limit(capacity.into());
        self
    }

    /// Asks for the fewest routes that pass every node or every arc, as [`Network::set_cover`] does.
    pub fn cover(mut self, cover: Cover) -> Self {
        self.network.cover = Some(cover);
        self
    }

    /// Gives the arc added last a starting flow.
    pub fn carrying(mut self, flow: impl Into<Amount>) -> Self {
        if let Some(arc) = self.network.arcs.last_mut() {
            arc.flow = Some(flow.into());
        }
        self
    }

    /// The finished network.
    ///
    /// A name has 1 to 200 characters and no control character. Any other is mended, so that the network can be saved
    /// and read again: a blank one becomes `unnamed`, a control character a space, and a long one is cut short. Primes
    /// keep the nodes apart. To refuse such a name instead, use [`try_build`](Self::try_build).
    #[must_use]
    pub fn build(mut self) -> Network {
        for node in self.network.node_ids() {
            if check_name(self.network.name(node)).is_err() {
                let name = self.unused_name(self.network.name(node));
                self.ids.insert(name.as_str().into(), node);
                self.network.nodes[node].name = name;
            }
        }
        self.network
    }

    /// The finished network, with every name as it was given.
    ///
    /// # Errors
    /// If a name is blank, is longer than 200 characters, or holds a control character.
    pub fn try_build(self) -> Result<Network> {
        let network = self.network;
        for node in network.node_ids() {
            check_name(network.name(node)).map_err(|error| error.at(network.place(Item::Node(node))))?;
        }
        Ok(network)
    }

    /// A name like `wanted` that no node has.
    pub(crate) fn unused_name(&self, wanted: &str) -> String {
        mended_name(wanted, |name| self.ids.contains_key(name))
    }

    fn with_arc(mut self, from: &str, to: &str, lower: Amount, capacity: Option<Amount>) -> Self {
        let from = self.node(from);
        let to = self.node(to);
        self.network.arcs.push(Arc { lower, capacity, ..Arc::free(from, to) });
        self
    }

    pub(crate) fn find(&self, name: &str) -> Option<NodeId> {
        self.ids.get(name).copied()
    }

    /// The node called `name`, added if it is new.
    pub(crate) fn node(&mut self, name: &str) -> NodeId {
        if let Some(node) = self.find(name) {
            return node;
        }
        let node = self.network.push_node(name.to_owned(), None);
        self.ids.insert(name.into(), node);
        node
    }
}

fn limit(capacity: Amount) -> Option<Amount> {
    if capacity.is_boundless() { None } else { Some(capacity) }
}

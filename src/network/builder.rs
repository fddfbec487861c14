//! Making a network by naming its nodes.

use foldhash::HashMap;

use super::{Amount, Arc, Item, Network, NodeId, check_name, mended_name};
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

    /// A network with no nodes, and so with no source or sink yet.
    pub(crate) fn empty() -> Self {
        Self { network: Network::default(), ids: HashMap::default() }
    }

    /// Adds an arc that must carry between `lower` and `capacity`. A capacity above 10¹⁵ is unlimited.
    pub fn arc(self, from: &str, to: &str, lower: impl Into<Amount>, capacity: impl Into<Amount>) -> Self {
        let lower = lower.into();
        let capacity = capacity.into();
        let limit = if capacity.is_boundless() { None } else { Some(capacity) };
        self.with_arc(from, to, lower, limit)
    }

    /// Adds an arc that must carry at least `lower`.
    pub fn unlimited_arc(self, from: &str, to: &str, lower: impl Into<Amount>) -> Self {
        self.with_arc(from, to, lower.into(), None)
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
        self.network.arcs.push(Arc { from, to, lower, capacity, flow: None });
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

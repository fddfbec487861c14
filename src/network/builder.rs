//! Making a network by naming its nodes.

use std::collections::HashMap;

use super::{Amount, Arc, Network, NodeId};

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
        builder.network.source = Some(builder.node(source));
        builder.network.sink = Some(builder.node(sink));
        builder
    }

    pub(crate) fn empty() -> Self {
        Self { network: Network::default(), ids: HashMap::new() }
    }

    /// Adds an arc that must carry between `lower` and `capacity`. A capacity above 10¹⁵ is unlimited.
    pub fn arc(self, from: &str, to: &str, lower: impl Into<Amount>, capacity: impl Into<Amount>) -> Self {
        self.with_arc(from, to, lower.into(), Some(capacity.into()).filter(|capacity| !capacity.is_boundless()))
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
    #[must_use]
    pub fn build(self) -> Network {
        self.network
    }

    fn with_arc(mut self, from: &str, to: &str, lower: Amount, capacity: Option<Amount>) -> Self {
        let (from, to) = (self.node(from), self.node(to));
        self.network.arcs.push(Arc { from, to, lower, capacity, flow: None });
        self
    }

    pub(crate) fn find(&self, name: &str) -> Option<NodeId> {
        self.ids.get(name).copied()
    }

    /// The node called `name`, added if it is new.
    pub(crate) fn node(&mut self, name: &str) -> NodeId {
        self.find(name).unwrap_or_else(|| {
            let node = self.network.push_node(name.to_owned(), None);
            self.ids.insert(name.into(), node);
            node
        })
    }
}

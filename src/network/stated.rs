//! What a network can state beyond one source, one sink and bounds on arcs.

use super::{Amount, Cover, NamedNode, Network, NodeId, NodeTerms};
use crate::error::Result;

impl Network {
    /// Whether the algorithms can run on it as it is. It then has at most one source and one sink, no supply, no bounds
    /// on a node, no undirected edge and no [`Cover`]. Any other is [reduced](crate::plain_network) first.
    pub fn is_plain(&self) -> bool {
        self.has_plain_nodes() && !self.arcs.iter().any(|arc| arc.is_undirected)
    }

    /// The names of all the sources, in the order of the nodes.
    pub fn sources(&self) -> impl ExactSizeIterator<Item = &str> {
        self.sources.iter().map(|&node| self.name(node))
    }

    /// The names of all the sinks, in the order of the nodes.
    pub fn sinks(&self) -> impl ExactSizeIterator<Item = &str> {
        self.sinks.iter().map(|&node| self.name(node))
    }

    /// The nodes in order, with their supplies and bounds.
    pub fn stated_nodes(&self) -> impl ExactSizeIterator<Item = NamedNode<'_>> {
        self.nodes.iter().map(|node| {
            let NodeTerms { supply, lower, capacity } = node.terms;
            NamedNode { name: &node.name, supply, lower, capacity }
        })
    }

    /// What the fewest routes are to pass, if that is the problem.
    pub fn cover(&self) -> Option<Cover> {
        self.cover
    }

    /// Makes the node called `name` a source, beside any others.
    ///
    /// # Errors
    /// If there is no such node.
    pub fn add_source(&mut self, name: &str) -> Result<()> {
        self.sources.insert(self.require(name).map_err(|error| error.within("source"))?);
        Ok(())
    }

    /// Makes the node called `name` a sink, beside any others.
    ///
    /// # Errors
    /// If there is no such node.
    pub fn add_sink(&mut self, name: &str) -> Result<()> {
        self.sinks.insert(self.require(name).map_err(|error| error.within("sink"))?);
        Ok(())
    }

    /// Asks for the fewest routes that pass every node or every arc, or with `None` for a flow again. A cover takes no
    /// notice of the sources, sinks, supplies and bounds, which are kept.
    ///
    /// ```
    /// use minflow::{Cover, NetworkBuilder, Options, solve};
    ///
    /// let pairs = NetworkBuilder::empty().unlimited_arc("a", "b", 0).unlimited_arc("a", "c", 0);
    /// let mut network = pairs.build();
    /// network.set_cover(Some(Cover::Nodes));
    /// assert_eq!(solve(&network, Options::default())?.value(), Some(2.into()));
    /// # Ok::<(), minflow::Error>(())
    /// ```
    pub fn set_cover(&mut self, cover: Option<Cover>) {
        self.cover = cover;
    }

    /// Whether it is [plain](Self::is_plain), if its arcs are left aside.
    pub(crate) fn has_plain_nodes(&self) -> bool {
        self.cover.is_none()
            && self.sources.len() <= 1
            && self.sinks.len() <= 1
            && self.nodes.iter().all(|node| node.terms == NodeTerms::FREE)
    }

    /// Whether any node has a supply or a demand.
    pub(crate) fn has_supplies(&self) -> bool {
        self.nodes.iter().any(|node| node.terms.supply != Amount::ZERO)
    }

    pub(crate) fn is_source(&self, node: NodeId) -> bool {
        self.sources.contains(&node)
    }

    pub(crate) fn is_sink(&self, node: NodeId) -> bool {
        self.sinks.contains(&node)
    }

    /// Whether `node` is a source or a sink.
    pub(crate) fn is_terminal(&self, node: NodeId) -> bool {
        self.is_source(node) || self.is_sink(node)
    }
}

//! The network itself: its nodes and arcs, and the ways to look them up.

use std::collections::BTreeSet;

use foldhash::HashSet;
use kurbo::Point;

use super::{Arc, ArcId, Cover, Item, NamedArc, Node, NodeId, NodeTerms, mended_name};
use crate::error::{Place, Result, refuse};
use crate::words::quoted;

/// Named nodes, arcs with lower bounds and capacities, a source and a sink.
///
/// It can also state a problem with several sources or sinks, supplies, bounds on nodes or undirected edges, or ask for
/// a [`Cover`]. Such a network is not [plain](Self::is_plain), but is solved, explained and verified like any other.
///
/// Make one with a [`NetworkBuilder`](crate::NetworkBuilder) or read one with [`read`](crate::read). It may be
/// unfinished, with no sink or with a lower bound above a capacity; only solving it is then refused.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Network {
    pub(crate) title: String,
    pub(crate) nodes: Vec<Node>,
    pub(crate) arcs: Vec<Arc>,
    pub(crate) sources: BTreeSet<NodeId>,
    pub(crate) sinks: BTreeSet<NodeId>,
    pub(crate) cover: Option<Cover>,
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
    /// let lines = network.arcs().zip(solution.flow).map(|(arc, flow)| format!("{flow} to {}", arc.to));
    /// assert!(lines.eq(["2 to a", "2 to t"]));
    /// # Ok::<(), minflow::Error>(())
    /// ```
    pub fn arcs(&self) -> impl ExactSizeIterator<Item = NamedArc<'_>> {
        self.arcs.iter().map(|&Arc { from, to, lower, capacity, flow, is_undirected }| NamedArc {
            from: self.name(from),
            to: self.name(to),
            lower,
            capacity,
            flow,
            is_undirected,
        })
    }

    /// The name of the source, if one is chosen, or of the first of [several](Self::sources).
    pub fn source(&self) -> Option<&str> {
        self.first_source().map(|node| self.name(node))
    }

    /// The name of the sink, if one is chosen, or of the first of [several](Self::sinks).
    pub fn sink(&self) -> Option<&str> {
        self.first_sink().map(|node| self.name(node))
    }

    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// The number of arcs.
    pub fn arc_count(&self) -> usize {
        self.arcs.len()
    }

    /// Makes the node called `name` the only source.
    ///
    /// # Errors
    /// If there is no such node.
    pub fn set_source(&mut self, name: &str) -> Result<()> {
        self.set_only_source(self.require(name).map_err(|error| error.within("source"))?);
        Ok(())
    }

    /// Makes the node called `name` the only sink.
    ///
    /// # Errors
    /// If there is no such node.
    pub fn set_sink(&mut self, name: &str) -> Result<()> {
        self.set_only_sink(self.require(name).map_err(|error| error.within("sink"))?);
        Ok(())
    }

    /// The source of a network that has just one, and otherwise the first.
    pub(crate) fn first_source(&self) -> Option<NodeId> {
        self.sources.first().copied()
    }

    pub(crate) fn first_sink(&self) -> Option<NodeId> {
        self.sinks.first().copied()
    }

    pub(crate) fn set_only_source(&mut self, node: NodeId) {
        self.sources = BTreeSet::from([node]);
    }

    pub(crate) fn set_only_sink(&mut self, node: NodeId) {
        self.sinks = BTreeSet::from([node]);
    }

    /// The node called `name`, or an error if there is none.
    pub(super) fn require(&self, name: &str) -> Result<NodeId> {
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

    /// For each node, whether its name is among `names`.
    pub(crate) fn membership(&self, names: &[String]) -> Vec<bool> {
        let names: HashSet<&String> = names.iter().collect();
        self.nodes.iter().map(|node| names.contains(&node.name)).collect()
    }

    pub(crate) fn node_ids(&self) -> impl DoubleEndedIterator<Item = NodeId> + Clone + use<> {
        NodeId::all(self.nodes.len())
    }

    pub(crate) fn arc_ids(&self) -> impl DoubleEndedIterator<Item = ArcId> + Clone + use<> {
        ArcId::all(self.arcs.len())
    }

    pub(crate) fn has_given_flow(&self) -> bool {
        self.arcs.iter().any(|arc| arc.flow.is_some())
    }

    /// A name like `wanted` that no node has.
    pub(crate) fn unused_name(&self, wanted: &str) -> String {
        mended_name(wanted, |name| self.find(name).is_some())
    }

    /// Sorts the nodes by the `key` of their names, and renumbers the ends of the arcs, the source and the sink.
    pub(crate) fn sort_nodes_by_key<K: Ord>(&mut self, key: impl Fn(&str) -> K) {
        let mut order: Vec<NodeId> = self.node_ids().collect();
        order.sort_by_cached_key(|&node| key(self.name(node)));
        let mut new_id = vec![NodeId::NONE; order.len()];
        for (position, &old_id) in order.iter().enumerate() {
            new_id[old_id] = NodeId::new(position);
        }
        self.nodes = order.iter().map(|&old_id| self.nodes[old_id].clone()).collect();
        for arc in &mut self.arcs {
            arc.from = new_id[arc.from];
            arc.to = new_id[arc.to];
        }
        self.sources = self.sources.iter().map(|&node| new_id[node]).collect();
        self.sinks = self.sinks.iter().map(|&node| new_id[node]).collect();
    }

    pub(crate) fn push_node(&mut self, name: String, at: Option<Point>) -> NodeId {
        self.nodes.push(Node { name, at, terms: NodeTerms::FREE });
        NodeId::new(self.nodes.len() - 1)
    }

    /// The place of an error at `item`. It displays as `node a` or `arc a -> b`.
    pub(crate) fn place(&self, item: Item) -> Place {
        let name = |node| self.name(node).to_owned();
        match item {
            Item::Node(node) => Place::Node { index: node.index(), name: name(node) },
            Item::Arc(arc) => {
                Place::Arc { index: arc.index(), from: name(self.arcs[arc].from), to: name(self.arcs[arc].to) }
            }
        }
    }
}

//! One bound of one arc or node, and the numbers that it can be given.

use crate::network::{Amount, Arc, ArcId, Item, Network};
use crate::solver::Bound;

/// An amount as a count of millionths. These can be added and compared exactly, whatever the amounts' decimal places.
pub type Millionths = i128;

/// The number of millionths in 1.
pub const ONE: Millionths = 1_000_000;
/// A larger capacity would be read back from a file as no limit at all.
const LARGEST_BOUND: Millionths = 10_i128.pow(15) * ONE;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ItemBound {
    pub item: Item,
    pub bound: Bound,
}

impl ItemBound {
    pub const fn of_arc(arc: ArcId, bound: Bound) -> Self {
        Self { item: Item::Arc(arc), bound }
    }

    /// The arc that has this bound, unless a node has it.
    pub fn arc(self) -> Option<ArcId> {
        if let Item::Arc(arc) = self.item { Some(arc) } else { None }
    }

    /// What this bound is in `network`. `None` is an unlimited capacity.
    pub fn amount_in(self, network: &Network) -> Option<Millionths> {
        let (lower, capacity) = bounds_of(network, self.item);
        match self.bound {
            Bound::Lower => Some(lower),
            Bound::Capacity => capacity,
        }
    }

    /// The least and the most that this bound can be, so that 0 ≤ l ≤ c still holds.
    pub fn allowed_in(self, network: &Network) -> [Millionths; 2] {
        let (lower, capacity) = bounds_of(network, self.item);
        match self.bound {
            Bound::Lower => [0, capacity.unwrap_or(LARGEST_BOUND)],
            Bound::Capacity => [lower, LARGEST_BOUND.max(lower)],
        }
    }

    /// A lower bound needs a direction, so an undirected edge has none, and nor has a node that flow passes on one.
    pub fn exists_in(self, network: &Network) -> bool {
        match (self.bound, self.item) {
            (Bound::Capacity, _) => true,
            (Bound::Lower, Item::Arc(arc)) => !network.arcs[arc].is_undirected,
            (Bound::Lower, Item::Node(node)) => {
                let is_edge_at_node = |arc: &Arc| arc.is_undirected && (arc.from == node || arc.to == node);
                network.is_terminal(node) || !network.arcs.iter().any(is_edge_at_node)
            }
        }
    }

    /// This bound if it exists, and otherwise the capacity of the same arc or node.
    pub fn or_capacity(self, network: &Network) -> Self {
        if self.exists_in(network) { self } else { Self { bound: Bound::Capacity, ..self } }
    }

    pub fn set_in(self, network: &mut Network, amount: Amount) {
        match (self.bound, self.item) {
            (Bound::Lower, Item::Arc(arc)) => network.arcs[arc].lower = amount,
            (Bound::Capacity, Item::Arc(arc)) => network.arcs[arc].capacity = Some(amount),
            (Bound::Lower, Item::Node(node)) => network.nodes[node].terms.lower = amount,
            (Bound::Capacity, Item::Node(node)) => network.nodes[node].terms.capacity = Some(amount),
        }
    }
}

/// The lower bound and the capacity of an arc or a node.
pub fn bounds_of(network: &Network, item: Item) -> (Millionths, Option<Millionths>) {
    let (lower, capacity) = match item {
        Item::Arc(arc) => (network.arcs[arc].lower, network.arcs[arc].capacity),
        Item::Node(node) => (network.nodes[node].terms.lower, network.nodes[node].terms.capacity),
    };
    (lower.millionths(), capacity.map(Amount::millionths))
}

/// All whose bounds can be tried: the arcs, and then the nodes that have bounds.
pub fn bounded_items(network: &Network) -> impl Iterator<Item = Item> {
    let nodes = network.node_ids().filter(|&node| network.nodes[node].terms.is_bounded());
    network.arc_ids().map(Item::Arc).chain(nodes.map(Item::Node))
}

/// The number as it is written on the page.
pub fn written(amount: Millionths) -> String {
    Amount::from_millionths(amount).map_or_else(|| (amount / ONE).to_string(), Amount::typeset)
}

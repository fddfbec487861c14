//! What each node and arc of a plain network stands for, and so what its flows and sets mean in the problem as stated.

use std::cmp::Ordering;

use crate::network::{Amount, ArcId, Fault, Item, Network, NodeId};
use crate::solver::choices::Goal;

/// What a node of the plain network stands for. The ids are those of the problem as stated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeOrigin {
    /// The node itself, or if that is split, the half that arcs enter.
    Stated(NodeId),
    /// The half of a split node that arcs leave.
    Exit(NodeId),
    CommonSource,
    CommonSink,
}

/// What an arc of the plain network stands for. The ids are those of the problem as stated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArcOrigin {
    Stated(ArcId),
    /// The other direction of an undirected edge.
    Opposite(ArcId),
    /// All that passes through a split node.
    Through(NodeId),
    /// What a source sends, a supply, or the routes of a cover that start at the node.
    FromSource(NodeId),
    /// What a sink receives, a demand, or the routes of a cover that stop at the node.
    ToSink(NodeId),
}

/// A set of nodes in the problem as stated. Its border can pass through a node that has bounds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StatedSet {
    /// The nodes whose arcs enter them inside the set.
    pub inside: Vec<NodeId>,
    /// The nodes that are entered on one side of the border, and left on the other.
    pub through: Vec<NodeId>,
}

/// A set that shows that no flow is feasible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StatedWitness {
    pub set: StatedSet,
    /// Whether more must leave it than can enter. Otherwise more must enter than can leave.
    pub lacks_flow: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Folding {
    pub stated_node_count: usize,
    pub stated_arc_count: usize,
    pub(super) added_nodes: Vec<NodeOrigin>,
    pub(super) added_arcs: Vec<ArcOrigin>,
    /// With supplies and no source or sink, the arcs for them have no lower bounds, and a maximum flow is to fill them.
    pub is_filled_by_maximum: bool,
    /// The sums of the supplies and of the demands, in millionths.
    pub(super) total_supply: i128,
    pub(super) total_demand: i128,
}

impl Folding {
    /// The folding before any construction. It is also that of a network that is plain already.
    pub fn of_nothing(stated: &Network) -> Self {
        let counted_nodes = if stated.cover.is_some() { &[] } else { stated.nodes.as_slice() };
        let supplies = counted_nodes.iter().map(|node| node.terms.supply.millionths());
        Self {
            stated_node_count: stated.nodes.len(),
            stated_arc_count: stated.arcs.len(),
            added_nodes: Vec::new(),
            added_arcs: Vec::new(),
            is_filled_by_maximum: stated.cover.is_none() && stated.sources.is_empty() && stated.sinks.is_empty(),
            total_supply: supplies.clone().map(|supply| supply.max(0)).sum(),
            total_demand: supplies.map(|supply| (-supply).max(0)).sum(),
        }
    }

    /// The goal in the plain network, for the one that the problem [poses](Goal::posed_by).
    pub fn plain_goal(&self, posed: Goal) -> Goal {
        if self.is_filled_by_maximum { Goal::Maximum } else { posed }
    }

    pub fn plain_node_count(&self) -> usize {
        self.stated_node_count + self.added_nodes.len()
    }

    pub fn node_origin(&self, node: NodeId) -> NodeOrigin {
        match node.index().checked_sub(self.stated_node_count) {
            Some(place) => self.added_nodes[place],
            None => NodeOrigin::Stated(node),
        }
    }

    pub fn arc_origin(&self, arc: ArcId) -> ArcOrigin {
        match arc.index().checked_sub(self.stated_arc_count) {
            Some(place) => self.added_arcs[place],
            None => ArcOrigin::Stated(arc),
        }
    }

    /// The added arcs, each with its id in the plain network.
    pub fn added_arcs(&self) -> impl Iterator<Item = (ArcId, ArcOrigin)> {
        (self.stated_arc_count..).map(ArcId::new).zip(self.added_arcs.iter().copied())
    }

    /// The added nodes, each with its id in the plain network.
    pub fn added_nodes(&self) -> impl Iterator<Item = (NodeId, NodeOrigin)> {
        (self.stated_node_count..).map(NodeId::new).zip(self.added_nodes.iter().copied())
    }

    /// For each stated node, the node of the plain network that its arcs leave.
    pub fn exits(&self) -> Vec<NodeId> {
        let mut exits: Vec<NodeId> = NodeId::all(self.stated_node_count).collect();
        for (added, origin) in self.added_nodes() {
            if let NodeOrigin::Exit(node) = origin {
                exits[node] = added;
            }
        }
        exits
    }

    /// For each stated arc, the opposite arc that it has been given, if it is undirected.
    pub fn opposites(&self) -> Vec<Option<ArcId>> {
        let mut opposites = vec![None; self.stated_arc_count];
        for (added, origin) in self.added_arcs() {
            if let ArcOrigin::Opposite(edge) = origin {
                opposites[edge] = Some(added);
            }
        }
        opposites
    }

    /// The stated node that `node` is, or is a half of.
    pub fn stated_node(&self, node: NodeId) -> Option<NodeId> {
        match self.node_origin(node) {
            NodeOrigin::Stated(node) | NodeOrigin::Exit(node) => Some(node),
            NodeOrigin::CommonSource | NodeOrigin::CommonSink => None,
        }
    }

    /// The stated arc that `arc` is, or the stated node whose terms it carries.
    pub fn stated_item_of_arc(&self, arc: ArcId) -> Item {
        match self.arc_origin(arc) {
            ArcOrigin::Stated(arc) | ArcOrigin::Opposite(arc) => Item::Arc(arc),
            ArcOrigin::Through(node) | ArcOrigin::FromSource(node) | ArcOrigin::ToSink(node) => Item::Node(node),
        }
    }

    /// A fault of the plain network, put at the stated node or arc that it comes from.
    pub fn stated_fault(&self, fault: Fault) -> Fault {
        let item = match fault.item {
            Some(Item::Node(node)) => self.stated_node(node).map(Item::Node),
            Some(Item::Arc(arc)) => Some(self.stated_item_of_arc(arc)),
            None => None,
        };
        Fault { item, ..fault }
    }

    /// The flow on each stated arc. What runs both ways on an undirected edge cancels.
    pub fn flow(&self, plain_flow: &[Amount]) -> Vec<Amount> {
        let mut flow = plain_flow[..self.stated_arc_count].to_vec();
        for (added, origin) in self.added_arcs() {
            if let ArcOrigin::Opposite(edge) = origin {
                flow[edge] =
                    Amount::saturating_from_millionths(flow[edge].millionths() - plain_flow[added].millionths());
            }
        }
        flow
    }

    /// All that the stated sources send. The common source sends the supplies as well.
    pub fn value(&self, plain_value: Amount) -> Amount {
        if self.is_filled_by_maximum {
            return Amount::ZERO;
        }
        Amount::saturating_from_millionths(plain_value.millionths() - self.total_supply)
    }

    /// The stated form of a set, given by whether each node of the plain network `is_inside` it.
    pub fn set(&self, is_inside: &[bool]) -> StatedSet {
        let nodes = NodeId::all(self.stated_node_count);
        let exits = self.exits();
        StatedSet {
            inside: nodes.clone().filter(|&node| is_inside[node]).collect(),
            through: nodes.filter(|&node| is_inside[node] != is_inside[exits[node]]).collect(),
        }
    }

    /// The stated form of a witness in the `plain` network. One that holds the sink holds the source too, and what is
    /// forced into it is forced out of the other nodes, so those are taken.
    pub fn witness(&self, plain: &Network, is_inside: &[bool]) -> StatedWitness {
        self.one_side(is_inside, plain.first_sink().is_some_and(|sink| is_inside[sink]))
    }

    /// If a maximum flow of `plain_value` was to fill the supplies and the demands and has not, the side of its cut
    /// that shows why: the source's side cannot get rid of its supplies, and the other cannot meet its demands.
    pub fn witness_of_unfilled(&self, plain_value: Amount, is_in_cut: &[bool]) -> Option<StatedWitness> {
        if !self.is_filled_by_maximum || plain_value.millionths() >= self.total_supply.max(self.total_demand) {
            return None;
        }
        let nodes_in_cut = is_in_cut[..self.stated_node_count].iter().filter(|&&is_inside| is_inside).count();
        let lacks_flow = match self.total_demand.cmp(&self.total_supply) {
            Ordering::Greater => true,
            Ordering::Less => false,
            // Both sides show it, and the smaller is the easier to see.
            Ordering::Equal => 2 * nodes_in_cut > self.stated_node_count,
        };
        Some(self.one_side(is_in_cut, lacks_flow))
    }

    /// The set itself, or if the witness `lacks_flow`, all the other nodes.
    fn one_side(&self, is_inside: &[bool], lacks_flow: bool) -> StatedWitness {
        let is_in_witness: Vec<bool> = is_inside.iter().map(|&is_inside| is_inside != lacks_flow).collect();
        StatedWitness { set: self.set(&is_in_witness), lacks_flow }
    }
}

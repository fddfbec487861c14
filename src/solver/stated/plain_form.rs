//! Makes the constructions, and so the plain network of a problem as stated.

use foldhash::HashSet;

use super::construction::Construction;
use super::folding::{ArcOrigin, Folding, NodeOrigin};
use crate::error::Result;
use crate::network::{Amount, Arc, ArcId, Cover, Fault, Network, NodeId, NodeTerms, mended_name, refusal};

/// The network with one source, one sink and bounds on arcs alone that stands for the problem stated in `network`.
///
/// The nodes and arcs keep their places, and what is added comes after them. A node `v` with bounds is split into `v`
/// and `v′`, an undirected edge gets an opposite arc, and a common source and sink are added where they are needed.
/// [`trace`](crate::trace) follows a run on this network. [`solve`](crate::solve) uses it too, but answers in the terms
/// of `network`.
///
/// ```
/// use minflow::{NetworkBuilder, plain_network};
///
/// let stated = NetworkBuilder::new("s", "t").arc("s", "a", 0, 5).arc("a", "t", 0, 6).node_bounds("a", 0, 2).build();
/// let plain = plain_network(&stated)?;
/// assert!(plain.arcs().map(|arc| [arc.from, arc.to]).eq([["s", "a"], ["a′", "t"], ["a", "a′"]]));
/// # Ok::<(), minflow::Error>(())
/// ```
///
/// # Errors
/// If `network` has a fault that keeps it from being solved.
pub fn plain_network(network: &Network) -> Result<Network> {
    Ok(PlainForm::of(network).map_err(|faults| refusal(network, &faults))?.network)
}

/// A problem after some or all of its constructions. Nodes and arcs keep their ids, and added ones come after them.
#[derive(Clone, Debug, PartialEq)]
pub struct PlainForm {
    /// Added nodes have no position.
    pub network: Network,
    pub folding: Folding,
}

impl PlainForm {
    /// The plain network of the `stated` problem, with the starting flow that stands for any given one.
    pub fn of(stated: &Network) -> std::result::Result<Self, Vec<Fault>> {
        let faults = stated.faults();
        if !faults.is_empty() {
            return Err(faults);
        }
        let mut form = Self::after(stated, &Construction::all_for(stated));
        if stated.has_given_flow() && stated.cover.is_none() {
            let given: Vec<Amount> = stated.arcs.iter().map(Arc::given_flow).collect();
            for (arc, flow) in form.network.arcs.iter_mut().zip(form.folding.unfolded_flow(stated, &given)) {
                arc.flow = Some(flow);
            }
        }
        Ok(form)
    }

    /// The `stated` problem after these of its [`Construction::all_for`], with no starting flow. Whatever they do not
    /// replace is still stated.
    pub fn after(stated: &Network, constructions: &[Construction]) -> Self {
        let mut constructor = Constructor::new(stated);
        for &construction in constructions {
            match construction {
                Construction::Require(cover) => constructor.require(cover),
                Construction::TwoArcs(edge) => constructor.make_two_arcs(edge),
                Construction::Split(node) => constructor.split(node),
                Construction::CommonSource => constructor.add_common_source(),
                Construction::CommonSink => constructor.add_common_sink(),
            }
        }
        constructor.finish()
    }
}

struct Constructor<'a> {
    stated: &'a Network,
    network: Network,
    folding: Folding,
    taken_names: HashSet<String>,
}

impl<'a> Constructor<'a> {
    fn new(stated: &'a Network) -> Self {
        let mut network = stated.clone();
        for arc in &mut network.arcs {
            arc.flow = None;
        }
        Self {
            stated,
            network,
            folding: Folding::of_nothing(stated),
            taken_names: stated.nodes().map(Into::into).collect(),
        }
    }

    fn require(&mut self, cover: Cover) {
        let (on_nodes, on_arcs) = match cover {
            Cover::Nodes => (Amount::whole(1), Amount::ZERO),
            Cover::Arcs => (Amount::ZERO, Amount::whole(1)),
        };
        for node in &mut self.network.nodes {
            node.terms = NodeTerms { lower: on_nodes, ..NodeTerms::FREE };
        }
        for arc in &mut self.network.arcs {
            *arc = Arc { lower: on_arcs, ..Arc::free(arc.from, arc.to) };
        }
        self.network.sources.clear();
        self.network.sinks.clear();
        self.network.cover = None;
    }

    fn make_two_arcs(&mut self, edge: ArcId) {
        self.network.arcs[edge].is_undirected = false;
        let arc = self.network.arcs[edge];
        self.add_arc(Arc { from: arc.to, to: arc.from, ..arc }, ArcOrigin::Opposite(edge));
    }

    fn split(&mut self, node: NodeId) {
        let exit = self.add_node(&format!("{}′", self.stated.name(node)), NodeOrigin::Exit(node));
        let arc = self.take_bounds(node, Arc::free(node, exit));
        self.add_arc(arc, ArcOrigin::Through(node));
    }

    fn add_common_source(&mut self) {
        let source = self.add_node(&self.name_of_common("s"), NodeOrigin::CommonSource);
        for node in self.stated.node_ids() {
            let arc = Arc::free(source, node);
            if self.network.is_source(node) {
                let arc = self.take_bounds(node, arc);
                self.add_arc(arc, ArcOrigin::FromSource(node));
            } else if self.network.nodes[node].terms.has_supply() {
                let arc = self.take_supply(node, arc);
                self.add_arc(arc, ArcOrigin::FromSource(node));
            }
        }
        for node in self.ends_of_routes(|arc| arc.to) {
            self.add_arc(Arc::free(source, node), ArcOrigin::FromSource(node));
        }
        self.network.set_only_source(source);
    }

    fn add_common_sink(&mut self) {
        let sink = self.add_node(&self.name_of_common("t"), NodeOrigin::CommonSink);
        for node in self.stated.node_ids() {
            let arc = Arc::free(node, sink);
            if self.network.is_sink(node) {
                let arc = self.take_bounds(node, arc);
                self.add_arc(arc, ArcOrigin::ToSink(node));
            } else if self.network.nodes[node].terms.has_demand() {
                let arc = self.take_supply(node, arc);
                self.add_arc(arc, ArcOrigin::ToSink(node));
            }
        }
        for node in self.ends_of_routes(|arc| arc.from) {
            self.add_arc(Arc::free(node, sink), ArcOrigin::ToSink(node));
        }
        self.network.set_only_sink(sink);
    }

    /// In a cover, the nodes that are not this `end` of any arc. A route can be made longer at no cost, so it may as
    /// well start where no arc enters, and stop where none leaves.
    fn ends_of_routes(&self, end: fn(&Arc) -> NodeId) -> Vec<NodeId> {
        if self.stated.cover.is_none() {
            return Vec::new();
        }
        let mut goes_on = vec![false; self.stated.nodes.len()];
        for arc in &self.stated.arcs {
            goes_on[end(arc)] = true;
        }
        self.stated.node_ids().filter(|&node| !goes_on[node]).collect()
    }

    /// Moves the bounds of `node` to `arc`.
    fn take_bounds(&mut self, node: NodeId, arc: Arc) -> Arc {
        let terms = &mut self.network.nodes[node].terms;
        let bounded = Arc { lower: terms.lower, capacity: terms.capacity, ..arc };
        *terms = NodeTerms { supply: terms.supply, ..NodeTerms::FREE };
        bounded
    }

    /// Moves the supply or the demand of `node` to `arc`, which must then be full. Its lower bound sees to that, unless
    /// a maximum flow is to.
    fn take_supply(&mut self, node: NodeId, arc: Arc) -> Arc {
        let amount = std::mem::replace(&mut self.network.nodes[node].terms.supply, Amount::ZERO).magnitude();
        let lower = if self.folding.is_filled_by_maximum { Amount::ZERO } else { amount };
        Arc { lower, capacity: Some(amount), ..arc }
    }

    /// The usual `letter` of a source or a sink, or if a node has that, the letter and a zero.
    fn name_of_common(&self, letter: &str) -> String {
        if self.taken_names.contains(letter) { format!("{letter}0") } else { letter.to_owned() }
    }

    fn add_node(&mut self, wanted_name: &str, origin: NodeOrigin) -> NodeId {
        let name = mended_name(wanted_name, |name| self.taken_names.contains(name));
        self.taken_names.insert(name.clone());
        self.folding.added_nodes.push(origin);
        self.network.push_node(name, None)
    }

    fn add_arc(&mut self, arc: Arc, origin: ArcOrigin) {
        self.folding.added_arcs.push(origin);
        self.network.arcs.push(arc);
    }

    /// Moves all that leaves a split node to its exit. That is done last, since it takes a pass over all the arcs.
    fn finish(self) -> PlainForm {
        let Self { mut network, folding, .. } = self;
        let exits = folding.exits();
        for id in network.arc_ids() {
            let arc = &mut network.arcs[id];
            if !matches!(folding.arc_origin(id), ArcOrigin::Through(_)) && arc.from.index() < exits.len() {
                arc.from = exits[arc.from];
            }
        }
        for (node, &exit) in NodeId::all(exits.len()).zip(&exits) {
            if network.nodes[node].terms.has_demand() {
                let demand = std::mem::replace(&mut network.nodes[node].terms.supply, Amount::ZERO);
                network.nodes[exit].terms.supply = demand;
            }
        }
        PlainForm { network, folding }
    }
}

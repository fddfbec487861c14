//! An outcome together with what follows from it, by the names of the network's nodes.

use super::components::Components;
use super::cuts::{Bound, InCuts, Membership, OptimalCuts};
use super::flow_graph::FlowGraph;
use super::ranges::{FlowRange, RangeFinder, is_unique};
use super::strands::{Strand, Strands};
use crate::error::Result;
use crate::network::{Amount, ArcId, Network, NodeId};
use crate::solver::proof::{least_net_inflow, membership};
use crate::solver::{Goal, Options, Outcome, solve_for};

/// Solves `network` as [`solve_for`] does, and prepares to say more about the answer. That adds O(n + m) time.
///
/// ```
/// use minflow::{Goal, InCuts, NetworkBuilder, Options, explain};
///
/// let network = NetworkBuilder::new("s", "t").arc("s", "a", 2, 7).arc("a", "t", 2, 9).build();
/// let explained = explain(&network, Goal::Minimum, Options::default())?;
/// assert!(explained.routes().map(|route| route.path).eq([["s", "a", "t"]]));
/// assert!(explained.cuts().eq([vec!["s"], vec!["s", "a"]]));
/// assert!(explained.arcs_in_cuts().eq([InCuts::Some, InCuts::Some]));
/// assert!(explained.is_flow_unique());
/// # Ok::<(), minflow::Error>(())
/// ```
///
/// # Errors
/// As for [`solve_for`].
pub fn explain(network: &Network, goal: Goal, options: Options) -> Result<Explained<'_>> {
    let outcome = solve_for(network, goal, options)?;
    let facts = outcome.solution().and_then(|solution| FlowFacts::of(network, goal, &solution.flow));
    Ok(Explained { network, outcome, facts })
}

/// What is known of one flow that answers a goal, by the ids of nodes and arcs.
#[derive(Clone, Debug, PartialEq)]
pub struct FlowFacts {
    pub goal: Goal,
    pub graph: FlowGraph,
    /// The value of the flow, in units.
    value: i64,
    pub cuts: Option<OptimalCuts>,
    /// For the goal of a feasible flow, this is the graph in which the value is free to change.
    freed_graph: Option<FlowGraph>,
    /// The components of that graph if there is one, and otherwise of the first.
    components: Components,
}

impl FlowFacts {
    /// `flow` must answer the `goal`. Gives `None` if the network has no source or no sink.
    pub fn of(network: &Network, goal: Goal, flow: &[Amount]) -> Option<Self> {
        let graph = FlowGraph::new(network, [network.first_source()?, network.first_sink()?], flow);
        let freed_graph = if goal == Goal::Feasible { Some(graph.with_free_value()) } else { None };
        let components = Components::of(freed_graph.as_ref().unwrap_or(&graph));
        Some(Self {
            cuts: OptimalCuts::of(&graph, &components, goal),
            goal,
            value: graph.value(),
            graph,
            freed_graph,
            components,
        })
    }

    /// The graph whose cycles lead to the other flows that answer the goal.
    fn graph_of_changes(&self) -> &FlowGraph {
        self.freed_graph.as_ref().unwrap_or(&self.graph)
    }

    pub fn strands(&self) -> Strands<'_> {
        Strands::of(&self.graph)
    }

    pub fn in_cuts(&self, arc: ArcId) -> InCuts {
        let arc = &self.graph.arcs[arc];
        self.cuts.as_ref().map_or(InCuts::None, |cuts| cuts.parting(arc.from, arc.to))
    }

    /// The bound of `arc` that is a term of every optimal cut, if easing it betters the value.
    pub fn binding_bound(&self, arc: ArcId) -> Option<Bound> {
        let membership = &self.cuts.as_ref()?.membership;
        let arc = &self.graph.arcs[arc];
        let is_leaving = match (membership[arc.from], membership[arc.to]) {
            (Membership::Always, Membership::Never) => true,
            (Membership::Never, Membership::Always) => false,
            _ => return None,
        };
        let bound = match (self.goal, is_leaving) {
            (Goal::Minimum, true) | (Goal::Maximum, false) => Bound::Lower,
            _ => Bound::Capacity,
        };
        // Neither a lower bound nor a minimum goes below 0.
        let is_at_floor = (bound == Bound::Lower && arc.lower == 0) || (self.goal == Goal::Minimum && self.value == 0);
        if is_at_floor { None } else { Some(bound) }
    }

    pub fn range_finder(&self) -> RangeFinder<'_> {
        RangeFinder::new(self.graph_of_changes(), &self.components)
    }

    pub fn is_flow_unique(&self) -> bool {
        is_unique(self.graph_of_changes(), &self.components)
    }
}

/// A part of a flow that keeps together: a route from the source to the sink, or a cycle.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FlowRoute<'a> {
    /// The nodes that it passes. A cycle ends with the node that it begins with.
    pub path: Vec<&'a str>,
    /// The places of its arcs in the network's list, which tell parallel arcs apart.
    pub arcs: Vec<usize>,
    /// How much it carries.
    pub amount: Amount,
}

/// What [`explain`] found. Where the outcome has no flow, all its lists are empty.
#[derive(Clone, Debug)]
pub struct Explained<'a> {
    network: &'a Network,
    outcome: Outcome,
    facts: Option<FlowFacts>,
}

impl<'a> Explained<'a> {
    /// The answer itself, with its proof.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// Routes from the source to the sink, whose amounts add up to the value. With the [cycles](Self::cycles), they
    /// make up the flow. There is at most one more of them than there are arcs, and each is found when it is asked for.
    pub fn routes(&self) -> impl Iterator<Item = FlowRoute<'a>> {
        self.facts.iter().flat_map(|facts| self.strands(facts, false))
    }

    /// The cycles that are left of the flow when the [routes](Self::routes) are taken away.
    pub fn cycles(&self) -> impl Iterator<Item = FlowRoute<'a>> {
        // Finding the cycles means walking all the routes, which is worth avoiding where there can be none.
        let with_cycles = self.facts.iter().filter(|facts| facts.graph.has_cycle_of_flow());
        with_cycles.flat_map(|facts| self.strands(facts, true))
    }

    fn strands(&self, facts: &FlowFacts, are_cycles: bool) -> impl Iterator<Item = FlowRoute<'a>> {
        let strands = facts.strands().filter(move |strand| strand.is_cycle == are_cycles);
        strands.map(|Strand { arcs, amount, .. }| {
            let first = self.network.arcs[arcs[0]].from;
            let nodes = std::iter::once(first).chain(arcs.iter().map(|&arc| self.network.arcs[arc].to));
            FlowRoute {
                path: nodes.map(|node| self.network.name(node)).collect(),
                arcs: arcs.iter().map(|arc| arc.index()).collect(),
                amount: facts.graph.scale.amount(amount),
            }
        })
    }

    fn optimal_cuts(&self) -> Option<&OptimalCuts> {
        self.facts.as_ref()?.cuts.as_ref()
    }

    fn names(&self, nodes: Vec<NodeId>) -> Vec<&'a str> {
        nodes.into_iter().map(|node| self.network.name(node)).collect()
    }

    /// The nodes that are on the source's side of every optimal cut. It is empty if there is no such cut, as for a
    /// minimum that is 0 only because it may not be negative.
    pub fn smallest_cut(&self) -> Vec<&'a str> {
        self.names(self.optimal_cuts().map(OptimalCuts::smallest).unwrap_or_default())
    }

    /// The nodes that are on the source's side of any optimal cut.
    pub fn largest_cut(&self) -> Vec<&'a str> {
        self.names(self.optimal_cuts().map(OptimalCuts::largest).unwrap_or_default())
    }

    /// The source's side of every optimal cut, from the smallest to the largest. There can be exponentially many, so
    /// take only as many as you need. Each takes O(n + m) time.
    pub fn cuts(&self) -> impl Iterator<Item = Vec<&'a str>> {
        self.optimal_cuts().into_iter().flat_map(OptimalCuts::all).map(|nodes| self.names(nodes))
    }

    /// For each arc, how many of the optimal cuts it crosses.
    pub fn arcs_in_cuts(&self) -> impl Iterator<Item = InCuts> {
        self.facts.iter().flat_map(|facts| self.network.arc_ids().map(|arc| facts.in_cuts(arc)))
    }

    /// For each arc, the bound that holds the value back, if it has one. Easing that bound alone by the network's
    /// smallest decimal unit, which is 1 for whole numbers, lowers a minimum or raises a maximum by as much.
    pub fn binding_bounds(&self) -> impl Iterator<Item = Option<Bound>> {
        self.facts.iter().flat_map(|facts| self.network.arc_ids().map(|arc| facts.binding_bound(arc)))
    }

    /// For each arc, the least and the most that it carries in any flow that answers the goal. Each takes up to two
    /// maximum flows, and is found when it is asked for.
    pub fn flow_ranges(&self) -> impl Iterator<Item = FlowRange> {
        self.facts.iter().flat_map(|facts| {
            let mut finder = facts.range_finder();
            self.network.arc_ids().map(move |arc| finder.range(arc))
        })
    }

    /// Whether just one flow answers the goal. It takes O(m) time.
    pub fn is_flow_unique(&self) -> bool {
        self.facts.as_ref().is_some_and(FlowFacts::is_flow_unique)
    }

    /// If no flow is feasible, by how much the lower bounds into the witness exceed the capacities out of it. Those
    /// bounds must give by at least that much.
    pub fn shortfall(&self) -> Option<Amount> {
        let Outcome::Infeasible { witness } = &self.outcome else { return None };
        Amount::from_millionths(least_net_inflow(self.network, &membership(self.network, witness))?)
    }
}

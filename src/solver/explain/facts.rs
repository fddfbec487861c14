//! What follows from one flow of a plain network, by the ids of its nodes and arcs.

use super::components::Components;
use super::cuts::{Bound, InCuts, Membership, OptimalCuts};
use super::edges::without_idle_cycles;
use super::flow_graph::FlowGraph;
use super::ranges::{RangeFinder, is_unique};
use super::strands::Strands;
use crate::network::{Amount, ArcId, Network};
use crate::solver::Goal;
use crate::solver::stated::folding::{ArcOrigin, Folding};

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

    /// Like [`Self::is_flow_unique`], for the problem as stated, where the network is the plain one of this `folding`.
    pub fn is_stated_flow_unique(&self, folding: &Folding) -> bool {
        if !folding.added_arcs().any(|(_, origin)| matches!(origin, ArcOrigin::Opposite(_))) {
            return self.is_flow_unique();
        }
        let graph = without_idle_cycles(self.graph_of_changes(), folding);
        is_unique(&graph, &Components::of(&graph))
    }
}

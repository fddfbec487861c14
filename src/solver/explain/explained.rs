//! An outcome together with what follows from it, by the names of the network's nodes.

use super::cuts::{Bound, InCuts, OptimalCuts};
use super::facts::FlowFacts;
use super::ranges::FlowRange;
use super::strands::Strand;
use crate::error::Result;
use crate::network::{Amount, ArcId, Cover, Item, Network, NodeId, refusal};
use crate::solver::proof::least_net_inflow;
use crate::solver::stated::folding::{ArcOrigin, Folding, StatedSet};
use crate::solver::stated::plain_form::PlainForm;
use crate::solver::stated::solve::by_fast_path;
use crate::solver::{Goal, Options, Outcome, solve_for, stated};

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
    if !network.is_plain() {
        return explain_stated(network, goal, options);
    }
    let outcome = solve_for(network, goal, options)?;
    let facts = outcome.solution().and_then(|solution| FlowFacts::of(network, goal, &solution.flow));
    Ok(Explained { network, folding: Folding::of_nothing(network), outcome, facts })
}

fn explain_stated(network: &Network, goal: Goal, options: Options) -> Result<Explained<'_>> {
    let form = PlainForm::of(network).map_err(|faults| refusal(network, &faults))?;
    let outcome = match by_fast_path(network, goal, options) {
        Some(outcome) => outcome,
        None => form.solve(network, goal, options)?,
    };
    let PlainForm { network: plain, folding } = form;
    let plain_goal = folding.plain_goal(goal.posed_by(network));
    let mut facts = outcome
        .solution()
        .and_then(|solution| FlowFacts::of(&plain, plain_goal, &folding.unfolded_flow(network, &solution.flow)));
    if folding.is_filled_by_maximum
        && let Some(facts) = &mut facts
    {
        // The maximum is only a means to a feasible flow, so its cuts say nothing about the problem.
        facts.cuts = None;
    }
    Ok(Explained { network, folding, outcome, facts })
}

/// As many nodes or arcs as a cover has routes. No route can pass two of them, so no cover has fewer routes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Antichain<'a> {
    /// The names of the nodes.
    Nodes(Vec<&'a str>),
    /// The places of the arcs in the network's list.
    Arcs(Vec<usize>),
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
    folding: Folding,
    outcome: Outcome,
    /// The facts of the flow in the plain network.
    facts: Option<FlowFacts>,
}

impl<'a> Explained<'a> {
    /// The answer itself, with its proof.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// Routes from the source to the sink, whose amounts add up to the value. With the [cycles](Self::cycles), they
    /// make up the flow. There is at most one more of them than there are arcs, and each is found when it is asked for.
    ///
    /// A route may also begin at a supply and end at a demand, and the amounts then add up to the value and the
    /// supplies.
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
        strands.map(|strand| self.stated_route(facts, &strand))
    }

    /// A `strand` of the plain network without the nodes and arcs that have been added to that.
    fn stated_route(&self, facts: &FlowFacts, strand: &Strand) -> FlowRoute<'a> {
        let name = |node| self.folding.stated_node(node).map(|node| self.network.name(node));
        let first_arc = &facts.graph.arcs[strand.arcs[0]];
        let mut path = Vec::from_iter(name(first_arc.from).or_else(|| name(first_arc.to)));
        let mut arcs = Vec::with_capacity(strand.arcs.len());
        for &arc in &strand.arcs {
            if let Item::Arc(stated) = self.folding.stated_item_of_arc(arc) {
                arcs.push(stated.index());
                path.extend(name(facts.graph.arcs[arc].to));
            }
        }
        FlowRoute { path, arcs, amount: facts.graph.scale.amount(strand.amount) }
    }

    /// For a cover, the proof that it has the fewest routes.
    pub fn antichain(&self) -> Option<Antichain<'a>> {
        let cut = self.stated_set(&self.optimal_cuts()?.smallest());
        Some(match self.network.cover? {
            Cover::Nodes => Antichain::Nodes(self.names(&cut.through)),
            Cover::Arcs => {
                let is_inside = |node| cut.inside.binary_search(&node).is_ok();
                let arcs = self.network.arcs.iter().enumerate();
                let leaving = arcs.filter(|(_, arc)| is_inside(arc.from) && !is_inside(arc.to));
                Antichain::Arcs(leaving.map(|(place, _)| place).collect())
            }
        })
    }

    fn optimal_cuts(&self) -> Option<&OptimalCuts> {
        self.facts.as_ref()?.cuts.as_ref()
    }

    fn stated_set(&self, plain_nodes: &[NodeId]) -> StatedSet {
        let mut is_inside = vec![false; self.folding.plain_node_count()];
        for &node in plain_nodes {
            is_inside[node] = true;
        }
        self.folding.set(&is_inside)
    }

    fn names(&self, nodes: &[NodeId]) -> Vec<&'a str> {
        nodes.iter().map(|&node| self.network.name(node)).collect()
    }

    /// The smallest and the largest optimal cut. Both are empty if there is none.
    fn extreme_cuts(&self) -> [StatedSet; 2] {
        let Some(cuts) = self.optimal_cuts() else { return Default::default() };
        [cuts.smallest(), cuts.largest()].map(|cut| self.stated_set(&cut))
    }

    fn stated_cuts(&self) -> impl Iterator<Item = StatedSet> {
        self.optimal_cuts().into_iter().flat_map(OptimalCuts::all).map(|nodes| self.stated_set(&nodes))
    }

    /// The nodes that are on the source's side of every optimal cut. It is empty if there is no such cut, as for a
    /// minimum that is 0 only because it may not be negative.
    pub fn smallest_cut(&self) -> Vec<&'a str> {
        let [smallest, _] = self.extreme_cuts();
        self.names(&smallest.inside)
    }

    /// The nodes that are on the source's side of any optimal cut.
    pub fn largest_cut(&self) -> Vec<&'a str> {
        let [_, largest] = self.extreme_cuts();
        self.names(&largest.inside)
    }

    /// For the smallest and then the largest cut, the nodes that its border passes through, as in
    /// [`Solution::cut_through`](crate::Solution::cut_through).
    pub fn extreme_cuts_through(&self) -> [Vec<&'a str>; 2] {
        self.extreme_cuts().map(|cut| self.names(&cut.through))
    }

    /// The source's side of every optimal cut, from the smallest to the largest. There can be exponentially many, so
    /// take only as many as you need. Each takes O(n + m) time.
    pub fn cuts(&self) -> impl Iterator<Item = Vec<&'a str>> {
        self.stated_cuts().map(|cut| self.names(&cut.inside))
    }

    /// For each of the [cuts](Self::cuts), the nodes that its border passes through. Two cuts can differ in these
    /// alone.
    pub fn cuts_through(&self) -> impl Iterator<Item = Vec<&'a str>> {
        self.stated_cuts().map(|cut| self.names(&cut.through))
    }

    /// Each stated arc, with the opposite arc that it has in the plain network if it is undirected.
    fn arcs_with_opposites(&self) -> impl Iterator<Item = (ArcId, Option<ArcId>)> + use<> {
        self.network.arc_ids().zip(self.folding.opposites())
    }

    /// For each arc, how many of the optimal cuts it crosses.
    pub fn arcs_in_cuts(&self) -> impl Iterator<Item = InCuts> {
        self.facts.iter().flat_map(|facts| {
            // An edge counts in a cut only by its capacity, so only in a direction in which it is full. Its other arc
            // can be parted just because the border runs through one of its ends.
            let in_cuts_if_full = |arc: ArcId| {
                let loaded = &facts.graph.arcs[arc];
                if loaded.capacity == Some(loaded.flow) { facts.in_cuts(arc) } else { InCuts::None }
            };
            self.arcs_with_opposites().map(move |(arc, opposite)| {
                let Some(opposite) = opposite else { return facts.in_cuts(arc) };
                match (in_cuts_if_full(arc), in_cuts_if_full(opposite)) {
                    (_, InCuts::All) => InCuts::All,
                    (InCuts::None, InCuts::Some) => InCuts::Some,
                    (in_cuts, _) => in_cuts,
                }
            })
        })
    }

    /// For each arc, the bound that holds the value back, if it has one. Easing that bound alone by the network's
    /// smallest decimal unit, which is 1 for whole numbers, lowers a minimum or raises a maximum by as much.
    pub fn binding_bounds(&self) -> impl Iterator<Item = Option<Bound>> {
        self.facts.iter().flat_map(|facts| {
            self.arcs_with_opposites()
                .map(|(arc, opposite)| self.binding_bound(facts, arc).or_else(|| self.binding_bound(facts, opposite?)))
        })
    }

    /// Like [`Self::binding_bounds`], for the bounds of each node.
    pub fn binding_node_bounds(&self) -> impl Iterator<Item = Option<Bound>> {
        self.facts.iter().flat_map(|facts| {
            let mut bounds = vec![None; self.network.nodes.len()];
            for (arc, origin) in self.folding.added_arcs() {
                let node = match origin {
                    ArcOrigin::Through(node) => node,
                    ArcOrigin::FromSource(node) | ArcOrigin::ToSink(node) if self.network.is_terminal(node) => node,
                    _ => continue,
                };
                bounds[node] = self.binding_bound(facts, arc);
            }
            bounds
        })
    }

    /// The bounds in the plain network of a cover are not the user's to ease.
    fn binding_bound(&self, facts: &FlowFacts, arc: ArcId) -> Option<Bound> {
        if self.network.cover.is_some() { None } else { facts.binding_bound(arc) }
    }

    /// For each arc, the least and the most that it carries in any flow that answers the goal. Each takes up to two
    /// maximum flows, and is found when it is asked for.
    pub fn flow_ranges(&self) -> impl Iterator<Item = FlowRange> {
        self.facts.iter().flat_map(|facts| {
            let mut finder = facts.range_finder();
            self.arcs_with_opposites().map(move |(arc, opposite)| match opposite {
                Some(opposite) => finder.range_of_edge(arc, opposite),
                None => finder.range(arc),
            })
        })
    }

    /// Whether just one flow answers the goal. It takes O(m) time.
    pub fn is_flow_unique(&self) -> bool {
        self.facts.as_ref().is_some_and(|facts| facts.is_stated_flow_unique(&self.folding))
    }

    /// If no flow is feasible, by how much the lower bounds into the witness exceed the capacities out of it. Those
    /// bounds must give by at least that much.
    pub fn shortfall(&self) -> Option<Amount> {
        if !self.network.is_plain() {
            return Amount::from_millionths(stated::proof::shortfall(self.network, &self.outcome)?);
        }
        let Outcome::Infeasible { witness, .. } = &self.outcome else { return None };
        Amount::from_millionths(least_net_inflow(self.network, &self.network.membership(witness))?)
    }
}

//! Checks an answer against a problem as stated. It does not use the reduction, so it cannot share that one's bugs.

use std::collections::HashSet;
use std::ops::{Add, Neg};

use crate::error::{Result, refuse};
use crate::network::{Amount, Arc, Cover, Item, Network, NodeId, NodeTerms, refusal};
use crate::solver::answer::{Outcome, Solution};
use crate::solver::choices::Goal;

pub fn verify(network: &Network, asked: Goal, outcome: &Outcome) -> Result<()> {
    let faults = network.faults();
    if !faults.is_empty() {
        refuse!(Unproven, "the problem has a fault: {}", refusal(network, &faults));
    }
    if let Some(solution) = outcome.solution()
        && flow_value(network, &solution.flow)? != solution.value.millionths()
    {
        refuse!(Unproven, "the value is not the flow's");
    }
    match (outcome, asked.posed_by(network)) {
        // With no source every feasible flow has the value 0, so it is optimal too.
        (Outcome::Feasible(_), Goal::Feasible) => Ok(()),
        (Outcome::Optimal(_), Goal::Feasible) if asked != Goal::Feasible => Ok(()),
        (Outcome::Optimal(solution), goal @ (Goal::Minimum | Goal::Maximum)) => check_cut(network, goal, solution),
        (Outcome::Infeasible { .. }, _) if shortfall(network, outcome).is_some_and(|amount| amount > 0) => Ok(()),
        (Outcome::Infeasible { .. }, _) => refuse!(Unproven, "the witness proves nothing"),
        (Outcome::Unbounded { path }, Goal::Maximum) => check_unlimited_path(network, path),
        (_, goal) => refuse!(Unproven, "that is no answer to the goal \"{goal}\""),
    }
}

/// The least and the most that some amount can be, in millionths. `None` is no limit.
#[derive(Clone, Copy)]
struct Interval {
    least: Option<i128>,
    most: Option<i128>,
}

impl Interval {
    const ZERO: Self = Self::exactly(0);

    const fn exactly(amount: i128) -> Self {
        Self { least: Some(amount), most: Some(amount) }
    }

    fn between(lower: Amount, capacity: Option<Amount>) -> Self {
        Self { least: Some(lower.millionths()), most: capacity.map(Amount::millionths) }
    }

    fn contains(self, amount: i128) -> bool {
        self.least.is_none_or(|least| least <= amount) && self.most.is_none_or(|most| amount <= most)
    }

    /// What this amount adds to the flow out of a set, if it goes from one place to another.
    fn out_of_set(self, starts_inside: bool, ends_inside: bool) -> Self {
        match (starts_inside, ends_inside) {
            (true, false) => self,
            (false, true) => -self,
            _ => Self::ZERO,
        }
    }
}

impl Add for Interval {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let sum = |one: Option<i128>, other: Option<i128>| Some(one? + other?);
        Self { least: sum(self.least, other.least), most: sum(self.most, other.most) }
    }
}

impl Neg for Interval {
    type Output = Self;

    fn neg(self) -> Self {
        Self { least: self.most.map(Neg::neg), most: self.least.map(Neg::neg) }
    }
}

/// What `arc` may carry in a direction in which it can be used.
fn arc_interval(network: &Network, arc: &Arc) -> Interval {
    match network.cover {
        Some(cover) => Interval::between(Amount::whole(i64::from(cover == Cover::Arcs)), None),
        None => Interval::between(arc.lower, arc.capacity),
    }
}

/// What may pass through `node`, or what it may send or receive if it is a source or a sink.
fn node_interval(network: &Network, node: NodeId) -> Interval {
    match network.cover {
        Some(cover) => Interval::between(Amount::whole(i64::from(cover == Cover::Nodes)), None),
        None => Interval::between(network.nodes[node].terms.lower, network.nodes[node].terms.capacity),
    }
}

/// Checks that `flow` keeps to all that is stated, and returns its value in millionths.
fn flow_value(network: &Network, flow: &[Amount]) -> Result<i128> {
    if flow.len() != network.arcs.len() {
        refuse!(Unproven, "there is not one flow for each arc");
    }
    let mut inflow = vec![0; network.nodes.len()];
    let mut outflow = vec![0; network.nodes.len()];
    for ((id, arc), flow) in network.arc_ids().zip(&network.arcs).zip(flow) {
        let runs_backwards = arc.is_undirected && flow.is_negative();
        let (tail, head, amount) =
            if runs_backwards { (arc.to, arc.from, -flow.millionths()) } else { (arc.from, arc.to, flow.millionths()) };
        if !arc_interval(network, arc).contains(amount) {
            refuse!(Unproven at network.place(Item::Arc(id)), "the flow is outside its bounds");
        }
        outflow[tail] += amount;
        inflow[head] += amount;
    }

    let mut value = 0;
    for node in network.node_ids() {
        let allowed = node_interval(network, node);
        let sent = outflow[node] - inflow[node];
        if network.cover.is_some() {
            // As many routes start here as are needed beyond those that arrive.
            value += (outflow[node].max(allowed.least.unwrap_or(0)) - inflow[node]).max(0);
            continue;
        }
        let supply = network.nodes[node].terms.supply.millionths();
        let bounded_amount = if network.is_source(node) {
            value += sent;
            sent
        } else if network.is_sink(node) {
            -sent
        } else if sent == supply {
            inflow[node].max(outflow[node])
        } else {
            refuse!(Unproven at network.place(Item::Node(node)), "the flow is not conserved");
        };
        if !allowed.contains(bounded_amount) {
            refuse!(Unproven at network.place(Item::Node(node)), "the flow is outside its bounds");
        }
    }
    Ok(value)
}

/// A set of nodes whose border may pass through some of them.
struct Sides<'a> {
    network: &'a Network,
    is_entry_inside: Vec<bool>,
    is_exit_inside: Vec<bool>,
}

impl<'a> Sides<'a> {
    fn of(network: &'a Network, inside: &[String], through: &[String]) -> Self {
        let is_entry_inside = network.membership(inside);
        let is_passed_through = network.membership(through);
        // The bounds of a source or a sink are not on what passes through it, so no border can.
        let is_whole = |node| network.cover.is_none() && network.is_terminal(node);
        let is_exit_inside = |node: NodeId| is_entry_inside[node] != (is_passed_through[node] && !is_whole(node));
        Self { network, is_exit_inside: network.node_ids().map(is_exit_inside).collect(), is_entry_inside }
    }

    /// The net flow out of the set, over arcs and through nodes.
    fn outflow(&self) -> Interval {
        let mut outflow = Interval::ZERO;
        for arc in &self.network.arcs {
            let carried = arc_interval(self.network, arc);
            outflow = outflow + carried.out_of_set(self.is_exit_inside[arc.from], self.is_entry_inside[arc.to]);
            if arc.is_undirected {
                outflow = outflow + carried.out_of_set(self.is_exit_inside[arc.to], self.is_entry_inside[arc.from]);
            }
        }
        for node in self.network.node_ids() {
            let passing = node_interval(self.network, node);
            outflow = outflow + passing.out_of_set(self.is_entry_inside[node], self.is_exit_inside[node]);
        }
        outflow
    }

    /// The supplies inside the set less its demands. A supply is added where a node is entered, and a demand is taken
    /// where it is left.
    fn net_supply(&self) -> Interval {
        let counts = |node: NodeId, terms: NodeTerms| {
            if terms.has_supply() { self.is_entry_inside[node] } else { self.is_exit_inside[node] }
        };
        let nodes = self.network.node_ids().zip(&self.network.nodes);
        let inside = nodes.filter(|&(id, node)| counts(id, node.terms));
        Interval::exactly(inside.map(|(_, node)| node.terms.supply.millionths()).sum())
    }

    /// What those of the `terminals` that are inside, or else outside, send or receive together.
    fn total_of(&self, terminals: impl IntoIterator<Item = &'a NodeId>, is_inside: bool) -> Interval {
        let counted = terminals.into_iter().filter(|&&node| self.is_entry_inside[node] == is_inside);
        counted.fold(Interval::ZERO, |total, &node| total + node_interval(self.network, node))
    }

    /// The values that the set allows. The sources inside it send what leaves it, and what its sinks and demands take,
    /// less its supplies. The sources outside add what they send.
    fn values(&self) -> Interval {
        let Network { sources, sinks, .. } = self.network;
        self.outflow() + -self.net_supply() + self.total_of(sinks, true) + self.total_of(sources, false)
    }

    /// What would pile up in the set. In a feasible flow that is 0.
    fn surplus(&self) -> Interval {
        let Network { sources, sinks, .. } = self.network;
        self.net_supply() + self.total_of(sources, true) + -self.total_of(sinks, true) + -self.outflow()
    }
}

/// The cut must allow no flow that is better than the solution's.
fn check_cut(network: &Network, goal: Goal, solution: &Solution) -> Result<()> {
    let sides = Sides::of(network, &solution.cut, &solution.cut_through);
    let bound = if network.cover.is_some() {
        // This is a number only if nothing enters the set, and then no route leaves it twice.
        sides.outflow().least
    } else if goal == Goal::Maximum {
        sides.values().most
    } else {
        sides.values().least
    };
    if bound != Some(solution.value.millionths()) {
        refuse!(Unproven, "the cut does not prove the value");
    }
    Ok(())
}

/// By how much the terms around the witness of an infeasible `outcome` must give, in millionths.
pub fn shortfall(network: &Network, outcome: &Outcome) -> Option<i128> {
    let Outcome::Infeasible { witness, witness_through, lacks_flow } = outcome else { return None };
    if network.cover.is_some() {
        return None;
    }
    let surplus = Sides::of(network, witness, witness_through).surplus();
    if *lacks_flow { (-surplus).least } else { surplus.least }
}

fn check_unlimited_path(network: &Network, path: &[String]) -> Result<()> {
    let mut unlimited_ways = HashSet::new();
    for arc in network.arcs().filter(|arc| arc.capacity.is_none()) {
        unlimited_ways.insert((arc.from, arc.to));
        if arc.is_undirected {
            unlimited_ways.insert((arc.to, arc.from));
        }
    }
    let has_unlimited_arcs = path.windows(2).all(|pair| unlimited_ways.contains(&(pair[0].as_str(), pair[1].as_str())));

    let is_on_path = network.membership(path);
    let has_limit = |node: NodeId| network.nodes[node].terms.capacity.is_some();
    let passes_a_limit =
        network.node_ids().any(|node| is_on_path[node] && has_limit(node) && !network.is_terminal(node));
    let unlimited_end = |name: Option<&String>| network.find(name?).filter(|&node| !has_limit(node));
    let starts_at_source = unlimited_end(path.first()).is_some_and(|node| network.is_source(node));
    let ends_at_sink = unlimited_end(path.last()).is_some_and(|node| network.is_sink(node));
    if !(starts_at_source && ends_at_sink && has_unlimited_arcs) || passes_a_limit {
        refuse!(Unproven, "the path does not lead from a source to a sink without meeting a limit");
    }
    Ok(())
}

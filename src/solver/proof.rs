//! Checks an answer against the network as written. It shares no code with the solvers, so it cannot share their bugs.

use std::collections::HashSet;

use super::{Answer, Goal, Outcome, Solution, stated};
use crate::error::{Result, refuse};
use crate::network::{Amount, Item, Network, NodeId};

/// Checks that `answer` proves itself: a feasible flow with a cut of the same value, or a set that cannot balance.
///
/// It takes O(n + m) time.
///
/// # Errors
/// Says what part of the proof fails.
pub fn verify(network: &Network, answer: &Answer) -> Result<()> {
    verify_for(network, Goal::Minimum, &answer.clone().into())
}

/// Like [`verify`], for any [`Goal`]. Of an unbounded outcome it checks the path, and not that some flow is feasible.
///
/// # Errors
/// Says what part of the proof fails.
pub fn verify_for(network: &Network, goal: Goal, outcome: &Outcome) -> Result<()> {
    if !network.is_plain() {
        return stated::proof::verify(network, goal, outcome);
    }
    let (Some(source), Some(sink)) = (network.first_source(), network.first_sink()) else {
        refuse!(Unproven, "there is no source or no sink")
    };
    let terminals = SourceAndSink { source, sink };
    if let Some(Solution { value, flow, .. }) = outcome.solution()
        && (flow_value(network, flow, terminals)? != value.millionths() || value.is_negative())
    {
        refuse!(Unproven, "the value is negative, or is not the flow's");
    }
    match (outcome, goal) {
        (Outcome::Feasible(_), Goal::Feasible) => Ok(()),
        (Outcome::Optimal(solution), Goal::Minimum | Goal::Maximum) => check_cut(network, terminals, goal, solution),
        (Outcome::Infeasible { witness, .. }, _) => check_witness(network, terminals, witness),
        (Outcome::Unbounded { path }, Goal::Maximum) => check_unlimited_path(network, path),
        _ => refuse!(Unproven, "that is no answer to the goal \"{goal}\""),
    }
}

#[derive(Clone, Copy)]
struct SourceAndSink {
    source: NodeId,
    sink: NodeId,
}

/// The cut must separate the source from the sink, and allow no flow that is better than the solution's.
fn check_cut(network: &Network, terminals: SourceAndSink, goal: Goal, solution: &Solution) -> Result<()> {
    // No value may be negative, so a minimum of 0 needs no cut.
    if goal == Goal::Minimum && solution.value == Amount::ZERO && solution.cut.is_empty() {
        return Ok(());
    }
    let is_inside = network.membership(&solution.cut);
    let bound = if goal == Goal::Maximum {
        least_net_inflow(network, &is_inside).map(|inflow| -inflow)
    } else {
        least_net_outflow(network, &is_inside)
    };
    let separates = is_inside[terminals.source] && !is_inside[terminals.sink];
    if !separates || bound != Some(solution.value.millionths()) {
        refuse!(Unproven, "the cut does not prove the value");
    }
    Ok(())
}

/// More must be forced into the witness than can leave it, and the sink must not be able to absorb the difference.
fn check_witness(network: &Network, terminals: SourceAndSink, witness: &[String]) -> Result<()> {
    let is_inside = network.membership(witness);
    let may_absorb_flow = is_inside[terminals.sink] && !is_inside[terminals.source];
    let must_absorb_flow = least_net_inflow(network, &is_inside).is_some_and(|inflow| inflow > 0);
    if may_absorb_flow || !must_absorb_flow {
        refuse!(Unproven, "the witness proves nothing");
    }
    Ok(())
}

fn check_unlimited_path(network: &Network, path: &[String]) -> Result<()> {
    let unlimited_arcs: HashSet<(&str, &str)> =
        network.arcs().filter(|arc| arc.capacity.is_none()).map(|arc| (arc.from, arc.to)).collect();
    let starts_at_source = path.first().map(String::as_str) == network.source();
    let ends_at_sink = path.last().map(String::as_str) == network.sink();
    let is_unlimited = path.windows(2).all(|pair| unlimited_arcs.contains(&(pair[0].as_str(), pair[1].as_str())));
    if !(starts_at_source && ends_at_sink && is_unlimited) {
        refuse!(Unproven, "the path does not lead from the source to the sink over unlimited arcs");
    }
    Ok(())
}

/// Checks that `flow` keeps to the bounds and is conserved, and returns its value in millionths.
fn flow_value(network: &Network, flow: &[Amount], SourceAndSink { source, sink }: SourceAndSink) -> Result<i128> {
    if flow.len() != network.arcs.len() {
        refuse!(Unproven, "there is not one flow for each arc");
    }
    let mut net_outflow = vec![0; network.nodes.len()];
    for ((id, arc), &flow) in network.arc_ids().zip(&network.arcs).zip(flow) {
        if flow < arc.lower || arc.capacity.is_some_and(|capacity| flow > capacity) {
            refuse!(Unproven at network.place(Item::Arc(id)), "the flow is outside its bounds");
        }
        net_outflow[arc.from] += flow.millionths();
        net_outflow[arc.to] -= flow.millionths();
    }
    match network.node_ids().find(|&node| node != source && node != sink && net_outflow[node] != 0) {
        Some(node) => refuse!(Unproven at network.place(Item::Node(node)), "the flow is not conserved"),
        None => Ok(net_outflow[source]),
    }
}

/// The least net flow that can leave a set of nodes, in millionths. It is the lower bounds of the leaving arcs less the
/// capacities of the entering arcs, or `None` if an entering arc is unlimited.
fn least_net_outflow(network: &Network, is_inside: &[bool]) -> Option<i128> {
    let mut outflow = 0;
    for arc in &network.arcs {
        if is_inside[arc.from] && !is_inside[arc.to] {
            outflow += arc.lower.millionths();
        } else if !is_inside[arc.from] && is_inside[arc.to] {
            outflow -= arc.capacity?.millionths();
        }
    }
    Some(outflow)
}

/// The least net flow that can enter a set of nodes, which is the least that can leave all the other nodes.
pub(super) fn least_net_inflow(network: &Network, is_inside: &[bool]) -> Option<i128> {
    let is_outside: Vec<bool> = is_inside.iter().map(|&inside| !inside).collect();
    least_net_outflow(network, &is_outside)
}

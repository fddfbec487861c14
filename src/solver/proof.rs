//! Checks an answer against the network as written. It shares no code with the solvers, so it cannot share their bugs.

use std::collections::HashSet;

use super::{Answer, Goal, Outcome, Solution};
use crate::error::{Result, refuse};
use crate::network::{Amount, Arc, Item, Network, NodeId};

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
    let (Some(source), Some(sink)) = (network.source, network.sink) else {
        refuse!(Unproven, "there is no source or no sink")
    };
    if let Some(Solution { value, flow, .. }) = outcome.solution()
        && (flow_value(network, flow, source, sink)? != value.millionths() || value.is_negative())
    {
        refuse!(Unproven, "the value is negative, or is not the flow's");
    }
    match (outcome, goal) {
        (Outcome::Feasible(_), Goal::Feasible) => {}
        (Outcome::Optimal(Solution { value, cut, .. }), Goal::Minimum) if *value == Amount::ZERO && cut.is_empty() => {}
        (Outcome::Optimal(Solution { value, cut, .. }), Goal::Minimum | Goal::Maximum) => {
            let inside = members(network, cut);
            let bound = match goal {
                Goal::Maximum => forced_across(network, &inside, false).map(|entering| -entering),
                _ => forced_across(network, &inside, true),
            };
            if !inside[source] || inside[sink] || bound != Some(value.millionths()) {
                refuse!(Unproven, "the cut does not prove the value");
            }
        }
        (Outcome::Infeasible { witness }, _) => {
            let inside = members(network, witness);
            if (inside[sink] && !inside[source]) || forced_across(network, &inside, false).is_none_or(|net| net <= 0) {
                refuse!(Unproven, "the witness proves nothing");
            }
        }
        (Outcome::Unbounded { path }, Goal::Maximum) => {
            let unlimited: HashSet<[&str; 2]> =
                network.arcs().filter(|arc| arc.capacity.is_none()).map(|arc| [arc.from, arc.to]).collect();
            let ends = [path.first(), path.last()].map(|end| end.map(String::as_str));
            if ends != [network.source(), network.sink()]
                || !path.windows(2).all(|pair| unlimited.contains(&[&*pair[0], &*pair[1]]))
            {
                refuse!(Unproven, "the path does not lead from the source to the sink over unlimited arcs");
            }
        }
        _ => refuse!(Unproven, "that is no answer to the goal \"{goal}\""),
    }
    Ok(())
}

fn members(network: &Network, names: &[String]) -> Vec<bool> {
    let names: HashSet<&String> = names.iter().collect();
    network.nodes.iter().map(|node| names.contains(&node.name)).collect()
}

fn flow_value(network: &Network, flow: &[Amount], source: NodeId, sink: NodeId) -> Result<i128> {
    if flow.len() != network.arcs.len() {
        refuse!(Unproven, "there is not one flow for each arc");
    }
    let mut surplus = vec![0; network.nodes.len()];
    for ((id, arc), &flow) in network.arc_ids().zip(&network.arcs).zip(flow) {
        if flow < arc.lower || arc.capacity.is_some_and(|capacity| flow > capacity) {
            refuse!(Unproven at network.place(Item::Arc(id)), "the flow is outside its bounds");
        }
        surplus[arc.from] += flow.millionths();
        surplus[arc.to] -= flow.millionths();
    }
    match network.node_ids().find(|&node| node != source && node != sink && surplus[node] != 0) {
        Some(node) => refuse!(Unproven at network.place(Item::Node(node)), "the flow is not conserved"),
        None => Ok(surplus[source]),
    }
}

/// The lower bounds that cross one way, less the capacities that cross the other; `None` if one of those is unlimited.
fn forced_across(network: &Network, inside: &[bool], leaving: bool) -> Option<i128> {
    let share = |arc: &Arc| match (inside[arc.from] == leaving, inside[arc.to] == leaving) {
        (true, false) => Some(arc.lower.millionths()),
        (false, true) => arc.capacity.map(|capacity| -capacity.millionths()),
        _ => Some(0),
    };
    network.arcs.iter().map(share).sum()
}

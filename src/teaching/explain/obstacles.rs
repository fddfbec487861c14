//! Why there is no flow of the kind that is wanted.

use super::Explanation;
use crate::network::{Amount, Network, NodeId};
use crate::solver::Witness;
use crate::teaching::wording::{crossing, names, pair, route};

pub fn explain_infeasible(network: &Network, Witness(nodes): &Witness) -> Explanation {
    let (enters, leaves) = crossing(network, nodes, false);
    let has_source_alone =
        network.source.is_some_and(|s| nodes.contains(&s)) && !network.sink.is_some_and(|t| nodes.contains(&t));
    let text = format!(
        "The lower bounds force at least {} into the set ⟦X = {{{}}}⟧, but the capacities let at most {} out of it. {}",
        enters.worked(),
        names(network, nodes),
        leaves.worked(),
        if has_source_alone {
            "The rest would have to end at the source, and the value may not be negative."
        } else if leaves.0.is_empty() {
            "No arc leaves ⟦X⟧ at all, and what enters must leave."
        } else {
            "What enters must leave, so ⟦X⟧ is a witness that the bounds cannot all be met."
        }
    );
    Explanation::new("No feasible flow", text)
}

/// The same, in a drawing that is not finished: no arc leaves the witness.
pub fn explain_dead_end(network: &Network, Witness(nodes): &Witness) -> Explanation {
    let forced = network
        .arcs
        .iter()
        .find(|arc| arc.lower > Amount::ZERO && !nodes.contains(&arc.from) && nodes.contains(&arc.to));
    let lacks = forced.map(|arc| {
        let (way, end) = match network.source.filter(|source| nodes.contains(source)) {
            Some(source) => ((source, arc.from), "bring it"),
            None => ((arc.to, network.sink.unwrap_or(arc.from)), "take it on"),
        };
        let [from, to] = [way.0, way.1].map(|node| names(network, &[node]));
        let (arc, lower) = (pair(network, arc.from, arc.to), arc.lower.typeset());
        format!("{arc} must carry at least {lower}, and no path from {from} to {to} can {end} yet. ")
    });
    Explanation::new(
        "Keep drawing",
        lacks.unwrap_or_default() + "The run starts as soon as the flow has a way through.",
    )
}

pub fn explain_unbounded(network: &Network, path: &[NodeId]) -> Explanation {
    let text = format!(
        "There is a feasible flow, and no arc on the path {} has a limit. Any amount can be added along it, so the flow is unbounded.",
        route(network, path)
    );
    Explanation::new("No maximum flow", text)
}

//! The sentences that say why there is no flow of the kind that is wanted.

use crate::network::{Network, NodeId};
use crate::teaching::explain::explanation::Explanation;
use crate::teaching::explain::facts::obstacles::{InfeasibleFacts, WitnessKind};
use crate::teaching::wording::{names, route};

pub fn infeasible(network: &Network, facts: &InfeasibleFacts) -> Explanation {
    let nodes = names(network, facts.witness);
    let forced_in = facts.forced_in.worked();
    let allowed_out = facts.allowed_out.worked();
    let conclusion = match facts.kind {
        WitnessKind::HoldsSource => "The rest would have to end at the source, and the value may not be negative.",
        WitnessKind::NoArcLeaves => "No arc leaves ⟦X⟧ at all, and what enters must leave.",
        WitnessKind::TooLittleCapacity => {
            "What enters must leave, so ⟦X⟧ is a witness that the bounds cannot all be met."
        }
    };
    let text = format!(
        "The lower bounds force at least {forced_in} into the set ⟦X = {{{nodes}}}⟧, but the capacities let at most \
         {allowed_out} out of it. {conclusion}"
    );
    Explanation::new("No feasible flow", text)
}

/// Explains how a `path` of unlimited arcs proves that there is no maximum flow.
pub fn unbounded(network: &Network, path: &[NodeId]) -> Explanation {
    let route = route(network, path);
    let text = format!(
        "There is a feasible flow, and no arc on the path {route} has a limit. Any amount can be added along it, so \
         the flow is unbounded."
    );
    Explanation::new("No maximum flow", text)
}

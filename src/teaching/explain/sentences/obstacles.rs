//! The sentences that say why there is no flow of the kind that is wanted.

use crate::network::{Network, NodeId};
use crate::picture::Ink;
use crate::teaching::explain::explanation::Explanation;
use crate::teaching::explain::facts::obstacles::{InfeasibleFacts, WitnessKind};
use crate::teaching::explain::figure::Figure;
use crate::teaching::wording::{names, route};

pub fn infeasible(network: &Network, facts: &InfeasibleFacts) -> Explanation {
    let nodes = names(network, facts.witness);
    let conclusion = match facts.kind {
        WitnessKind::HoldsSource => "The rest would have to end at the source, and the value may not be negative.",
        WitnessKind::NoArcLeaves => "No arc leaves ⟦X⟧ at all, and what enters must leave.",
        WitnessKind::TooLittleCapacity => {
            "What enters must leave, so ⟦X⟧ is a witness that the bounds cannot all be met."
        }
    };
    let text = format!("More flow is forced into the set ⟦X = {{{nodes}}}⟧ than can get out of it.");
    let figures = vec![
        Figure::of_sum("The lower bounds force in at least", &facts.forced_in, Ink::Fault),
        Figure::of_sum("The capacities let out at most", &facts.allowed_out, Ink::Text),
    ];
    Explanation::new("No feasible flow", text).with_figures(figures).with_consequence(conclusion)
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

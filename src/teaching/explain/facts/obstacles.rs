//! Facts about a network that has no feasible flow.

use crate::network::{Network, NodeId};
use crate::solver::Witness;
use crate::teaching::wording::{Sum, crossing};

pub struct InfeasibleFacts<'a> {
    pub witness: &'a [NodeId],
    /// The lower bounds of the arcs that enter the witness.
    pub forced_in: Sum,
    /// The capacities of the arcs that leave it.
    pub allowed_out: Sum,
    pub kind: WitnessKind,
}

/// Why the flow that cannot leave a witness has nowhere to go.
pub enum WitnessKind {
    /// The witness holds the source but not the sink, so the value would have to be negative.
    HoldsSource,
    NoArcLeaves,
    TooLittleCapacity,
}

impl<'a> InfeasibleFacts<'a> {
    pub fn of(network: &Network, Witness(witness): &'a Witness) -> Self {
        let (forced_in, allowed_out) = crossing(network, witness, false);
        let holds = |end: Option<NodeId>| end.is_some_and(|node| witness.contains(&node));
        let kind = if holds(network.first_source()) && !holds(network.first_sink()) {
            WitnessKind::HoldsSource
        } else if allowed_out.is_empty() {
            WitnessKind::NoArcLeaves
        } else {
            WitnessKind::TooLittleCapacity
        };
        Self { witness, forced_in, allowed_out, kind }
    }
}

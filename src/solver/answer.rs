//! The results of solving a network, each with its proof.

use super::Counts;
use crate::network::Amount;

/// What [`solve`](crate::solve) found, with its proof.
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    /// A minimum flow.
    Optimal(Solution),
    /// No flow of value 0 or more meets the bounds.
    #[non_exhaustive]
    Infeasible {
        /// Nodes whose entering lower bounds add up to more than their leaving capacities. The sink is among them
        /// only if the source is. In a problem that is not [plain](crate::Network::is_plain), supplies, demands and
        /// the bounds of nodes count too.
        witness: Vec<String>,
        /// The nodes that the border of the witness passes through, as in [`Solution::cut_through`].
        witness_through: Vec<String>,
        /// Whether it is the other way round, and more must leave the witness than can enter it. That is never so in a
        /// plain network.
        lacks_flow: bool,
    },
}

impl Answer {
    /// The minimum, if there is a feasible flow.
    pub fn value(&self) -> Option<Amount> {
        match self {
            Self::Optimal(solution) => Some(solution.value),
            Self::Infeasible { .. } => None,
        }
    }
}

/// What [`solve_for`](crate::solve_for) found, with its proof.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Outcome {
    /// A minimum or a maximum flow, as was asked.
    Optimal(Solution),
    /// A flow within the bounds, where no more was asked. It has no cut.
    Feasible(Solution),
    /// No flow of value 0 or more meets the bounds.
    #[non_exhaustive]
    Infeasible {
        /// As in [`Answer::Infeasible`].
        witness: Vec<String>,
        /// As in [`Answer::Infeasible`].
        witness_through: Vec<String>,
        /// As in [`Answer::Infeasible`].
        lacks_flow: bool,
    },
    /// There is a feasible flow, but no greatest one.
    #[non_exhaustive]
    Unbounded {
        /// Nodes from the source to the sink, each joined to the next by an unlimited arc.
        path: Vec<String>,
    },
}

impl Outcome {
    /// No flow is feasible in a plain network, since more must enter the `witness` than can leave it.
    pub(crate) fn with_witness(witness: Vec<String>) -> Self {
        Self::Infeasible { witness, witness_through: Vec::new(), lacks_flow: false }
    }

    /// The flow that was asked for, if there is one.
    pub fn solution(&self) -> Option<&Solution> {
        match self {
            Self::Optimal(solution) | Self::Feasible(solution) => Some(solution),
            Self::Infeasible { .. } | Self::Unbounded { .. } => None,
        }
    }

    /// The value of that flow.
    pub fn value(&self) -> Option<Amount> {
        self.solution().map(|solution| solution.value)
    }
}

impl From<Answer> for Outcome {
    fn from(answer: Answer) -> Self {
        match answer {
            Answer::Optimal(solution) => Self::Optimal(solution),
            Answer::Infeasible { witness, witness_through, lacks_flow } => {
                Self::Infeasible { witness, witness_through, lacks_flow }
            }
        }
    }
}

/// A flow, with the proof that it is a minimum or a maximum.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Solution {
    /// The net flow out of the source, or out of all the sources. For a cover it is the number of routes.
    pub value: Amount,
    /// The value of the feasible flow that the run started from.
    pub start_value: Amount,
    /// The flow on each arc, in the network's order. It is negative if it runs backwards on an undirected edge.
    pub flow: Vec<Amount>,
    /// Nodes, the source among them and the sink not.
    ///
    /// For a minimum, their leaving lower bounds less their entering capacities equal `value`; it is empty when the
    /// value is 0 only because it may not be negative. For a maximum, their leaving capacities less their entering
    /// lower bounds do.
    ///
    /// In a problem that is not [plain](crate::Network::is_plain), any source or sink may be on either side. What a
    /// source outside the cut sends then counts too, as do the sinks, the demands and the supplies inside it.
    pub cut: Vec<String>,
    /// The nodes with bounds that the border of the cut passes through, so that their bounds count as an arc's do.
    /// One that is in `cut` is entered inside it and left outside, and any other the other way round.
    pub cut_through: Vec<String>,
    /// The work that it took.
    pub counts: Counts,
}

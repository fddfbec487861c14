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
        /// only if the source is.
        witness: Vec<String>,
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
    },
    /// There is a feasible flow, but no greatest one.
    #[non_exhaustive]
    Unbounded {
        /// Nodes from the source to the sink, each joined to the next by an unlimited arc.
        path: Vec<String>,
    },
}

impl Outcome {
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
            Answer::Infeasible { witness } => Self::Infeasible { witness },
        }
    }
}

/// A flow, with the proof that it is a minimum or a maximum.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Solution {
    /// The net flow out of the source.
    pub value: Amount,
    /// The value of the feasible flow that the run started from.
    pub start_value: Amount,
    /// The flow on each arc, in the network's order.
    pub flow: Vec<Amount>,
    /// Nodes, the source among them and the sink not.
    ///
    /// For a minimum, their leaving lower bounds less their entering capacities equal `value`; it is empty when the
    /// value is 0 only because it may not be negative. For a maximum, their leaving capacities less their entering
    /// lower bounds do.
    pub cut: Vec<String>,
    /// The work that it took.
    pub counts: Counts,
}

//! The reasons for which a network has no run to watch.

use crate::network::{Fault, NodeId};
use crate::solver::{NoAnswer, Witness};

/// Why there is no run to watch.
#[derive(Clone, Debug, PartialEq)]
pub enum Obstacle {
    /// The network has to be mended first.
    Faults(Vec<Fault>),
    Infeasible(Witness),
    /// A maximum is wanted, and no arc on this path has a limit.
    Unbounded(Vec<NodeId>),
    /// The starting flow is still being worked out.
    Pending,
}

impl From<NoAnswer> for Obstacle {
    fn from(cause: NoAnswer) -> Self {
        match cause {
            NoAnswer::Infeasible(witness) => Self::Infeasible(witness),
            NoAnswer::Unbounded(path) => Self::Unbounded(path),
        }
    }
}

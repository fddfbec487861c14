//! Facts about the flow that phase 2 starts from.

use crate::solver::{Goal, Path, Start};
use crate::teaching::snapshot::Snapshot;

/// Where the starting flow comes from.
pub enum StartFacts {
    NoArcs,
    /// The user has given the flow. A residual path, if there is one, shows that it is not optimal.
    Given(Option<Path>),
    /// Phase 1 has found the flow. A residual path, if there is one, shows that it is not optimal.
    FromPhaseOne(Option<Path>),
    /// No arc has a lower bound, so phase 1 had nothing to do.
    ZeroFlow,
    /// It is a maximum flow, from which a minimum is to be found.
    Maximum,
    /// It is a maximum flow, which is also the goal.
    MaximumAlready,
    /// It was to be a maximum flow, but unlimited arcs leave none.
    NoMaximum,
    /// It is the feasible flow that the solver finds most quickly.
    Quickest,
}

impl StartFacts {
    pub fn of(snapshot: &Snapshot) -> Self {
        let setup = &snapshot.setup;
        let arcs = &setup.problem.arcs;
        if arcs.is_empty() {
            return Self::NoArcs;
        }
        match setup.plan.start {
            Start::Given => Self::Given(snapshot.shortest_path()),
            Start::Maximum if setup.plan.goal == Goal::Maximum => Self::MaximumAlready,
            Start::Maximum if setup.is_endless => Self::NoMaximum,
            Start::Maximum => Self::Maximum,
            Start::PhaseOne if arcs.iter().all(|arc| arc.lower == 0) => Self::ZeroFlow,
            Start::PhaseOne => Self::FromPhaseOne(snapshot.shortest_path()),
            Start::Feasible => Self::Quickest,
        }
    }
}

//! Facts about a cut, and about why the last flow of a run is optimal.

use crate::network::{Network, NodeId};
use crate::solver::Goal;
use crate::teaching::snapshot::Snapshot;
use crate::teaching::wording::{Sum, crossing};

/// The bounds that limit the flow across a cut.
pub struct CutFacts {
    /// The lower bounds of the arcs that leave the source's side, or for a maximum their capacities.
    pub leaving: Sum,
    /// The capacities of the arcs that enter that side, or for a maximum their lower bounds.
    pub entering: Sum,
}

impl CutFacts {
    /// Sums the bounds of the user's arcs that cross the border of the source's `side`.
    pub fn of(shown: &Network, snapshot: &Snapshot, side: &[NodeId]) -> Self {
        let mut network = shown.clone();
        network.arcs.truncate(snapshot.setup.problem.drawn_arcs());
        let lower_bounds_leave = snapshot.setup.plan.goal != Goal::Maximum;
        let (lower_bounds, capacities) = crossing(&network, side, lower_bounds_leave);
        if lower_bounds_leave {
            Self { leaving: lower_bounds, entering: capacities }
        } else {
            Self { leaving: capacities, entering: lower_bounds }
        }
    }

    /// Gives the value of the cut in millionths, unless an unlimited arc makes it infinite.
    pub fn value(&self) -> Option<i128> {
        Some(self.leaving.total()? - self.entering.total()?)
    }
}

/// Why no flow is better than the last one of a run.
pub enum OptimumProof {
    Cut {
        side: Vec<NodeId>,
        bounds: CutFacts,
    },
    /// No cut proves it, but the value is 0 and may not be negative.
    ValueIsZero,
}

pub fn optimum_proof(shown: &Network, snapshot: &Snapshot) -> OptimumProof {
    match snapshot.run.cut(&snapshot.setup.problem) {
        Some(side) => OptimumProof::Cut { bounds: CutFacts::of(shown, snapshot, &side), side },
        None => OptimumProof::ValueIsZero,
    }
}

//! The entries that a legend can have.

use crate::picture::arc_notation::ArcNotation;

/// How the numbers in the picture are to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberGuide {
    /// The picture is of the chains of workers, and not of the network.
    Workers,
    ResidualCapacities,
    /// The arcs have space only for their flows, and selecting one shows its bounds.
    FlowsUntilSelected,
    /// The arcs have space only for their flows, and zooming in shows their bounds.
    FlowsUntilZoomed,
    /// The network is phase 1's reduction, which has no lower bounds.
    Reduction(ArcNotation),
    /// The notation is given as a formula, which leaves space for the keys to the marks.
    Formula(ArcNotation),
    InWords {
        notation: ArcNotation,
        has_flow: bool,
    },
}

/// A mark that the legend shows and names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LegendKey {
    Active,
    /// An active node, in the picture of the chains of workers.
    SurplusWorker,
    Current,
    SetAside,
    Admissible,
    ResidualOnly,
    Moved,
    Cut,
    Witness,
    /// The mark of a relabel on the timeline.
    Relabel,
}

//! The entries that a legend can have.

use crate::network::Cover;
use crate::picture::arc_notation::{ArcNotation, LabelPart};
use crate::solver::Goal;

/// How the numbers in the picture are to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberGuide {
    /// The picture is of the chains of workers, and not of the network.
    Workers,
    /// The picture is too small for numbers, and its arcs are lines.
    WeightsOfLines,
    /// The picture is too small for numbers, and the weight of a strand says nothing.
    NoneUntilZoomed,
    /// The problem is a cover, whose arcs have no numbers.
    Cover(Cover),
    ResidualCapacities,
    /// A learner is splitting the flow into paths.
    UnroutedFlows,
    /// The arcs have space only for their flows, and selecting one shows its bounds.
    FlowsUntilSelected,
    /// The arcs have space only for their flows, and zooming in shows their bounds.
    FlowsUntilZoomed,
    /// The network is phase 1's reduction, which has no lower bounds.
    Reduction(ArcNotation),
    /// The notation is given as a formula, which leaves space for the keys to the marks.
    Formula(ArcNotation),
    /// Each word stands beside a sample of its part of a pipe.
    PartsOfPipe(&'static [LabelPart]),
    InWords(&'static [LabelPart]),
}

impl NumberGuide {
    /// Whether the labels leave out the bounds. The legend then names the parts of a pipe in entries of their own.
    pub fn gives_flows_only(self) -> bool {
        matches!(self, Self::FlowsUntilSelected | Self::FlowsUntilZoomed)
    }
}

/// A mark that the legend shows and names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LegendKey {
    Active,
    /// A deficit, or in the mirror an excess, as beads or as a bar.
    Deficit {
        goal: Goal,
        is_beads: bool,
    },
    /// An active node, in the picture of the chains of workers.
    SurplusWorker,
    Current,
    SetAside,
    /// An admissible arc of a preflow algorithm.
    WayOfDeficit(Goal),
    /// An admissible arc at a node that has nothing to send.
    UnusedWay,
    /// An admissible arc of a path algorithm.
    Admissible,
    /// The neighbour that decides a relabel.
    LowestNeighbour,
    /// The bar on an arc that does not count in a relabel.
    Closed,
    /// The filling of a residual arc.
    CancellableFlow,
    /// The empty part of a residual arc.
    SpareCapacity,
    /// A pipe with dashed walls.
    WiderThanDrawn,
    /// The widths keep the order of the amounts, but not their proportions.
    CompressedScale,
    Moved,
    Cut(CutReading),
    Witness,
    /// A witness that more must leave than can enter.
    WitnessThatLacksFlow,
    /// The solid crates or bar of a supply.
    Supply,
    /// The hollow ones of a demand.
    Demand,
    /// The ring around a node with bounds. It is filled only where there is a flow in pipes.
    Gauge {
        is_filled: bool,
    },
    /// An undirected edge, before and after it has a flow.
    TwoWay {
        has_flow: bool,
    },
    /// The nodes or the arcs of which no route can pass two.
    Antichain(Cover),
    /// A route or a cycle with a colour of its own.
    Strand,
    /// The flow of the routes and cycles that have no colour.
    GreyStrands,
    /// A node that can be on either side of an optimal cut.
    FreeNode,
    InAllCuts,
    InSomeCuts,
    /// An arc of the cut that a learner has found first.
    FirstCut,
    /// A bound whose easing betters the value.
    BindingBound,
    /// The least and the most that an arc carries.
    Range,
}

/// What is to be seen at the border of a cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CutReading {
    OfMinimum,
    OfMaximum,
    /// The goal is a maximum, and the network has no lower bounds.
    OfCapacities,
    /// Nodes add terms of their own.
    WithNodes,
    InResidualNetwork,
}

//! The words of the legend.

use super::entries::{CutReading, LegendKey, NumberGuide};
use crate::network::Cover;
use crate::picture::arc_notation::{ArcNotation, reading_of};
use crate::teaching::Prose;
use crate::teaching::vocabulary::Vocabulary;

impl NumberGuide {
    pub fn sentence(self) -> Prose {
        match self {
            Self::Workers => "⟦+1⟧ is a worker from ⟦s⟧, and a line leads to their next task".into(),
            Self::WeightsOfLines => "A darker, heavier line carries more: zoom in for the numbers".into(),
            Self::NoneUntilZoomed => "Zoom in for the numbers".into(),
            Self::Cover(Cover::Nodes) => "Routes follow the arrows, and must pass every node".into(),
            Self::Cover(Cover::Arcs) => "Routes follow the arrows, and must pass every arc".into(),
            Self::UnroutedFlows => "Numbers are the flow that no path has taken yet".into(),
            Self::ResidualCapacities => "⟦r(i, j)⟧".into(),
            Self::FlowsUntilSelected => "Numbers are flows: select an arc for its bounds".into(),
            Self::FlowsUntilZoomed => "Numbers are flows: zoom in for the bounds".into(),
            Self::Reduction(notation) => notation.with_flow(None, "flow", "spare capacity").into(),
            Self::Formula(notation) => format!("⟦{}⟧", notation.title()).into(),
            Self::PartsOfPipe(parts) => reading_of(parts).into(),
            Self::InWords(parts) => format!("Each arc reads {}", reading_of(parts)).into(),
        }
    }
}

impl LegendKey {
    pub fn name(self) -> String {
        let deficit = |goal| Vocabulary::of(goal).deficit;
        match self {
            Self::Active => "active".into(),
            Self::Deficit { goal, is_beads: true } => format!("one unit of {}", deficit(goal)),
            Self::Deficit { goal, is_beads: false } => deficit(goal).into(),
            Self::SurplusWorker => "has a worker too many".into(),
            Self::Current => "current".into(),
            Self::SetAside => "in ⟦N′⟧".into(),
            Self::WayOfDeficit(goal) => format!("admissible: {} may go this way", deficit(goal)),
            Self::UnusedWay => "later".into(),
            Self::Admissible => "admissible".into(),
            Self::LowestNeighbour => "lowest label".into(),
            Self::Closed => "blocked".into(),
            Self::CancellableFlow => "flow to cancel".into(),
            Self::SpareCapacity => "room".into(),
            Self::WiderThanDrawn => "wider than drawn".into(),
            Self::CompressedScale => "widths are not in proportion".into(),
            Self::Moved => "just changed".into(),
            Self::Cut(reading) => format!("the cut ⟦S⟧: {}", reading.words()),
            Self::Strand => "each colour is a route or a cycle".into(),
            Self::GreyStrands => "the others".into(),
            Self::FreeNode => "either side".into(),
            Self::InAllCuts => "in all optimal cuts".into(),
            Self::InSomeCuts => "in some optimal cuts".into(),
            Self::FirstCut => "your first cut".into(),
            Self::BindingBound => "limits the value".into(),
            Self::Range => "least and most".into(),
            Self::Witness => "the witness ⟦X⟧: more is forced in than can get out".into(),
            Self::WitnessThatLacksFlow => "the witness ⟦X⟧: more must leave than can get in".into(),
            Self::Supply => "supply".into(),
            Self::Demand => "demand".into(),
            Self::Gauge { is_filled: true } => "how full a node is".into(),
            Self::Gauge { is_filled: false } => "a node with bounds".into(),
            Self::TwoWay { has_flow: false } => "two-way".into(),
            Self::TwoWay { has_flow: true } => "flows to the solid head".into(),
            Self::Antichain(_) => "no route passes two of these".into(),
        }
    }
}

impl CutReading {
    fn words(self) -> &'static str {
        match self {
            Self::OfMinimum => "add the lower bounds out of it, subtract the capacities into it",
            Self::OfMaximum => "add the capacities out of it, subtract the lower bounds into it",
            Self::OfCapacities => "add the capacities of the arcs that leave it",
            Self::WithNodes => "add up the green terms",
            Self::InResidualNetwork => "residual arcs cross it in one direction only, so no path is left",
        }
    }
}

impl ArcNotation {
    /// The notation with letters in place of the numbers. This is also its name in the list of notations.
    pub fn title(self) -> &'static str {
        match self {
            Self::Between => "ℓ ≤ f ≤ c",
            Self::Slash => "f/c",
            Self::Interval => "[ℓ,u] f",
            Self::Triple => "(ℓ, f, c)",
        }
    }
}

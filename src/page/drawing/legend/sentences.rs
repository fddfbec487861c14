//! The words of the legend.

use super::entries::{LegendKey, NumberGuide};
use crate::picture::arc_notation::ArcNotation;
use crate::teaching::Prose;

impl NumberGuide {
    pub fn sentence(self) -> Prose {
        match self {
            Self::Workers => "⟦+1⟧ is a worker from ⟦s⟧, and a line leads to their next task".into(),
            Self::ResidualCapacities => "⟦r(i, j)⟧ on each arc".into(),
            Self::FlowsUntilSelected => "Flows only: select an arc for its bounds".into(),
            Self::FlowsUntilZoomed => "Flows only: zoom in for all the bounds".into(),
            Self::Reduction(notation) => notation.with_flow(None, "flow", "spare capacity").into(),
            Self::Formula(notation) => format!("⟦{}⟧", notation.title()).into(),
            Self::InWords { notation, has_flow } => format!("Each arc reads {}", notation.reading(has_flow)).into(),
        }
    }
}

impl LegendKey {
    pub fn name(self) -> &'static str {
        match self {
            Self::Active => "active",
            Self::SurplusWorker => "has a worker too many",
            Self::Current => "current",
            Self::SetAside => "in ⟦N′⟧",
            Self::Admissible => "admissible",
            Self::ResidualOnly => "admissible, residual only",
            Self::Moved => "just changed",
            Self::Cut => "cut",
            Self::Witness => "witness",
            Self::Relabel => "a relabel, on the timeline",
        }
    }
}

impl ArcNotation {
    /// The notation with letters in place of the numbers. This is also its name in the list of notations.
    pub fn title(self) -> &'static str {
        match self {
            Self::Between => "l ≤ f ≤ c",
            Self::Slash => "f/c",
            Self::Interval => "[l,u] f",
            Self::Triple => "(l, f, c)",
        }
    }
}

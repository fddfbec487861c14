//! The choices that decide how a step is pictured.

use super::arc_notation::ArcNotation;
use super::geometry::Framing;

/// Which arcs a picture shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ArcKind {
    /// The network's own arcs, with their bounds and flows.
    #[default]
    Flow,
    /// The arcs of the residual network, with their residual capacities.
    Residual,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DiagramStyle {
    pub arc_kind: ArcKind,
    pub notation: ArcNotation,
    pub framing: Framing,
}

impl Default for DiagramStyle {
    fn default() -> Self {
        Self::on_paper(ArcNotation::default())
    }
}

impl DiagramStyle {
    /// The style of an export, a slide or a worksheet.
    pub fn on_paper(notation: ArcNotation) -> Self {
        Self { arc_kind: ArcKind::Flow, notation, framing: Framing::PAPER }
    }
}

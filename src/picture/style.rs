//! The choices that decide how a step is pictured.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use super::arc_notation::ArcNotation;
use super::geometry::Framing;
use crate::error::Error;

/// How amounts are drawn. The names of the variants, in lower case, are stored in files and typed on the command line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
pub enum PictureStyle {
    /// An amount has a size: an arc is a pipe that is filled to its flow, and a deficit is beads or a bar.
    #[default]
    Pipes,
    /// An arc is a thin arrow and an amount is only a number, as in a textbook.
    Plain,
}

impl PictureStyle {
    fn unknown(text: &str) -> Error {
        Error::unknown("style", text, Self::VARIANTS)
    }
}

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
    pub picture_style: PictureStyle,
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
    /// The plain style, on a sheet of paper.
    pub fn on_paper(notation: ArcNotation) -> Self {
        Self { picture_style: PictureStyle::Plain, arc_kind: ArcKind::Flow, notation, framing: Framing::PAPER }
    }
}

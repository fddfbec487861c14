//! What the tag of a node says in a problem as stated. Each thing that is stated of the node has a line.

use super::arc_notation::{ArcNotation, LabelPart};
use super::proof_terms::NodeTermKind;
use super::sizes::Sizes;
use super::style::PictureStyle;
use crate::network::{Amount, Network, NodeId, NodeTerms};

/// What stands by the source and by the sink, where the value does not.
pub const SOURCE_WORD: &str = "source";
pub const SINK_WORD: &str = "sink";
/// The side of the triangle that marks a line where amounts have no size.
pub const TRIANGLE_SIDE: f64 = 10.0;
/// The gap between the mark of a line and its text.
pub const GAP_TO_MARK: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TagLine {
    Source,
    Sink,
    /// The bounds on what passes through a node that is neither.
    Passing,
    Supply,
    Demand,
}

impl TagLine {
    /// The lines of `node`, from top to bottom. A cover takes no notice of what is stated of a node, so it has none.
    pub fn all_of(network: &Network, node: NodeId) -> Vec<Self> {
        let terms = network.nodes[node].terms;
        let candidates = [
            (Self::Source, network.is_source(node)),
            (Self::Sink, network.is_sink(node)),
            (Self::Supply, terms.has_supply()),
            (Self::Demand, terms.has_demand()),
            (Self::Passing, terms.is_bounded() && !network.is_terminal(node)),
        ];
        candidates.into_iter().filter(|&(_, holds)| holds && network.cover.is_none()).map(|(line, _)| line).collect()
    }

    /// What stands before the numbers.
    pub fn word(self, has_flow: bool) -> &'static str {
        match self {
            Self::Source if has_flow => "sends",
            Self::Source => SOURCE_WORD,
            Self::Sink if has_flow => "receives",
            Self::Sink => SINK_WORD,
            Self::Passing => "passes",
            Self::Supply => "supply",
            Self::Demand => "demand",
        }
    }

    /// The kind of term that a number of this line can be in a cut or a witness.
    pub fn kind_of_term(self) -> NodeTermKind {
        match self {
            Self::Source => NodeTermKind::Sent,
            Self::Sink => NodeTermKind::Received,
            Self::Passing => NodeTermKind::Passing,
            Self::Supply => NodeTermKind::Supply,
            Self::Demand => NodeTermKind::Demand,
        }
    }

    pub fn is_supply_or_demand(self) -> bool {
        matches!(self, Self::Supply | Self::Demand)
    }

    /// The numbers and signs after the word. A supply or a demand is written as a flow is.
    pub fn parts(self, terms: NodeTerms, notation: ArcNotation, has_flow: bool) -> &'static [LabelPart] {
        if self.is_supply_or_demand() || (has_flow && !terms.is_bounded()) {
            &[LabelPart::Flow]
        } else if !terms.is_bounded() {
            &[]
        } else if terms.capacity.is_none() && has_flow {
            &[LabelPart::Flow, LabelPart::Sign(" ≥ "), LabelPart::LowerBound]
        } else if terms.capacity.is_none() {
            &[LabelPart::Sign("≥ "), LabelPart::LowerBound]
        } else if terms.lower == Amount::ZERO {
            notation.parts_without_lower_bound(has_flow)
        } else {
            notation.parts(has_flow)
        }
    }

    /// The width of the mark before the word, with the gap after it.
    pub fn width_of_mark(self, terms: NodeTerms, sizes: Sizes, style: PictureStyle) -> f64 {
        if self == Self::Passing {
            0.0
        } else if self.is_supply_or_demand() && style == PictureStyle::Pipes {
            sizes.supplies.size(terms.supply).width + GAP_TO_MARK
        } else {
            TRIANGLE_SIDE + GAP_TO_MARK
        }
    }
}

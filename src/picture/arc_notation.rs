//! The ways of writing an arc's bounds and flow on a picture.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use crate::error::Error;
use crate::network::{Amount, Arc, Network};

/// The names of the variants, in kebab case, are stored in files and typed on the command line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
pub enum ArcNotation {
    /// `2 ≤ 5 ≤ 9`
    #[default]
    Between,
    /// `5/9`, and `5/9 (≥2)` with a lower bound.
    Slash,
    /// `[2,9] 5`
    Interval,
    /// `(2, 5, 9)`
    Triple,
}

impl ArcNotation {
    fn unknown(text: &str) -> Error {
        Error::unknown("notation", text, Self::VARIANTS)
    }

    /// The label of an arc with a flow. `lower` is `None` in a network that has no lower bounds.
    pub fn with_flow(self, lower: Option<&str>, flow: &str, capacity: &str) -> String {
        self.parts_of_label(lower, true).iter().map(|part| part.written(lower, flow, capacity)).collect()
    }

    pub fn without_flow(self, lower: &str, capacity: &str) -> String {
        self.parts_of_label(Some(lower), false).iter().map(|part| part.written(Some(lower), "", capacity)).collect()
    }

    /// The numbers and signs of one arc's label, from left to right.
    pub fn parts_of_label(self, lower: Option<&str>, has_flow: bool) -> &'static [LabelPart] {
        use LabelPart::{Capacity, Flow, Sign};
        match (self, lower, has_flow) {
            (Self::Between, None, true) => &[Flow, Sign(" ≤ "), Capacity],
            (Self::Slash, None | Some("0"), true) => &[Flow, Sign("/"), Capacity],
            (Self::Slash, None | Some("0"), false) => &[Capacity],
            _ => self.parts(has_flow),
        }
    }

    /// The same for `arc`, which has no lower bound in its label if it is undirected, unless it has one by mistake.
    pub fn parts_of_arc(self, arc: &Arc, lower: Option<&str>, has_flow: bool) -> &'static [LabelPart] {
        if is_edge_without_lower_bound(arc) {
            self.parts_without_lower_bound(has_flow)
        } else {
            self.parts_of_label(lower, has_flow)
        }
    }

    /// The numbers and signs of the labels on `network`, from left to right.
    pub fn parts_on(self, network: &Network, has_flow: bool) -> &'static [LabelPart] {
        if !network.arcs.is_empty() && network.arcs.iter().all(is_edge_without_lower_bound) {
            return self.parts_without_lower_bound(has_flow);
        }
        let hides_lower_bounds = self == Self::Slash && !network.has_lower_bounds();
        if hides_lower_bounds { self.parts_of_label(None, has_flow) } else { self.parts(has_flow) }
    }

    /// The numbers and signs where there is no lower bound to speak of, as on an undirected edge.
    pub fn parts_without_lower_bound(self, has_flow: bool) -> &'static [LabelPart] {
        use LabelPart::{Capacity, Flow, Sign};
        match (self, has_flow) {
            (Self::Between, true) => &[Flow, Sign(" ≤ "), Capacity],
            (Self::Between, false) => &[Sign("≤ "), Capacity],
            (Self::Slash, true) => &[Flow, Sign("/"), Capacity],
            (Self::Slash, false) => &[Capacity],
            (Self::Interval, true) => &[Sign("["), Capacity, Sign("] "), Flow],
            (Self::Interval, false) => &[Sign("["), Capacity, Sign("]")],
            (Self::Triple, true) => &[Sign("("), Flow, Sign(", "), Capacity, Sign(")")],
            (Self::Triple, false) => &[Sign("("), Capacity, Sign(")")],
        }
    }

    /// The numbers and signs where there is a lower bound.
    pub fn parts(self, has_flow: bool) -> &'static [LabelPart] {
        use LabelPart::{Capacity, Flow, LowerBound, Sign};
        match (self, has_flow) {
            (Self::Between, true) => &[LowerBound, Sign(" ≤ "), Flow, Sign(" ≤ "), Capacity],
            (Self::Between, false) => &[LowerBound, Sign(".."), Capacity],
            (Self::Slash, true) => &[Flow, Sign("/"), Capacity, Sign(" (≥"), LowerBound, Sign(")")],
            (Self::Slash, false) => &[Capacity, Sign(" (≥"), LowerBound, Sign(")")],
            (Self::Interval, true) => &[Sign("["), LowerBound, Sign(","), Capacity, Sign("] "), Flow],
            (Self::Interval, false) => &[Sign("["), LowerBound, Sign(","), Capacity, Sign("]")],
            (Self::Triple, true) => &[Sign("("), LowerBound, Sign(", "), Flow, Sign(", "), Capacity, Sign(")")],
            (Self::Triple, false) => &[Sign("("), LowerBound, Sign(", "), Capacity, Sign(")")],
        }
    }
}

fn is_edge_without_lower_bound(arc: &Arc) -> bool {
    arc.is_undirected && arc.lower == Amount::ZERO
}

/// A label with words in place of the numbers, for a legend.
pub fn reading_of(parts: &[LabelPart]) -> String {
    parts.iter().map(|part| part.text()).collect()
}

/// One of the numbers of an arc's label, or what stands between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabelPart {
    LowerBound,
    Flow,
    Capacity,
    Sign(&'static str),
}

impl LabelPart {
    /// What a label with these numbers writes for this part.
    pub fn written<'a>(self, lower: Option<&'a str>, flow: &'a str, capacity: &'a str) -> &'a str {
        match self {
            Self::LowerBound => lower.unwrap_or("0"),
            Self::Flow => flow,
            Self::Capacity => capacity,
            Self::Sign(sign) => sign,
        }
    }

    /// What a legend writes for this part.
    pub fn text(self) -> &'static str {
        match self {
            Self::LowerBound => "lower bound",
            Self::Flow => "flow",
            Self::Capacity => "capacity",
            Self::Sign(sign) => sign,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::network::NetworkBuilder;

    #[test]
    fn a_legend_names_lower_bounds_only_if_a_label_shows_one() {
        let reading = |notation: ArcNotation, lower: i64| {
            reading_of(notation.parts_on(&NetworkBuilder::new("s", "t").arc("s", "t", lower, 5).build(), true))
        };
        assert_eq!(reading(ArcNotation::Slash, 0), "flow/capacity");
        assert_eq!(reading(ArcNotation::Slash, 1), "flow/capacity (≥lower bound)");
        assert_eq!(reading(ArcNotation::Between, 0), "lower bound ≤ flow ≤ capacity");
    }

    #[test]
    fn each_notation_writes_the_numbers_in_its_own_order() {
        let labels = |notation: ArcNotation| {
            [
                notation.with_flow(Some("2"), "5", "9"),
                notation.with_flow(None, "5", "9"),
                notation.without_flow("2", "9"),
            ]
        };
        assert_eq!(labels(ArcNotation::Between), ["2 ≤ 5 ≤ 9", "5 ≤ 9", "2..9"]);
        assert_eq!(labels(ArcNotation::Slash), ["5/9 (≥2)", "5/9", "9 (≥2)"]);
        assert_eq!(labels(ArcNotation::Interval), ["[2,9] 5", "[0,9] 5", "[2,9]"]);
        assert_eq!(labels(ArcNotation::Triple), ["(2, 5, 9)", "(0, 5, 9)", "(2, 9)"]);
    }
}

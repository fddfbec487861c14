//! The text of an arc's label, and how it is set in type.

use kurbo::{Point, Rect, Size, Vec2};

use super::motion::StepMotion;
use crate::network::{Amount, ArcId, NodeId};
use crate::picture::arc_notation::LabelPart;
use crate::picture::diagram::Diagram;
use crate::picture::palette::Ink;
use crate::picture::scene::{Anchor, Outline, Scene, TextStyle};
use crate::picture::tag_line::TagLine;
use crate::picture::typography::{LABEL_HEIGHT, LABEL_SIZE, PADDING, SMALL_SIZE, bold_width, text_width};
use crate::solver::Bound;

/// A bold bound has this much space on either side, so that it does not touch a slash or a bracket.
const GAP_BESIDE_TERM: f64 = 1.2;
/// The patch behind a binding bound reaches this far beyond its digits.
const PATCH_MARGIN: f64 = 4.0;
const PATCH_HEIGHT: f64 = SMALL_SIZE + 4.0;

/// The pieces of a label, from left to right.
pub struct LabelText {
    pieces: Vec<(String, Emphasis)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Emphasis {
    /// Bounds and signs are small.
    None,
    /// A flow or a residual capacity is larger, and bold.
    MainNumber,
    /// The bound that is a term of a cut or a witness is small, but bold and coloured.
    Term,
    /// The bound whose easing betters the value stands on a patch of colour.
    Binding,
}

impl LabelText {
    /// All that there is to say of an edge: an arc's bounds and flow, or a residual arc's capacity.
    pub fn whole(diagram: &Diagram, motion: &StepMotion, edge: usize) -> Self {
        if diagram.is_residual() {
            let capacity = diagram.step_view.residual[edge].capacity;
            return Self::of_number(capacity.map_or_else(|| "∞".to_owned(), Amount::typeset));
        }
        if let Some(left) = diagram.step_view.answer.unrouted.get(edge) {
            return Self::of_number(left.typeset());
        }
        let id = ArcId::new(edge);
        let arc = &diagram.shown.arcs[id];
        let flow = motion.written_flow(id).map(Amount::typeset);
        let lower = arc.lower.typeset();
        let lower = if flow.is_none() || !diagram.step_view.is_reduction() { Some(lower.as_str()) } else { None };
        let capacity = arc.capacity_text();
        let term = diagram.step_view.cut_term(id);
        let part_of_term = term.map(|term| if term.is_capacity { LabelPart::Capacity } else { LabelPart::LowerBound });

        let part_of_binding = match diagram.step_view.answer.role(id).and_then(|role| role.binding_bound) {
            Some(Bound::Lower) => Some(LabelPart::LowerBound),
            Some(Bound::Capacity) => Some(LabelPart::Capacity),
            None => None,
        };

        let mut label = Self { pieces: Vec::new() };
        for &part in diagram.style.notation.parts_of_arc(arc, lower, flow.is_some()) {
            let emphasis = match part {
                LabelPart::Flow => Emphasis::MainNumber,
                _ if Some(part) == part_of_term => Emphasis::Term,
                _ if Some(part) == part_of_binding => Emphasis::Binding,
                _ => Emphasis::None,
            };
            label.append(part.written(lower, flow.as_deref().unwrap_or_default(), &capacity), emphasis);
        }
        label
    }

    /// The numbers in one `line` of the tag of `node`.
    pub fn of_node(diagram: &Diagram, node: NodeId, line: TagLine) -> Self {
        let terms = diagram.shown.nodes[node].terms;
        let step_view = &diagram.step_view;
        let amount =
            if line.is_supply_or_demand() { Some(terms.supply.magnitude()) } else { step_view.nodes[node].passing };
        let number = amount.map(Amount::typeset).unwrap_or_default();
        let lower = terms.lower.typeset();
        let capacity = terms.capacity.map_or_else(|| "∞".to_owned(), Amount::typeset);
        let term = step_view.node_terms.iter().find(|term| term.node == node && term.kind == line.kind_of_term());
        let part_of_term = term.map(|term| if term.is_capacity { LabelPart::Capacity } else { LabelPart::LowerBound });

        let mut label = Self { pieces: Vec::new() };
        for &part in line.parts(terms, diagram.style.notation, amount.is_some()) {
            let emphasis = match part {
                LabelPart::Flow => Emphasis::MainNumber,
                _ if Some(part) == part_of_term => Emphasis::Term,
                _ => Emphasis::None,
            };
            label.append(part.written(Some(&lower), &number, &capacity), emphasis);
        }
        label
    }

    /// An arc's flow alone. The label of a residual arc, or of an arc with no flow, cannot be cut down.
    pub fn brief(diagram: &Diagram, motion: &StepMotion, edge: usize) -> Self {
        if !diagram.is_residual()
            && diagram.step_view.answer.unrouted.is_empty()
            && let Some(flow) = motion.written_flow(ArcId::new(edge))
        {
            return Self::of_number(flow.typeset());
        }
        Self::whole(diagram, motion, edge)
    }

    fn of_number(number: String) -> Self {
        Self { pieces: vec![(number, Emphasis::MainNumber)] }
    }

    fn append(&mut self, text: &str, emphasis: Emphasis) {
        match self.pieces.last_mut() {
            Some((last_text, last_emphasis)) if *last_emphasis == emphasis => last_text.push_str(text),
            _ => self.pieces.push((text.to_owned(), emphasis)),
        }
    }

    /// The width of the text at its usual size.
    fn width(&self) -> f64 {
        self.pieces.iter().map(|(text, emphasis)| emphasis.width_of(text)).sum()
    }

    /// The size of the box that holds the text at its usual size.
    pub fn size(&self) -> Size {
        Size::new(self.width() + PADDING, LABEL_HEIGHT)
    }

    /// Writes the text around `centre`, at `scale` times its usual size.
    pub fn write(&self, scene: &mut Scene, centre: Point, scale: f64, number_ink: Ink, term_ink: Ink) {
        // The bounds stand back behind the flow, unless there is no flow.
        let has_number = self.pieces.iter().any(|&(_, emphasis)| emphasis == Emphasis::MainNumber);
        let small = TextStyle::new(SMALL_SIZE * scale, if has_number { Ink::Muted } else { Ink::Text });
        let mut left = -self.width() / 2.0;
        for (index, (text, emphasis)) in self.pieces.iter().enumerate() {
            // The outer pieces hold on to the inner ones, so that a narrower typeface leaves no gaps.
            let style = match emphasis {
                Emphasis::MainNumber => TextStyle::new(LABEL_SIZE * scale, number_ink).bold(),
                Emphasis::Term => TextStyle::new(SMALL_SIZE * scale, term_ink).bold(),
                Emphasis::Binding => TextStyle::new(SMALL_SIZE * scale, Ink::Paper).bold(),
                Emphasis::None if index == 0 => small.anchored(Anchor::End),
                Emphasis::None if index == self.pieces.len() - 1 => small.anchored(Anchor::Start),
                Emphasis::None => small,
            };
            // SVG drops the spaces at the ends of a text, so each piece is trimmed and moved instead.
            let right = left + emphasis.width_of(text);
            let start = right - emphasis.width_of(text.trim_start());
            let end = left + emphasis.width_of(text.trim_end());
            let x = match style.anchor {
                Anchor::Start => start,
                Anchor::Middle => start.midpoint(end),
                Anchor::End => end,
            };
            if *emphasis == Emphasis::Binding {
                let size = Size::new(right - left - GAP_BESIDE_TERM, PATCH_HEIGHT) * scale;
                let rect = Rect::from_center_size(centre + Vec2::new(x * scale, 0.0), size);
                scene.fill(Outline::Box { rect, corner: PATCH_MARGIN * scale }, term_ink);
            }
            if !text.trim().is_empty() {
                scene.text(centre + Vec2::new(x * scale, 0.0), text.trim(), style);
            }
            left = right;
        }
    }
}

impl Emphasis {
    fn width_of(self, text: &str) -> f64 {
        match self {
            Self::None => text_width(text, SMALL_SIZE),
            Self::MainNumber => bold_width(text, LABEL_SIZE),
            Self::Term => bold_width(text, SMALL_SIZE) + 2.0 * GAP_BESIDE_TERM,
            Self::Binding => bold_width(text, SMALL_SIZE) + 2.0 * PATCH_MARGIN,
        }
    }
}

//! The text of an arc's label, and how it is set in type.

use kurbo::{Point, Size, Vec2};

use super::motion::StepMotion;
use crate::network::{Amount, ArcId};
use crate::picture::diagram::Diagram;
use crate::picture::palette::Ink;
use crate::picture::scene::{Anchor, Scene, TextStyle};
use crate::picture::typography::{LABEL_HEIGHT, LABEL_SIZE, PADDING, SMALL_SIZE, bold_width, text_width};

/// A number in bold type, with small text before and after it. Any of the three can be empty.
#[derive(Default)]
pub struct LabelText {
    before: String,
    number: String,
    after: String,
}

impl LabelText {
    /// All that there is to say of an edge: an arc's bounds and flow, or a residual arc's capacity.
    pub fn whole(diagram: &Diagram, motion: &StepMotion, edge: usize) -> Self {
        if diagram.is_residual() {
            let capacity = diagram.step_view.residual[edge].capacity;
            return Self::of_number(capacity.map_or_else(|| "∞".to_owned(), Amount::typeset));
        }
        let notation = diagram.style.notation;
        let arc = &diagram.shown.arcs[edge];
        let lower = arc.lower.typeset();
        let capacity = arc.capacity_text();
        let Some(flow) = motion.written_flow(ArcId::new(edge)) else {
            return Self { before: notation.without_flow(&lower, &capacity), ..Self::default() };
        };
        let shown_lower = if diagram.step_view.has_lower_bounds() { Some(lower.as_str()) } else { None };
        let bounds = notation.around_flow(shown_lower, &capacity);
        Self { before: bounds.before, number: flow.typeset(), after: bounds.after }
    }

    /// An arc's flow alone. The label of a residual arc, or of an arc with no flow, cannot be cut down.
    pub fn brief(diagram: &Diagram, motion: &StepMotion, edge: usize) -> Self {
        if !diagram.is_residual()
            && let Some(flow) = motion.written_flow(ArcId::new(edge))
        {
            return Self::of_number(flow.typeset());
        }
        Self::whole(diagram, motion, edge)
    }

    fn of_number(number: String) -> Self {
        Self { number, ..Self::default() }
    }

    /// The widths of the three parts, from left to right, at their usual size.
    fn widths(&self) -> [f64; 3] {
        [
            text_width(&self.before, SMALL_SIZE),
            bold_width(&self.number, LABEL_SIZE),
            text_width(&self.after, SMALL_SIZE),
        ]
    }

    /// The size of the box that holds the text at its usual size.
    pub fn size(&self) -> Size {
        Size::new(self.widths().iter().sum::<f64>() + PADDING, LABEL_HEIGHT)
    }

    /// Writes the text around `centre`, at `scale` times its usual size.
    pub fn write(&self, scene: &mut Scene, centre: Point, scale: f64, number_ink: Ink) {
        let [before_width, number_width, after_width] = self.widths().map(|width| width * scale);
        let number_at = centre + Vec2::new((before_width - after_width) / 2.0, 0.0);
        // The bounds stand back behind the flow, unless there is no flow.
        let small = TextStyle::new(SMALL_SIZE * scale, if self.number.is_empty() { Ink::Text } else { Ink::Muted });
        // SVG drops the spaces at the ends of a text, so each part is trimmed and moved away from the number instead.
        let offset = |part: &str| {
            Vec2::new(number_width / 2.0 + text_width(part, small.size) - text_width(part.trim(), small.size), 0.0)
        };
        if !self.before.is_empty() {
            scene.text(number_at - offset(&self.before), self.before.trim(), small.anchored(Anchor::End));
        }
        if !self.number.is_empty() {
            scene.text(number_at, &self.number, TextStyle::new(LABEL_SIZE * scale, number_ink).bold());
        }
        if !self.after.is_empty() {
            scene.text(number_at + offset(&self.after), self.after.trim(), small.anchored(Anchor::Start));
        }
    }
}

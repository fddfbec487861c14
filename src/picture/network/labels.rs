//! The numbers on the arcs. Where there is no room for them all, those of the last step come first.

use kurbo::{Rect, Size, Vec2};

use super::{Artist, Detail, READABLE};
use crate::network::{Amount, ArcId, Item};
use crate::picture::geometry::{LABEL_HEIGHT, LABEL_SIZE, Label, SMALL_SIZE, text_width};
use crate::picture::measure::{PADDING, bold_width};
use crate::picture::{Anchor, ArcMark, Ink, Outline, Stroke, TextStyle};

/// More labels than this, each at a size that can be read, would bury a small picture.
const MOST_STRESSED: usize = 10;
const MOST_BARE: usize = 40;
/// From this zoom on, whole labels at their usual size fit where brief ones were placed.
const ROOMY_ZOOM: f64 = 1.9;

/// A label's text. Its middle part is bold.
struct LabelText([String; 3]);

impl LabelText {
    fn bare(number: String) -> Self {
        Self([String::new(), number, String::new()])
    }

    fn widths(&self) -> [f64; 3] {
        let [before, middle, after] = &self.0;
        [text_width(before, SMALL_SIZE), bold_width(middle, LABEL_SIZE), text_width(after, SMALL_SIZE)]
    }

    fn size(&self) -> Size {
        Size::new(self.widths().iter().sum::<f64>() + PADDING, LABEL_HEIGHT)
    }
}

impl Artist<'_> {
    pub(super) fn labels(&mut self, edges: &[usize]) {
        let (geometry, zoom) = (&self.diagram.geometry, self.options.zoom);
        let edges = [edges, &self.spent_edges()].concat();
        let is_brief = geometry.spread.is_brief && !self.diagram.is_residual();
        if self.is_readable() && self.detail == Detail::Full && (!is_brief || zoom >= ROOMY_ZOOM) {
            let scale = if is_brief { 1.0 / zoom } else { 1.0 };
            let drawn =
                edges.iter().map(|&edge| self.label(edge, &self.whole_text(edge), geometry.routes[edge].label, scale));
            let taken: Vec<Rect> = drawn.collect();
            return self.changes(&edges, taken, scale);
        }

        let scale = (READABLE / zoom).max(1.0);
        let stressed: Vec<usize> =
            edges.iter().copied().filter(|&edge| self.is_stressed(edge)).take(MOST_STRESSED).collect();
        let mut taken = self.node_texts.clone();
        let mut places = Vec::new();
        for &edge in &stressed {
            places.push(geometry.extra_label(edge, self.whole_text(edge).size() * scale, &taken));
            taken.extend(places.last().map(|label| label.rect));
        }
        for &edge in edges.iter().filter(|edge| !stressed.contains(edge)) {
            let (text, scale) = match self.detail {
                _ if is_brief => (self.bare_text(edge), scale.min(1.15)),
                Detail::Full => (self.whole_text(edge), 1.0),
                Detail::Names if edges.len() < MOST_BARE => (self.bare_text(edge), scale),
                _ => continue,
            };
            let label = geometry.routes[edge].label;
            let room = label.holding(text.size() * scale).rect;
            if !taken.iter().any(|other| other.overlaps(room)) {
                let drawn = self.label(edge, &text, label, scale);
                taken.extend((scale > 1.0).then_some(drawn));
            }
        }
        for (&edge, place) in stressed.iter().zip(places) {
            let drawn = self.label(edge, &self.whole_text(edge), place, scale);
            let outline = Outline::Box { rect: drawn, corner: drawn.height() / 2.0 };
            self.scene.stroke(outline, Stroke::solid(self.label_ink(edge), scale));
        }
    }

    /// Whether the last step or the question is about this edge, or the user points at it.
    fn is_stressed(&self, edge: usize) -> bool {
        let (diagram, step_view) = (self.diagram, &self.diagram.step_view);
        let (arc, item) = (&diagram.shown.arcs[diagram.arc(edge)], Item::Arc(diagram.arc(edge)));
        match self.mark(edge) {
            ArcMark::Changed(_) | ArcMark::Chosen | ArcMark::Crossing => true,
            _ if step_view.risen.is_some_and(|(node, _)| node == arc.from || node == arc.to) => true,
            _ if step_view.in_hand.is_some_and(|node| node == arc.from || node == arc.to) => true,
            _ => self.options.hover == Some(item) || self.options.selection == [item],
        }
    }

    fn label_ink(&self, edge: usize) -> Ink {
        match self.mark(edge) {
            ArcMark::Changed(_) | ArcMark::Chosen => Ink::Moved,
            ArcMark::Crossing => self.set_inks().0,
            _ => Ink::Text,
        }
    }

    /// Just f, or r. With no flow, the bounds cannot be cut short.
    fn bare_text(&self, edge: usize) -> LabelText {
        let step_view = &self.diagram.step_view;
        if self.diagram.is_residual() {
            return LabelText::bare(step_view.residual[edge].capacity.map_or_else(|| "∞".to_owned(), Amount::typeset));
        }
        step_view.arcs[edge].flow.map_or_else(|| self.whole_text(edge), |flow| LabelText::bare(flow.typeset()))
    }

    fn whole_text(&self, edge: usize) -> LabelText {
        let (diagram, notation) = (self.diagram, self.diagram.style.notation);
        if diagram.is_residual() {
            return self.bare_text(edge);
        }
        let arc = &diagram.shown.arcs[ArcId::new(edge)];
        let (lower, capacity) = (arc.lower.typeset(), arc.capacity_text());
        let Some(flow) = diagram.step_view.arcs[edge].flow else {
            return LabelText([notation.without_flow(&lower, &capacity), String::new(), String::new()]);
        };
        let [before, after] = notation.around_flow(diagram.step_view.has_lower_bounds().then_some(&lower), &capacity);
        LabelText([before, flow.typeset(), after])
    }

    /// Writes `text` at `scale` times its usual size, and gives the room that it took.
    fn label(&mut self, edge: usize, text: &LabelText, place: Label, scale: f64) -> Rect {
        let (ink, place) = (self.label_ink(edge), place.holding(text.size() * scale));
        let rect = place.rect;
        self.scene.bubble(place, scale);

        let ([before, middle, after], widths) = (&text.0, text.widths().map(|width| width * scale));
        let centre = rect.center() + Vec2::new((widths[0] - widths[2]) / 2.0, 0.0);
        let small = TextStyle::new(SMALL_SIZE * scale, Ink::Text);
        // SVG drops the spaces at a text's ends, so they are left as distance.
        let beside = |part: &str| {
            Vec2::new(widths[1] / 2.0 + text_width(part, small.size) - text_width(part.trim(), small.size), 0.0)
        };
        let parts = [
            (centre - beside(before), before, small.anchored(Anchor::End)),
            (centre, middle, TextStyle::new(LABEL_SIZE * scale, ink).bold()),
            (centre + beside(after), after, small.anchored(Anchor::Start)),
        ];
        for (at, part, style) in parts.into_iter().filter(|(_, part, _)| !part.is_empty()) {
            self.scene.text(at, part.trim(), style);
        }
        rect
    }

    /// Beside each label whose flow has just changed, by how much. `labels` has the room of each of `edges`.
    fn changes(&mut self, edges: &[usize], labels: Vec<Rect>, scale: f64) {
        let mut taken = [&labels[..], &self.node_texts].concat();
        for (&edge, label) in edges.iter().zip(labels).filter(|_| self.options.progress >= 1.0) {
            let ArcMark::Changed(change) = self.mark(edge) else { continue };
            let text = format!("{}{}", if change.is_negative() { "" } else { "+" }, change.typeset());
            let size = Size::new(bold_width(&text, SMALL_SIZE) + PADDING, LABEL_HEIGHT - 1.0) * scale;
            let rect = self.diagram.geometry.note_beside(edge, label, size, &taken).filter(|_| change != Amount::ZERO);
            if let Some(rect) = rect {
                self.scene.tag(rect, &text, TextStyle::new(SMALL_SIZE * scale, Ink::Paper).bold(), Ink::Moved);
                taken.push(rect);
            }
        }
    }
}

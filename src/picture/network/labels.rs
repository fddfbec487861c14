//! The labels of the arcs. Where there is no space for them all, those that the last step is about come first.

use kurbo::{Rect, Size};

use super::builder::{DetailLevel, SceneBuilder};
use super::label_text::LabelText;
use crate::network::{Amount, Item, NodeId};
use crate::picture::geometry::TextBox;
use crate::picture::palette::Ink;
use crate::picture::scene::{Outline, Stroke, TextStyle};
use crate::picture::step_view::ArcMark;
use crate::picture::typography::{LABEL_HEIGHT, PADDING, SMALL_SIZE, bold_width};

/// More magnified whole labels than this would bury a small picture.
const MOST_IMPORTANT_LABELS: usize = 10;
/// The arcs with a binding bound lie close together, so only a few can have such labels.
const MOST_BINDING_LABELS: usize = 4;
/// This many magnified brief labels would bury a small picture too.
const TOO_MANY_BRIEF_LABELS: usize = 40;
/// A brief label outgrows the place that the geometry has kept for it if it is magnified by more than this.
const MOST_BRIEF_SCALE: f64 = 1.15;
/// From this zoom on, whole labels that are not magnified with the picture fit where brief ones were placed.
const ZOOM_FOR_WHOLE_LABELS: f64 = 1.9;

impl SceneBuilder<'_> {
    pub fn draw_labels(&mut self, edges_in_sight: &[usize]) {
        if self.is_cover() {
            return;
        }
        let edges = [edges_in_sight, &self.used_up_edges()].concat();
        let do_whole_labels_fit = !self.is_placed_for_brief_labels() || self.options.zoom >= ZOOM_FOR_WHOLE_LABELS;
        if self.is_readable() && self.detail == DetailLevel::Full && do_whole_labels_fit {
            self.draw_all_labels(&edges);
        } else {
            self.draw_labels_by_importance(&edges);
        }
    }

    fn is_placed_for_brief_labels(&self) -> bool {
        self.diagram.geometry.scaling.has_brief_labels && !self.diagram.is_residual()
    }

    fn draw_all_labels(&mut self, edges: &[usize]) {
        let scale = if self.is_placed_for_brief_labels() { 1.0 / self.options.zoom } else { 1.0 };
        let mut labels = Vec::with_capacity(edges.len());
        for &edge in edges {
            labels.push(self.draw_label(
                edge,
                &LabelText::whole(self.diagram, &self.motion, edge),
                self.route(edge).label,
                scale,
            ));
        }
        if self.motion.has_arrived() {
            self.draw_flow_changes(edges, &labels, scale);
        }
    }

    /// The important edges get whole labels that can be read, with a border. The others get what space is left.
    fn draw_labels_by_importance(&mut self, edges: &[usize]) {
        let scale = self.readable_scale();
        let mut important: Vec<usize> =
            edges.iter().copied().filter(|&edge| self.is_important(edge)).take(MOST_IMPORTANT_LABELS).collect();
        let binding: Vec<usize> = edges.iter().copied().filter(|&edge| self.has_binding_bound(edge)).collect();
        if binding.len() <= MOST_BINDING_LABELS {
            important.retain(|edge| !binding.contains(edge));
            important.extend(binding);
        }

        // The important labels choose their places first, but are drawn last, so that they lie on top.
        let mut places = Vec::new();
        for &edge in &important {
            let size = LabelText::whole(self.diagram, &self.motion, edge).size() * scale;
            let place = self.place_important_label(edge, size, edges);
            self.node_texts.push(place.rect);
            places.push(place);
        }
        let mut taken = self.node_texts.clone();
        for &edge in edges {
            if !important.contains(&edge) {
                self.draw_lesser_label(edge, edges.len(), &mut taken);
            }
        }
        for (&edge, place) in important.iter().zip(places) {
            let rect = self.draw_label(edge, &LabelText::whole(self.diagram, &self.motion, edge), place, scale);
            self.scene
                .stroke(Outline::round_ended(rect), Stroke::solid(self.mark_ink(edge).unwrap_or(Ink::Wall), scale));
        }
    }

    /// A label that would hide another edge where it belongs stands further off, on a leader line, if that helps.
    fn place_important_label(&self, edge: usize, size: Size, edges: &[usize]) -> TextBox {
        let geometry = &self.diagram.geometry;
        let is_clear = |place: &TextBox| geometry.is_clear_of_routes(place.rect, Some(edge));
        let usual = geometry.place_extra_label(edge, size, &self.node_texts);
        if !geometry.is_arranged_with_care() {
            // Among so many edges no place is clear of them, but one can be clear of the nodes.
            return self.place_by_edge(edge, 0.5, size, &[]).map_or(usual, |place| place.text_box);
        }
        if is_clear(&usual) {
            return usual;
        }
        self.place_by_edge(edge, 0.5, size, edges).map(|place| place.text_box).filter(is_clear).unwrap_or(usual)
    }

    /// Draws as much of an unimportant label as is worth drawing among `label_count` labels. If its place is taken,
    /// it finds another, unless the labels are too many or too small for that.
    fn draw_lesser_label(&mut self, edge: usize, label_count: usize, taken: &mut Vec<Rect>) {
        let is_brief = self.is_placed_for_brief_labels() || self.detail < DetailLevel::Full;
        if is_brief && self.does_term_stand_for_label(edge) {
            return;
        }
        let (text, scale) = if self.is_placed_for_brief_labels() {
            (LabelText::brief(self.diagram, &self.motion, edge), self.readable_scale().min(MOST_BRIEF_SCALE))
        } else if self.detail == DetailLevel::Full {
            (LabelText::whole(self.diagram, &self.motion, edge), 1.0)
        } else if self.detail == DetailLevel::Names && label_count < TOO_MANY_BRIEF_LABELS {
            (LabelText::brief(self.diagram, &self.motion, edge), self.readable_scale())
        } else {
            return;
        };
        let size = text.size() * scale;
        let mut place = self.route(edge).label;
        if taken.iter().any(|other| other.overlaps(place.resized(size).rect)) {
            if label_count >= TOO_MANY_BRIEF_LABELS || !self.is_readable() {
                return;
            }
            let mut obstacles = taken.clone();
            let others = self.diagram.geometry.routes.iter().enumerate().filter(|&(other, _)| other != edge);
            obstacles.extend(others.map(|(_, route)| route.label.rect));
            place = self.diagram.geometry.place_extra_label(edge, size, &obstacles);
            taken.push(place.rect);
        }
        let rect = self.draw_label(edge, &text, place, scale);
        // The geometry has already kept labels of the usual size apart.
        if scale > 1.0 {
            taken.push(rect);
        }
    }

    /// Whether the last step or the question is about this edge, or the user points at it or has selected it alone.
    /// The arcs of a relabel are not important here, since their tags say what counts.
    fn is_important(&self, edge: usize) -> bool {
        let step_view = &self.diagram.step_view;
        let id = self.diagram.arc(edge);
        let arc = &self.diagram.shown.arcs[id];
        let is_end = |node: NodeId| node == arc.from || node == arc.to;
        matches!(self.mark(edge), ArcMark::Changed(_) | ArcMark::Chosen)
            || step_view.question_node.is_some_and(is_end)
            || self.options.hover == Some(Item::Arc(id))
            || self.options.selection == [Item::Arc(id)]
    }

    /// Draws a label at `scale` times its usual size, and gives the rectangle that it has taken.
    fn draw_label(&mut self, edge: usize, text: &LabelText, place: TextBox, scale: f64) -> Rect {
        let text_box = place.resized(text.size() * scale);
        // A cut is made of bounds, so the flow of an arc that crosses it does not take its colour.
        let is_crossing = self.mark(edge) == ArcMark::Crossing || self.in_cuts(edge).is_some();
        let ink = if is_crossing { Ink::Text } else { self.mark_ink(edge).unwrap_or(Ink::Text) };
        let term_ink = self.marked_set_ink();
        self.scene.leader(text_box, scale);
        self.clear_for_text(text_box.rect);
        self.node_texts.push(text_box.rect);
        self.edge_texts.push((edge, text_box.rect));
        text.write(&mut self.scene, text_box.rect.center(), scale, ink, term_ink);
        text_box.rect
    }

    /// Notes beside each label by how much the last step has changed its flow. `labels` has a box for each of `edges`.
    fn draw_flow_changes(&mut self, edges: &[usize], labels: &[Rect], scale: f64) {
        for (&edge, &label) in edges.iter().zip(labels) {
            let ArcMark::Changed(change) = self.mark(edge) else { continue };
            if change == Amount::ZERO {
                continue;
            }
            let text = if change.is_negative() { change.typeset() } else { format!("+{}", change.typeset()) };
            let size = Size::new(bold_width(&text, SMALL_SIZE) + PADDING, LABEL_HEIGHT - 1.0) * scale;
            if let Some(rect) = self.diagram.geometry.place_note(edge, label, size, &self.node_texts) {
                self.scene.tag(rect, &text, TextStyle::new(SMALL_SIZE * scale, Ink::Paper).bold(), Ink::Moved);
                self.node_texts.push(rect);
            }
        }
    }
}

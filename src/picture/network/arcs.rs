//! The arcs of the picture: pipes where there is room for them, and otherwise lines.

use super::builder::{DetailLevel, SceneBuilder};
use crate::network::{Amount, ArcId};
use crate::picture::palette::Ink;
use crate::picture::scene::Stroke;
use crate::picture::style::PictureStyle;

/// The parts of a pipe cannot be told apart if the widest has fewer pixels than this.
const LEAST_PIPE_PIXELS: f64 = 5.5;
/// More pipes than this would hide one another.
const MOST_PIPES: usize = 250;

const PLAIN_WIDTH: f64 = 1.5;
const CROSSING_WIDTH: f64 = 3.0;
const CURRENT_WIDTH: f64 = 4.6;
const HAIRLINE_PIXELS: f64 = 0.5;
const USED_UP_WIDTH: f64 = 1.5;

/// The weights of a line, in pixels, from no flow to the most.
const WEIGHTS: [(Ink, f64); 5] =
    [(Ink::Faint, 0.6), (Ink::Flow, 0.99), (Ink::Flow, 1.8), (Ink::LowerBound, 1.8), (Ink::LowerBound, 2.8)];
/// With more lines than this, only those under one pixel wide are painted quickly enough.
const MOST_THICK_LINES: usize = 1500;
const THIN_WEIGHTS: [(Ink, f64); 5] =
    [(Ink::Faint, 0.3), (Ink::Flow, 0.45), (Ink::Flow, 0.9), (Ink::LowerBound, 0.5), (Ink::LowerBound, 0.99)];

impl SceneBuilder<'_> {
    pub fn draw_arcs(&mut self, edges: &[usize]) {
        if let Some(strands) = &self.diagram.step_view.answer.strands
            && !self.diagram.is_residual()
        {
            self.draw_strands(strands, edges);
        } else if self.has_room_for_pipes(edges.len()) {
            self.draw_pipes(edges);
        } else {
            self.draw_lines(edges);
        }
        if self.detail > DetailLevel::Hairlines {
            self.draw_used_up_arcs();
        }
    }

    pub fn has_room_for_pipes(&self, edge_count: usize) -> bool {
        let widest_pixels = self.diagram.geometry.sizes.full_width * self.options.zoom;
        self.diagram.style.picture_style == PictureStyle::Pipes
            && !self.is_cover()
            && widest_pixels >= LEAST_PIPE_PIXELS
            && edge_count <= MOST_PIPES
    }

    /// Draws the lightest lines first and the marked ones last. So what matters ends up on top, and a painter can
    /// paint equal strokes together.
    fn draw_lines(&mut self, edges: &[usize]) {
        let mut by_weight = WEIGHTS.map(|_| Vec::new());
        let mut marked = Vec::new();
        for &edge in edges {
            match self.mark_ink(edge) {
                Some(ink) => marked.push((edge, ink)),
                None => by_weight[self.weight(edge)].push(edge),
            }
        }
        for (weight, edges_of_weight) in by_weight.into_iter().enumerate() {
            let stroke = self.unmarked_stroke(weight, edges.len());
            for edge in edges_of_weight {
                self.draw_line(edge, stroke);
            }
        }
        for (edge, ink) in marked {
            let width = match (ink, self.detail) {
                (Ink::Moved, _) => self.visible_width(CURRENT_WIDTH),
                (_, DetailLevel::Hairlines) => self.pixels(HAIRLINE_PIXELS),
                _ => self.visible_width(CROSSING_WIDTH),
            };
            self.draw_line(edge, Stroke::solid(ink, width));
        }
    }

    /// The place in [`WEIGHTS`] of an edge's flow, or of its residual capacity.
    fn weight(&self, edge: usize) -> usize {
        if self.is_cover() {
            // The weight is the number of routes.
            return (self.motion.drawn_flow(ArcId::new(edge)) as usize).min(WEIGHTS.len() - 1);
        }
        if self.diagram.style.picture_style == PictureStyle::Plain {
            return 0;
        }
        let amount = if self.diagram.is_residual() {
            self.diagram.step_view.residual[edge].capacity.map_or(f64::INFINITY, Amount::to_f64)
        } else {
            self.motion.drawn_flow(ArcId::new(edge))
        };
        let heaviest = WEIGHTS.len() - 1;
        let share = self.diagram.geometry.sizes.scale.share(amount);
        ((share * heaviest as f64).ceil() as usize).min(heaviest)
    }

    fn unmarked_stroke(&self, weight: usize, edge_count: usize) -> Stroke {
        if self.is_cover() && self.detail > DetailLevel::Hairlines {
            let ink = if weight == 0 { Ink::Wall } else { Ink::LowerBound };
            Stroke::solid(ink, self.visible_width(PLAIN_WIDTH * (1.0 + weight as f64)))
        } else if self.diagram.style.picture_style == PictureStyle::Pipes {
            let (ink, pixels) = if edge_count > MOST_THICK_LINES { THIN_WEIGHTS[weight] } else { WEIGHTS[weight] };
            Stroke::solid(ink, self.pixels(pixels))
        } else if self.detail == DetailLevel::Hairlines {
            Stroke::solid(Ink::Faint, self.pixels(HAIRLINE_PIXELS))
        } else {
            Stroke::solid(Ink::Muted, self.visible_width(PLAIN_WIDTH))
        }
    }

    fn draw_line(&mut self, edge: usize, stroke: Stroke) {
        if self.detail == DetailLevel::Hairlines {
            self.scene.arrow(self.route(edge), stroke, 0.0);
            return;
        }
        // An arc that the solver has added is dashed. Phase 1's reduction adds so many that they are drawn solid.
        let step_view = &self.diagram.step_view;
        let is_dashed = !step_view.is_reduction() && step_view.is_added_arc(self.diagram.arc(edge));
        self.draw_arrow(edge, Stroke { is_dashed, ..stroke }, head_length(stroke));
    }

    /// Draws `edge` as a line with an arrowhead, or with two if it is undirected.
    pub fn draw_arrow(&mut self, edge: usize, stroke: Stroke, head_length: f64) {
        if self.is_two_way(edge) && head_length > 0.0 {
            self.draw_two_way_line(edge, stroke, head_length);
        } else {
            self.scene.arrow(self.route(edge), stroke, head_length);
        }
    }

    /// Draws a dashed arrow in place of each residual arc that the last step has used up.
    fn draw_used_up_arcs(&mut self) {
        let stroke = Stroke::dashed(Ink::Moved, self.visible_width(USED_UP_WIDTH));
        for edge in self.used_up_edges() {
            self.scene.arrow(self.route(edge), stroke, head_length(stroke));
        }
    }
}

fn head_length(stroke: Stroke) -> f64 {
    10.0 + 1.8 * stroke.width
}

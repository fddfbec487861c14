//! An undirected edge has an arrowhead at each end. Once there is a flow, only the one that it runs to is solid.

use super::builder::SceneBuilder;
use super::pipe_shape::PipeShape;
use crate::network::Amount;
use crate::picture::geometry::Route;
use crate::picture::palette::Ink;
use crate::picture::scene::{Outline, Stroke};
use crate::picture::symbols::arrowhead;

const HEAD_RIM_WIDTH: f64 = 1.0;

impl SceneBuilder<'_> {
    pub fn is_two_way(&self, edge: usize) -> bool {
        !self.diagram.is_residual() && self.diagram.shown.arcs[edge].is_undirected
    }

    /// The route of `edge`, in the direction in which its flow runs.
    pub fn route_of_flow(&self, edge: usize) -> Route {
        let runs_backwards =
            self.is_two_way(edge) && self.diagram.step_view.arcs[edge].flow.is_some_and(Amount::is_negative);
        if runs_backwards { self.route(edge).reversed() } else { *self.route(edge) }
    }

    /// The shape of the pipe of `edge`, which points the way that its flow runs.
    pub fn pipe_shape(&self, edge: usize) -> PipeShape {
        let route = self.route_of_flow(edge);
        if self.is_two_way(edge) { PipeShape::two_way(&route) } else { PipeShape::new(&route) }
    }

    /// Draws the arrowheads of the pipe of `edge`.
    pub fn draw_heads_of_pipe(&mut self, edge: usize, shape: &PipeShape, ink: Ink) {
        match shape.back_arrowhead() {
            Some(back) => self.draw_both_heads(edge, [shape.arrowhead(), back], ink),
            None => self.draw_head(shape.arrowhead(), ink, true),
        }
    }

    /// Draws an undirected `edge` as a line.
    pub fn draw_two_way_line(&mut self, edge: usize, stroke: Stroke, head_length: f64) {
        let route = self.route_of_flow(edge);
        self.scene.arrow(&route.with_ends_cut(head_length / 2.0), stroke, 0.0);
        let heads = [route, route.reversed()].map(|way| arrowhead(&way, head_length));
        self.draw_both_heads(edge, heads, stroke.ink);
    }

    fn draw_both_heads(&mut self, edge: usize, [front, back]: [Outline; 2], ink: Ink) {
        let flow = self.diagram.step_view.arcs[edge].flow;
        self.draw_head(front, ink, flow != Some(Amount::ZERO));
        self.draw_head(back, ink, flow.is_none());
    }

    pub fn draw_head(&mut self, outline: Outline, ink: Ink, is_solid: bool) {
        let fill = if is_solid { ink } else { Ink::Paper };
        self.scene.figure(outline, Some(fill), Some(Stroke::solid(ink, HEAD_RIM_WIDTH)));
    }
}

//! Arcs as pipes. A pipe is as wide as its capacity, is filled to its flow, and has its lower bound as a darker core.

use foldhash::HashMap;

use super::builder::SceneBuilder;
use super::pipe_shape::PipeShape;
use crate::network::{ArcId, NodeId};
use crate::picture::palette::Ink;
use crate::picture::scene::Stroke;
use crate::picture::step_view::ArcMark;
use crate::solver::InCuts;

const WALL_WIDTH: f64 = 1.0;
const MARKED_WALL_WIDTH: f64 = 2.0;

impl SceneBuilder<'_> {
    /// Draws the marked pipes last, so that they pass over the others.
    pub fn draw_pipes(&mut self, edges: &[usize]) {
        let (marked, mut unmarked): (Vec<usize>, Vec<usize>) =
            edges.iter().partition(|&&edge| self.mark_ink(edge).is_some());
        if !self.has_plain_nodes {
            // No run is stepped here, so nothing flickers if the pipes with flow pass over the empty ones.
            unmarked.sort_by_key(|&edge| self.motion.drawn_flow(self.diagram.arc(edge)) > 0.0);
        }
        let cancellable = if self.diagram.is_residual() { self.cancellable_flows() } else { HashMap::default() };
        for edge in unmarked.into_iter().chain(marked) {
            if self.diagram.is_residual() {
                self.draw_residual_pipe(edge, cancellable.get(&self.ends(edge)).copied().unwrap_or(0.0));
            } else {
                self.draw_pipe(edge);
            }
        }
    }

    fn draw_pipe(&mut self, edge: usize) {
        let id = ArcId::new(edge);
        let arc = &self.diagram.shown.arcs[id];
        let sizes = self.diagram.geometry.sizes;
        let widths = sizes.pipe(arc, self.motion.drawn_flow(id));
        let shape = self.pipe_shape(edge);

        // Dashed walls say that the pipe is wider than it is drawn.
        self.draw_walls(edge, &shape, widths.capacity, sizes.scale.is_beyond(arc.capacity));
        if let Some(range) = self.range_of(edge) {
            self.fill_with_range(edge, &shape, range);
            self.draw_arrowhead(edge, &shape);
            return;
        }
        let view = self.diagram.step_view.arcs[id];
        if let (ArcMark::Changed(change), Some(flow)) = (view.mark, view.flow)
            && change.is_negative()
        {
            // The flow that has just been cancelled leaves a tint behind.
            let old_widths = sizes.pipe(arc, flow.to_f64() - change.to_f64());
            self.scene.fill(shape.band(old_widths.flow), Ink::MovedWash);
        }
        if widths.flow > widths.lower_bound {
            self.scene.fill(shape.band(widths.flow), Ink::Flow);
        }
        if widths.lower_bound > 0.0 {
            // The core of a fixed flow covers the walls, which would pass for a rim of flow that can be cancelled.
            let covers_walls = widths.lower_bound == widths.capacity && self.mark_ink(edge).is_none();
            let width = if covers_walls { widths.lower_bound + 2.0 * WALL_WIDTH } else { widths.lower_bound };
            self.scene.fill(shape.band(width), Ink::LowerBound);
        }
        self.draw_arrowhead(edge, &shape);
    }

    /// For the ends of each residual arc, how much of its capacity is flow that can be cancelled.
    fn cancellable_flows(&self) -> HashMap<[NodeId; 2], f64> {
        let step_view = &self.diagram.step_view;
        let mut flows = HashMap::default();
        for (arc, view) in self.diagram.shown.arcs.iter().zip(&step_view.arcs) {
            if let Some(flow) = view.flow
                && flow > arc.lower
            {
                // Where a residual arc stands for sending, it cancels flow by going against the arc.
                let ends = if step_view.travels_with_residual_arcs { [arc.to, arc.from] } else { [arc.from, arc.to] };
                *flows.entry(ends).or_default() += flow.to_f64() - arc.lower.to_f64();
            }
        }
        flows
    }

    /// A residual arc is as wide as its residual capacity. It is filled as far as that is `cancellable` flow, and is
    /// empty as far as it is spare capacity, just as those parts are in the network's own pipes.
    fn draw_residual_pipe(&mut self, edge: usize, cancellable: f64) {
        let capacity = self.diagram.step_view.residual[edge].capacity;
        let sizes = self.diagram.geometry.sizes;
        let width = sizes.width(capacity);
        let mut route = *self.route(edge);
        route.half_width = width / 2.0;
        let shape = PipeShape::new(&route);
        self.draw_walls(edge, &shape, width, capacity.is_none());
        if cancellable > 0.0 {
            self.scene.fill(shape.band(sizes.width_of_number(cancellable)), Ink::Flow);
        }
        self.draw_arrowhead(edge, &shape);
    }

    /// Draws an empty pipe with an inside of `width`.
    fn draw_walls(&mut self, edge: usize, shape: &PipeShape, width: f64, is_dashed: bool) {
        let mark_ink = self.mark_ink(edge);
        let is_thick = mark_ink.is_some() && self.in_cuts(edge) != Some(InCuts::Some);
        let wall_width = self.visible_width(if is_thick { MARKED_WALL_WIDTH } else { WALL_WIDTH });
        let outline = shape.band(width + wall_width);
        let wall = Stroke { ink: mark_ink.unwrap_or(Ink::Wall), width: wall_width, is_dashed };
        self.scene.figure(outline, Some(Ink::Paper), Some(wall));
    }

    /// The wall of a pipe that is not marked.
    pub fn thin_wall(&self, ink: Ink) -> Stroke {
        Stroke::solid(ink, self.visible_width(WALL_WIDTH))
    }

    fn draw_arrowhead(&mut self, edge: usize, shape: &PipeShape) {
        let ink = self.mark_ink(edge).unwrap_or(Ink::Wall);
        self.draw_heads_of_pipe(edge, shape, ink);
    }
}

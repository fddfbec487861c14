//! The flow as coloured strands, which run side by side in the pipes.

use foldhash::HashMap;
use kurbo::Vec2;

use super::builder::{DetailLevel, SceneBuilder};
use super::pipe_shape::PipeShape;
use crate::network::{Amount, ArcId};
use crate::picture::answer_marks::DrawnStrand;
use crate::picture::geometry::left_of;
use crate::picture::palette::Ink;
use crate::picture::scene::Stroke;

/// A narrower strand would not show its colour, so it is widened if its pipe has the room.
const LEAST_STRAND_WIDTH: f64 = 3.4;
/// The gap between neighbours tells them apart without their colours. It takes at most this share of a strand.
const GAP: f64 = 0.7;
const LARGEST_SHARE_OF_GAP: f64 = 0.2;
/// Where arcs are lines, every strand is this many pixels wide.
const LINE_STRAND_PIXELS: f64 = 2.6;
const COVER_ROUTE_WIDTH: f64 = 5.0;
const GREY_LINE_PIXELS: f64 = 0.9;
const EMPTY_LINE_PIXELS: f64 = 0.5;
const LINE_HEAD_LENGTH: f64 = 12.0;
/// The ring around each node of a strand that is followed alone.
const RING_GAP: f64 = 3.0;
const RING_WIDTH: f64 = 3.4;

/// The part of one arc's flow that has one ink.
#[derive(Clone, Copy)]
struct Lane {
    amount: f64,
    ink: Ink,
    /// The middle of the lane's whole strand. Lanes lie in the order of these, so that strands seldom change sides.
    middle: Vec2,
}

impl SceneBuilder<'_> {
    /// The arcs with a strand that stands out come last, so that they pass over the others.
    pub fn draw_strands(&mut self, strands: &[DrawnStrand], edges: &[usize]) {
        let lanes = self.lanes(strands);
        let has_pipes = self.has_room_for_pipes(edges.len());
        let (coloured, grey): (Vec<usize>, Vec<usize>) = edges.iter().partition(|edge| lanes.contains_key(edge));
        let (with_flow, empty): (Vec<usize>, Vec<usize>) = grey.iter().partition(|&&edge| self.flow_of(edge) > 0.0);
        for edge in empty.into_iter().chain(with_flow).chain(coloured) {
            let lanes_of_edge = lanes.get(&edge).map_or(&[][..], Vec::as_slice);
            if has_pipes {
                self.draw_pipe_of_strands(edge, lanes_of_edge);
            } else {
                self.draw_line_of_strands(edge, lanes_of_edge);
            }
        }
        let answer = &self.diagram.step_view.answer;
        if let [place] = answer.followed[..] {
            self.ring_nodes_of(&strands[place]);
        }
        // A route that is one node alone has nothing but its ring to show.
        for (place, strand) in strands.iter().enumerate() {
            if let Some(node) = strand.lone_node {
                let ink = answer.ink_of_strand(place).unwrap_or(self.grey());
                self.scene.stroke(self.circle(node, RING_GAP), Stroke::solid(ink, self.visible_width(RING_WIDTH)));
            }
        }
    }

    /// The lanes of the strands that stand out, for each edge that has any, from its left to its right.
    fn lanes(&self, strands: &[DrawnStrand]) -> HashMap<usize, Vec<Lane>> {
        let mut lanes: HashMap<usize, Vec<Lane>> = HashMap::default();
        for (place, strand) in strands.iter().enumerate() {
            let Some(ink) = self.diagram.step_view.answer.ink_of_strand(place) else { continue };
            let sum: Vec2 = strand.arcs.iter().map(|arc| self.route(arc.index()).at(0.5).to_vec2()).sum();
            let lane = Lane { amount: strand.amount.to_f64(), ink, middle: sum / strand.arcs.len() as f64 };
            for arc in &strand.arcs {
                lanes.entry(arc.index()).or_default().push(lane);
            }
        }
        for (&edge, lanes_of_edge) in &mut lanes {
            let left = left_of(self.route_of_flow(edge).direction(0.5));
            lanes_of_edge.sort_by(|one, other| other.middle.dot(left).total_cmp(&one.middle.dot(left)));
        }
        lanes
    }

    fn flow_of(&self, edge: usize) -> f64 {
        self.diagram.step_view.arcs[edge].flow.map_or(0.0, Amount::to_f64).abs()
    }

    /// The ink of flow that does not stand out.
    fn grey(&self) -> Ink {
        if self.diagram.step_view.answer.followed.is_empty() { Ink::Wall } else { Ink::Faint }
    }

    fn draw_pipe_of_strands(&mut self, edge: usize, lanes: &[Lane]) {
        let flow = self.flow_of(edge);
        let arc = &self.diagram.shown.arcs[ArcId::new(edge)];
        let sizes = self.diagram.geometry.sizes;
        let capacity_width = sizes.pipe(arc, flow).capacity;
        let shape = self.pipe_shape(edge);
        let wall_ink =
            if lanes.is_empty() && (flow == 0.0 || self.grey() == Ink::Faint) { Ink::Faint } else { Ink::Wall };
        let wall = Stroke { is_dashed: sizes.scale.is_beyond(arc.capacity), ..self.thin_wall(wall_ink) };
        self.scene.figure(shape.band(capacity_width + wall.width), Some(Ink::Paper), Some(wall));

        let mut parts: Vec<(f64, Ink)> = lanes.iter().map(|lane| (lane.amount / flow, lane.ink)).collect();
        let grey_share = 1.0 - parts.iter().map(|&(share, _)| share).sum::<f64>();
        if flow > 0.0 && grey_share > f64::from(f32::EPSILON) {
            parts.push((grey_share, self.grey()));
        }
        let flow_width = sizes.pipe(arc, flow).flow;
        let widths: Vec<f64> = parts.iter().map(|(share, _)| (share * flow_width).max(LEAST_STRAND_WIDTH)).collect();
        let squeeze = (capacity_width / widths.iter().sum::<f64>()).min(1.0);
        let strips: Vec<(f64, Ink)> =
            widths.iter().zip(parts).map(|(width, (_, ink))| (width * squeeze, ink)).collect();
        self.draw_side_by_side(&shape, &strips);
        if let Some(back) = shape.back_arrowhead() {
            self.draw_head(back, wall_ink, false);
            if strips.is_empty() {
                self.draw_head(shape.arrowhead(), wall_ink, false);
            }
        } else if strips.is_empty() {
            self.scene.fill(shape.arrowhead(), wall_ink);
        }
    }

    fn draw_line_of_strands(&mut self, edge: usize, lanes: &[Lane]) {
        let has_head = self.detail > DetailLevel::Hairlines;
        if self.is_cover() && has_head {
            self.draw_routes_of_cover(edge, lanes);
            return;
        }
        let stroke = if self.flow_of(edge) > 0.0 {
            Stroke::solid(self.grey(), self.pixels(GREY_LINE_PIXELS))
        } else {
            Stroke::solid(Ink::Faint, self.pixels(EMPTY_LINE_PIXELS))
        };
        if lanes.is_empty() {
            self.draw_arrow(edge, stroke, if has_head { LINE_HEAD_LENGTH } else { 0.0 });
            return;
        }
        let shape = PipeShape::new(&self.route_of_flow(edge));
        let strips: Vec<(f64, Ink)> = lanes.iter().map(|lane| (self.pixels(LINE_STRAND_PIXELS), lane.ink)).collect();
        self.draw_side_by_side(&shape, &strips);
    }

    /// A cover has no pipes, so its routes run side by side along a light arrow, which shows only where none does.
    fn draw_routes_of_cover(&mut self, edge: usize, lanes: &[Lane]) {
        let width = self.visible_width(COVER_ROUTE_WIDTH);
        let mut strips: Vec<(f64, Ink)> = lanes.iter().map(|lane| (width, lane.ink)).collect();
        if self.flow_of(edge) > lanes.iter().map(|lane| lane.amount).sum() {
            strips.push((width, self.grey()));
        }
        if strips.is_empty() {
            self.scene.arrow(self.route(edge), self.thin_wall(self.grey()), LINE_HEAD_LENGTH);
        } else {
            let mut route = *self.route(edge);
            route.half_width = width * (strips.len() + 1) as f64 / 2.0;
            self.draw_side_by_side(&PipeShape::new(&route), &strips);
        }
    }

    /// Fills `strips`, each with its width and its ink, from the left of the pipe to its right. They go on into
    /// the arrowhead.
    fn draw_side_by_side(&mut self, shape: &PipeShape, strips: &[(f64, Ink)]) {
        let total: f64 = strips.iter().map(|&(width, _)| width).sum();
        let mut left = total / 2.0;
        for (place, &(width, ink)) in strips.iter().enumerate() {
            let half_gap = GAP.min(LARGEST_SHARE_OF_GAP * width) / 2.0;
            let gap_at_left = if place == 0 { 0.0 } else { half_gap };
            let gap_at_right = if place == strips.len() - 1 { 0.0 } else { half_gap };
            self.scene.fill(shape.strip(left - gap_at_left, left - width + gap_at_right), ink);
            let share = 0.5 - left / total;
            self.scene.fill(shape.slice_of_arrowhead(share, share + width / total), ink);
            left -= width;
        }
    }

    fn ring_nodes_of(&mut self, strand: &DrawnStrand) {
        let ring = Stroke::solid(strand.ink.unwrap_or(Ink::Text), self.visible_width(RING_WIDTH));
        let arcs = &self.diagram.shown.arcs;
        let mut nodes: Vec<_> = strand.arcs.iter().flat_map(|&arc| [arcs[arc].from, arcs[arc].to]).collect();
        nodes.sort_unstable();
        nodes.dedup();
        for node in nodes {
            self.scene.stroke(self.circle(node, RING_GAP), ring);
        }
    }
}

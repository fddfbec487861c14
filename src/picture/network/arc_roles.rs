//! Which arcs cross the optimal cuts, how much one arc can carry, and which nodes can be on either side of a cut.
//!
//! An arc that crosses every optimal cut has a solid line across it, and one that crosses some has a dotted line.

use kurbo::{Rect, Size};

use super::builder::{DetailLevel, SceneBuilder};
use super::pipe_shape::PipeShape;
use crate::network::{Amount, ArcId, Item};
use crate::picture::geometry::left_of;
use crate::picture::palette::Ink;
use crate::picture::scene::{Outline, Stroke, TextStyle};
use crate::picture::typography::{LABEL_HEIGHT, PADDING, SMALL_SIZE, bold_width};
use crate::solver::{FlowRange, InCuts};

/// How far the line across an arc reaches beyond each wall.
const OVERHANG: f64 = 9.0;
const SHORT_OVERHANG: f64 = 2.5;
const LEAST_OVERHANG_PIXELS: f64 = 4.5;
const ACROSS_WIDTH: f64 = 4.0;
/// The paper shows this far to either side of that line, so that it stands clear of the flow.
const CLEARANCE: f64 = 1.6;
/// The distance between two dots, as a multiple of the line's width.
const DOT_PITCH: f64 = 1.6;
/// The shares of an arc's way at which the line is tried. It takes the first that is clear of the texts.
const ACROSS_SHARES: [f64; 7] = [0.5, 0.38, 0.62, 0.28, 0.72, 0.2, 0.14];
/// More lines than this would bury the picture, and the colour of the arcs has to do.
const MOST_LINES_ACROSS: usize = 300;

const RANGE_EDGE_WIDTH: f64 = 0.7;
const FREE_RING_GAP: f64 = 5.5;
const FREE_RING_WIDTH: f64 = 1.8;

impl SceneBuilder<'_> {
    pub fn in_cuts(&self, edge: usize) -> Option<InCuts> {
        if self.diagram.is_residual() {
            return None;
        }
        // The arcs of an antichain are a cut of the cover, and are marked as surely.
        if self.antichain.contains(&Item::Arc(ArcId::new(edge))) {
            return Some(InCuts::All);
        }
        self.diagram.step_view.answer.role(ArcId::new(edge)).map(|role| role.in_cuts)
    }

    pub fn has_binding_bound(&self, edge: usize) -> bool {
        let role = self.diagram.step_view.answer.role(ArcId::new(edge));
        !self.diagram.is_residual() && role.is_some_and(|role| role.binding_bound.is_some())
    }

    /// Draws a dashed ring around each node that is inside some optimal cuts, and outside others.
    pub fn draw_free_nodes(&mut self) {
        if self.detail == DetailLevel::Hairlines {
            return;
        }
        let ring = Stroke::dashed(Ink::Cut, self.visible_width(FREE_RING_WIDTH));
        for &node in &self.diagram.step_view.answer.free_nodes {
            self.scene.stroke(self.circle(node, FREE_RING_GAP), ring);
        }
    }

    /// Draws the line across each arc that crosses an optimal cut.
    pub fn draw_lines_across(&mut self, edges: &[usize]) {
        let crosses = |&edge: &usize| {
            matches!(self.in_cuts(edge), Some(InCuts::All | InCuts::Some)) || self.crosses_first_cut(edge)
        };
        let crossing: Vec<usize> = edges.iter().copied().filter(crosses).collect();
        if crossing.len() <= MOST_LINES_ACROSS {
            for edge in crossing {
                self.draw_line_across(edge);
            }
        }
    }

    fn crosses_first_cut(&self, edge: usize) -> bool {
        self.diagram.step_view.answer.first_cut.binary_search(&self.diagram.arc(edge)).is_ok()
    }

    fn draw_line_across(&mut self, edge: usize) {
        let route = self.route(edge);
        let width = ACROSS_WIDTH.max(self.pixels(2.0));
        let overhang = OVERHANG.max(self.pixels(LEAST_OVERHANG_PIXELS));
        let ends_at = |share: f64, overhang: f64| {
            let reach = self.reach_of_edge(edge) + overhang;
            let to_end = left_of(route.direction(share)) * reach;
            [route.at(share) + to_end, route.at(share) - to_end]
        };
        let is_clear = |ends: &[_; 2]| {
            let rect = Rect::from_points(ends[0], ends[1]).inset(width / 2.0);
            !self.node_texts.iter().any(|text| text.overlaps(rect))
        };
        // Where the texts leave no room, the line is cut short.
        let clear_ends = ACROSS_SHARES.into_iter().map(|share| ends_at(share, overhang)).find(is_clear);
        let [start, end] = clear_ends.unwrap_or_else(|| ends_at(0.3, SHORT_OVERHANG));

        self.scene.stroke(Outline::polyline([start, end]), Stroke::solid(Ink::Paper, width + 2.0 * CLEARANCE));
        if self.in_cuts(edge) == Some(InCuts::All) {
            self.scene.stroke(Outline::polyline([start, end]), Stroke::solid(Ink::Cut, width));
        } else {
            let ink = if self.crosses_first_cut(edge) { Ink::Text } else { Ink::Cut };
            let gaps = (start.distance(end) / (DOT_PITCH * width)).round().max(2.0);
            for dot in 0..=gaps as usize {
                let centre = start.lerp(end, dot as f64 / gaps);
                self.scene.fill(Outline::Circle { centre, radius: width / 2.0 }, ink);
            }
        }
        self.node_texts.push(Rect::from_points(start, end));
    }

    /// The least and the most that `edge` carries, if the picture is to show them.
    pub fn range_of(&self, edge: usize) -> Option<FlowRange> {
        let (arc, range) = self.diagram.step_view.answer.range?;
        if !self.diagram.is_residual() && arc.index() == edge { Some(range) } else { None }
    }

    /// Fills a pipe darkly to the least that it carries, and palely to the most.
    pub fn fill_with_range(&mut self, edge: usize, shape: &PipeShape, range: FlowRange) {
        let arc = &self.diagram.shown.arcs[edge];
        let sizes = self.diagram.geometry.sizes;
        let [least, most] = sizes_in_range(range);
        let most = if most.is_finite() { sizes.pipe(arc, most).flow } else { sizes.width(None) };
        let least = sizes.pipe(arc, least).flow;
        for (width, ink) in [(most, Ink::MovedWash), (least, Ink::Moved)] {
            if width > 0.0 {
                self.scene.figure(shape.band(width), Some(ink), Some(Stroke::solid(Ink::Moved, RANGE_EDGE_WIDTH)));
            }
        }
    }

    /// Writes the range beside its arc.
    pub fn draw_range_tag(&mut self, edges: &[usize]) {
        let Some((edge, range)) = edges.iter().find_map(|&edge| Some((edge, self.range_of(edge)?))) else { return };
        let least = range.least.typeset();
        let text = match range.most.map(Amount::typeset) {
            Some(most) if range.has_no_least => format!("{most} or less"),
            None if range.has_no_least => "any amount".to_owned(),
            Some(most) if range.most == Some(range.least) => format!("always {most}"),
            Some(most) => format!("{least} to {most}"),
            None => format!("{least} or more"),
        };
        let scale = self.readable_scale();
        let size = Size::new(bold_width(&text, SMALL_SIZE) + 1.5 * PADDING, LABEL_HEIGHT) * scale;
        if let Some(place) = self.place_by_edge(edge, 0.5, size, edges) {
            let style = TextStyle::new(SMALL_SIZE * scale, Ink::Paper).bold();
            self.draw_step_tag(edge, place.text_box, &text, style, [Ink::Moved, Ink::Moved]);
        }
    }
}

/// The least and the most that is carried in either direction. A range is negative where an edge is used backwards.
fn sizes_in_range(range: FlowRange) -> [f64; 2] {
    let least = if range.has_no_least { f64::NEG_INFINITY } else { range.least.to_f64() };
    let most = range.most.map_or(f64::INFINITY, Amount::to_f64);
    [least.max(-most).max(0.0), most.max(-least)]
}

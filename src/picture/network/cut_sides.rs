//! On which side of a cut or a witness the nodes and the ends of the edges lie. The border may pass through a node,
//! between the half that its arcs enter and the half that they leave.

use std::f64::consts::PI;

use kurbo::{Point, Vec2};

use super::builder::SceneBuilder;
use crate::network::NodeId;
use crate::picture::geometry::{NamePlace, left_of, unit};
use crate::picture::scene::{Outline, Stroke};
use crate::picture::typography::bold_width;

/// The point that stands for one half of a node lies this share of the radius from its centre.
const MIDDLE_OF_HALF: f64 = 0.7;
/// The tinted half of a disc is made of this many straight pieces.
const PIECES_OF_HALF: u32 = 24;
const BORDER_WIDTH: f64 = 1.8;
/// The border keeps this far from the middle line of a name.
const GAP_TO_NAME: f64 = 10.0;
/// Edges whose directions add up to less than this do not say which way a node faces.
const LEAST_PULL: f64 = 0.01;

impl SceneBuilder<'_> {
    pub fn is_inside(&self, node: NodeId) -> bool {
        self.diagram.step_view.nodes[node].is_inside
    }

    pub fn is_on_border(&self, node: NodeId) -> bool {
        self.diagram.step_view.nodes[node].is_on_border
    }

    /// Whether all or half of `node` is inside.
    pub fn reaches_inside(&self, node: NodeId) -> bool {
        self.is_inside(node) || self.is_on_border(node)
    }

    /// Whether the tail and the head of `edge` are inside. An undirected edge both enters and leaves a node on the
    /// border, so it is drawn as on the side of its other end.
    pub fn sides(&self, edge: usize) -> [bool; 2] {
        let [tail, head] = self.ends(edge).map(|node| self.diagram.step_view.nodes[node]);
        match (self.is_two_way(edge), tail.is_on_border, head.is_on_border) {
            (true, true, false) => [head.is_inside; 2],
            (true, _, true) => [tail.is_inside; 2],
            _ => [tail.is_exit_inside(), head.is_inside],
        }
    }

    /// The direction from the inside half of a node on the border to its outside half.
    pub fn outwards(&self, node: NodeId) -> Vec2 {
        let mut pulls = [Vec2::ZERO; 2];
        for edge in 0..self.diagram.geometry.routes.len() {
            for (end, share) in [(0, 0.0), (1, 1.0)] {
                if self.ends(edge)[end] == node {
                    pulls[usize::from(self.sides(edge)[end])] +=
                        unit(self.route(edge).at(share) - self.disc(node).centre);
                }
            }
        }
        let [to_outside, to_inside] =
            pulls.map(|pull| if pull.length() < LEAST_PULL { Vec2::ZERO } else { unit(pull) });
        if (to_outside - to_inside).length() >= LEAST_PULL {
            unit(to_outside - to_inside)
        } else {
            Vec2::new(if self.is_inside(node) { 1.0 } else { -1.0 }, 0.0)
        }
    }

    /// The centre of `node`, or a point in each of its halves, each with whether it must lie inside.
    pub fn points_with_sides(&self, node: NodeId) -> Vec<(Point, bool)> {
        let disc = self.disc(node);
        if !self.is_on_border(node) {
            return vec![(disc.centre, self.is_inside(node))];
        }
        let offset = self.outwards(node) * (MIDDLE_OF_HALF * disc.radius);
        vec![(disc.centre - offset, true), (disc.centre + offset, false)]
    }

    /// Whether a text of `node` whose middle is `at` is to lie inside.
    pub fn side_of_text(&self, node: NodeId, at: Point) -> bool {
        if self.is_on_border(node) {
            (at - self.disc(node).centre).dot(self.outwards(node)) < 0.0
        } else {
            self.is_inside(node)
        }
    }

    /// Whether the tag of `node` stands in the way of the border through it. The border then passes behind the tag.
    pub fn is_tag_on_border(&self, node: NodeId) -> bool {
        let disc = self.disc(node);
        let corners = [disc.tag.x0, disc.tag.x1].map(|x| [disc.tag.y0, disc.tag.y1].map(|y| Point::new(x, y)));
        let reaches = |side: bool| corners.as_flattened().iter().any(|&corner| self.side_of_text(node, corner) == side);
        reaches(true) && reaches(false)
    }

    /// Tints the inside half of a node on the border, and carries the border through its disc, up to its name.
    pub fn draw_border_through(&mut self, node: NodeId) {
        let disc = self.disc(node);
        let outwards = self.outwards(node);
        let along = left_of(outwards);
        let inner_radius = disc.radius - disc.gauge_width - BORDER_WIDTH / 2.0;
        let half = (0..=PIECES_OF_HALF).map(|piece| {
            let angle = PI * f64::from(piece) / f64::from(PIECES_OF_HALF);
            disc.centre + (along * angle.cos() - outwards * angle.sin()) * inner_radius
        });
        self.scene.fill(Outline::polygon(half), self.tint());

        let gap = match disc.name {
            NamePlace::Inside(size) => {
                let half_width = bold_width(self.diagram.shown.name(node), size) / 2.0 + BORDER_WIDTH;
                (GAP_TO_NAME / along.y.abs()).min(half_width.max(GAP_TO_NAME) / along.x.abs())
            }
            NamePlace::Beside(_) => 0.0,
        };
        let stroke = Stroke::solid(self.marked_set_ink(), self.visible_width(BORDER_WIDTH));
        for direction in [along, -along] {
            self.scene.line(
                disc.centre + direction * gap.min(inner_radius),
                disc.centre + direction * disc.radius,
                stroke,
            );
        }
    }
}

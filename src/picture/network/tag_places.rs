//! Finds free places for, and draws, the tags that only one step has: those of a relabel and those of a cut.

use std::f64::consts::TAU;

use kurbo::{Point, Rect, Size, Vec2};

use super::builder::SceneBuilder;
use crate::network::NodeId;
use crate::picture::geometry::{TextBox, left_of};
use crate::picture::palette::Ink;
use crate::picture::scene::{Outline, Stroke, TextStyle};

const BORDER_WIDTH: f64 = 1.2;
/// The gap between a tag and the wall of its pipe.
const PIPE_GAP: f64 = 3.0;
/// The gap that a tag keeps from texts and from the rims of discs.
const TEXT_GAP: f64 = 1.0;
const DISC_GAP: f64 = 3.0;
/// A tag that is this near to a text or to another edge crowds it.
const CROWDING_DISTANCE: f64 = 5.0;
/// A tag that is this near to another edge might be taken for that edge's.
const MISTAKABLE_DISTANCE: f64 = 14.0;
/// The shares of an edge at which a tag is tried are this far apart.
const SHARE_STEP: f64 = 0.0625;
/// A tag is tried in this many directions from a node.
const DIRECTIONS_FROM_NODE: u32 = 24;
/// A leader line is searched for what lies under it at points that are this far apart.
const LEADER_STEP: f64 = 8.0;

// What a place costs. Lying a whole edge away from the wanted place costs 1.
const COST_OF_LYING_ON_OWN_EDGE: f64 = 0.45;
const COST_OF_COVERING_AN_EDGE: f64 = 1.0;
const COST_OF_CROWDING_AN_EDGE: f64 = 0.5;
const COST_OF_NEARING_AN_EDGE: f64 = 0.2;
const COST_OF_NEARING_A_TEXT: f64 = 0.05;
const COST_OF_CROWDING_A_TEXT: f64 = 0.3;
/// This is the cost of touching a text of another edge. It falls to nothing at the mistakable distance.
const COST_OF_JOINING_ANOTHER_EDGES_TEXT: f64 = 0.9;
const COST_PER_DISTANCE_FROM_TAG: f64 = 0.002;
const COST_OF_TOUCHING_THE_OUTLINE: f64 = 0.45;
const COST_OF_A_LEADER_OVER_SOMETHING: f64 = 0.5;
const COST_OF_LEAVING_THE_PICTURE: f64 = 3.0;
/// A tag that finds no space by its edge stands off on a leader line. These are the lengths, each with its cost.
const LEADERS: [(f64, f64); 3] = [(16.0, 0.8), (34.0, 1.1), (56.0, 1.4)];

/// A place where a tag might go, and how much speaks against it.
pub struct TagPlace {
    pub text_box: TextBox,
    pub cost: f64,
}

impl SceneBuilder<'_> {
    /// How far the drawn edge reaches to either side of its route.
    pub fn reach_of_edge(&self, edge: usize) -> f64 {
        self.route(edge).half_width.max(2.0)
    }

    /// The best place for a tag of `size` by `edge`, near a `wanted` share of its way. `edges` are those in sight.
    pub fn place_by_edge(&self, edge: usize, wanted: f64, size: Size, edges: &[usize]) -> Option<TagPlace> {
        let route = self.route(edge);
        let mut places = Vec::new();
        for steps in -12..=12 {
            let shift = f64::from(steps) * SHARE_STEP;
            let share = wanted + shift;
            if !(0.05..=0.95).contains(&share) {
                continue;
            }
            let left = left_of(route.direction(share));
            let distance = self.reach_of_edge(edge) + PIPE_GAP + reach_of_tag(size, left);
            for (offset, cost) in [(distance, 0.0), (-distance, 0.0), (0.0, COST_OF_LYING_ON_OWN_EDGE)] {
                let rect = Rect::from_center_size(route.at(share) + left * offset, size);
                places.push(TagPlace { text_box: TextBox::plain(rect), cost: cost + shift.abs() });
            }
            for (length, cost) in LEADERS {
                for side in [left, -left] {
                    let rect = Rect::from_center_size(route.at(share) + side * (distance + length), size);
                    let target = route.at(share) + side * route.half_width;
                    let text_box = TextBox { rect, target, has_pointer: true };
                    places.push(TagPlace { text_box, cost: cost + shift.abs() });
                }
            }
        }
        for place in &mut places {
            place.cost += self.cost_of_other_edges_texts(edge, place.text_box.rect);
        }
        let other_edges: Vec<usize> = edges.iter().copied().filter(|&other| other != edge).collect();
        self.cheapest_place(&places, &other_edges)
    }

    /// The best place for a tag of `size` by the disc of `node`, if it can near the node's own tag.
    pub fn place_by_node(&self, node: NodeId, size: Size, edges: &[usize]) -> Option<TagPlace> {
        let disc = self.disc(node);
        let mut places = Vec::new();
        for step in 0..DIRECTIONS_FROM_NODE {
            let direction = Vec2::from_angle(TAU * f64::from(step) / f64::from(DIRECTIONS_FROM_NODE));
            let target = disc.centre + direction * disc.radius;
            for (length, cost) in [(0.0, 0.0)].into_iter().chain(LEADERS) {
                let distance = 2.0 * DISC_GAP + reach_of_tag(size, direction) + length;
                let rect = Rect::from_center_size(target + direction * distance, size);
                let mut cost = cost + COST_PER_DISTANCE_FROM_TAG * distance_to(disc.tag, rect.center());
                // The term of a node that is wholly on one side has nothing to do with the outline.
                if !self.is_on_border(node) && self.is_by_outline(rect) {
                    cost += COST_OF_TOUCHING_THE_OUTLINE;
                }
                places.push(TagPlace { text_box: TextBox { rect, target, has_pointer: length > 0.0 }, cost });
            }
        }
        self.cheapest_place(&places, edges)
    }

    fn is_by_outline(&self, rect: Rect) -> bool {
        let Some(Some(region)) = self.diagram.cut_region.get() else { return false };
        region.loops.iter().flatten().any(|&point| distance_to(rect, point) < CROWDING_DISTANCE)
    }

    /// A tag of `edge` that stands next to a text of another edge is read together with that text.
    fn cost_of_other_edges_texts(&self, edge: usize, rect: Rect) -> f64 {
        let others = self.edge_texts.iter().filter(|&&(owner, _)| owner != edge);
        let gap = others.map(|&(_, text)| gap_between(rect, text)).fold(MISTAKABLE_DISTANCE, f64::min);
        COST_OF_JOINING_ANOTHER_EDGES_TEXT * (1.0 - gap / MISTAKABLE_DISTANCE)
    }

    /// The cheapest of the `places` that cover no text and no disc. Covering one of `edges` adds to the cost.
    pub fn cheapest_place(&self, places: &[TagPlace], edges: &[usize]) -> Option<TagPlace> {
        let area = places.iter().map(|place| place.text_box.rect).reduce(|all, next| all.union(next))?;
        let is_near = |edge: &usize| {
            self.route(*edge).bounds().inset(self.reach_of_edge(*edge)).overlaps(area.inset(MISTAKABLE_DISTANCE))
        };
        let near_edges: Vec<usize> = edges.iter().copied().filter(is_near).collect();
        let mut near_discs = Vec::new();
        for disc in &self.diagram.geometry.discs {
            if distance_to(area, disc.centre) < disc.radius + DISC_GAP {
                near_discs.push(disc);
            }
        }

        let mut best = None;
        let mut least_cost = f64::INFINITY;
        for &TagPlace { text_box, mut cost } in places {
            let rect = text_box.rect;
            if cost >= least_cost
                || self.node_texts.iter().any(|text| text.overlaps(rect.inset(TEXT_GAP)))
                || near_discs.iter().any(|disc| distance_to(rect, disc.centre) < disc.radius + DISC_GAP)
            {
                continue;
            }
            if !self.space_for_tags().contains_rect(rect) {
                cost += COST_OF_LEAVING_THE_PICTURE;
            }
            if self.node_texts.iter().any(|text| text.overlaps(rect.inset(CROWDING_DISTANCE))) {
                cost += COST_OF_CROWDING_A_TEXT;
            } else if self.node_texts.iter().any(|text| text.overlaps(rect.inset(MISTAKABLE_DISTANCE))) {
                cost += COST_OF_NEARING_A_TEXT;
            }
            for &edge in &near_edges {
                if self.route(edge).runs_through(rect.inset(TEXT_GAP)) {
                    cost += COST_OF_COVERING_AN_EDGE;
                } else if self.route(edge).runs_through(rect.inset(CROWDING_DISTANCE)) {
                    cost += COST_OF_CROWDING_AN_EDGE;
                } else if self.route(edge).runs_through(rect.inset(MISTAKABLE_DISTANCE)) {
                    cost += COST_OF_NEARING_AN_EDGE;
                }
            }
            if cost < least_cost && self.is_leader_obstructed(text_box, &near_edges) {
                cost += COST_OF_A_LEADER_OVER_SOMETHING;
            }
            if cost < least_cost {
                least_cost = cost;
                best = Some(TagPlace { text_box, cost });
            }
        }
        best
    }

    /// Whether the line from `text_box` to its target passes over a text, a disc or one of `edges`.
    fn is_leader_obstructed(&self, text_box: TextBox, edges: &[usize]) -> bool {
        let Some(leader) = text_box.pointer() else { return false };
        let steps = (leader.length() / LEADER_STEP).ceil().max(1.0);
        (1..=steps as usize).map(|step| leader.p0.lerp(leader.p1, step as f64 / steps)).any(|point| {
            self.node_texts.iter().any(|text| text.contains(point))
                || self.diagram.geometry.discs.iter().any(|disc| disc.centre.distance(point) < disc.radius)
                || edges.iter().any(|&edge| self.route(edge).distance(point) < self.reach_of_edge(edge) + PIPE_GAP)
        })
    }

    /// The picture, and any more of the canvas that is in sight.
    fn space_for_tags(&self) -> Rect {
        self.options.visible.map_or(self.scene.bounds, |visible| visible.union(self.scene.bounds))
    }

    /// Draws a tag of `edge`. Later tags keep off it, and an export grows to hold it.
    pub fn draw_step_tag(&mut self, edge: usize, place: TextBox, text: &str, style: TextStyle, inks: [Ink; 2]) {
        self.draw_framed_tag(place, text, style, inks);
        self.edge_texts.push((edge, place.rect));
    }

    /// The same for a tag that belongs to no edge.
    pub fn draw_framed_tag(&mut self, place: TextBox, text: &str, style: TextStyle, [fill, border]: [Ink; 2]) {
        let scale = self.readable_scale();
        let rect = place.rect;
        self.scene.leader(place, scale);
        self.scene.figure(Outline::round_ended(rect), Some(fill), Some(Stroke::solid(border, BORDER_WIDTH * scale)));
        self.scene.text(rect.center(), text, style);
        self.node_texts.push(rect);
        self.scene.bounds = self.scene.bounds.union(rect.inset(TEXT_GAP));
    }
}

/// How far a tag with round ends reaches from its centre in `direction`.
fn reach_of_tag(size: Size, direction: Vec2) -> f64 {
    (size.width - size.height).max(0.0) / 2.0 * direction.x.abs() + size.height / 2.0
}

pub fn distance_to(rect: Rect, point: Point) -> f64 {
    point.distance(Point::new(point.x.clamp(rect.x0, rect.x1), point.y.clamp(rect.y0, rect.y1)))
}

fn gap_between(one: Rect, other: Rect) -> f64 {
    distance_to(one.inflate(other.width() / 2.0, other.height() / 2.0), other.center())
}

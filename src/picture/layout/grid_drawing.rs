//! A drawing of a small network with its nodes on a grid, and the cost of what makes it hard to read.
//!
//! Lengths here are in steps of the grid. Only arithmetic that IEEE 754 defines exactly is used, so that every machine
//! finds the same costs.

use kurbo::{Point, Vec2};

use super::whole;
use crate::network::{Network, NodeId};

const LEAST_NODES: usize = 3;
const MOST_NODES: usize = 24;
const MOST_LINKS: usize = 60;
/// One step of the grid, in the drawing's units. It is wider than tall, as labels are.
pub const GRID_STEP: Vec2 = Vec2::new(90.0, 68.0);

/// The cost of two links that cross.
const CROSSING: f64 = 70.0;
/// The cost of a link that passes within `CLEARANCE` of a node that is not one of its ends.
const PASSING_CLOSE: f64 = 120.0;
const CLEARANCE: f64 = 0.85;
/// The cost of two nodes that are less than `SPACING` apart. It is scaled by how much less.
const CROWDING: f64 = 90.0;
const SPACING: f64 = 2.0;
/// The cost of two links that leave a node at an angle whose tangent is below `NARROW_TANGENT`, which is about 25°.
const NARROW_ANGLE: f64 = 14.0;
const NARROW_TANGENT: f64 = 0.47;
/// The cost of two links whose middles, where the labels go, are less than `LABEL_SPACE` apart.
const LABEL_CLASH: f64 = 10.0;
const LABEL_SPACE: Vec2 = Vec2::new(1.0, 0.6);
/// The cost of each row between the source, or the sink, and the middle row.
const TERMINAL_OFF_MIDDLE: f64 = 4.0;
/// The cost of a link's length, for each square of its difference from `BEST_LENGTH`.
const WRONG_LENGTH: f64 = 1.2;
const BEST_LENGTH: f64 = 3.0;
/// The cost of each step by which a link falls short of pointing one step to the right.
const NOT_RIGHTWARDS: f64 = 1.5;
/// A cover is about the order of its nodes, so there that is worse than a crossing.
const NOT_RIGHTWARDS_IN_COVER: f64 = 100.0;
/// The cost of a link that is neither horizontal, vertical nor diagonal.
const ASKEW: f64 = 1.0;

/// Two nodes that one or more arcs join. It points as the first of those arcs does.
#[derive(Clone, Copy, PartialEq)]
struct GridLink {
    from: NodeId,
    to: NodeId,
}

#[derive(Clone)]
pub struct GridDrawing {
    /// The position of each node.
    pub at: Vec<Point>,
    links: Vec<GridLink>,
    /// For each node, the indices of its links.
    links_of: Vec<Vec<usize>>,
    sources: Vec<NodeId>,
    sinks: Vec<NodeId>,
    /// The cost of each step by which a link falls short of pointing one step to the right.
    not_rightwards: f64,
    /// The corner of the grid that is opposite (0, 0).
    pub far_corner: Point,
}

impl GridDrawing {
    /// The network as it is drawn, measured in steps but not yet on the grid. `None` if the grid does not suit it.
    pub fn of(network: &Network) -> Option<Self> {
        let count = network.nodes.len();
        if !(LEAST_NODES..=MOST_NODES).contains(&count) {
            return None;
        }
        let mut links = Vec::new();
        let mut links_of = vec![Vec::new(); count];
        for arc in network.arcs.iter().filter(|arc| !arc.is_loop()) {
            let link = GridLink { from: arc.from, to: arc.to };
            if !links.contains(&link) && !links.contains(&GridLink { from: arc.to, to: arc.from }) {
                links_of[arc.from].push(links.len());
                links_of[arc.to].push(links.len());
                links.push(link);
            }
        }
        if links.len() > MOST_LINKS {
            return None;
        }
        // The grid's area grows with the number of nodes. Its sides are even, so that it has a middle row.
        let side = |factor: f64| 2.0 * (factor * count as f64).sqrt().round();
        let far_corner = Point::new(side(2.1), side(1.05));
        // Sources and sinks alone, as in a matching, are best in even columns. So are more than a column here can hold.
        let most_in_column = network.sources.len().max(network.sinks.len());
        if network.sources.len() + network.sinks.len() == count
            || (most_in_column as f64 - 1.0) * SPACING > far_corner.y
        {
            return None;
        }
        let in_steps = |node| Point::new(network.at(node).x / GRID_STEP.x, network.at(node).y / GRID_STEP.y);
        Some(Self {
            at: network.node_ids().map(in_steps).collect(),
            links,
            links_of,
            sources: network.sources.iter().copied().collect(),
            sinks: network.sinks.iter().copied().collect(),
            not_rightwards: if network.cover.is_some() { NOT_RIGHTWARDS_IN_COVER } else { NOT_RIGHTWARDS },
            far_corner,
        })
    }

    /// Scales the drawing of `network` to the size of the grid, and puts each node on the nearest point.
    pub fn snap_to_grid(&mut self, network: &Network) {
        let bounds = network.bounds().inflate(1.0, 1.0);
        for node in network.node_ids() {
            let from_corner = network.at(node) - bounds.origin();
            let x = from_corner.x / bounds.width() * self.far_corner.x;
            let y = from_corner.y / bounds.height() * self.far_corner.y;
            self.at[node] = self.nearest_allowed(node, Point::new(x, y).round());
        }
    }

    /// Moves the nodes of `network` to where they are in this drawing.
    pub fn apply_to(&self, network: &mut Network) {
        for (node, at) in network.nodes.iter_mut().zip(&self.at) {
            node.at = Some(whole(Point::new(at.x * GRID_STEP.x, at.y * GRID_STEP.y)));
        }
    }

    /// The point nearest to `wanted` that `node` may take. The first column is kept for the sources, and the last for
    /// the sinks.
    pub fn nearest_allowed(&self, node: NodeId, wanted: Point) -> Point {
        let x = if self.sources.contains(&node) {
            0.0
        } else if self.sinks.contains(&node) {
            self.far_corner.x
        } else {
            wanted.x.clamp(1.0, self.far_corner.x - 1.0)
        };
        Point::new(x, wanted.y.clamp(0.0, self.far_corner.y))
    }

    pub fn nodes(&self) -> impl Iterator<Item = NodeId> + use<> {
        NodeId::all(self.at.len())
    }

    pub fn link_count(&self) -> usize {
        self.links.len()
    }

    /// Whether no two links cross, and no link passes close to a node.
    pub fn is_clear(&self) -> bool {
        for (index, &link) in self.links.iter().enumerate() {
            if self.links[..index].iter().any(|&other| self.cross(link, other))
                || self.nodes().any(|node| self.passes_close(link, node))
            {
                return false;
            }
        }
        true
    }

    pub fn cost(&self) -> f64 {
        self.nodes().map(|node| self.cost_of_node(node, f64::MAX)).sum()
    }

    /// All the cost that depends on where `node` is. The counting may stop once the cost is past `limit`.
    pub fn cost_of_node(&self, node: NodeId, limit: f64) -> f64 {
        let mut cost = self.cost_of_position(node);
        for &index in &self.links_of[node] {
            if cost > limit {
                break;
            }
            let link = self.links[index];
            cost += self.cost_of_shape(link);
            cost += PASSING_CLOSE * self.nodes().filter(|&other| self.passes_close(link, other)).count() as f64;
            let mut cost_of_pairs = 0.0;
            for (other_index, &other) in self.links.iter().enumerate() {
                // A pair of this node's own links is counted only once, with the earlier of the two.
                if other_index > index || (other.from != node && other.to != node) {
                    cost_of_pairs += self.cost_of_pair(link, other);
                }
            }
            cost += cost_of_pairs;
        }
        cost
    }

    /// The cost of where `node` is, apart from its own links.
    fn cost_of_position(&self, node: NodeId) -> f64 {
        let at = self.at[node];
        let mut cost = 0.0;
        if self.sources.contains(&node) || self.sinks.contains(&node) {
            cost += TERMINAL_OFF_MIDDLE * (at.y - self.far_corner.y / 2.0).abs();
        }
        for other in self.nodes() {
            let nearness = 1.0 - at.distance_squared(self.at[other]) / (SPACING * SPACING);
            if other != node && nearness > 0.0 {
                cost += CROWDING * (0.3 + nearness);
            }
        }
        cost + PASSING_CLOSE * self.links.iter().filter(|&&link| self.passes_close(link, node)).count() as f64
    }

    /// The cost of a link's length and direction.
    fn cost_of_shape(&self, link: GridLink) -> f64 {
        let vector = self.vector(link);
        let excess_length = vector.hypot2().sqrt() - BEST_LENGTH;
        let is_askew = vector.x != 0.0 && vector.y != 0.0 && vector.x.abs() != vector.y.abs();
        let askew_cost = if is_askew { ASKEW } else { 0.0 };
        WRONG_LENGTH * excess_length * excess_length + self.not_rightwards * (1.0 - vector.x).max(0.0) + askew_cost
    }

    /// The cost of how two links lie to each other.
    fn cost_of_pair(&self, one: GridLink, other: GridLink) -> f64 {
        let mut cost = 0.0;
        let between_labels = self.middle(one) - self.middle(other);
        if between_labels.x.abs() < LABEL_SPACE.x && between_labels.y.abs() < LABEL_SPACE.y {
            cost += LABEL_CLASH;
        }
        if one.from == other.from || one.to == other.to {
            cost += cost_of_angle(self.vector(one), self.vector(other));
        } else if one.from == other.to || one.to == other.from {
            cost += cost_of_angle(self.vector(one), -self.vector(other));
        } else if self.cross(one, other) {
            cost += CROSSING;
        }
        cost
    }

    fn vector(&self, link: GridLink) -> Vec2 {
        self.at[link.to] - self.at[link.from]
    }

    fn middle(&self, link: GridLink) -> Point {
        self.at[link.from].midpoint(self.at[link.to])
    }

    fn cross(&self, one: GridLink, other: GridLink) -> bool {
        self.separates_ends(one, other) && self.separates_ends(other, one)
    }

    /// Whether the ends of `other` lie on opposite sides of the endless line through `link`.
    fn separates_ends(&self, link: GridLink, other: GridLink) -> bool {
        let side = |node: NodeId| self.vector(link).cross(self.at[node] - self.at[link.from]);
        side(other.from) * side(other.to) < 0.0
    }

    /// Whether `node` lies between the ends of `link`, and less than `CLEARANCE` to its side.
    fn passes_close(&self, link: GridLink, node: NodeId) -> bool {
        let vector = self.vector(link);
        let to_node = self.at[node] - self.at[link.from];
        // Both of these are distances multiplied by the length of the link.
        let along = vector.dot(to_node);
        let across = vector.cross(to_node);
        along > 0.0 && along < vector.hypot2() && across * across < CLEARANCE * CLEARANCE * vector.hypot2()
    }
}

fn cost_of_angle(one: Vec2, other: Vec2) -> f64 {
    if one.cross(other).abs() < NARROW_TANGENT * one.dot(other) { NARROW_ANGLE } else { 0.0 }
}

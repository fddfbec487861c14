//! Finds what lies under a pointer, in the picture of a network and in the strip of heights.

use kurbo::{Point, Size};

use crate::network::{Item, NodeId};
use crate::picture::Diagram;
use crate::picture::geometry::Disc;
use crate::picture::heights::Heights;

/// This outer share of a node's radius counts as its rim, and so does any gauge around it.
const RIM_SHARE: f64 = 0.25;

/// What lies under a pointer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hit {
    /// The inside of a node.
    Node(NodeId),
    /// The rim of a node, from which an arc can be drawn.
    Rim(NodeId),
    /// An edge of the diagram, or its label.
    Edge(usize),
}

impl Hit {
    /// The node that was hit, whether inside or on its rim.
    pub fn node(self) -> Option<NodeId> {
        match self {
            Self::Node(node) | Self::Rim(node) => Some(node),
            Self::Edge(_) => None,
        }
    }
}

impl Diagram {
    /// What is within `tolerance` of the point `at` of the picture. A node goes before an edge.
    pub fn hit(&self, at: Point, tolerance: f64) -> Option<Hit> {
        self.hit_node(at, tolerance).or_else(|| self.hit_stated_tag(at)).or_else(|| self.hit_edge(at, tolerance))
    }

    /// The node or the arc that was hit, if it is still there.
    pub fn item(&self, hit: Hit) -> Option<Item> {
        match hit {
            Hit::Node(node) | Hit::Rim(node) if self.shown.has(Item::Node(node)) => Some(Item::Node(node)),
            Hit::Edge(edge) if edge < self.geometry.routes.len() => Some(Item::Arc(self.arc(edge))),
            _ => None,
        }
    }

    fn hit_node(&self, at: Point, tolerance: f64) -> Option<Hit> {
        let mut nearest = Nearest::within(tolerance);
        for (index, disc) in self.geometry.discs.iter().enumerate() {
            // This distance to the rim is negative inside the disc.
            nearest.consider(index, at.distance(disc.centre) - disc.radius);
        }
        let node = NodeId::new(nearest.index?);
        let Disc { radius, gauge_width, .. } = self.geometry.discs[node];
        // A node that is only a dot on the screen has no rim to aim at.
        let is_on_rim = nearest.distance > -gauge_width - RIM_SHARE * (radius - gauge_width) && radius > tolerance;
        Some(if is_on_rim { Hit::Rim(node) } else { Hit::Node(node) })
    }

    /// What is stated of a node is a part of it. The tags of a run are not, since they come and go.
    fn hit_stated_tag(&self, at: Point) -> Option<Hit> {
        let index = self.geometry.discs.iter().position(|disc| disc.tag.contains(at))?;
        if self.shown.has_plain_nodes() { None } else { Some(Hit::Node(NodeId::new(index))) }
    }

    fn hit_edge(&self, at: Point, tolerance: f64) -> Option<Hit> {
        let mut nearest = Nearest::within(tolerance);
        for (edge, route) in self.geometry.routes.iter().enumerate() {
            let label = route.label.rect;
            if route.bounds().union(label).inset(tolerance).contains(at) && self.is_drawn(edge) {
                nearest.consider(edge, if label.contains(at) { 0.0 } else { route.distance(at) });
            }
        }
        nearest.index.map(Hit::Edge)
    }
}

/// The nearest of the things that have been considered so far, unless all were too far away.
struct Nearest {
    index: Option<usize>,
    distance: f64,
}

impl Nearest {
    fn within(tolerance: f64) -> Self {
        Self { index: None, distance: tolerance }
    }

    /// Of two things that are equally near, the later wins, since it is drawn on top.
    fn consider(&mut self, index: usize, distance: f64) {
        if distance <= self.distance {
            *self = Self { index: Some(index), distance };
        }
    }
}

/// The node whose column holds the point `at`, in a strip of heights of `size`.
pub fn node_in_heights(diagram: &Diagram, size: Size, at: Point) -> Option<NodeId> {
    let half_width = Heights::column_width(diagram, size) / 2.0;
    Heights::columns(diagram, size).iter().position(|x| (x - at.x).abs() <= half_width).map(NodeId::new)
}

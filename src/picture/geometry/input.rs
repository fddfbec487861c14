//! What a geometry is made from: the nodes, the arcs, and the widths of their texts.

use kurbo::Size;

use crate::network::{Network, NodeId};
use crate::picture::sizes::Sizes;

/// Up to this many arcs and nodes, arcs bend around nodes and texts avoid one another. That takes quadratic time.
pub const MOST_ARRANGED_WITH_CARE: usize = 120;

pub struct GeometryInput<'a> {
    /// The network gives the nodes' names and positions. Its arcs are not used.
    pub network: &'a Network,
    pub edges: Vec<Edge>,
    /// For each node, the size of the largest tag that it can get, which has no width if it gets none.
    pub tag_sizes: Vec<Size>,
    /// The height that is kept free beyond the outermost tags, for a note on the current node.
    pub space_for_note: f64,
    pub sizes: Sizes,
}

/// An arc or a residual arc that needs a route, and the width that its label needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    pub from: NodeId,
    pub to: NodeId,
    /// Half the width of its pipe, or 0 if it is a plain line.
    pub half_width: f64,
    /// It is 0 if the edge has no label.
    pub label_width: f64,
    /// The width of a label that holds only the most important number.
    pub brief_label_width: f64,
    /// Whether the edge passes outside the whole drawing.
    pub goes_around: bool,
}

impl GeometryInput<'_> {
    /// Whether it is small enough for its arcs and texts to be arranged with care.
    pub(super) fn is_small(&self) -> bool {
        self.edges.len().max(self.network.nodes.len()) <= MOST_ARRANGED_WITH_CARE
    }
}

//! What the user means by a gesture.

use kurbo::{Point, Rect, Vec2};

use crate::network::NodeId;
use crate::page::drawing::hit_testing::Hit;

/// The points are in the drawing's coordinates. `extends` says that the selection is to be added to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Intent {
    /// The pointer was pressed and let go without a drag.
    Tap { hit: Option<Hit>, at: Point, extends: bool, is_double: bool },
    /// The node is being dragged, and has got `by` away from where it was.
    Drag { node: NodeId, by: Vec2 },
    /// The dragged node is to stay where it is.
    Drop,
    /// The dragged node is to go back to where it was.
    AbortDrag,
    /// An arc was drawn to a node, or to the empty spot `at`.
    Connect { from: NodeId, to: Option<NodeId>, at: Point },
    /// A box was drawn, to select the nodes in it.
    Enclose { area: Rect, extends: bool },
}

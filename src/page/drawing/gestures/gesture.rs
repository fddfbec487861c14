//! The states that a gesture goes through.

use kurbo::{Point, Rect};

use super::input::{PointerInput, Tool};
use crate::network::NodeId;
use crate::page::drawing::gesture_marks::RubberBand;
use crate::page::drawing::hit_testing::Hit;

/// What the pointers are doing. `last` is the latest event of the one pointer that drives the gesture. All other points
/// are in the picture's coordinates.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Gesture {
    /// No pointer is down.
    #[default]
    Idle,
    /// The pointer is down, but has not moved far enough for a drag.
    Pressed { press: PointerInput, hit: Option<Hit> },
    /// The whole picture is being moved.
    Panning { last: PointerInput },
    /// A node is being moved, which was picked up at `start`.
    Dragging { last: PointerInput, node: NodeId, start: Point },
    /// An arc is being drawn. It counts only once the pointer has left the node that it starts at.
    Connecting { last: PointerInput, from: NodeId, to: Point, has_left_tail: bool },
    /// A box is being drawn around nodes.
    Enclosing { last: PointerInput, start: Point, end: Point },
    /// Two fingers are zooming and panning. Each has its latest event here.
    Pinching { fingers: [PointerInput; 2] },
}

impl Gesture {
    /// The gesture that a `press` on `hit`, at the point `start`, turns into when the pointer is dragged.
    pub(super) fn of_drag(press: PointerInput, hit: Option<Hit>, start: Point, tool: Option<Tool>) -> Self {
        let Some(tool) = tool else { return Self::Panning { last: press } };
        let connecting = |from| Self::Connecting { last: press, from, to: start, has_left_tail: false };
        match hit {
            Some(Hit::Rim(node)) => connecting(node),
            Some(Hit::Node(node)) if tool == Tool::Arc => connecting(node),
            Some(Hit::Node(node)) => Self::Dragging { last: press, node, start },
            Some(Hit::Edge(_)) | None => {
                if tool == Tool::Area || press.extends {
                    Self::Enclosing { last: press, start, end: start }
                } else {
                    Self::Panning { last: press }
                }
            }
        }
    }

    /// The outline that the picture shows of the gesture.
    pub fn rubber_band(self) -> Option<RubberBand> {
        match self {
            Self::Connecting { from, to, .. } => Some(RubberBand::Arc { from, to }),
            Self::Enclosing { start, end, .. } => Some(RubberBand::Box(Rect::from_points(start, end))),
            _ => None,
        }
    }

    /// The event that the gesture remembers of the pointer that drives it, if exactly one does.
    pub(super) fn driving_pointer(self) -> Option<PointerInput> {
        match self {
            Self::Idle | Self::Pinching { .. } => None,
            Self::Pressed { press, .. } => Some(press),
            Self::Panning { last }
            | Self::Dragging { last, .. }
            | Self::Connecting { last, .. }
            | Self::Enclosing { last, .. } => Some(last),
        }
    }
}

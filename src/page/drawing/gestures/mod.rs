//! Pointer events in, intentions out. A gesture is a state with all of its data, and it commits or aborts whole.

use kurbo::{Point, Rect, Vec2};

use crate::page::drawing::viewport::Viewport;
use crate::network::NodeId;
use crate::picture::RubberBand;
use crate::picture::geometry::{Geometry, Hit, Spread};

/// Two taps within this many milliseconds are a double tap.
const DOUBLE_TAP: f64 = 400.0;

/// What a plain press does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    /// Everything, by where and how the press is made.
    #[default]
    Move,
    Node,
    Arc,
    /// Selects with a box.
    Area,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PointerPhase {
    Down,
    Move,
    Up,
    /// The pointer has left, or the system has taken it.
    Cancel,
}

/// One event of a mouse, a pen or a finger.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Touch {
    pub phase: PointerPhase,
    pub id: i32,
    /// On the canvas, in CSS pixels.
    pub at: Point,
    pub is_finger: bool,
    /// Whether Shift is held, which adds to the selection.
    pub extends: bool,
    /// In milliseconds.
    pub time: f64,
}

/// What the user means. Points are in the drawing's coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Intent {
    Tap {
        hit: Option<Hit>,
        at: Point,
        extends: bool,
        is_double: bool,
    },
    /// The node is being dragged, and is now `by` from where it was.
    Drag {
        node: NodeId,
        by: Vec2,
    },
    Drop,
    AbortDrag,
    /// An arc drawn to a node, or to an empty spot.
    Connect {
        from: NodeId,
        to: Option<NodeId>,
        at: Point,
    },
    Enclose {
        area: Rect,
        extends: bool,
    },
}

/// Points are in the picture's coordinates.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Gesture {
    #[default]
    Idle,
    /// Down, but not yet far enough to be a drag.
    Pressed {
        touch: Touch,
        hit: Option<Hit>,
    },
    Panning {
        touch: Touch,
    },
    Dragging {
        touch: Touch,
        node: NodeId,
        start: Point,
    },
    Connecting {
        touch: Touch,
        from: NodeId,
        to: Point,
        has_left: bool,
    },
    Enclosing {
        touch: Touch,
        start: Point,
        end: Point,
    },
    Pinching {
        touches: [Touch; 2],
    },
}

impl Gesture {
    /// What the picture shows of it.
    pub fn rubber_band(self) -> Option<RubberBand> {
        match self {
            Self::Connecting { from, to, .. } => Some(RubberBand::Arc { from, to }),
            Self::Enclosing { start, end, .. } => Some(RubberBand::Box(Rect::from_points(start, end))),
            _ => None,
        }
    }
}

impl Gesture {
    /// The last event of the one pointer that drives it.
    fn touch(self) -> Option<Touch> {
        match self {
            Self::Idle | Self::Pinching { .. } => None,
            Self::Pressed { touch, .. }
            | Self::Panning { touch }
            | Self::Dragging { touch, .. }
            | Self::Connecting { touch, .. }
            | Self::Enclosing { touch, .. } => Some(touch),
        }
    }
}

/// What a board needs to know about its picture.
pub struct Surface<'a, F> {
    pub geometry: &'a Geometry,
    /// Says which of its routes are there to be hit.
    pub is_drawn: F,
    /// `None` where the drawing can be looked at and tapped but not changed.
    pub tool: Option<Tool>,
    /// Whether this pointer, dragged alone, pans.
    pub can_pan: bool,
}

/// A canvas that can be pointed at, panned and zoomed.
#[derive(Clone, Debug, Default)]
pub struct Board {
    pub viewport: Viewport,
    pub gesture: Gesture,
    pub hover: Option<Hit>,
    last_tap: Option<Touch>,
}

impl Board {
    pub fn handle(&mut self, touch: Touch, surface: &Surface<impl Fn(usize) -> bool>) -> Option<Intent> {
        let at = self.viewport.to_picture(touch.at);
        let slack = if touch.is_finger { 16.0 } else { 9.0 } / self.viewport.zoom;
        let hit = || surface.geometry.hit(at, slack, &surface.is_drawn);
        if let Gesture::Pinching { touches } = self.gesture {
            self.pinch(touches, touch, surface.geometry.bounds);
            return None;
        }
        match (self.gesture.touch(), touch.phase) {
            (Some(first), PointerPhase::Down) if first.id != touch.id => {
                let aborted = self.abort();
                self.gesture = Gesture::Pinching { touches: [first, touch] };
                aborted
            }
            (Some(first), _) if first.id != touch.id => None,
            (_, PointerPhase::Down) => {
                let aborted = self.abort();
                self.gesture = Gesture::Pressed { touch, hit: hit() };
                aborted
            }
            (_, PointerPhase::Cancel) => self.abort(),
            (None, _) => {
                self.hover = hit().filter(|_| !touch.is_finger);
                None
            }
            (Some(last), PointerPhase::Move) => self.drag(last, touch, surface, hit),
            (Some(_), PointerPhase::Up) => self.release(touch, node_of(hit()), surface.geometry.spread),
        }
    }

    pub fn is_dragging(&self) -> bool {
        matches!(self.gesture, Gesture::Dragging { .. })
    }

    /// Gives up the gesture in hand if it holds an arc or a node that is gone, now that there are `count` nodes.
    pub fn keep_to_nodes(&mut self, count: usize) {
        self.hover = None;
        let is_gone = match self.gesture {
            Gesture::Pressed { hit: Some(Hit::Edge(_)), .. } => true,
            Gesture::Pressed { hit: Some(Hit::Node(node) | Hit::Rim(node)), .. }
            | Gesture::Dragging { node, .. }
            | Gesture::Connecting { from: node, .. } => node.index() >= count,
            _ => false,
        };
        if is_gone {
            self.abort();
        }
    }

    /// Gives up the gesture in hand.
    pub fn abort(&mut self) -> Option<Intent> {
        self.hover = None;
        matches!(std::mem::take(&mut self.gesture), Gesture::Dragging { .. }).then_some(Intent::AbortDrag)
    }

    fn drag(
        &mut self,
        last: Touch,
        touch: Touch,
        surface: &Surface<impl Fn(usize) -> bool>,
        hit: impl Fn() -> Option<Hit>,
    ) -> Option<Intent> {
        if let Gesture::Pressed { hit, .. } = self.gesture {
            if touch.at.distance(last.at) < if touch.is_finger { 9.0 } else { 4.0 } {
                return None;
            }
            let start = self.viewport.to_picture(last.at);
            self.gesture = match (surface.tool, hit) {
                (Some(Tool::Arc), Some(Hit::Node(from))) | (Some(_), Some(Hit::Rim(from))) => {
                    Gesture::Connecting { touch, from, to: start, has_left: false }
                }
                (Some(_), Some(Hit::Node(node))) => Gesture::Dragging { touch, node, start },
                (Some(tool), _) if tool == Tool::Area || last.extends => {
                    Gesture::Enclosing { touch, start, end: start }
                }
                _ => Gesture::Panning { touch },
            };
        }
        let at = self.viewport.to_picture(touch.at);
        match self.gesture {
            Gesture::Panning { .. } => {
                if surface.can_pan {
                    self.viewport.pan(touch.at - last.at, surface.geometry.bounds);
                }
                self.gesture = Gesture::Panning { touch };
            }
            Gesture::Dragging { node, start, .. } => {
                self.gesture = Gesture::Dragging { touch, node, start };
                let spread = surface.geometry.spread;
                return Some(Intent::Drag { node, by: spread.to_drawing(at) - spread.to_drawing(start) });
            }
            Gesture::Connecting { from, has_left, .. } => {
                self.hover = node_of(hit()).map(Hit::Node);
                self.gesture = Gesture::Connecting {
                    touch,
                    from,
                    to: at,
                    has_left: has_left || self.hover != Some(Hit::Node(from)),
                };
            }
            Gesture::Enclosing { start, .. } => self.gesture = Gesture::Enclosing { touch, start, end: at },
            _ => {}
        }
        None
    }

    fn release(&mut self, touch: Touch, node: Option<NodeId>, spread: Spread) -> Option<Intent> {
        let at = spread.to_drawing(self.viewport.to_picture(touch.at));
        let last_tap = self.last_tap.take();
        self.hover = self.hover.filter(|_| !touch.is_finger);
        match std::mem::take(&mut self.gesture) {
            Gesture::Pressed { hit, .. } => {
                let is_double = last_tap
                    .is_some_and(|last| touch.time - last.time < DOUBLE_TAP && last.at.distance(touch.at) < 20.0);
                self.last_tap = Some(touch).filter(|_| !is_double);
                Some(Intent::Tap { hit, at, extends: touch.extends, is_double })
            }
            Gesture::Dragging { .. } => Some(Intent::Drop),
            Gesture::Connecting { from, has_left, .. } => has_left.then_some(Intent::Connect { from, to: node, at }),
            Gesture::Enclosing { start, .. } => {
                Some(Intent::Enclose { area: Rect::from_points(spread.to_drawing(start), at), extends: touch.extends })
            }
            _ => None,
        }
    }

    fn pinch(&mut self, before: [Touch; 2], touch: Touch, bounds: Rect) {
        let Some(moved) = before.iter().position(|held| held.id == touch.id) else { return };
        let other = before[1 - moved];
        if touch.phase != PointerPhase::Move {
            self.gesture = Gesture::Panning { touch: other };
            return;
        }
        let factor = touch.at.distance(other.at).max(1.0) / before[moved].at.distance(other.at).max(1.0);
        self.viewport.pan((touch.at - before[moved].at) * 0.5, bounds);
        self.viewport.magnify(touch.at.lerp(other.at, 0.5), factor, bounds);
        self.gesture = Gesture::Pinching { touches: [touch, other] };
    }
}

fn node_of(hit: Option<Hit>) -> Option<NodeId> {
    match hit? {
        Hit::Node(node) | Hit::Rim(node) => Some(node),
        Hit::Edge(_) => None,
    }
}

//! Follows the pointers on the main canvas from one event to the next.

use kurbo::Rect;

use super::gesture::Gesture;
use super::input::{PointerInput, PointerPhase, Tool};
use super::intent::Intent;
use crate::page::drawing::hit_testing::Hit;
use crate::page::drawing::viewport::Viewport;
use crate::picture::Diagram;

/// What the meaning of an event depends on, besides the gesture so far.
pub struct GestureContext<'a> {
    pub diagram: &'a Diagram,
    /// The chosen tool, or `None` where the drawing can be looked at and tapped but not changed.
    pub tool: Option<Tool>,
    /// Whether this pointer pans when it is dragged alone.
    pub can_pan: bool,
}

/// The state of a canvas that can be pointed at, panned and zoomed.
#[derive(Clone, Debug, Default)]
pub struct Interaction {
    pub viewport: Viewport,
    pub gesture: Gesture,
    /// What the pointer is over.
    pub hover: Option<Hit>,
    /// The tap that a second one would turn into a double tap.
    last_tap: Option<PointerInput>,
}

impl Interaction {
    /// Takes in one event. Gives what the user means, if the event completes that.
    pub fn handle(&mut self, event: PointerInput, context: &GestureContext) -> Option<Intent> {
        if let Gesture::Pinching { fingers } = self.gesture {
            self.pinch(fingers, event, context.diagram.geometry.bounds);
            return None;
        }
        if let Some(first) = self.gesture.driving_pointer()
            && first.id != event.id
        {
            // A second pointer starts a pinch when it comes down, and is otherwise ignored.
            if event.phase != PointerPhase::Down {
                return None;
            }
            return self.replace_gesture(Gesture::Pinching { fingers: [first, event] });
        }
        match event.phase {
            PointerPhase::Down => {
                self.replace_gesture(Gesture::Pressed { press: event, hit: self.hit(event, context.diagram) })
            }
            PointerPhase::Cancel => self.abort(),
            PointerPhase::Move | PointerPhase::Up if self.gesture == Gesture::Idle => {
                self.hover = if event.is_finger { None } else { self.hit(event, context.diagram) };
                None
            }
            PointerPhase::Move => self.drag(event, context),
            PointerPhase::Up => self.release(event, context.diagram),
        }
    }

    /// Whether a node is being dragged.
    pub fn is_dragging(&self) -> bool {
        matches!(self.gesture, Gesture::Dragging { .. })
    }

    /// Takes note that the number of nodes has changed to `node_count`. A gesture is given up if its node is gone, or
    /// if it is on an edge, since the edges have been numbered anew.
    pub fn forget_removed_items(&mut self, node_count: usize) {
        self.hover = None;
        let is_gone = match self.gesture {
            Gesture::Pressed { hit: Some(Hit::Edge(_)), .. } => true,
            Gesture::Pressed { hit: Some(Hit::Node(node) | Hit::Rim(node)), .. }
            | Gesture::Dragging { node, .. }
            | Gesture::Connecting { from: node, .. } => node.index() >= node_count,
            _ => false,
        };
        if is_gone {
            self.abort();
        }
    }

    /// Gives up the present gesture. If that was dragging a node, the node has to be put back.
    pub fn abort(&mut self) -> Option<Intent> {
        self.replace_gesture(Gesture::Idle)
    }

    fn replace_gesture(&mut self, gesture: Gesture) -> Option<Intent> {
        let was_dragging = self.is_dragging();
        self.gesture = gesture;
        self.hover = None;
        if was_dragging { Some(Intent::AbortDrag) } else { None }
    }

    fn hit(&self, event: PointerInput, diagram: &Diagram) -> Option<Hit> {
        diagram.hit(self.viewport.to_picture(event.at), event.hit_tolerance() / self.viewport.zoom)
    }

    /// The pointer has moved while it is down.
    fn drag(&mut self, event: PointerInput, context: &GestureContext) -> Option<Intent> {
        if let Gesture::Pressed { press, hit } = self.gesture {
            if event.is_still_at(press) {
                return None;
            }
            self.gesture = Gesture::of_drag(press, hit, self.viewport.to_picture(press.at), context.tool);
        }
        let geometry = &context.diagram.geometry;
        let at = self.viewport.to_picture(event.at);
        match self.gesture {
            Gesture::Panning { last } => {
                if context.can_pan {
                    self.viewport.pan(event.at - last.at, geometry.bounds);
                }
                self.gesture = Gesture::Panning { last: event };
            }
            Gesture::Dragging { node, start, .. } => {
                self.gesture = Gesture::Dragging { last: event, node, start };
                let by = geometry.scaling.to_drawing(at) - geometry.scaling.to_drawing(start);
                return Some(Intent::Drag { node, by });
            }
            Gesture::Connecting { from, has_left_tail, .. } => {
                let head = self.hit(event, context.diagram).and_then(Hit::node);
                let has_left_tail = has_left_tail || head != Some(from);
                self.hover = head.map(Hit::Node);
                self.gesture = Gesture::Connecting { last: event, from, to: at, has_left_tail };
            }
            Gesture::Enclosing { start, .. } => self.gesture = Gesture::Enclosing { last: event, start, end: at },
            Gesture::Idle | Gesture::Pressed { .. } | Gesture::Pinching { .. } => {}
        }
        None
    }

    /// The pointer has been let go, which completes the gesture.
    fn release(&mut self, event: PointerInput, diagram: &Diagram) -> Option<Intent> {
        let scaling = diagram.geometry.scaling;
        let at = scaling.to_drawing(self.viewport.to_picture(event.at));
        let last_tap = self.last_tap.take();
        if event.is_finger {
            self.hover = None;
        }
        match std::mem::take(&mut self.gesture) {
            Gesture::Pressed { hit, .. } => {
                let is_double = last_tap.is_some_and(|last_tap| event.repeats(last_tap));
                if !is_double {
                    self.last_tap = Some(event);
                }
                Some(Intent::Tap { hit, at, extends: event.extends, is_double })
            }
            Gesture::Dragging { .. } => Some(Intent::Drop),
            Gesture::Connecting { from, has_left_tail: true, .. } => {
                Some(Intent::Connect { from, to: self.hit(event, diagram).and_then(Hit::node), at })
            }
            Gesture::Enclosing { start, .. } => {
                Some(Intent::Enclose { area: Rect::from_points(scaling.to_drawing(start), at), extends: event.extends })
            }
            _ => None,
        }
    }

    /// Follows one of two `fingers`. When it is lifted, the other goes on to pan.
    fn pinch(&mut self, fingers: [PointerInput; 2], event: PointerInput, bounds: Rect) {
        let Some(index) = fingers.iter().position(|finger| finger.id == event.id) else { return };
        let before = fingers[index];
        let other = fingers[1 - index];
        if event.phase != PointerPhase::Move {
            self.gesture = Gesture::Panning { last: other };
            return;
        }
        let factor = event.at.distance(other.at).max(1.0) / before.at.distance(other.at).max(1.0);
        // The picture follows the point halfway between the fingers.
        self.viewport.pan((event.at - before.at) * 0.5, bounds);
        self.viewport.magnify(event.at.lerp(other.at, 0.5), factor, bounds);
        self.gesture = Gesture::Pinching { fingers: [event, other] };
    }
}

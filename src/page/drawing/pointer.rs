//! Turns the browser's events of the mouse, pens and fingers on a canvas into actions.

use kurbo::{Point, Size};
use wasm_bindgen::JsCast;
use web_sys::{FocusOptions, HtmlElement, MouseEvent, PointerEvent, WheelEvent};

use super::gestures::{PointerInput, PointerPhase};
use super::state::DrawingAction;
use crate::page::browser::elements::target;
use crate::page::canvas::content::CanvasContent;
use crate::page::session::action::Action;

const RIGHT_BUTTON: i16 = 2;

/// How far a wheel scrolls for each notch, in browsers that count in pixels and in those that count in lines.
const PIXELS_PER_NOTCH: f64 = 100.0;
const LINES_PER_NOTCH: f64 = 3.0;
/// A pinch on a trackpad arrives as a wheel with Ctrl held, in small steps.
const PINCH_PIXELS_PER_NOTCH: f64 = 20.0;
/// Each notch zooms in by this share.
const ZOOM_PER_NOTCH: f64 = 0.18;
const MOST_NOTCHES_PER_EVENT: f64 = 2.0;

/// Where an event has happened on its canvas.
struct EventPosition {
    at: Point,
    canvas_size: Size,
}

impl EventPosition {
    fn of(event: &MouseEvent) -> Option<Self> {
        let bounds = target(event)?.get_bounding_client_rect();
        Some(Self {
            at: Point::new(f64::from(event.client_x()) - bounds.x(), f64::from(event.client_y()) - bounds.y()),
            canvas_size: Size::new(bounds.width(), bounds.height()),
        })
    }
}

fn phase_of(event: &PointerEvent) -> PointerPhase {
    match event.type_().as_str() {
        "pointerdown" => PointerPhase::Down,
        "pointermove" => PointerPhase::Move,
        "pointerup" => PointerPhase::Up,
        _ => PointerPhase::Cancel,
    }
}

/// The action for an event on the main canvas.
pub fn on_drawing(event: PointerEvent) -> Option<DrawingAction> {
    let phase = phase_of(&event);
    if phase == PointerPhase::Down {
        if event.button() == RIGHT_BUTTON {
            return None;
        }
        capture_and_focus(&event, &target(&event)?.unchecked_into());
    }
    Some(DrawingAction::Point(PointerInput {
        phase,
        id: event.pointer_id(),
        at: EventPosition::of(&event)?.at,
        is_finger: event.pointer_type() == "touch",
        extends: event.shift_key(),
        time: event.time_stamp(),
    }))
}

/// Gives `canvas` the pointer and the focus. A gesture works without either, only less well, so errors are ignored.
fn capture_and_focus(event: &PointerEvent, canvas: &HtmlElement) {
    // Without this the browser would move the focus itself, after a tap has already opened a field.
    event.prevent_default();
    _ = canvas.set_pointer_capture(event.pointer_id());
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = canvas.focus_with_options(&options);
}

/// The action for an event on the panel under the drawing, which shows `content`.
pub fn on_lower_panel(event: &PointerEvent, content: &CanvasContent) -> Option<Action> {
    let position = EventPosition::of(event)?;
    let node = content.node_at(position.at, position.canvas_size);
    match phase_of(event) {
        PointerPhase::Down | PointerPhase::Move => Some(DrawingAction::Hover(node).into()),
        PointerPhase::Up => node.map(Action::Pick),
        PointerPhase::Cancel => Some(DrawingAction::Hover(None).into()),
    }
}

/// The zoom for a turn of the wheel over the main canvas. If it `needs_ctrl`, the wheel alone is left to scroll.
pub fn on_wheel(event: &WheelEvent, needs_ctrl: bool) -> Option<DrawingAction> {
    if needs_ctrl && !event.ctrl_key() {
        return None;
    }
    event.prevent_default();
    let one_notch = if event.delta_mode() != WheelEvent::DOM_DELTA_PIXEL {
        LINES_PER_NOTCH
    } else if event.ctrl_key() {
        PINCH_PIXELS_PER_NOTCH
    } else {
        PIXELS_PER_NOTCH
    };
    let notches = event.delta_y() / one_notch;
    let growth = 1.0 + ZOOM_PER_NOTCH * notches.abs().min(MOST_NOTCHES_PER_EVENT);
    let factor = if notches < 0.0 { growth } else { 1.0 / growth };
    Some(DrawingAction::Zoom(factor, Some(EventPosition::of(event)?.at)))
}

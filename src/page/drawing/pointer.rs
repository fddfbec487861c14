//! The mouse, pens and fingers on a canvas, as actions.

use kurbo::{Point, Size};
use wasm_bindgen::JsCast;
use web_sys::{FocusOptions, HtmlElement, MouseEvent, PointerEvent, WheelEvent};

use super::gestures::{PointerPhase, Touch};
use super::state::DrawingAction;
use crate::page::browser::input::target;
use crate::page::canvas::content::CanvasContent;
use crate::page::session::action::Action;

const RIGHT_BUTTON: i16 = 2;

/// Where an event is on its target, and the target's size.
fn place(event: &MouseEvent) -> Option<(Point, Size)> {
    let bounds = target(event)?.get_bounding_client_rect();
    let at = Point::new(f64::from(event.client_x()) - bounds.x(), f64::from(event.client_y()) - bounds.y());
    Some((at, Size::new(bounds.width(), bounds.height())))
}

pub fn on_drawing(event: PointerEvent) -> Option<DrawingAction> {
    let phase = match event.type_().as_str() {
        "pointerdown" if event.button() == RIGHT_BUTTON => return None,
        "pointerdown" => {
            take_hold(&event, &target(&event)?.unchecked_into());
            PointerPhase::Down
        }
        "pointermove" => PointerPhase::Move,
        "pointerup" => PointerPhase::Up,
        _ => PointerPhase::Cancel,
    };
    Some(DrawingAction::Point(Touch {
        phase,
        id: event.pointer_id(),
        at: place(&event)?.0,
        is_finger: event.pointer_type() == "touch",
        extends: event.shift_key(),
        time: event.time_stamp(),
    }))
}

/// Gives `canvas` the pointer and the focus. The gesture works without either, only less well.
fn take_hold(event: &PointerEvent, canvas: &HtmlElement) {
    // Without this the browser would move the focus itself, after a tap has already opened a field.
    event.prevent_default();
    _ = canvas.set_pointer_capture(event.pointer_id());
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = canvas.focus_with_options(&options);
}

pub fn on_heights(event: &PointerEvent, heights: &CanvasContent) -> Option<Action> {
    let (at, size) = place(event)?;
    let node = heights.node_at(at, size);
    match event.type_().as_str() {
        "pointerup" => node.map(Action::Pick),
        "pointerleave" | "pointercancel" => Some(DrawingAction::Hover(None).into()),
        _ => Some(DrawingAction::Hover(node).into()),
    }
}

pub fn on_wheel(event: &WheelEvent, owns_wheel: bool) -> Option<DrawingAction> {
    if !owns_wheel && !event.ctrl_key() {
        return None;
    }
    event.prevent_default();
    let notch = match (event.delta_mode(), event.ctrl_key()) {
        (WheelEvent::DOM_DELTA_PIXEL, false) => 100.0,
        // A pinch on a trackpad arrives as a wheel with Ctrl and small steps.
        (WheelEvent::DOM_DELTA_PIXEL, true) => 20.0,
        _ => 3.0,
    };
    let notches = event.delta_y() / notch;
    let growth = 1.0 + 0.18 * notches.abs().min(2.0);
    Some(DrawingAction::Zoom(if notches < 0.0 { growth } else { 1.0 / growth }, Some(place(event)?.0)))
}

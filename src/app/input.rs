//! The browser's events as actions.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use kurbo::{Point, Size};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    ClipboardEvent, DragEvent, Element, Event, File, HtmlElement, KeyboardEvent, MouseEvent, PointerEvent, WheelEvent,
};
use yew::Callback;

use crate::editor::gestures::{PointerPhase, Touch};
use crate::formats::Limits;
use crate::session::keys::{Focus, Key};
use crate::session::{Action, CANVAS_ID, Session, Source, Switch};
use crate::words::quoted;

/// Listens for what can happen anywhere in the page.
pub fn listen(session: &Rc<RefCell<Session>>, send: &Callback<Action>) -> Vec<EventListener> {
    type Handler = fn(&Event, &Session, &Callback<Action>) -> Option<Action>;
    let handlers: [(&str, Handler); 6] = [
        ("keydown", |event, session, _| key(event.unchecked_ref(), session)),
        ("paste", |event, session, send| paste(event.unchecked_ref(), session, send)),
        ("drop", |event, session, send| drop(event.unchecked_ref(), session, send)),
        ("dragover", |event, _, _| {
            event.prevent_default();
            None
        }),
        ("hashchange", |_, _, _| Some(Action::Open(Source::Link(window().location().hash().ok()?)))),
        ("fullscreenchange", |_, session, _| {
            (session.is_on(Switch::Presenting) && document().fullscreen_element().is_none())
                .then_some(Action::Toggle(Switch::Presenting))
        }),
    ];
    let listener = |(name, handle): (&'static str, Handler)| {
        let (session, send) = (Rc::clone(session), send.clone());
        EventListener::new_with_options(&window(), name, EventListenerOptions::enable_prevent_default(), move |event| {
            let action = handle(event, &session.borrow(), &send);
            if let Some(action) = action {
                event.prevent_default();
                send.emit(action);
            }
        })
    };
    handlers.map(listener).into()
}

pub fn target(event: &Event) -> Option<Element> {
    event.target()?.dyn_into().ok()
}

fn focus(event: &Event) -> Focus {
    let kinds = [
        ("select, [type=range]", Focus::Chooser),
        ("button, a, summary, [type=checkbox], [type=file]", Focus::Button),
        ("input, textarea", Focus::Text),
    ];
    match target(event) {
        Some(element) if element.id() == CANVAS_ID => Focus::Drawing,
        Some(element) => kinds
            .into_iter()
            .find(|(selector, _)| element.matches(selector) == Ok(true))
            .map_or(Focus::Elsewhere, |(_, focus)| focus),
        None => Focus::Elsewhere,
    }
}

fn key(event: &KeyboardEvent, session: &Session) -> Option<Action> {
    // A browser's autofill sends key events that name no key.
    let name = js_sys::Reflect::get(event, &"key".into())
        .ok()?
        .as_string()
        .filter(|_| !event.alt_key() && !event.default_prevented())?;
    session.action_for(Key {
        name: &name,
        has_control: event.ctrl_key() || event.meta_key(),
        has_shift: event.shift_key(),
        focus: focus(event),
    })
}

fn paste(event: &ClipboardEvent, session: &Session, send: &Callback<Action>) -> Option<Action> {
    let data = event.clipboard_data().filter(|_| !session.is_embedded && session.overlay.is_none())?;
    let text = data.get_data("text/plain").ok()?;
    // A field keeps what is pasted into it, except that several rows pasted into the table of arcs are a network.
    let is_for_table = target(event)?.matches("table input") == Ok(true) && text.trim().contains('\n');
    match data.files().and_then(|files| files.get(0)) {
        _ if focus(event) == Focus::Text && !is_for_table => None,
        _ if !text.trim().is_empty() => Some(opening(String::new(), text.into_bytes(), false)),
        file => {
            read_file(file?, false, send);
            None
        }
    }
}

fn drop(event: &DragEvent, session: &Session, send: &Callback<Action>) -> Option<Action> {
    let file = event.data_transfer()?.files()?.get(0)?;
    event.prevent_default();
    if !session.is_embedded {
        read_file(file, target(event).is_some_and(|element| element.id() == "pairs"), send);
    }
    None
}

fn opening(name: String, bytes: Vec<u8>, is_setup_table: bool) -> Action {
    Action::Open(Source::File { name, bytes, is_setup_table })
}

/// Reads a file and opens it. One past the limit is refused unread.
pub fn read_file(file: File, is_setup_table: bool, send: &Callback<Action>) {
    let send = send.clone();
    spawn_local(async move {
        let fail = |reason: &str| Action::Fail(format!("cannot open {}: {reason}", quoted(&file.name())));
        send.emit(match Limits::PAGE.check_bytes(file.size() as u64) {
            Err(error) => fail(&error.to_string()),
            Ok(()) => match JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => opening(file.name(), js_sys::Uint8Array::new(&buffer).to_vec(), is_setup_table),
                Err(_) => fail("the browser could not read it"),
            },
        });
    });
}

/// Where an event is on its target, and the target's size.
fn place(event: &MouseEvent) -> Option<(Point, Size)> {
    let bounds = target(event)?.get_bounding_client_rect();
    Some((
        Point::new(f64::from(event.client_x()) - bounds.x(), f64::from(event.client_y()) - bounds.y()),
        Size::new(bounds.width(), bounds.height()),
    ))
}

pub fn on_drawing(event: &PointerEvent) -> Option<Action> {
    let phase = match event.type_().as_str() {
        "pointerdown" if event.button() == 2 => return None,
        "pointerdown" => {
            let canvas: HtmlElement = target(event)?.unchecked_into();
            // Without this the browser would move the focus itself, after a tap has already opened a field.
            event.prevent_default();
            _ = canvas.set_pointer_capture(event.pointer_id());
            let options = web_sys::FocusOptions::new();
            options.set_prevent_scroll(true);
            _ = canvas.focus_with_options(&options);
            PointerPhase::Down
        }
        "pointermove" => PointerPhase::Move,
        "pointerup" => PointerPhase::Up,
        _ => PointerPhase::Cancel,
    };
    let (at, is_finger) = (place(event)?.0, event.pointer_type() == "touch");
    Some(Action::Pointer(Touch {
        phase,
        id: event.pointer_id(),
        at,
        is_finger,
        extends: event.shift_key(),
        time: event.time_stamp(),
    }))
}

pub fn on_heights(event: &PointerEvent) -> Option<Action> {
    let ((at, size), kind) = (place(event)?, event.type_());
    Some(Action::HeightsPointer {
        at: Some(at).filter(|_| kind != "pointerleave"),
        size,
        is_press: kind == "pointerup",
    })
}

/// In the embedded page the wheel belongs to the page around it, unless Ctrl is held.
pub fn on_wheel(event: &WheelEvent, is_embedded: bool) -> Option<Action> {
    if is_embedded && !event.ctrl_key() {
        return None;
    }
    event.prevent_default();
    // A pinch on a trackpad arrives as a wheel with Ctrl and small steps.
    let notches = event.delta_y()
        / if event.delta_mode() != 0 {
            3.0
        } else if event.ctrl_key() {
            20.0
        } else {
            100.0
        };
    let growth = 1.0 + 0.18 * notches.abs().min(2.0);
    Some(Action::Zoom(if notches < 0.0 { growth } else { 1.0 / growth }, Some(place(event)?.0)))
}

//! The listeners on the window, which turn keys, pasting, dropping and the browser's own events into actions.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use kurbo::Size;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Event;

use super::{effects, keyboard, uploads};
use crate::page::controls::dispatch::Dispatch;
use crate::page::editor::Edit;
use crate::page::files::action::Open;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::shell::state::ShellAction;

/// Gives the action that an event stands for. An action that has to wait for a file is sent later instead.
type EventHandler = fn(&Event, &Session, &Dispatch) -> Option<Action>;

/// The window's events by name, each with its handler.
const HANDLERS: [(&str, EventHandler); 9] = [
    ("resize", |_, _, _| Some(window_size())),
    ("keydown", |event, session, _| keyboard::shortcut_action(event.unchecked_ref(), session)),
    ("paste", |event, session, dispatch| uploads::open_pasted(event.unchecked_ref(), session, dispatch)),
    ("drop", |event, session, dispatch| uploads::open_dropped(event.unchecked_ref(), session, dispatch)),
    ("dragover", |event, _, _| allow_dropping(event)),
    ("hashchange", |_, _, _| open_link_in_address()),
    ("fullscreenchange", |_, session, _| stop_presenting_with_fullscreen(session)),
    ("storage", |_, _, _| Some(Action::StorageChanged)),
    // A field that still has the focus when the page is left gets no event of its own.
    ("pagehide", |_, _, _| Some(Edit::Commit.into())),
];

/// Starts to listen to the window. Each listener stops when it is dropped.
pub fn listen(session: &Rc<RefCell<Session>>, dispatch: &Dispatch) -> Vec<EventListener> {
    let mut listeners = Vec::new();
    for (name, handler) in HANDLERS {
        listeners.push(send_actions_of(name, handler, Rc::clone(session), dispatch.clone()));
    }
    // A browser that refuses to print sends no `afterprint`, so the user's next press clears the paper too.
    for name in ["afterprint", "pointerdown", "keydown"] {
        let options = EventListenerOptions::run_in_capture_phase();
        listeners.push(EventListener::new_with_options(&window(), name, options, |_| effects::clear_paper()));
    }
    listeners.push(ask_before_leaving(Rc::clone(session), dispatch.clone()));
    listeners
}

/// The action that tells the session how large the window is.
pub fn window_size() -> Action {
    let width = pixels(window().inner_width());
    let height = pixels(window().inner_height());
    ShellAction::ResizeWindow(Size::new(width, height)).into()
}

fn pixels(length: Result<JsValue, JsValue>) -> f64 {
    length.ok().and_then(|length| length.as_f64()).unwrap_or_default()
}

/// Listens for the event called `name`. When `handler` gives an action, that replaces what the browser would do.
fn send_actions_of(
    name: &'static str,
    handler: EventHandler,
    session: Rc<RefCell<Session>>,
    dispatch: Dispatch,
) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&window(), name, options, move |event| {
        // The session must no longer be borrowed when the action is sent.
        let action = handler(event, &session.borrow(), &dispatch);
        if let Some(action) = action {
            event.prevent_default();
            dispatch.send(action);
        }
    })
}

/// Has the browser ask for confirmation if leaving the page would lose work.
fn ask_before_leaving(session: Rc<RefCell<Session>>, dispatch: Dispatch) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&window(), "beforeunload", options, move |event| {
        dispatch.send(Edit::Commit);
        if session.borrow().would_lose_work() {
            event.prevent_default();
        }
    })
}

/// A browser lets a file be dropped only where the default of `dragover` is prevented.
fn allow_dropping(event: &Event) -> Option<Action> {
    event.prevent_default();
    None
}

fn open_link_in_address() -> Option<Action> {
    let fragment = window().location().hash().ok()?;
    Some(Open::Link(fragment).into())
}

/// Leaving the full screen by the browser's own means ends presentation mode too.
fn stop_presenting_with_fullscreen(session: &Session) -> Option<Action> {
    if session.shell.is_presenting() && document().fullscreen_element().is_none() {
        Some(Action::TogglePresenting)
    } else {
        None
    }
}

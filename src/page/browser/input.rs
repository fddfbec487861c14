//! What can happen anywhere in the page, as actions: keys, pasting, dropping, and news from the browser.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use kurbo::Size;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ClipboardEvent, DragEvent, Element, Event, File, FileList, KeyboardEvent};

use super::{effects, ids};
use crate::error::Result;
use crate::formats::Limits;
use crate::page::controls::dispatch::Dispatch;
use crate::page::editor::Edit;
use crate::page::files::action::Open;
use crate::page::refusal;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::shell::keys::{self, Focus, KeyPress};
use crate::page::shell::state::{ShellAction, Tab};
use crate::page::tabs::schedule::state::TableField;
use crate::words::quoted;

/// The code of a key that an input method has taken. Safari gives it to the key that ends a composition.
const TAKEN_BY_INPUT_METHOD: u32 = 229;

/// Gives the action that an event stands for. One that has to wait for a file is sent later instead.
type Handler = fn(&Event, &Session, &Dispatch) -> Option<Action>;

const HANDLERS: [(&str, Handler); 9] = [
    ("resize", |_, _, _| Some(window_size())),
    ("keydown", |event, session, _| key(event.unchecked_ref(), session)),
    ("paste", |event, session, dispatch| paste(event.unchecked_ref(), session, dispatch)),
    ("drop", |event, session, dispatch| drop(event.unchecked_ref(), session, dispatch)),
    ("dragover", |event, _, _| {
        event.prevent_default();
        None
    }),
    ("hashchange", |_, _, _| Some(Open::Link(window().location().hash().ok()?).into())),
    ("fullscreenchange", |_, session, _| {
        (session.shell().is_presenting() && document().fullscreen_element().is_none())
            .then_some(Action::TogglePresenting)
    }),
    ("storage", |_, _, _| Some(Action::StorageChanged)),
    // A field that still has the focus gets no other word that the user is done with it.
    ("pagehide", |_, _, _| Some(Edit::Commit.into())),
];

/// Tells the session how large the window is.
pub fn window_size() -> Action {
    let length = |length: Option<JsValue>| length.and_then(|length| length.as_f64()).unwrap_or_default();
    ShellAction::ResizeWindow(Size::new(length(window().inner_width().ok()), length(window().inner_height().ok())))
        .into()
}

pub fn listen(session: &Rc<RefCell<Session>>, dispatch: &Dispatch) -> Vec<EventListener> {
    let listener = |(name, handle): (&'static str, Handler)| {
        let (session, dispatch) = (Rc::clone(session), dispatch.clone());
        EventListener::new_with_options(&window(), name, EventListenerOptions::enable_prevent_default(), move |event| {
            let action = handle(event, &session.borrow(), &dispatch);
            if let Some(action) = action {
                event.prevent_default();
                dispatch.send(action);
            }
        })
    };
    // A browser that refuses to print does not say that printing is over, so the user's next move says it too.
    let clearing = ["afterprint", "pointerdown", "keydown"].map(|name| {
        EventListener::new_with_options(&window(), name, EventListenerOptions::run_in_capture_phase(), |_| {
            effects::clear_paper()
        })
    });
    HANDLERS.map(listener).into_iter().chain(clearing).chain([ask_before_leaving(session, dispatch)]).collect()
}

fn ask_before_leaving(session: &Rc<RefCell<Session>>, dispatch: &Dispatch) -> EventListener {
    let (session, dispatch) = (Rc::clone(session), dispatch.clone());
    EventListener::new_with_options(
        &window(),
        "beforeunload",
        EventListenerOptions::enable_prevent_default(),
        move |event| {
            dispatch.send(Edit::Commit);
            if session.borrow().would_lose_work() {
                event.prevent_default();
            }
        },
    )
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
        Some(element) if element.id() == ids::DRAWING => Focus::Drawing,
        Some(element) => kinds
            .into_iter()
            .find(|(selector, _)| element.matches(selector) == Ok(true))
            .map_or(Focus::Elsewhere, |(_, focus)| focus),
        None => Focus::Elsewhere,
    }
}

/// The name of a key, unless it is meant for an input method. A browser's autofill sends events that name none.
pub fn key_name(event: &KeyboardEvent) -> Option<String> {
    let name = js_sys::Reflect::get(event, &"key".into()).ok()?.as_string()?;
    (!event.is_composing() && event.key_code() != TAKEN_BY_INPUT_METHOD).then_some(name)
}

fn key(event: &KeyboardEvent, session: &Session) -> Option<Action> {
    let name = key_name(event).filter(|_| !event.alt_key() && !event.default_prevented())?;
    let has_control = event.ctrl_key() || event.meta_key();
    keys::action_for(
        session,
        KeyPress { name: &name, code: &event.code(), has_control, has_shift: event.shift_key(), focus: focus(event) },
    )
}

fn paste(event: &ClipboardEvent, session: &Session, dispatch: &Dispatch) -> Option<Action> {
    let data = event.clipboard_data().filter(|_| !session.is_embedded() && session.shell().overlay().is_none())?;
    let text = data.get_data("text/plain").ok()?;
    // A field keeps what is pasted into it, except that several rows pasted into the table of arcs are a network.
    let is_for_table = target(event)?.matches("table input") == Ok(true) && text.trim().contains('\n');
    if focus(event) == Focus::Text && !is_for_table {
        return None;
    }
    if text.trim().is_empty() {
        open_file(data.files()?.get(0)?, None, dispatch);
        return None;
    }
    Some(Open::File { name: String::new(), bytes: text.into_bytes(), field: None }.into())
}

pub fn files_in(list: &FileList) -> Vec<File> {
    (0..).map_while(|index| list.get(index)).collect()
}

fn drop(event: &DragEvent, session: &Session, dispatch: &Dispatch) -> Option<Action> {
    let mut files = Some(files_in(&event.data_transfer()?.files()?)).filter(|files| !files.is_empty())?;
    event.prevent_default();
    // Only hand-ins come by the dozen.
    let are_hand_ins =
        session.shell().tab() == Tab::Course || files.iter().filter(|file| file.name().ends_with(".json")).count() > 1;
    files.truncate(if session.is_embedded() {
        0
    } else if are_hand_ins {
        usize::MAX
    } else {
        1
    });
    let action = (are_hand_ins && !files.is_empty()).then(|| Tab::Course.into());
    let field = match target(event).map(|element| element.id()).as_deref() {
        Some(ids::PAIRS) => Some(TableField::Pairs),
        Some(ids::TRAVEL) => Some(TableField::Travel),
        _ => None,
    };
    for file in files {
        open_file(file, field, dispatch);
    }
    action
}

/// Reads a file, and then opens it.
pub fn open_file(file: File, field: Option<TableField>, dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    spawn_local(async move {
        match read(&file).await {
            Ok(bytes) => dispatch.send(Open::File { name: file.name(), bytes, field }),
            Err(error) => dispatch.send(Action::Fail(error.within(format!("cannot open {}", quoted(&file.name()))))),
        }
    });
}

/// A file past the limit is refused unread.
async fn read(file: &File) -> Result<Vec<u8>> {
    Limits::PAGE.check_bytes(file.size() as u64)?;
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|thrown| refusal("read it", &thrown))?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

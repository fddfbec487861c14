//! Reading the browser's key events. What each key does is decided in `shell::keys`.

use web_sys::{Event, KeyboardEvent};

use super::elements::{matches_selector, target};
use super::ids;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::shell::keys::{self, Focus, KeyPress};

/// The code of a key that an input method has taken. Safari gives it to the key that ends a composition.
const TAKEN_BY_INPUT_METHOD: u32 = 229;

/// The name of the key, or `None` if the key is meant for an input method.
pub fn key_name(event: &KeyboardEvent) -> Option<String> {
    // A browser's autofill sends key events that have no `key`, so the property is read with care.
    let name = js_sys::Reflect::get(event, &"key".into()).ok()?.as_string()?;
    if event.is_composing() || event.key_code() == TAKEN_BY_INPUT_METHOD {
        return None;
    }
    Some(name)
}

/// The action of the shortcut that was pressed, unless a control has already handled the key.
pub fn shortcut_action(event: &KeyboardEvent, session: &Session) -> Option<Action> {
    let name = key_name(event)?;
    if event.alt_key() || event.default_prevented() {
        return None;
    }
    let key = KeyPress {
        name: &name,
        code: &event.code(),
        has_control: event.ctrl_key() || event.meta_key(),
        has_shift: event.shift_key(),
        focus: focus_of(event),
    };
    keys::action_for(session, key)
}

/// The kind of element on which `event` happened.
pub fn focus_of(event: &Event) -> Focus {
    let Some(element) = target(event) else { return Focus::Elsewhere };
    if element.id() == ids::DRAWING {
        Focus::Drawing
    } else if matches_selector(&element, "select, [type=range]") {
        Focus::ListOrSlider
    } else if matches_selector(&element, "button, a, summary, [type=checkbox], [type=file]") {
        Focus::Button
    } else if matches_selector(&element, "input, textarea") {
        Focus::Text
    } else {
        Focus::Elsewhere
    }
}

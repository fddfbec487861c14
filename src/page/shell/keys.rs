//! What each key does. `dialogs/help.rs` lists the same keys for the user.

use kurbo::Vec2;

use super::state::{Overlay, ShellAction, Tab};
use crate::network::Item;
use crate::page::drawing::state::DrawingAction;
use crate::page::editor::{Edit, Terminal};
use crate::page::own_move::state::OwnMoveAction;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::tabs::practice::state::PracticeAction;
use crate::page::tabs::schedule::action::ScheduleAction;
use crate::page::what_if::state::WhatIfAction;
use crate::teaching::practice::{MovePick, Reply};

/// How far Shift and an arrow move a node.
const NUDGE: f64 = 20.0;

/// The kind of element that has the keyboard's focus. The shortcuts leave alone the keys that it needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    Drawing,
    /// A button or a link, which needs Space and Enter.
    Button,
    /// A list or a slider, which needs the arrows and the letters.
    ListOrSlider,
    /// A field, which needs every key.
    Text,
    Elsewhere,
}

#[derive(Clone, Copy, Debug)]
pub struct KeyPress<'a> {
    /// The browser's `key`, which is what the key types or else its name: `z`, `я`, `ArrowUp`.
    pub name: &'a str,
    /// The browser's `code`, which names the key's place by what an American keyboard has there: `KeyZ`.
    pub code: &'a str,
    /// Whether Ctrl is held, or Command on a Mac.
    pub has_control: bool,
    pub has_shift: bool,
    pub focus: Focus,
}

impl KeyPress<'_> {
    /// The name by which the shortcuts know the key. Letters are in lower case.
    fn shortcut_name(self) -> String {
        // On a layout with another alphabet, a letter counts as the Latin letter in the same place.
        if !self.name.is_ascii()
            && let Some(latin_letter) = self.code.strip_prefix("Key")
        {
            return latin_letter.to_ascii_lowercase();
        }
        if self.name.len() == 1 { self.name.to_ascii_lowercase() } else { self.name.to_owned() }
    }
}

/// The action of a key. `None` leaves the key to the browser.
pub fn action_for(session: &Session, key: KeyPress) -> Option<Action> {
    let name = key.shortcut_name();
    if session.shell.overlay().is_some() {
        return if name == "Escape" { Some(ShellAction::Close.into()) } else { None };
    }
    if let Some(action) = remote_control_key(session, &name, key) {
        return Some(action.into());
    }
    if key.focus == Focus::Text {
        return None;
    }
    if let Some(action) = what_if_key(session, &name, key) {
        return Some(action.into());
    }
    if key.focus == Focus::Drawing
        && let Some(action) = drawing_key(session, &name, key)
    {
        return Some(action);
    }
    if key.has_control {
        return undo_or_redo_key(session, &name, key);
    }
    match player_key(session, &name, key) {
        Some(action) => Some(action.into()),
        None => page_key(session, &name, key),
    }
}

/// The keys of a presenter's remote control, which step the run whichever control was used last. A list or a slider is
/// then worked with ↑ and ↓. Only a field keeps ← and →, for its caret.
fn remote_control_key(session: &Session, name: &str, key: KeyPress) -> Option<PlayerAction> {
    if !session.shell.is_presenting() || !session.has_steps() || key.has_shift || key.has_control {
        return None;
    }
    match name {
        "PageDown" => Some(PlayerAction::Next),
        "PageUp" => Some(PlayerAction::Previous),
        "ArrowRight" if key.focus != Focus::Text => Some(PlayerAction::Next),
        "ArrowLeft" if key.focus != Focus::Text => Some(PlayerAction::Previous),
        _ => None,
    }
}

/// In What if, the arrows are about the bounds and not about the steps of the run.
fn what_if_key(session: &Session, name: &str, key: KeyPress) -> Option<WhatIfAction> {
    let state = session.what_if.as_ref()?;
    if name == "Escape" && state.change.is_some() {
        return Some(WhatIfAction::PutBack);
    }
    let is_choosing_head = session.document.editor().arc_tail().is_some();
    if key.has_control || key.has_shift || key.focus == Focus::ListOrSlider || is_choosing_head {
        return None;
    }
    match name {
        "ArrowRight" => Some(WhatIfAction::Step(1)),
        "ArrowLeft" => Some(WhatIfAction::Step(-1)),
        "ArrowDown" if key.focus == Focus::Drawing => Some(WhatIfAction::ChooseNext { forwards: true }),
        "ArrowUp" if key.focus == Focus::Drawing => Some(WhatIfAction::ChooseNext { forwards: false }),
        _ => None,
    }
}

/// The keys that work with Ctrl anywhere on the page.
fn undo_or_redo_key(session: &Session, name: &str, key: KeyPress) -> Option<Action> {
    match name {
        "z" if key.has_shift => redo_action(session),
        "z" => undo_action(session),
        "y" => redo_action(session),
        _ => None,
    }
}

fn undo_action(session: &Session) -> Option<Action> {
    match session.shell.tab() {
        Tab::Network if session.is_in_editor() => Some(Edit::Undo.into()),
        Tab::Network if session.move_draft().is_some() => Some(OwnMoveAction::Pick(MovePick::Undo).into()),
        Tab::Practice => Some(PracticeAction::Reply(Reply::Undo).into()),
        Tab::Schedule => Some(ScheduleAction::Undo.into()),
        Tab::Learn | Tab::Network | Tab::Compare | Tab::Course => None,
    }
}

fn redo_action(session: &Session) -> Option<Action> {
    match session.shell.tab() {
        Tab::Network if session.is_in_editor() => Some(Edit::Redo.into()),
        Tab::Schedule => Some(ScheduleAction::Redo.into()),
        Tab::Learn | Tab::Network | Tab::Practice | Tab::Compare | Tab::Course => None,
    }
}

/// The keys that move through a run.
fn player_key(session: &Session, name: &str, key: KeyPress) -> Option<PlayerAction> {
    // A lesson moves the run itself, except where it asks the learner to.
    let is_led_by_lesson = session.lesson.is_some_and(|lesson| !lesson.is_stepped_by_learner());
    if is_led_by_lesson || !session.has_steps() || key.focus == Focus::ListOrSlider || key.has_shift {
        return None;
    }
    match name {
        "ArrowRight" => Some(PlayerAction::Next),
        "ArrowLeft" => Some(PlayerAction::Previous),
        "Home" => Some(PlayerAction::Restart),
        "End" => Some(PlayerAction::End),
        " " if key.focus != Focus::Button => Some(PlayerAction::PlayOrPause),
        _ => None,
    }
}

/// The other keys that work anywhere on the page.
fn page_key(session: &Session, name: &str, key: KeyPress) -> Option<Action> {
    let is_in_list = key.focus == Focus::ListOrSlider;
    match name {
        "?" => Some(ShellAction::ToggleOverlay(Overlay::Help).into()),
        "p" if !is_in_list && !session.is_embedded => Some(Action::TogglePresenting),
        "m" if !is_in_list && !session.is_embedded => Some(OwnMoveAction::Toggle.into()),
        "Escape" if session.move_draft().is_some() => Some(OwnMoveAction::Toggle.into()),
        "Escape" if session.shell.is_presenting() => Some(Action::TogglePresenting),
        "Escape" => Some(Edit::Escape.into()),
        "Delete" if !is_in_list && session.is_editable() => Some(Edit::Delete.into()),
        _ => None,
    }
}

/// The keys that work while the drawing has the focus.
fn drawing_key(session: &Session, name: &str, key: KeyPress) -> Option<Action> {
    if !key.has_control
        && let Some(action) = zoom_key(name)
    {
        return Some(action.into());
    }
    if name == "Enter" && (session.shell.tab() == Tab::Practice || session.move_draft().is_some()) {
        return session.document.editor().selected_node().map(Action::Pick);
    }
    if session.is_editable()
        && let Some(edit) = editing_key(session, name, key)
    {
        return Some(edit.into());
    }
    selection_key(session, name, key).map(Action::from)
}

fn zoom_key(name: &str) -> Option<DrawingAction> {
    match name {
        "+" | "=" => Some(DrawingAction::ZOOM_IN),
        "-" => Some(DrawingAction::ZOOM_OUT),
        "f" => Some(DrawingAction::Fit),
        _ => None,
    }
}

/// The keys that work only where the network can be changed.
fn editing_key(session: &Session, name: &str, key: KeyPress) -> Option<Edit> {
    if key.has_shift
        && let Some(by) = nudge_of_arrow(name)
    {
        return Some(Edit::Nudge(by));
    }
    if name == "Backspace" {
        return Some(Edit::Delete);
    }
    if key.has_control {
        let all_nodes = session.network().node_ids().map(Item::Node);
        return if name == "a" { Some(Edit::Select(all_nodes.collect())) } else { None };
    }
    let selected_node = session.document.editor().selected_node();
    match name {
        "a" => Some(Edit::StartOrEndArc),
        "n" => Some(Edit::AddNode(session.drawing.free_spot())),
        "s" => Some(Edit::Assign(Terminal::Source, selected_node?)),
        "t" => Some(Edit::Assign(Terminal::Sink, selected_node?)),
        "r" => Some(Edit::Reverse),
        _ => None,
    }
}

fn nudge_of_arrow(name: &str) -> Option<Vec2> {
    match name {
        "ArrowLeft" => Some(Vec2::new(-NUDGE, 0.0)),
        "ArrowRight" => Some(Vec2::new(NUDGE, 0.0)),
        "ArrowUp" => Some(Vec2::new(0.0, -NUDGE)),
        "ArrowDown" => Some(Vec2::new(0.0, NUDGE)),
        _ => None,
    }
}

/// The keys that move the selection or act on it. They work in a lesson too, where Enter gives an answer.
fn selection_key(session: &Session, name: &str, key: KeyPress) -> Option<Edit> {
    match name {
        "ArrowDown" => Some(Edit::Cycle { forwards: true, extends: key.has_control }),
        "ArrowUp" => Some(Edit::Cycle { forwards: false, extends: key.has_control }),
        "Enter" if session.document.editor().arc_tail().is_some() => Some(Edit::StartOrEndArc),
        "Enter" | "F2" => Some(Edit::Retype),
        _ => None,
    }
}

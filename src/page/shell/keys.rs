//! The keyboard.

use kurbo::Vec2;

use super::state::{Overlay, ShellAction, Tab};
use crate::network::Item;
use crate::page::drawing::state::DrawingAction;
use crate::page::editor::{Edit, Terminal};
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::tabs::practice::state::PracticeAction;
use crate::page::tabs::schedule::state::ScheduleAction;
use crate::teaching::practice::Reply;

/// What the help lists: keys anywhere, then keys while the drawing has the focus.
pub const HELP: [(&str, &[(&str, &str)]); 2] = [
    (
        "Anywhere",
        &[
            ("→  ←", "Next step, previous step"),
            ("Space", "Play or pause"),
            ("Home  End", "Restart, run to end"),
            ("Ctrl+Z  Ctrl+Y", "Undo, redo"),
            ("P", "Presentation mode"),
            ("?", "This help"),
            ("Esc", "Close or give up"),
        ],
    ),
    (
        "On the drawing (click it, or Tab to it)",
        &[
            ("↓  ↑", "Select the next or previous node or arc; with Ctrl, keep the others"),
            ("N", "New node"),
            ("A", "Start an arc here; choose its head with ↓ ↑, then Enter"),
            ("Enter", "Type the name or the bounds; in the first lesson, give this answer"),
            ("S  T", "Make it the source, the sink"),
            ("R", "Reverse the arc"),
            ("Delete", "Delete what is selected"),
            ("Shift+arrows", "Move what is selected"),
            ("Ctrl+A", "Select all nodes"),
            ("+  −  F", "Zoom in, zoom out, fit"),
        ],
    ),
];

/// How far Shift and an arrow move a node.
const NUDGE: f64 = 20.0;

/// What has the focus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    Drawing,
    /// A button or a link, which keeps Space and Enter.
    Button,
    /// A list or a slider, which keeps the arrows too.
    ListOrSlider,
    /// A field, which keeps every key.
    Text,
    Elsewhere,
}

#[derive(Clone, Copy, Debug)]
pub struct KeyPress<'a> {
    /// What it types, or its name, as the browser gives it: `z`, `я`, `ArrowUp`.
    pub name: &'a str,
    /// Where it is on the keyboard, by an American one's letters: `KeyZ`.
    pub code: &'a str,
    /// Ctrl, or Command on a Mac.
    pub has_control: bool,
    pub has_shift: bool,
    pub focus: Focus,
}

impl KeyPress<'_> {
    /// Its name in the shortcuts. On a layout with other letters than ours, a key counts as the one in its place.
    fn shortcut(self) -> String {
        match self.code.strip_prefix("Key") {
            Some(letter) if !self.name.is_ascii() => letter.to_ascii_lowercase(),
            _ if self.name.len() == 1 => self.name.to_ascii_lowercase(),
            _ => self.name.to_owned(),
        }
    }
}

/// What a key does; `None` leaves it to the browser.
pub fn action_for(session: &Session, key: KeyPress) -> Option<Action> {
    let name = key.shortcut();
    if session.shell().overlay().is_some() {
        return (name == "Escape").then_some(ShellAction::Close.into());
    }
    if key.focus == Focus::Text {
        return None;
    }
    let on_drawing = (key.focus == Focus::Drawing).then(|| drawing_key(session, &name, key)).flatten();
    on_drawing.or_else(|| general_key(session, &name, key))
}

fn general_key(session: &Session, name: &str, key: KeyPress) -> Option<Action> {
    if key.has_control {
        return match name {
            "z" | "y" => undo_or_redo(session, name == "z" && !key.has_shift),
            _ => None,
        };
    }
    let (is_free, is_presenting) = (key.focus != Focus::ListOrSlider, session.shell().is_presenting());
    let steps = !session.timelines().is_empty() && is_free && !key.has_shift;
    Some(match name {
        "ArrowRight" if steps => PlayerAction::Next.into(),
        "ArrowLeft" if steps => PlayerAction::Previous.into(),
        // A presenter's remote sends these.
        "PageDown" if steps && is_presenting => PlayerAction::Next.into(),
        "PageUp" if steps && is_presenting => PlayerAction::Previous.into(),
        "Home" if steps => PlayerAction::Restart.into(),
        "End" if steps => PlayerAction::End.into(),
        " " if steps && key.focus != Focus::Button => PlayerAction::PlayOrPause.into(),
        "?" => ShellAction::Raise(Overlay::Help).into(),
        "p" if is_free && !session.is_embedded() => Action::TogglePresenting,
        "Escape" if is_presenting => Action::TogglePresenting,
        "Escape" => Edit::Escape.into(),
        "Delete" if is_free && session.is_editable() => Edit::Delete.into(),
        _ => return None,
    })
}

fn undo_or_redo(session: &Session, is_undo: bool) -> Option<Action> {
    match session.shell().tab() {
        Tab::Network => session.is_editable().then(|| if is_undo { Edit::Undo } else { Edit::Redo }.into()),
        Tab::Practice => is_undo.then(|| PracticeAction::Reply(Reply::Undo).into()),
        Tab::Compare | Tab::Course => None,
        Tab::Schedule => Some(if is_undo { ScheduleAction::Undo } else { ScheduleAction::Redo }.into()),
    }
}

fn drawing_key(session: &Session, name: &str, key: KeyPress) -> Option<Action> {
    let editor = session.document().editor();
    let (node, nudges) = (editor.selected_node(), key.has_shift && session.is_editable());
    let edit = match (name, key.has_control) {
        ("+" | "=", false) => return Some(DrawingAction::ZOOM_IN.into()),
        ("-", false) => return Some(DrawingAction::ZOOM_OUT.into()),
        ("f", false) => return Some(DrawingAction::Fit.into()),
        ("Enter", _) if session.shell().tab() == Tab::Practice => return node.map(Action::Pick),
        ("ArrowLeft", _) if nudges => Edit::Nudge(Vec2::new(-NUDGE, 0.0)),
        ("ArrowRight", _) if nudges => Edit::Nudge(Vec2::new(NUDGE, 0.0)),
        ("ArrowUp", _) if nudges => Edit::Nudge(Vec2::new(0.0, -NUDGE)),
        ("ArrowDown", _) if nudges => Edit::Nudge(Vec2::new(0.0, NUDGE)),
        ("ArrowDown" | "ArrowUp", extends) => Edit::Cycle { forwards: name == "ArrowDown", extends },
        ("Enter", _) if editor.arc_tail().is_some() => Edit::StartOrEndArc,
        ("Enter" | "F2", _) => Edit::Retype,
        _ if !session.is_editable() => return None,
        ("a", true) => Edit::Select(session.network().node_ids().map(Item::Node).collect()),
        ("a", false) => Edit::StartOrEndArc,
        ("n", false) => Edit::AddNode(session.drawing().free_spot()),
        ("s", false) => Edit::Assign(Terminal::Source, node?),
        ("t", false) => Edit::Assign(Terminal::Sink, node?),
        ("r", false) => Edit::Reverse,
        ("Backspace", _) => Edit::Delete,
        _ => return None,
    };
    Some(edit.into())
}

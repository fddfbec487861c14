//! The keyboard.

use kurbo::{Point, Vec2};

use super::{Action, Overlay, Session, Switch, Tab, Transport};
use crate::editor::{Edit, Role};
use crate::lesson::practice::Reply;
use crate::network::Item;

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
    Chooser,
    /// A field, which keeps every key.
    Text,
    Elsewhere,
}

#[derive(Clone, Copy, Debug)]
pub struct Key<'a> {
    /// As the browser names it.
    pub name: &'a str,
    /// Ctrl, or Command on a Mac.
    pub has_control: bool,
    pub has_shift: bool,
    pub focus: Focus,
}

impl Session {
    /// What a key does; `None` leaves it to the browser.
    pub fn action_for(&self, key: Key) -> Option<Action> {
        let name = if key.name.len() == 1 { key.name.to_ascii_lowercase() } else { key.name.to_owned() };
        if self.overlay.is_some() {
            return (name == "Escape").then_some(Action::Raise(None));
        }
        if key.focus == Focus::Text {
            return None;
        }
        let on_drawing = (key.focus == Focus::Drawing).then(|| self.drawing_key(&name, key)).flatten();
        on_drawing.or_else(|| self.general_key(&name, key))
    }

    fn general_key(&self, name: &str, key: Key) -> Option<Action> {
        let steps = !self.timelines().is_empty() && key.focus != Focus::Chooser && !key.has_shift;
        Some(match (name, key.has_control) {
            ("z", true) if self.tab == Tab::Practice => Action::Reply(Reply::Undo),
            ("z", true) if self.is_editable() => Action::Edit(if key.has_shift { Edit::Redo } else { Edit::Undo }),
            ("y", true) if self.is_editable() => Action::Edit(Edit::Redo),
            (_, true) => return None,
            ("ArrowRight", _) if steps => Action::Transport(Transport::Next),
            ("ArrowLeft", _) if steps => Action::Transport(Transport::Previous),
            // A presenter's remote sends these.
            ("PageDown", _) if steps && self.is_on(Switch::Presenting) => Action::Transport(Transport::Next),
            ("PageUp", _) if steps && self.is_on(Switch::Presenting) => Action::Transport(Transport::Previous),
            ("Home", _) if steps => Action::Transport(Transport::Restart),
            ("End", _) if steps => Action::Transport(Transport::End),
            (" ", _) if steps && key.focus != Focus::Button => Action::Transport(Transport::PlayOrPause),
            ("?", _) => Action::Raise(Some(Overlay::Help)),
            ("p", _) if key.focus != Focus::Chooser && !self.is_embedded => Action::Toggle(Switch::Presenting),
            ("Escape", _) if self.is_on(Switch::Presenting) => Action::Toggle(Switch::Presenting),
            ("Escape", _) => Action::Edit(Edit::Escape),
            ("Delete", _) if self.is_editable() && key.focus != Focus::Chooser => Action::Edit(Edit::Delete),
            _ => return None,
        })
    }

    fn drawing_key(&self, name: &str, key: Key) -> Option<Action> {
        let (node, nudges) = (self.editor.selected_node(), key.has_shift && self.is_editable());
        let edit = match (name, key.has_control) {
            ("+" | "=", false) => return Some(Action::Zoom(1.25, None)),
            ("-", false) => return Some(Action::Zoom(0.8, None)),
            ("f", false) => return Some(Action::Fit),
            ("Enter", _) if self.tab == Tab::Practice => return node.map(|node| Action::Reply(Reply::Node(node))),
            ("ArrowLeft", _) if nudges => Edit::Nudge(Vec2::new(-NUDGE, 0.0)),
            ("ArrowRight", _) if nudges => Edit::Nudge(Vec2::new(NUDGE, 0.0)),
            ("ArrowUp", _) if nudges => Edit::Nudge(Vec2::new(0.0, -NUDGE)),
            ("ArrowDown", _) if nudges => Edit::Nudge(Vec2::new(0.0, NUDGE)),
            ("ArrowDown" | "ArrowUp", extends) => Edit::Cycle { forwards: name == "ArrowDown", extends },
            ("Enter", _) if self.editor.arc_tail.is_some() => Edit::StartOrEndArc,
            ("Enter" | "F2", _) => Edit::Retype,
            _ if !self.is_editable() => return None,
            ("a", true) => Edit::Select(self.network().node_ids().map(Item::Node).collect()),
            ("a", false) => Edit::StartOrEndArc,
            ("n", false) => Edit::AddNode(self.free_spot()),
            ("s", false) => Edit::Assign(Role::Source, node?),
            ("t", false) => Edit::Assign(Role::Sink, node?),
            ("r", false) => Edit::Reverse,
            ("Backspace", _) => Edit::Delete,
            _ => return None,
        };
        Some(Action::Edit(edit))
    }

    /// A place for a new node, clear of the others and as near the middle of the view as may be.
    fn free_spot(&self) -> Point {
        let (network, middle) = (&self.diagram.shown, self.board.viewport.visible().center());
        let ring = |reach: i32| {
            [(-1, -1), (-1, 1), (1, -1), (1, 1), (0, 0), (0, -2), (0, 2)]
                .map(|(x, y)| middle + Vec2::new(f64::from(100 * x * reach), f64::from(100 * y * reach)))
        };
        (1..50)
            .flat_map(ring)
            .find(|&spot| network.node_ids().all(|node| network.at(node).distance(spot) > 110.0))
            .unwrap_or(middle)
    }
}

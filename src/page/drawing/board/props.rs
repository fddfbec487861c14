//! What the main canvas shows, and the field that lies over it.

use kurbo::{Point, Vec2};
use yew::Properties;

use crate::network::{Item, NodeId};
use crate::page::canvas::content::{CanvasContent, DiagramFrame};
use crate::page::drawing::gesture_marks::GestureMarks;
use crate::page::drawing::gestures::{Gesture, Tool};
use crate::page::drawing::hit_testing::Hit;
use crate::page::drawing::lower_panel;
use crate::page::drawing::viewport::Viewport;
use crate::page::editor::typing::TypedField;
use crate::page::session::Session;
use crate::page::what_if;
use crate::page::what_if::state::WhatIfState;
use crate::words::count;

/// How near the middle of a field may come to the sides of the canvas, and to its top and bottom, in pixels.
const FIELD_MARGIN: Vec2 = Vec2::new(70.0, 24.0);
/// The field for a limit or a supply stands this many pixels lower, so that the node's name stays in sight.
const BELOW_NAME: f64 = 40.0;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct BoardProps {
    pub content: CanvasContent,
    /// What the canvas shows, for those who cannot see it.
    pub description: String,
    pub cursor: Cursor,
    /// Whether the wheel zooms only while Ctrl is held, and otherwise scrolls the page.
    pub wheel_needs_ctrl: bool,
}

/// What a press would do, or is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cursor {
    Nothing,
    Select,
    Move,
    Draw,
    Grab,
    Hold,
}

/// The field for a node's name, limit or supply, or an arc's bounds, which lies over that node or arc.
#[derive(Clone, Debug, PartialEq, Properties)]
pub struct InPlaceProps {
    pub field: TypedField,
    /// What the field is called for those who cannot see it.
    pub name: &'static str,
    pub typed: String,
    /// Where the middle of the field is on the canvas.
    pub at: Point,
}

impl BoardProps {
    pub fn of(session: &Session) -> Self {
        if session.shows_chains_alone() { Self::of_workers(session) } else { Self::of_network(session) }
    }

    fn of_network(session: &Session) -> Self {
        let interaction = session.drawing.interaction();
        let marks = GestureMarks {
            arc_tail: arc_tail(session),
            rubber_band: interaction.gesture.rubber_band(),
            handles: session.what_if.as_ref().map(|state| what_if::pointer::marks(state, interaction.viewport)),
        };
        let nodes = count(session.document.network().nodes.len(), "node");
        let arcs = count(session.document.network().arcs.len(), "arc");
        let mut frame = DiagramFrame::of(session);
        if let Some(state) = &session.what_if
            && frame.selection.is_empty()
        {
            frame.selection.push(state.chosen().item);
        }
        let mut viewport = interaction.viewport;
        if viewport.is_fitted {
            // While the nodes move, the view follows them.
            viewport = Viewport::fitted(viewport.size, frame.diagram.geometry.bounds);
        }
        let heights = if session.drawing.heights().is_some() { ", each node at the level of its label" } else { "" };
        Self {
            content: CanvasContent::Drawing { frame, viewport, marks },
            description: format!("Drawing of {nodes} and {arcs}{heights}. Press ? for the keys."),
            cursor: Cursor::of(session),
            wheel_needs_ctrl: session.is_embedded,
        }
    }

    /// The chains of workers, which take the place of a schedule's network.
    fn of_workers(session: &Session) -> Self {
        Self {
            content: lower_panel::props::content(session),
            description: "The tasks on their time axis, with the chains of workers at this step".to_owned(),
            cursor: Cursor::Nothing,
            wheel_needs_ctrl: true,
        }
    }
}

impl Cursor {
    fn of(session: &Session) -> Self {
        if session.what_if.as_ref().is_some_and(WhatIfState::is_dragging) {
            return Self::Hold;
        }
        match session.drawing.interaction().gesture {
            Gesture::Panning { .. } | Gesture::Dragging { .. } => Self::Hold,
            Gesture::Connecting { .. } | Gesture::Enclosing { .. } => Self::Draw,
            Gesture::Idle | Gesture::Pressed { .. } | Gesture::Pinching { .. } => Self::before_drag(session),
        }
    }

    fn before_drag(session: &Session) -> Self {
        if session.what_if.as_ref().is_some_and(|state| state.hovered.is_some()) {
            return Self::Grab;
        }
        if arc_tail(session).is_some() {
            return Self::Draw;
        }
        match session.drawing.interaction().hover {
            Some(Hit::Node(_)) if session.is_editable() && session.drawing.heights().is_none() => Self::Move,
            Some(_) => Self::Select,
            None => Self::Nothing,
        }
    }

    pub fn css_name(self) -> &'static str {
        match self {
            Self::Nothing => "default",
            Self::Select => "pointer",
            Self::Move => "move",
            Self::Draw => "crosshair",
            Self::Grab => "grab",
            Self::Hold => "grabbing",
        }
    }
}

/// The node from which an arc is about to be drawn: the one that the user has chosen for that, or else points at.
fn arc_tail(session: &Session) -> Option<NodeId> {
    let editor = session.document.editor();
    let node = editor.arc_tail().or_else(|| tail_under_pointer(session))?;
    if session.is_editable() && editor.network().has(Item::Node(node)) { Some(node) } else { None }
}

/// The node from which a drag would draw an arc, if it began where the pointer is.
fn tail_under_pointer(session: &Session) -> Option<NodeId> {
    let interaction = session.drawing.interaction();
    if interaction.gesture != Gesture::Idle || session.drawing.heights().is_some() {
        return None;
    }
    match interaction.hover? {
        Hit::Rim(node) => Some(node),
        Hit::Node(node) if session.document.editor().tool() == Tool::Arc => Some(node),
        Hit::Node(_) | Hit::Edge(_) => None,
    }
}

impl InPlaceProps {
    /// The field that the user is typing in, if there is one.
    pub fn of(session: &Session) -> Option<Self> {
        let editor = session.document.editor();
        let item = editor.typed_item()?;
        let typing = editor.typing()?;
        let name = match typing.field {
            TypedField::InPlace(Item::Arc(_)) => "Bounds",
            TypedField::Limit(_) => "Limit",
            TypedField::Supply(_) => "Supply",
            _ => "Name",
        };
        let viewport = session.drawing.interaction().viewport;
        let mut on_screen = viewport.to_screen(session.drawing.diagram().place(item));
        if typing.field != TypedField::InPlace(item) {
            on_screen.y += BELOW_NAME;
        }
        let at = viewport.nearest_inside(on_screen, FIELD_MARGIN);
        Some(Self { field: typing.field, name, typed: typing.cells[0].clone(), at })
    }
}

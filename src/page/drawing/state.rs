//! The main canvas: the step on it, the part that is in sight, and the pointer on it.

use std::rc::Rc;

use kurbo::{Point, Size, Vec2};

use super::gestures::{Board, Intent, Surface, Tool, Touch};
use super::shown::{ShownStep, Subject};
use super::viewport::Viewport;
use crate::network::{Item, Network, NodeId};
use crate::picture::arc_notation::ArcNotation;
use crate::picture::geometry::Room;
use crate::picture::{ArcKind, Diagram, DiagramStyle, layout};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DrawingAction {
    Point(Touch),
    /// The pointer is on this node's column of the heights, or on none.
    Hover(Option<NodeId>),
    /// By a factor, about a point of the canvas or else its middle.
    Zoom(f64, Option<Point>),
    Resize(Size),
    Fit,
    ShowArcs(ArcKind),
    ChooseNotation(ArcNotation),
}

impl DrawingAction {
    pub const ZOOM_IN: Self = Self::Zoom(1.25, None);
    pub const ZOOM_OUT: Self = Self::Zoom(0.8, None);
}

#[derive(Default)]
pub struct DrawingState {
    shown: ShownStep,
    arc_kind: ArcKind,
    notation: ArcNotation,
    board: Board,
    hover: Option<Item>,
    /// Whether a finger that drags belongs to the page around an embedded one.
    leaves_fingers_to_scroll: bool,
}

impl DrawingState {
    pub fn new(is_embedded: bool) -> Self {
        Self { leaves_fingers_to_scroll: is_embedded, ..Self::default() }
    }

    pub fn shown(&self) -> &ShownStep {
        &self.shown
    }

    pub fn diagram(&self) -> &Diagram {
        &self.shown.diagram
    }

    /// The arcs that the user has asked for. With no flow, the diagram has only the drawn ones.
    pub fn arc_kind(&self) -> ArcKind {
        self.arc_kind
    }

    pub fn board(&self) -> &Board {
        &self.board
    }

    pub fn hover(&self) -> Option<Item> {
        self.hover
    }

    pub fn notation(&self) -> ArcNotation {
        self.notation
    }

    /// The style of the main canvas, whose type is to be at least `zoom` times its usual size.
    pub fn style(&self, zoom: f64) -> DiagramStyle {
        let viewport = self.board.viewport;
        let room = if viewport.is_fitted && !self.board.is_dragging() {
            Room::Canvas(Viewport::room(viewport.size, zoom))
        } else {
            Room::Kept(self.diagram().geometry.spread)
        };
        DiagramStyle { arc_kind: self.arc_kind, notation: self.notation, room }
    }

    /// Gives what the user means, if the action completes that. With no `tool`, the drawing cannot be changed.
    pub fn apply(&mut self, action: DrawingAction, tool: Option<Tool>) -> Option<Intent> {
        let (diagram, viewport) = (&self.shown.diagram, &mut self.board.viewport);
        match action {
            DrawingAction::Point(touch) => {
                let can_pan = !(touch.is_finger && self.leaves_fingers_to_scroll);
                let surface =
                    Surface { geometry: &diagram.geometry, is_drawn: |edge| diagram.is_drawn(edge), tool, can_pan };
                let intent = self.board.handle(touch, &surface);
                self.hover = self.board.hover.and_then(|hit| diagram.item(hit));
                return intent;
            }
            DrawingAction::Hover(node) => self.hover = node.map(Item::Node),
            DrawingAction::Zoom(factor, anchor) => {
                viewport.magnify(anchor.unwrap_or(viewport.size.to_rect().center()), factor, diagram.geometry.bounds);
            }
            DrawingAction::Resize(size) => {
                // The middle of the view stays in the middle.
                viewport.offset += (size - viewport.size).to_vec2() / 2.0;
                viewport.size = size;
            }
            DrawingAction::Fit => viewport.is_fitted = true,
            DrawingAction::ShowArcs(arc_kind) => self.arc_kind = arc_kind,
            DrawingAction::ChooseNotation(notation) => self.notation = notation,
        }
        None
    }

    /// Whether the view is to follow the drawing from now on.
    pub fn set_fitted(&mut self, is_fitted: bool) {
        self.board.viewport.is_fitted = is_fitted;
    }

    /// Gives up the gesture in hand.
    pub fn let_go(&mut self) {
        self.board.abort();
        self.hover = None;
    }

    pub fn show(&mut self, subject: Subject, drawing: &Rc<Network>, style: DiagramStyle) {
        let before = self.diagram().shown.nodes.len();
        self.shown = self.shown.next(subject, drawing, style);
        let count = self.diagram().shown.nodes.len();
        if count != before {
            self.board.keep_to_nodes(count);
        }
        if count > before && !self.board.viewport.is_fitted && !self.board.is_dragging() {
            // The solver puts its own nodes beside the drawing, where they may be out of sight.
            NodeId::all(count).skip(drawing.nodes.len()).for_each(|node| self.reveal(Item::Node(node)));
        }
    }

    /// Fits the view to the diagram and the canvas, unless the user has moved it.
    pub fn refit(&mut self) {
        if self.board.viewport.is_fitted {
            self.board.viewport = Viewport::fitted(self.board.viewport.size, self.diagram().geometry.bounds);
        }
    }

    pub fn reveal(&mut self, item: Item) {
        let diagram = &self.shown.diagram;
        self.board.viewport.reveal(diagram.place(item), diagram.geometry.bounds);
    }

    /// A place for a new node, clear of the others and as near the middle of the view as may be.
    pub fn free_spot(&self) -> Point {
        let middle = self.diagram().geometry.spread.to_drawing(self.board.viewport.visible().center());
        let ring = |reach: u32| {
            let ways = [(-1.0, -1.0), (-1.0, 1.0), (1.0, -1.0), (1.0, 1.0), (0.0, 0.0), (0.0, -2.0), (0.0, 2.0)];
            ways.map(|way| middle + Vec2::from(way) * f64::from(100 * reach))
        };
        layout::placing::first_free(&self.diagram().shown, (1..50).flat_map(ring), 110.0).unwrap_or(middle)
    }
}

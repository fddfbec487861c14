//! The state of the main canvas: the step on it, the part that is in sight, and the pointer on it.

use std::rc::Rc;

use kurbo::{Point, Size, Vec2};

use super::gestures::{GestureContext, Intent, Interaction, PointerInput, Tool};
use super::motion::{MovingPicture, StillPicture};
use super::shown::{ShownStep, Subject};
use super::viewport::Viewport;
use crate::network::{Amount, ArcId, Item, Network, NodeId};
use crate::page::constructions::morph::Morph;
use crate::page::player::state::Motion;
use crate::page::shared::Shared;
use crate::picture::PictureStyle;
use crate::picture::arc_notation::ArcNotation;
use crate::picture::geometry::Framing;
use crate::picture::heights::layout::HeightsLayout;
use crate::picture::heights::room::{HeightsRoom, RunLabels};
use crate::picture::layout::placing::first_free;
use crate::picture::{ArcKind, Diagram, DiagramStyle};

/// A new node is put at least this far from every other.
const NEW_NODE_CLEARANCE: f64 = 110.0;
/// The spots that are tried for a new node, as offsets from the middle of the view. If none is free, the offsets are
/// doubled, then tripled, and so on up to `FARTHEST_MULTIPLE`.
const NEW_NODE_OFFSETS: [(f64, f64); 7] =
    [(-100.0, -100.0), (-100.0, 100.0), (100.0, -100.0), (100.0, 100.0), (0.0, 0.0), (0.0, -200.0), (0.0, 200.0)];
const FARTHEST_MULTIPLE: u32 = 49;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DrawingAction {
    /// Something has happened to a pointer on the main canvas.
    Point(PointerInput),
    /// The pointer is on this node's column of the strip of heights, or on none.
    Hover(Option<NodeId>),
    /// Zooms by a factor, about a point of the canvas or else about its middle.
    Zoom(f64, Option<Point>),
    /// The canvas has a new size.
    Resize(Size),
    /// Brings the whole picture into view, and keeps it there.
    Fit,
    Show(DrawingView),
    ChooseNotation(ArcNotation),
    ChooseStyle(PictureStyle),
}

/// The ways in which the main canvas can show a step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DrawingView {
    #[default]
    Flow,
    Residual,
    /// The network's own arcs, with each node at the level of its label.
    Heights,
}

impl DrawingAction {
    pub const ZOOM_IN: Self = Self::Zoom(1.25, None);
    pub const ZOOM_OUT: Self = Self::Zoom(0.8, None);
}

#[derive(Default)]
pub struct DrawingState {
    /// The step on show, with its nodes where they were drawn.
    shown: ShownStep,
    /// That step in the chosen view.
    picture: StillPicture,
    /// The picture at which the latest motion began.
    departed: StillPicture,
    /// That motion, if it makes a construction or takes one back.
    morph: Option<Morph>,
    /// The latest diagram that was not one of a bound in mid-change.
    steady: Shared<Diagram>,
    view: DrawingView,
    picture_style: PictureStyle,
    notation: ArcNotation,
    interaction: Interaction,
    /// What the pointer is over, on the main canvas or in the strip of heights.
    hover: Option<Item>,
    /// In a page that is embedded in another, a finger that drags scrolls the outer page, and does not pan.
    is_embedded: bool,
}

impl DrawingState {
    pub fn new(is_embedded: bool) -> Self {
        Self { is_embedded, ..Self::default() }
    }

    pub fn shown(&self) -> &ShownStep {
        &self.shown
    }

    /// The diagram on the canvas, once it is at rest.
    pub fn diagram(&self) -> &Diagram {
        &self.picture.diagram
    }

    /// The diagram on the canvas, or the one from before a change of a bound that is under way. The legend goes by it,
    /// since a legend of another height would move the picture under the pointer.
    pub fn steady_diagram(&self) -> &Diagram {
        &self.steady
    }

    /// The flow that is on show on an arc of the user's network. Phase 1's reduction has flows of its own, and so
    /// gives none.
    pub fn shown_flow(&self, arc: ArcId) -> Option<Amount> {
        let step_view = &self.diagram().step_view;
        if step_view.is_reduction() { None } else { step_view.arcs.get(arc.index())?.flow }
    }

    /// The layout on the canvas, if the nodes stand at their labels.
    pub fn heights(&self) -> Option<&Rc<HeightsLayout>> {
        self.picture.heights.as_ref()
    }

    pub fn picture_during(&self, motion: Option<Motion>) -> MovingPicture {
        match (&self.morph, motion) {
            (Some(morph), Some(motion)) => MovingPicture { diagram: morph.at(motion.share), axis: None, progress: 1.0 },
            _ => self.picture.reached_from(&self.departed, motion),
        }
    }

    /// The view that the user has asked for.
    pub fn view(&self) -> DrawingView {
        self.view
    }

    pub fn picture_style(&self) -> PictureStyle {
        self.picture_style
    }

    /// The arcs that the user has asked for. While there is no flow, the diagram shows the network's own regardless.
    pub fn arc_kind(&self) -> ArcKind {
        if self.view == DrawingView::Residual { ArcKind::Residual } else { ArcKind::Flow }
    }

    pub fn interaction(&self) -> &Interaction {
        &self.interaction
    }

    pub fn hover(&self) -> Option<Item> {
        self.hover
    }

    pub fn notation(&self) -> ArcNotation {
        self.notation
    }

    /// The style of the main canvas, whose type is to be at least `zoom` times its usual size.
    pub fn style(&self, zoom: f64) -> DiagramStyle {
        let framing = if self.follows_the_picture() {
            Framing::canvas(self.largest_picture(zoom))
        } else {
            Framing::Kept(self.shown.diagram.geometry.scaling)
        };
        DiagramStyle { picture_style: self.picture_style, arc_kind: self.arc_kind(), notation: self.notation, framing }
    }

    /// The size of the largest picture that the canvas shows whole at `zoom`.
    pub fn largest_picture(&self, zoom: f64) -> Size {
        Viewport::largest_picture(self.interaction.viewport.size, zoom)
    }

    fn follows_the_picture(&self) -> bool {
        self.interaction.viewport.is_fitted && !self.interaction.is_dragging()
    }

    /// Gives what the user means, if the action completes that. With no `tool`, the drawing cannot be changed.
    pub fn apply(&mut self, action: DrawingAction, tool: Option<Tool>) -> Option<Intent> {
        match action {
            DrawingAction::Point(event) => return self.follow_pointer(event, tool),
            DrawingAction::Hover(node) => self.hover = node.map(Item::Node),
            DrawingAction::Zoom(factor, anchor) => self.zoom(factor, anchor),
            DrawingAction::Resize(size) => self.interaction.viewport.resize(size),
            DrawingAction::Fit => self.set_fitted(true),
            DrawingAction::Show(view) => self.view = view,
            DrawingAction::ChooseStyle(style) => self.picture_style = style,
            DrawingAction::ChooseNotation(notation) => self.notation = notation,
        }
        None
    }

    fn follow_pointer(&mut self, event: PointerInput, tool: Option<Tool>) -> Option<Intent> {
        let diagram = &self.picture.diagram;
        let can_pan = !(event.is_finger && self.is_embedded);
        let intent = self.interaction.handle(event, &GestureContext { diagram, tool, can_pan });
        self.hover = self.interaction.hover.and_then(|hit| diagram.item(hit));
        intent
    }

    fn zoom(&mut self, factor: f64, anchor: Option<Point>) {
        let viewport = &mut self.interaction.viewport;
        let middle = viewport.size.to_rect().center();
        viewport.magnify(anchor.unwrap_or(middle), factor, self.picture.diagram.geometry.bounds);
    }

    /// Says whether the view is to be kept fitted to the picture.
    pub fn set_fitted(&mut self, is_fitted: bool) {
        self.interaction.viewport.is_fitted = is_fitted;
    }

    /// Gives up the present gesture, and forgets what the pointer is over.
    pub fn end_interaction(&mut self) {
        self.interaction.abort();
        self.hover = None;
    }

    /// Puts `subject`, which is about the user's `drawing`, on the canvas. With a `room` for the heights, nodes that
    /// have labels stand at them, in places that suit the whole `run`.
    pub fn show(
        &mut self,
        subject: Subject,
        drawing: &Rc<Network>,
        style: DiagramStyle,
        room: Option<HeightsRoom>,
        run: &RunLabels,
    ) {
        let old_count = self.diagram().shown.nodes.len();
        self.shown = self.shown.next(subject, drawing, style);
        self.arrange(room, run);
        if !matches!(subject, Subject::WhatIf { holds_still: true, .. }) {
            self.steady = self.picture.diagram.clone();
        }
        let count = self.diagram().shown.nodes.len();
        if count != old_count {
            self.interaction.forget_removed_items(count);
        }
        if count > old_count && !self.interaction.viewport.is_fitted && !self.interaction.is_dragging() {
            // The solver puts its own nodes beside the drawing, where they may be out of sight.
            for added in NodeId::all(count).skip(drawing.nodes.len()) {
                self.reveal(Item::Node(added));
            }
        }
    }

    fn arrange(&mut self, room: Option<HeightsRoom>, run: &RunLabels) {
        let drawn = &self.shown.diagram;
        let heights = room.and_then(|room| HeightsLayout::of(drawn, run, room, self.picture.heights.as_ref()));
        let diagram = match &heights {
            Some(heights) => Shared::new(drawn.with_geometry(Rc::clone(&heights.geometry))),
            None => drawn.clone(),
        };
        if heights.is_some() != self.picture.heights.is_some() {
            // The part of the one picture that was in sight means nothing in the other.
            self.set_fitted(true);
            self.interaction.abort();
        }
        self.picture = StillPicture { diagram, heights };
    }

    /// The picture on the canvas, to be given to [`Self::move_from`] once it has been replaced.
    pub fn picture(&self) -> StillPicture {
        self.picture.clone()
    }

    /// Takes `departed` as the start of the motion that has just begun.
    pub fn move_from(&mut self, departed: StillPicture, morph: Option<Morph>) {
        self.morph = morph;
        self.departed = departed.with_edges_of(&self.picture.diagram);
    }

    /// Fits the view to the diagram and the canvas, unless the user has moved it.
    pub fn refit(&mut self) {
        let viewport = &mut self.interaction.viewport;
        if viewport.is_fitted {
            *viewport = Viewport::fitted(viewport.size, self.picture.diagram.geometry.bounds);
        }
    }

    /// Pans just enough to bring `item` well into view.
    pub fn reveal(&mut self, item: Item) {
        let diagram = &self.picture.diagram;
        self.interaction.viewport.reveal(diagram.place(item), diagram.geometry.bounds);
    }

    /// A position for a new node that is clear of the others, and near the middle of the view.
    pub fn free_spot(&self) -> Point {
        let middle = self.diagram().geometry.scaling.to_drawing(self.interaction.viewport.visible().center());
        let spots_at = |multiple: u32| NEW_NODE_OFFSETS.map(|offset| middle + Vec2::from(offset) * f64::from(multiple));
        let spots = (1..=FARTHEST_MULTIPLE).flat_map(spots_at);
        first_free(&self.diagram().shown, spots, NEW_NODE_CLEARANCE).unwrap_or(middle)
    }
}

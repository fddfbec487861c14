//! The pointer on the canvases.

use kurbo::{Point, Size};

use super::{Change, Session, pictures};
use crate::editor::Edit;
use crate::editor::gestures::{Gesture, Intent, Surface, Touch};
use crate::error::Result;
use crate::lesson::practice::{Question, Reply};
use crate::network::Item;

impl Session {
    pub(super) fn point(&mut self, touch: Touch) -> Change {
        let (tool, diagram) = (Some(self.editor.tool).filter(|_| self.is_editable()), &self.diagram);
        let before = (self.board.gesture, self.board.hover, self.board.viewport);
        let intent = self
            .board
            .handle(touch, &Surface { geometry: &diagram.geometry, is_drawn: |edge| diagram.is_drawn(edge), tool });
        self.hover = self.board.hover.and_then(|hit| diagram.item(hit));
        if let Some(intent) = intent {
            let was_dragging = self.editor.is_dragging();
            let outcome = self.intend(intent);
            let change = self.conclude(outcome);
            return if was_dragging && self.editor.is_dragging() { Change::Pictures } else { change };
        }
        match self.board.gesture {
            Gesture::Pressed { .. } => Change::Nothing,
            _ if before == (self.board.gesture, self.board.hover, self.board.viewport) => Change::Nothing,
            _ => self.view_change(),
        }
    }

    /// The field for typing in place is part of the page, and moves with the view.
    fn view_change(&self) -> Change {
        if self.editor.typing.is_some() { Change::Page } else { Change::Pictures }
    }

    fn intend(&mut self, intent: Intent) -> Result<()> {
        let edit = match intent {
            Intent::Tap { hit, at, extends, is_double } => {
                return self.tap(hit.and_then(|hit| self.diagram.item(hit)), at, extends, is_double);
            }
            Intent::Drag { node, by } => Edit::Drag { node, by },
            Intent::Drop => Edit::Drop,
            Intent::AbortDrag => Edit::Escape,
            Intent::Connect { from, to, at } => Edit::Connect { from, to, at },
            Intent::Enclose { area, extends } => Edit::Enclose { area, extends },
        };
        self.edit(edit)
    }

    fn tap(&mut self, item: Option<Item>, at: Point, extends: bool, is_double: bool) -> Result<()> {
        let Some(practice) = self.practising() else {
            if !self.is_editable() {
                self.editor.tool = Default::default();
            }
            return self.edit(Edit::Tap { item, at, extends, is_double: is_double && self.is_editable() });
        };
        // In practice a tap is an answer. An arc stands for a pull to its far end.
        let replies = match (item, &practice.question) {
            (Some(Item::Node(node)), _) => vec![Reply::Node(node)],
            (Some(Item::Arc(arc)), &(Question::Operation(node) | Question::Arc(node))) => {
                match practice.shown.arcs[arc] {
                    arc if arc.to == node => vec![Reply::Pull, Reply::Node(arc.from)],
                    arc if arc.from == node => vec![Reply::Pull, Reply::Node(arc.to)],
                    _ => Vec::new(),
                }
            }
            _ => Vec::new(),
        };
        replies.into_iter().for_each(|reply| self.reply(reply));
        Ok(())
    }

    pub(super) fn point_at_heights(&mut self, at: Option<Point>, size: Size, is_press: bool) -> Change {
        let viewport = pictures::below(size);
        let item = at
            .filter(|_| self.staffing().is_none())
            .and_then(|at| self.heights(size / viewport.zoom).node_at(viewport.to_drawing(at)))
            .map(Item::Node);
        if is_press && item.is_some() {
            let outcome = self.tap(item, Point::ZERO, false, false);
            return self.conclude(outcome);
        }
        if std::mem::replace(&mut self.hover, item) == item { Change::Nothing } else { Change::Pictures }
    }

    pub(super) fn zoom(&mut self, factor: f64, anchor: Option<Point>) -> Change {
        let viewport = &mut self.board.viewport;
        viewport.magnify(anchor.unwrap_or(viewport.size.to_rect().center()), factor, self.diagram.geometry.bounds);
        self.view_change()
    }

    /// Keeps the middle of the view in the middle.
    pub(super) fn resize(&mut self, size: Size) {
        let viewport = &mut self.board.viewport;
        viewport.offset += (size - viewport.size).to_vec2() * 0.5;
        viewport.size = size;
    }
}

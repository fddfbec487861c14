//! The marks on the nodes and arcs that are wrong, with the reasons.

use kurbo::{Point, Rect, Vec2};

use super::builder::{DetailLevel, SceneBuilder};
use crate::network::Item;
use crate::picture::palette::Ink;
use crate::picture::scene::{Outline, Stroke, TextStyle};
use crate::picture::typography::SMALL_SIZE;

/// More reasons than this would cover the drawing. The list beside it has them all.
const MOST_REASONS: usize = 3;
const MARK_WIDTH: f64 = 2.6;
/// The gap between a node and the ring that marks it.
const RING_GAP: f64 = 6.0;
/// How far from the middle of an arc's label the reason is written.
const REASON_OFFSET: Vec2 = Vec2::new(0.0, 26.0);

impl SceneBuilder<'_> {
    pub fn draw_faults(&mut self) {
        let stroke = Stroke::dashed(Ink::Fault, self.visible_width(MARK_WIDTH));
        for (index, (item, reason)) in self.diagram.step_view.faults.iter().enumerate() {
            self.scene.stroke(self.fault_outline(*item), stroke);
            if index < MOST_REASONS && self.detail >= DetailLevel::Names {
                let style = TextStyle::new(SMALL_SIZE, Ink::Paper);
                self.scene.pill(self.reason_place(*item), reason, style, Ink::Fault);
            }
        }
    }

    /// A ring around a node, or a frame around the label of an arc.
    fn fault_outline(&self, item: Item) -> Outline {
        match item {
            Item::Node(node) => self.circle(node, RING_GAP),
            Item::Arc(arc) => {
                // An arc of a cover has no label, so the frame is at least a square.
                let label = self.route(arc.index()).label.rect;
                let size = (label.size().max_side(), label.height());
                Outline::Box { rect: Rect::from_center_size(label.center(), size).inset(2.0), corner: 8.0 }
            }
        }
    }

    fn reason_place(&self, item: Item) -> Point {
        match item {
            Item::Node(node) => self.disc(node).tag.center(),
            Item::Arc(arc) => self.route(arc.index()).label.rect.center() + REASON_OFFSET,
        }
    }
}

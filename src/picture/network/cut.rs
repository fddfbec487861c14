//! The tinted region of a cut or a witness, and the line around it.

use kurbo::Point;

use super::builder::{InSight, SceneBuilder};
use crate::picture::palette::Ink;
use crate::picture::region::CutRegion;
use crate::picture::scene::{Outline, Stroke};

const LINE_WIDTH: f64 = 1.8;
/// Where there is no region, a tint reaches this far beyond the rim of each inside node.
const TINT_MARGIN: f64 = 12.0;

impl<'a> SceneBuilder<'a> {
    /// Draws the source's side of the cut, or the witness, and gives its region if it has one.
    pub fn draw_marked_set(&mut self, sight: &InSight) -> Option<&'a CutRegion> {
        if !self.diagram.step_view.has_marked_set() {
            return None;
        }
        let tint = self.tint();
        let Some(region) = self.cut_region() else {
            for &node in &sight.nodes {
                if self.reaches_inside(node) {
                    self.scene.fill(self.circle(node, TINT_MARGIN), tint);
                }
            }
            return None;
        };
        self.scene.fill(Outline::Path(region.outline.clone()), tint);
        let stroke = Stroke::solid(self.marked_set_ink(), self.visible_width(LINE_WIDTH));
        self.scene.stroke(Outline::Path(region.outline.clone()), stroke);
        // An export grows on opposite sides alike, so that the network stays in its middle from slide to slide.
        let bounds = self.scene.bounds;
        let needed = bounds.union(region.bounds().inset(LINE_WIDTH));
        let across = (bounds.x0 - needed.x0).max(needed.x1 - bounds.x1);
        let down = (bounds.y0 - needed.y0).max(needed.y1 - bounds.y1);
        self.scene.bounds = bounds.inflate(across, down);
        Some(region)
    }

    /// The colour behind the network at `point`, once the marked set has been drawn.
    pub fn ground_at(&self, point: Point) -> Ink {
        match self.diagram.cut_region.get() {
            Some(Some(region)) if region.contains(point) => self.tint(),
            _ => Ink::Paper,
        }
    }

    pub fn tint(&self) -> Ink {
        if self.diagram.step_view.is_witness { Ink::FaultWash } else { Ink::CutWash }
    }
}

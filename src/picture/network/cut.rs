//! The tinted region of a cut or a witness, and the line that divides it from the other nodes.

use super::builder::{InSight, SceneBuilder};
use super::cut_region::CutRegion;
use crate::picture::palette::Ink;
use crate::picture::scene::{Outline, Stroke};

const LINE_WIDTH: f64 = 2.2;
/// Where there is no region, a tint reaches this far beyond the rim of each inside node.
const TINT_MARGIN: f64 = 12.0;

impl SceneBuilder<'_> {
    /// Draws the source's side of the cut, or the witness, and gives its region if it has one.
    pub fn draw_marked_set(&mut self, sight: &InSight) -> Option<CutRegion> {
        if !sight.nodes.iter().any(|&node| self.is_inside(node)) {
            return None;
        }
        let tint = if self.diagram.step_view.is_witness { Ink::FaultWash } else { Ink::CutWash };
        let Some(region) = self.cut_region(sight) else {
            for &node in &sight.nodes {
                if self.is_inside(node) {
                    self.scene.fill(self.circle(node, TINT_MARGIN), tint);
                }
            }
            return None;
        };
        self.scene.fill(Outline::Path(region.outline.clone()), tint);
        let stroke = Stroke::solid(self.marked_set_ink(), self.visible_width(LINE_WIDTH));
        for line in &region.dividing_lines {
            self.scene.stroke(Outline::polyline(line.iter().copied()), stroke);
        }
        Some(region)
    }
}

//! The animation of a step: each amount travels from the node that pulls to the node that gets the deficit.

use kurbo::Point;

use super::builder::SceneBuilder;
use crate::picture::palette::Ink;
use crate::picture::scene::TextStyle;
use crate::picture::step_view::Hop;
use crate::picture::typography::LABEL_SIZE;

const MOST_MOVING_AMOUNTS: usize = 60;
const TYPE_SIZE: f64 = LABEL_SIZE + 3.0;
const LEAST_TYPE_PIXELS: f64 = 12.0;

impl SceneBuilder<'_> {
    pub fn draw_moving_amounts(&mut self) {
        if !self.options.is_animating() {
            return;
        }
        let style = TextStyle::new(TYPE_SIZE.max(self.pixels(LEAST_TYPE_PIXELS)), Ink::Paper).bold();
        for hops in self.diagram.step_view.movements.iter().take(MOST_MOVING_AMOUNTS) {
            // Each hop takes an equal share of the time.
            let hops_done = self.options.progress * hops.len() as f64;
            if let Some(hop) = hops.get(hops_done as usize) {
                self.scene.pill(self.point_on_hop(hop, hops_done.fract()), &hop.amount.typeset(), style, Ink::Moved);
            }
        }
    }

    /// The point a `share` of the way along a hop, which can go with its edge or against it.
    fn point_on_hop(&self, hop: &Hop, share: f64) -> Point {
        let diagram = self.diagram;
        let (edge, tail) = if diagram.is_residual() {
            (hop.residual, diagram.step_view.residual[hop.residual].from)
        } else {
            (hop.arc.index(), diagram.shown.arcs[hop.arc].from)
        };
        self.route(edge).at(if tail == hop.from { share } else { 1.0 - share })
    }
}

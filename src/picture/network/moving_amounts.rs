//! The amount that travels during a step: from the node that pulls to the node that gets the deficit, or along a path.

use kurbo::Point;

use super::builder::SceneBuilder;
use super::deficits::BEAD_RADIUS;
use crate::picture::geometry::Route;
use crate::picture::palette::Ink;
use crate::picture::scene::{Outline, Stroke, TextStyle};
use crate::picture::sizes::BEADS_IN_A_ROW;
use crate::picture::step_view::Hop;
use crate::picture::style::PictureStyle;
use crate::picture::typography::LABEL_SIZE;

const MOST_MOVING_AMOUNTS: usize = 60;
const LEAST_TYPE_PIXELS: f64 = 12.0;
/// A bead is larger while it travels, so that the eye can follow it.
const MAGNIFICATION: f64 = 1.25;

impl SceneBuilder<'_> {
    pub fn draw_moving_amounts(&mut self) {
        if self.motion.travelled == 0.0 || self.motion.has_arrived() {
            return;
        }
        for hops in self.diagram.step_view.movements.iter().take(MOST_MOVING_AMOUNTS) {
            // Each hop takes an equal share of the time.
            let hops_done = self.motion.travelled * hops.len() as f64;
            let Some(hop) = hops.get(hops_done as usize) else { continue };
            if self.travels_as_beads(hop) {
                self.draw_moving_beads(hop, hops_done.fract());
            } else {
                let style = TextStyle::new(LABEL_SIZE.max(self.pixels(LEAST_TYPE_PIXELS)), Ink::Paper).bold();
                self.scene.pill(self.point_on_hop(hop, hops_done.fract()), &hop.amount.typeset(), style, Ink::Moved);
            }
        }
    }

    /// Only a deficit is beads. The amount of a path is not.
    fn travels_as_beads(&self, hop: &Hop) -> bool {
        self.diagram.style.picture_style == PictureStyle::Pipes
            && self.diagram.step_view.level_n.is_some()
            && self.diagram.geometry.sizes.scale.counts_units()
            && hop.amount.to_f64() <= (2 * BEADS_IN_A_ROW) as f64
            && self.is_readable()
    }

    /// The beads go in single file. The first sets out at a `share` of 0, and the last arrives at 1.
    fn draw_moving_beads(&mut self, hop: &Hop, share: f64) {
        let pitch = MAGNIFICATION * self.diagram.geometry.sizes.bead_pitch;
        let count = hop.amount.to_f64() as usize;
        let (route, _) = self.route_of_hop(hop);
        let gap = pitch / route.segments().map(|segment| segment.length()).sum::<f64>().max(pitch);
        let first = share * (1.0 + gap * count.saturating_sub(1) as f64);
        for index in 0..count {
            let share_of_bead = first - gap * index as f64;
            if (0.0..=1.0).contains(&share_of_bead) {
                let bead =
                    Outline::Circle { centre: self.point_on_hop(hop, share_of_bead), radius: BEAD_RADIUS * pitch };
                self.scene.figure(bead, Some(Ink::Bead), Some(Stroke::solid(Ink::Moved, 1.6)));
            }
        }
    }

    /// The route that a hop takes, and whether it goes the way that the route points.
    fn route_of_hop(&self, hop: &Hop) -> (&Route, bool) {
        let diagram = self.diagram;
        if diagram.is_residual() {
            (self.route(hop.residual), diagram.step_view.residual[hop.residual].from == hop.from)
        } else {
            (self.route(hop.arc.index()), diagram.shown.arcs[hop.arc].from == hop.from)
        }
    }

    /// The point a `share` of the way along a hop.
    fn point_on_hop(&self, hop: &Hop, share: f64) -> Point {
        let (route, is_forwards) = self.route_of_hop(hop);
        route.at(if is_forwards { share } else { 1.0 - share })
    }
}

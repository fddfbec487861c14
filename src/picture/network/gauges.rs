//! The ring around a node with bounds. It is a pipe that is bent round the disc: the whole ring is the capacity, it is
//! filled clockwise from the top to what passes, and its lower bound is a darker core.

use std::f64::consts::{FRAC_PI_2, TAU};

use kurbo::{Point, Vec2};

use super::builder::SceneBuilder;
use crate::network::{Amount, NodeId};
use crate::picture::amount_scale::HEADROOM;
use crate::picture::palette::Ink;
use crate::picture::scene::{Outline, Stroke};
use crate::picture::style::PictureStyle;

/// A whole ring is made of this many straight pieces.
const PIECES_OF_RING: f64 = 72.0;
/// Any amount at all, and any room that is left, takes at least this share of the ring.
const LEAST_SHARE: f64 = 0.025;
/// The core leaves this share of the ring's width free on each side, so that the flow shows beside it.
const MARGIN_OF_CORE: f64 = 0.27;
const WALL_WIDTH: f64 = 1.0;
const MARKED_WALL_WIDTH: f64 = 2.0;

impl SceneBuilder<'_> {
    /// Draws the ring of `node`. The disc is then drawn over its middle.
    pub fn draw_gauge(&mut self, node: NodeId) {
        let disc = self.disc(node);
        let terms = self.diagram.shown.nodes[node].terms;
        let step_view = &self.diagram.step_view;
        let has_pipes = self.diagram.style.picture_style == PictureStyle::Pipes;
        self.scene.fill(self.circle(node, 0.0), Ink::Paper);
        if has_pipes {
            let passing = step_view.nodes[node].passing.unwrap_or(Amount::ZERO);
            for (amount, margin, ink) in [(passing, 0.0, Ink::Flow), (terms.lower, MARGIN_OF_CORE, Ink::LowerBound)] {
                let inset = margin * disc.gauge_width;
                let radii = [disc.radius - disc.gauge_width + inset, disc.radius - inset];
                if amount > Amount::ZERO {
                    self.scene.fill(sector(disc.centre, radii, self.share_of_ring(amount, terms.capacity)), ink);
                }
            }
            let top = disc.centre - Vec2::new(0.0, disc.radius);
            self.scene.line(top, top + Vec2::new(0.0, disc.gauge_width), self.thin_wall(Ink::Wall));
        }
        let has_term = step_view.node_terms.iter().any(|term| term.node == node && term.is_bound());
        let (ink, width) = if has_term {
            (self.marked_set_ink(), MARKED_WALL_WIDTH)
        } else {
            (if has_pipes { Ink::Wall } else { Ink::Text }, WALL_WIDTH)
        };
        let wall = Stroke { ink, width: self.visible_width(width), is_dashed: has_pipes && terms.capacity.is_none() };
        self.scene.stroke(self.circle(node, 0.0), wall);
    }

    /// How much of the ring `amount` fills. Only the capacity fills it all, so a ring with no limit is never full.
    fn share_of_ring(&self, amount: Amount, capacity: Option<Amount>) -> f64 {
        let share = match capacity {
            Some(capacity) if amount >= capacity => return 1.0,
            Some(capacity) => amount.to_f64() / capacity.to_f64(),
            None => self.diagram.geometry.sizes.scale.share(amount.to_f64()) / (1.0 + HEADROOM),
        };
        share.clamp(LEAST_SHARE, 1.0 - LEAST_SHARE)
    }
}

/// The `share` of the ring between two radii that begins at the top and goes clockwise.
fn sector(centre: Point, [inner, outer]: [f64; 2], share: f64) -> Outline {
    let pieces = (share * PIECES_OF_RING).ceil();
    let directions =
        (0..=pieces as u32).map(|piece| Vec2::from_angle(TAU * share * f64::from(piece) / pieces - FRAC_PI_2));
    let outer_side = directions.clone().map(|direction| centre + direction * outer);
    Outline::polygon(outer_side.chain(directions.rev().map(|direction| centre + direction * inner)))
}

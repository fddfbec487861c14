//! The arrows of the strip of heights, which point the way that deficit goes, and the amounts that travel along them.

use super::positions::Heights;
use crate::network::NodeId;
use crate::picture::geometry::{Disc, Route};
use crate::picture::palette::Ink;
use crate::picture::scene::{Scene, Stroke, TextStyle};

const MOST_ARROWS: usize = 60;
const MOST_MOVING_AMOUNTS: usize = 60;
/// The gap between a node and the end of an arrow.
const END_GAP: f64 = 2.0;
/// The bends that are tried to get an arrow past other nodes, in radii, from best to worst.
const BENDS: [f64; 5] = [0.0, -1.5, 1.5, -2.5, 2.5];

pub struct DeficitArrow {
    pub route: Route,
    stroke: Stroke,
}

impl DeficitArrow {
    pub fn draw(&self, scene: &mut Scene) {
        let head_length = 7.0 + 1.5 * self.stroke.width;
        scene.arrow(&self.route, self.stroke, head_length);
    }
}

/// An arrow that has no route yet.
struct WantedArrow {
    from: NodeId,
    to: NodeId,
    stroke: Stroke,
}

impl Heights<'_> {
    /// The ways down from the active nodes, and the way that the last step has taken.
    pub(super) fn arrows(&self, progress: f64) -> Vec<DeficitArrow> {
        if self.are_nodes_dots() {
            return Vec::new();
        }
        let mut arrows = Vec::new();
        for wanted in self.wanted_arrows().into_iter().take(MOST_ARROWS) {
            if let Some(route) = self.route(wanted.from, wanted.to, progress) {
                arrows.push(DeficitArrow { route, stroke: wanted.stroke });
            }
        }
        arrows
    }

    fn wanted_arrows(&self) -> Vec<WantedArrow> {
        let step_view = &self.diagram.step_view;
        let mut wanted = Vec::new();
        for arc in step_view.residual.iter().filter(|arc| arc.is_admissible && !arc.is_used) {
            // An excess is pushed along an admissible arc, but a deficit is pulled against it.
            let (from, to) = if step_view.is_mirrored { (arc.from, arc.to) } else { (arc.to, arc.from) };
            if step_view.nodes[from].is_active {
                wanted.push(WantedArrow { from, to, stroke: Stroke::solid(Ink::Bead, 2.0) });
            }
        }
        for hop in step_view.hops() {
            wanted.push(WantedArrow { from: hop.from, to: hop.to, stroke: Stroke::solid(Ink::Moved, 3.0) });
        }
        wanted
    }

    /// The straightest route that is clear of the other nodes, or else the straight one. There is none unless both
    /// nodes stand somewhere.
    fn route(&self, from: NodeId, to: NodeId, progress: f64) -> Option<Route> {
        let disc = |node| Some(Disc::plain(self.place(node, progress)?, self.radius + END_GAP));
        let start = disc(from)?;
        let end = disc(to)?;
        for bend in BENDS {
            let route = Route::between(&start, &end, bend * self.radius);
            let mut others = self.diagram.shown.node_ids().filter(|&node| node != from && node != to).filter_map(disc);
            if others.all(|other| route.distance(other.centre) > other.radius) {
                return Some(route);
            }
        }
        Some(Route::between(&start, &end, 0.0))
    }

    /// Draws each amount that is on its way over a single hop. The flow of a longer path is not animated here.
    pub(super) fn draw_moving_amounts(&self, scene: &mut Scene, progress: f64) {
        let style = TextStyle::new(13.0, Ink::Paper).bold();
        let single_hops = self.diagram.step_view.movements.iter().filter(|hops| hops.len() == 1).flatten();
        for hop in single_hops.take(MOST_MOVING_AMOUNTS) {
            if let Some(from) = self.place(hop.from, 1.0)
                && let Some(to) = self.place(hop.to, 1.0)
            {
                scene.pill(from.lerp(to, progress), &hop.amount.typeset(), style, Ink::Moved);
            }
        }
    }
}

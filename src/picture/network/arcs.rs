//! The arcs of the picture, with their marks.

use super::{Artist, Detail};
use crate::network::Amount;
use crate::picture::geometry::{Route, left_of};
use crate::picture::{ArcMark, Ink, Stroke};

impl Artist<'_> {
    pub(super) fn mark(&self, edge: usize) -> ArcMark {
        let step_view = &self.diagram.step_view;
        match self.diagram.is_residual() {
            false => step_view.arcs[edge].mark,
            true if step_view.residual[edge].is_used => ArcMark::Changed(Amount::ZERO),
            true if step_view.residual[edge].is_admissible => ArcMark::Admissible,
            true => ArcMark::Plain,
        }
    }

    /// One kind of arc after another: the marked ones end up on top, and a painter can batch equal strokes.
    pub(super) fn edges(&mut self, edges: &[usize]) {
        let (diagram, is_threads) = (self.diagram, self.detail == Detail::Threads);
        let layer = |mark: ArcMark| match mark {
            ArcMark::Plain => 0,
            ArcMark::Admissible => 1,
            ArcMark::Crossing => 2,
            ArcMark::Changed(_) | ArcMark::Chosen => 3,
        };
        let layers: Vec<usize> = edges.iter().map(|&edge| layer(self.mark(edge))).collect();
        let styles = [
            (if is_threads { Ink::Faint } else { Ink::Muted }, 1.5),
            (Ink::Admissible, 3.0),
            (self.set_inks().0, 3.0),
            (Ink::Moved, 4.6),
        ];
        for (index, (ink, weight)) in styles.into_iter().enumerate() {
            let width = if is_threads && index < 3 { 0.5 / self.options.zoom } else { self.width(weight) };
            let head = if is_threads { 0.0 } else { 10.0 + 1.8 * weight };
            for (&edge, _) in edges.iter().zip(&layers).filter(|&(_, &layer)| layer == index) {
                // The reduction adds so many arcs that its dashes are kept for the residual ones.
                let is_dashed = !is_threads
                    && diagram.step_view.has_lower_bounds()
                    && diagram.arc(edge).index() >= diagram.step_view.drawn.1;
                self.scene.arrow(&diagram.geometry.routes[edge], Stroke { ink, width, is_dashed }, head);
                if self.mark(edge) == ArcMark::Crossing && !is_threads {
                    self.cut_tick(edge);
                }
            }
        }
        if !diagram.is_residual() && self.detail >= Detail::Names {
            self.ghosts();
        }
        for edge in self.spent_edges().into_iter().filter(|_| !is_threads) {
            self.scene.arrow(&diagram.geometry.routes[edge], Stroke::dashed(Ink::Moved, self.width(1.5)), 12.0);
        }
    }

    /// The residual arcs that the last step has used up. A trace shows where each was.
    pub(super) fn spent_edges(&self) -> Vec<usize> {
        let used = self.diagram.step_view.journeys.iter().flatten().map(|hop| hop.residual);
        used.filter(|&edge| self.diagram.is_residual() && !self.diagram.is_drawn(edge)).collect()
    }

    /// A bar across an arc, near its end inside the set.
    fn cut_tick(&mut self, edge: usize) {
        let route = &self.diagram.geometry.routes[edge];
        let near = (30.0 / route.chord().length()).min(0.3);
        let leaves = self.diagram.step_view.nodes[self.diagram.shown.arcs[edge].from].is_inside;
        let share = if leaves { near * 0.7 } else { 1.0 - near };
        let (at, across) = (route.at(share), left_of(route.direction(share)) * 11.0);
        self.scene.line(at - across, at + across, Stroke::solid(self.set_inks().0, self.width(3.0)));
    }

    /// The admissible arcs that exist only in the residual network, each bowed out beside the arc that it stems from.
    fn ghosts(&mut self) {
        let (diagram, options) = (self.diagram, self.options);
        for ghost in diagram.step_view.residual.iter().filter(|arc| arc.is_ghost) {
            let (from, to) = (self.disc(ghost.from), self.disc(ghost.to));
            let beside = &diagram.geometry.routes[ghost.drawn.index()];
            let bend = if diagram.shown.arcs[ghost.drawn].from == ghost.from { beside.bend } else { -beside.bend };
            let route = if beside.goes_around() {
                beside.reversed_within()
            } else {
                Route::between(from, to, bend + 20_f64.copysign(bend + 0.5))
            };
            if options.visible.is_none_or(|visible| visible.overlaps(route.bounds())) {
                self.scene.arrow(&route, Stroke::dashed(Ink::Admissible, self.width(2.0)), 13.0);
            }
        }
    }
}

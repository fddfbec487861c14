//! The arcs of the picture, with their marks.

use super::builder::{DetailLevel, SceneBuilder};
use crate::picture::geometry::{Route, left_of};
use crate::picture::palette::Ink;
use crate::picture::scene::Stroke;
use crate::picture::step_view::{ArcMark, ResidualArc};

const HAIRLINE_PIXELS: f64 = 0.5;

/// How far from the inner end of a crossing arc its bar is, unless the arc is short.
const BAR_DISTANCE: f64 = 30.0;
const BAR_HALF_LENGTH: f64 = 11.0;
const BAR_WIDTH: f64 = 3.0;

/// How much farther a residual-only arc bows out than the arc that it stems from.
const RESIDUAL_ONLY_BEND: f64 = 20.0;
const RESIDUAL_ONLY_WIDTH: f64 = 2.0;
const RESIDUAL_ONLY_HEAD_LENGTH: f64 = 13.0;

const USED_UP_WIDTH: f64 = 1.5;
const USED_UP_HEAD_LENGTH: f64 = 12.0;

/// The ways in which an arc can look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ArcLook {
    Plain,
    Admissible,
    Crossing,
    /// The last step has changed the arc, or the learner has chosen it.
    Current,
}

impl ArcLook {
    const BACK_TO_FRONT: [Self; 4] = [Self::Plain, Self::Admissible, Self::Crossing, Self::Current];

    fn of(mark: ArcMark) -> Self {
        match mark {
            ArcMark::Plain => Self::Plain,
            ArcMark::Admissible => Self::Admissible,
            ArcMark::Crossing => Self::Crossing,
            ArcMark::Changed(_) | ArcMark::Chosen => Self::Current,
        }
    }

    fn width(self) -> f64 {
        match self {
            Self::Plain => 1.5,
            Self::Admissible | Self::Crossing => 3.0,
            Self::Current => 4.6,
        }
    }

    fn head_length(self) -> f64 {
        10.0 + 1.8 * self.width()
    }
}

impl SceneBuilder<'_> {
    /// Draws all the arcs of one look before those of the next. So the marked arcs end up on top, and a painter can
    /// paint equal strokes together.
    pub fn draw_arcs(&mut self, edges: &[usize]) {
        let looks: Vec<ArcLook> = edges.iter().map(|&edge| ArcLook::of(self.mark(edge))).collect();
        for look in ArcLook::BACK_TO_FRONT {
            let stroke = self.arc_stroke(look);
            for (&edge, &edge_look) in edges.iter().zip(&looks) {
                if edge_look == look {
                    self.draw_arc(edge, look, stroke);
                }
            }
        }
        if !self.diagram.is_residual() && self.detail >= DetailLevel::Names {
            self.draw_residual_only_arcs();
        }
        if self.detail > DetailLevel::Hairlines {
            self.draw_used_up_arcs();
        }
    }

    fn arc_stroke(&self, look: ArcLook) -> Stroke {
        let is_hairline = self.detail == DetailLevel::Hairlines && look != ArcLook::Current;
        let ink = match look {
            ArcLook::Plain if is_hairline => Ink::Faint,
            ArcLook::Plain => Ink::Muted,
            ArcLook::Admissible => Ink::Admissible,
            ArcLook::Crossing => self.marked_set_ink(),
            ArcLook::Current => Ink::Moved,
        };
        let width = if is_hairline { self.pixels(HAIRLINE_PIXELS) } else { self.visible_width(look.width()) };
        Stroke::solid(ink, width)
    }

    fn draw_arc(&mut self, edge: usize, look: ArcLook, stroke: Stroke) {
        if self.detail == DetailLevel::Hairlines {
            self.scene.arrow(self.route(edge), stroke, 0.0);
            return;
        }
        // An arc that the solver has added is dashed. Phase 1's reduction adds so many that they are drawn solid, and
        // dashes are left to mean a residual-only arc.
        let step_view = &self.diagram.step_view;
        let is_dashed = step_view.has_lower_bounds() && step_view.is_added_arc(self.diagram.arc(edge));
        self.scene.arrow(self.route(edge), Stroke { is_dashed, ..stroke }, look.head_length());
        if look == ArcLook::Crossing {
            self.draw_crossing_bar(edge);
        }
    }

    /// Draws a bar across an arc that crosses the cut, near the end that is inside the marked set.
    fn draw_crossing_bar(&mut self, edge: usize) {
        let route = self.route(edge);
        let tail = self.diagram.shown.arcs[edge].from;
        let from_end = (BAR_DISTANCE / route.chord().length()).min(0.3);
        // At the tail there is no arrowhead to keep clear of, so the bar is nearer to the node.
        let share = if self.diagram.step_view.nodes[tail].is_inside { from_end * 0.7 } else { 1.0 - from_end };
        let middle = route.at(share);
        let across = left_of(route.direction(share)) * BAR_HALF_LENGTH;
        let stroke = Stroke::solid(self.marked_set_ink(), self.visible_width(BAR_WIDTH));
        self.scene.line(middle - across, middle + across, stroke);
    }

    /// Draws the admissible arcs that exist only in the residual network.
    fn draw_residual_only_arcs(&mut self) {
        let stroke = Stroke::dashed(Ink::Admissible, self.visible_width(RESIDUAL_ONLY_WIDTH));
        for arc in self.diagram.step_view.residual.iter().filter(|arc| arc.is_residual_only) {
            let route = self.residual_only_route(arc);
            if self.options.visible.is_none_or(|visible| visible.overlaps(route.bounds())) {
                self.scene.arrow(&route, stroke, RESIDUAL_ONLY_HEAD_LENGTH);
            }
        }
    }

    /// A residual-only arc runs beside the arc that it stems from, and bows out a little more.
    fn residual_only_route(&self, arc: &ResidualArc) -> Route {
        let beside = self.route(arc.drawn.index());
        if beside.goes_around() {
            return beside.way_back();
        }
        let has_same_direction = self.diagram.shown.arcs[arc.drawn].from == arc.from;
        let bend = if has_same_direction { beside.bend } else { -beside.bend };
        // Beside an arc that is straight, or all but straight, it bows to the left.
        let further = RESIDUAL_ONLY_BEND.copysign(bend + 0.5);
        Route::between(self.disc(arc.from), self.disc(arc.to), bend + further)
    }

    /// Draws a dashed arrow in place of each residual arc that the last step has used up.
    fn draw_used_up_arcs(&mut self) {
        let stroke = Stroke::dashed(Ink::Moved, self.visible_width(USED_UP_WIDTH));
        for edge in self.used_up_edges() {
            self.scene.arrow(self.route(edge), stroke, USED_UP_HEAD_LENGTH);
        }
    }
}

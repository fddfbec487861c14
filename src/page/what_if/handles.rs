//! The two handles on the chosen arc: one on its core for the lower bound, and one on its wall for the capacity.

use kurbo::{Line, Point, Rect, Vec2};

use super::bound::ItemBound;
use crate::picture::geometry::left_of;
use crate::picture::typography::bold_width;
use crate::picture::{Anchor, Diagram, Ink, Outline, Scene, Shape, Stroke};
use crate::solver::Bound;

/// These sizes are in pixels, so that a handle can be seen and taken at any zoom.
const RADIUS: f64 = 7.0;
const RIM_WIDTH: f64 = 2.0;
const GLOW_RADIUS: f64 = 13.0;
const LEAST_SPACING: f64 = 28.0;
/// The two small arrows by the chosen handle begin and end this far from its centre.
const ARROW_SPAN: [f64; 2] = [12.5, 20.0];
const ARROW_HALF_WIDTH: f64 = 5.5;
const TICK_HALF_LENGTH: f64 = 3.0;
/// How far along the arc the handles are. The middle is left to the label.
const LOWER_BOUND_SHARE: f64 = 0.36;
const CAPACITY_SHARE: f64 = 0.62;

/// Where a handle is in the picture, and the direction in which its bound grows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoundHandle {
    pub centre: Point,
    pub outwards: Vec2,
}

impl BoundHandle {
    /// The handles are on the side of the pipe that has no label. The bounds of a node have none.
    pub fn of(diagram: &Diagram, handled: ItemBound, zoom: f64) -> Option<Self> {
        let arc = handled.arc().filter(|_| handled.exists_in(&diagram.shown))?;
        let route = &diagram.geometry.routes[arc.index()];
        let widths = diagram.geometry.sizes.pipe(&diagram.shown.arcs[arc], 0.0);
        let (share, width, along) = match handled.bound {
            Bound::Lower => (LOWER_BOUND_SHARE, widths.lower_bound, -0.5),
            Bound::Capacity => (CAPACITY_SHARE, widths.capacity, 0.5),
        };
        let is_label_on_left = (route.label.rect.center() - route.at(0.5)).dot(left_of(route.direction(0.5))) > 0.0;
        let outwards = left_of(route.direction(share)) * if is_label_on_left { -1.0 } else { 1.0 };
        let half_width = if route.half_width > 0.0 { width / 2.0 } else { 0.0 };
        // On a short arc the handles move apart, so that neither hides the other.
        let spacing = route.at(LOWER_BOUND_SHARE).distance(route.at(CAPACITY_SHARE));
        let spread = route.direction(share) * along * (LEAST_SPACING / zoom - spacing).max(0.0);
        Some(Self { centre: route.at(share) + outwards * half_width + spread, outwards })
    }
}

/// The scale along which a bound is being pulled. A pipe is too narrow to be that scale itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PullRuler {
    /// It runs from the least amount on offer to the most.
    pub line: Line,
    /// The number of spaces between its ticks.
    pub spaces: usize,
    /// Where the present amount is on it.
    pub knob: Point,
}

/// What the main canvas shows on top of the network.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HandleMarks {
    pub chosen: ItemBound,
    /// If no other bound can be chosen, the arc's other bound has no handle.
    pub is_choice_fixed: bool,
    /// The bound that a press would take hold of.
    pub hovered: Option<ItemBound>,
    pub ruler: Option<PullRuler>,
}

impl HandleMarks {
    /// Adds the marks on top of the `scene` of `diagram`.
    pub fn draw(&self, scene: &mut Scene, diagram: &Diagram, zoom: f64) {
        if let Some(ruler) = self.ruler {
            draw_ruler(scene, ruler, zoom);
            draw_knob(scene, ruler.knob, self.chosen.bound, zoom);
            return;
        }
        if let Some(hovered) = self.hovered
            && let Some(BoundHandle { centre, .. }) = BoundHandle::of(diagram, hovered, zoom)
        {
            let glow = Outline::Circle { centre, radius: GLOW_RADIUS / zoom };
            scene.stroke(glow, Stroke::solid(Ink::Accent, 1.0 / zoom));
            draw_knob(scene, centre, hovered.bound, zoom);
        }
        for bound in [Bound::Lower, Bound::Capacity] {
            let Some(handle) = BoundHandle::of(diagram, ItemBound { bound, ..self.chosen }, zoom) else { continue };
            if bound == self.chosen.bound {
                draw_arrows(scene, handle, zoom);
            } else if self.is_choice_fixed {
                continue;
            }
            draw_knob(scene, handle.centre, bound, zoom);
        }
    }
}

/// A lower bound's knob is dark like a pipe's core, and a capacity's is hollow like the pipe.
fn draw_knob(scene: &mut Scene, centre: Point, bound: Bound, zoom: f64) {
    let disc = |pixels: f64| Outline::Circle { centre, radius: pixels / zoom };
    scene.fill(disc(RADIUS + RIM_WIDTH + 1.0), Ink::Paper);
    let fill = if bound == Bound::Lower { Ink::LowerBound } else { Ink::Paper };
    scene.figure(disc(RADIUS), Some(fill), Some(Stroke::solid(Ink::Accent, RIM_WIDTH / zoom)));
}

/// The arrows only hint at how the handle moves, so one that would cover a text is left out.
fn draw_arrows(scene: &mut Scene, handle: BoundHandle, zoom: f64) {
    for direction in [handle.outwards, -handle.outwards] {
        let [base, tip] = ARROW_SPAN.map(|pixels| handle.centre + direction * pixels / zoom);
        if has_text_in(scene, Rect::from_points(base, tip).inset(RIM_WIDTH / zoom)) {
            continue;
        }
        let to_corner = left_of(direction) * ARROW_HALF_WIDTH / zoom;
        let arrow = Outline::polygon([tip, base + to_corner, base - to_corner]);
        scene.stroke(arrow.clone(), Stroke::solid(Ink::Paper, 2.0 * RIM_WIDTH / zoom));
        scene.fill(arrow, Ink::Accent);
    }
}

fn has_text_in(scene: &Scene, area: Rect) -> bool {
    scene.shapes.iter().any(|shape| {
        let Shape::Text { at, text, style } = shape else { return false };
        let width = bold_width(text, style.size);
        let middle = match style.anchor {
            Anchor::Start => at.x + width / 2.0,
            Anchor::Middle => at.x,
            Anchor::End => at.x - width / 2.0,
        };
        Rect::from_center_size((middle, at.y), (width, style.size)).overlaps(area)
    })
}

fn draw_ruler(scene: &mut Scene, PullRuler { line, spaces, .. }: PullRuler, zoom: f64) {
    if spaces == 0 {
        return;
    }
    let across = left_of((line.p1 - line.p0).normalize()) * TICK_HALF_LENGTH / zoom;
    // A wider stroke in the paper's colour goes first, so that the ruler can be read over a pipe.
    for stroke in [Stroke::solid(Ink::Paper, 3.5 / zoom), Stroke::solid(Ink::Accent, 1.5 / zoom)] {
        scene.line(line.p0, line.p1, stroke);
        for tick in 0..=spaces {
            let at = line.p0.lerp(line.p1, tick as f64 / spaces as f64);
            scene.line(at - across, at + across, stroke);
        }
    }
}

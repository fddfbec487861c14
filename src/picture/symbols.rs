//! Things that are drawn with several shapes: arrows, and texts on patches of colour.

use kurbo::{CubicBez, Point, Rect, Size, Vec2};

use super::geometry::{Route, TextBox, left_of, unit};
use super::palette::Ink;
use super::scene::{Outline, Scene, Stroke, TextStyle};
use super::typography::text_width;

/// The height of a pill, as a multiple of the size of its type.
const PILL_HEIGHT: f64 = 1.4;
/// Half the width of an arrowhead, as a share of its length.
const ARROWHEAD_HALF_WIDTH: f64 = 0.42;
/// An arrow's stroke stops short of the tip by this share of the head's length, so that the tip stays sharp.
const STROKE_SHORTFALL: f64 = 0.7;
const LEADER_WIDTH: f64 = 0.9;
const LEADER_DOT_RADIUS: f64 = 1.9;

impl Scene {
    /// Writes `text` on a patch with round ends that is just large enough for it.
    pub fn pill(&mut self, at: Point, text: &str, style: TextStyle, fill: Ink) {
        let height = PILL_HEIGHT * style.size;
        let width = (text_width(text, style.size) + style.size).max(height);
        self.tag(Rect::from_center_size(at, Size::new(width, height)), text, style, fill);
    }

    /// Writes `text` on a patch with round ends that fills `rect`.
    pub fn tag(&mut self, rect: Rect, text: &str, style: TextStyle, fill: Ink) {
        self.fill(Outline::round_ended(rect), fill);
        self.text(rect.center(), text, style);
    }

    /// Joins a text that stands apart to what it names, by a fine line that ends in a dot. An arrowhead there would be
    /// taken for an arc's. `scale` magnifies the line and the dot.
    pub fn leader(&mut self, text_box: TextBox, scale: f64) {
        let Some(pointer) = text_box.pointer() else { return };
        let start = pointer.p0 + unit(pointer.p1 - pointer.p0) * (text_box.rect.height() / 2.0 - 1.0);
        self.line(start, pointer.p1, Stroke::solid(Ink::Muted, LEADER_WIDTH * scale));
        self.fill(Outline::Circle { centre: pointer.p1, radius: LEADER_DOT_RADIUS * scale }, Ink::Muted);
    }

    /// Draws `route` with an arrowhead of `head_length`. If that is 0, there is no arrowhead.
    pub fn arrow(&mut self, route: &Route, stroke: Stroke, head_length: f64) {
        let has_head = head_length > 0.0;
        let tip = route.chord().p1;
        let backwards = if has_head { -route.direction(1.0) } else { Vec2::ZERO };
        for piece in route.pieces() {
            let end = if piece.p3 == tip { tip + backwards * (STROKE_SHORTFALL * head_length) } else { piece.p3 };
            let outline = if route.is_straight() {
                Outline::Line([piece.p0, end])
            } else {
                Outline::Curve(CubicBez { p3: end, ..piece })
            };
            self.stroke(outline, stroke);
        }
        if has_head {
            self.fill(arrowhead(route, head_length), stroke.ink);
        }
    }
}

/// The triangle of `length` at the end of `route`.
pub fn arrowhead(route: &Route, length: f64) -> Outline {
    let tip = route.chord().p1;
    let backwards = -route.direction(1.0);
    let base = tip + backwards * length;
    let side = left_of(backwards) * (ARROWHEAD_HALF_WIDTH * length);
    Outline::Triangle([tip, base + side, base - side])
}

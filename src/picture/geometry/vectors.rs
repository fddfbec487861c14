//! Small facts about directions and straight lines. As on a screen, y grows downwards.

use kurbo::{Line, Point, Rect, Shape, Vec2};

pub const UP: Vec2 = Vec2::new(0.0, -1.0);

/// The direction of `vector`, at length 1. A vector of no length counts as pointing right.
pub fn unit(vector: Vec2) -> Vec2 {
    if vector.length() < 1e-9 { Vec2::new(1.0, 0.0) } else { vector.normalize() }
}

/// The direction to the left of `vector`, as seen on the screen, at length 1.
pub fn left_of(vector: Vec2) -> Vec2 {
    -unit(vector).turn_90()
}

/// Whether two line segments cross. Touching does not count.
pub fn lines_cross(one: Line, other: Line) -> bool {
    separates(one, other.p0, other.p1) && separates(other, one.p0, one.p1)
}

/// Whether a line segment runs through `rect`.
pub fn line_runs_through(line: Line, rect: Rect) -> bool {
    let Rect { x0: left, y0: top, x1: right, y1: bottom } = rect;
    line.bounding_box().overlaps(rect)
        && (separates(line, Point::new(left, top), Point::new(right, bottom))
            || separates(line, Point::new(left, bottom), Point::new(right, top)))
}

/// Whether two points lie on opposite sides of the endless line through `line`.
fn separates(line: Line, one: Point, other: Point) -> bool {
    let side = |point: Point| (line.p1 - line.p0).cross(point - line.p0);
    side(one) * side(other) < 0.0
}

//! Breaks the line of a level wherever it would strike through a text.

use kurbo::{Line, Point, Rect, Vec2};

use crate::picture::scene::{Anchor, Scene, Shape};
use crate::picture::typography::bold_width;

/// The free space to the sides of a text, and above and below it.
const CLEARANCE: Vec2 = Vec2::new(5.0, 2.0);

/// The box around each text of `scene`, with some free space.
pub fn text_boxes(scene: &Scene) -> Vec<Rect> {
    let mut boxes = Vec::new();
    for shape in &scene.shapes {
        let Shape::Text { at, text, style } = shape else { continue };
        let width = bold_width(text, style.size);
        let middle = match style.anchor {
            Anchor::Start => at.x + width / 2.0,
            Anchor::Middle => at.x,
            Anchor::End => at.x - width / 2.0,
        };
        boxes.push(Rect::from_center_size((middle, at.y), (width, style.size)).inflate(CLEARANCE.x, CLEARANCE.y));
    }
    boxes
}

/// The parts of `line` that lie in none of `boxes`. The line must run straight to the right or straight down.
pub fn parts_between(line: Line, boxes: &[Rect]) -> Vec<Line> {
    // Along such a line only one coordinate changes, so their sum says how far along a point is.
    let along = |point: Point| point.x + point.y;
    let extent = Rect::from_points(line.p0, line.p1);
    let mut gaps: Vec<Rect> =
        boxes.iter().filter(|text| text.overlaps(extent)).map(|text| text.intersect(extent)).collect();
    gaps.sort_by(|one, other| along(one.origin()).total_cmp(&along(other.origin())));
    let mut parts = Vec::new();
    let mut start = line.p0;
    for gap in gaps {
        if along(gap.origin()) > along(start) {
            parts.push(Line::new(start, gap.origin()));
        }
        let gap_end = Point::new(gap.x1, gap.y1);
        if along(gap_end) > along(start) {
            start = gap_end;
        }
    }
    if along(line.p1) > along(start) {
        parts.push(Line::new(start, line.p1));
    }
    parts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_broken_once_for_texts_that_touch_and_not_at_all_for_those_beside_it() {
        let boxes = [Rect::new(30.0, 0.0, 50.0, 9.0), Rect::new(20.0, 0.0, 40.0, 9.0), Rect::new(60.0, 6.0, 70.0, 9.0)];
        let parts = parts_between(Line::new((0.0, 5.0), (90.0, 5.0)), &boxes);
        assert_eq!(parts, [Line::new((0.0, 5.0), (20.0, 5.0)), Line::new((50.0, 5.0), (90.0, 5.0))]);
    }
}

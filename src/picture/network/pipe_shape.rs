//! The outlines of a pipe: bands along its route that all end in one point, and the arrowhead that caps them.

use kurbo::{Point, Vec2};

use crate::picture::geometry::{Route, left_of, unit};
use crate::picture::scene::Outline;

/// The number of straight pieces in each curve of a pipe.
const PIECES_PER_CURVE: usize = 20;
/// A pipe starts this far inside its tail's disc, so that no gap shows where the rim curves away.
const INSET_AT_TAIL: f64 = 6.0;
/// The gap between the tip of an arrowhead and its node.
const GAP_AT_HEAD: f64 = 1.5;
/// How far an arrowhead reaches beyond each wall.
const BARB: f64 = 3.6;
/// How far behind the tip the notch of an arrowhead is.
const HEAD_THICKNESS: f64 = 8.5;

pub struct PipeShape {
    /// The middle line from the tail to where the arrowhead begins, with the direction to the left at each point.
    middle: Vec<(Point, Vec2)>,
    tip: Point,
    /// The direction from the tip back along the arrowhead.
    backwards: Vec2,
    head_length: f64,
    head_half_width: f64,
}

impl PipeShape {
    pub fn new(route: &Route) -> Self {
        let head_half_width = (route.half_width + BARB).max(5.5);
        let head_length = 7.5 + 0.8 * head_half_width;
        let tip = route.at(1.0) - route.direction(1.0) * GAP_AT_HEAD;
        let start = route.at(0.0) - route.direction(0.0) * INSET_AT_TAIL;

        let mut middle = vec![(start, left_of(route.direction(0.0)))];
        if !route.is_straight() {
            let count = PIECES_PER_CURVE * route.pieces().count();
            for index in 0..count {
                let share = index as f64 / count as f64;
                let is_in_head = share > 0.5 && route.at(share).distance(tip) < head_length;
                if !is_in_head {
                    middle.push((route.at(share), left_of(route.direction(share))));
                }
            }
        }
        let (last, _) = middle[middle.len() - 1];
        Self { middle, tip, backwards: unit(last - tip), head_length, head_half_width }
    }

    /// The band of `width` along the pipe. It ends in a point, against the edges of the arrowhead.
    pub fn band(&self, width: f64) -> Outline {
        let half_width = width / 2.0;
        // The band stops short of the tip, so that its own corner does not show through the arrowhead's.
        let point = self.tip + self.backwards * 2.0;
        let shoulder = point + self.backwards * (self.head_length * half_width / self.head_half_width);
        let to_left = left_of(-self.backwards) * half_width;

        let mut corners: Vec<Point> = self.middle.iter().map(|&(at, left)| at + left * half_width).collect();
        corners.extend([shoulder + to_left, point, shoulder - to_left]);
        corners.extend(self.middle.iter().rev().map(|&(at, left)| at - left * half_width));
        Outline::polygon(corners)
    }

    /// A dart with a deep notch, which shows the direction and hides little of the pipe.
    pub fn arrowhead(&self) -> Outline {
        let base = self.tip + self.backwards * self.head_length;
        let to_barb = left_of(self.backwards) * self.head_half_width;
        let notch = self.tip + self.backwards * HEAD_THICKNESS;
        Outline::polygon([self.tip, base + to_barb, notch, base - to_barb])
    }
}

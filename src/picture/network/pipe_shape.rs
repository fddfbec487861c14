//! The outlines of a pipe: bands along its route, and the arrowhead in which they all end.

use kurbo::{Point, Vec2};

use crate::picture::geometry::{Route, left_of, unit};
use crate::picture::scene::Outline;

/// The number of straight pieces in each curve of a pipe.
const PIECES_PER_CURVE: usize = 20;
/// A pipe starts this far inside its tail's disc, so that no gap shows where the rim curves away.
const INSET_AT_TAIL: f64 = 6.0;
/// The gap between the tip of an arrowhead and its node.
const GAP_AT_HEAD: f64 = 2.5;
/// How far an arrowhead reaches beyond each wall.
const BARB: f64 = 2.4;
const LEAST_HEAD_HALF_WIDTH: f64 = 5.2;

pub struct PipeShape {
    /// The middle line from the tail to the base of the arrowhead, with the direction to the left at each point.
    middle: Vec<(Point, Vec2)>,
    arrowhead: [Point; 3],
    /// The arrowhead at the tail of a pipe that can be used both ways.
    back_arrowhead: Option<[Point; 3]>,
}

impl PipeShape {
    pub fn new(route: &Route) -> Self {
        let head_length = head_length(route);
        let tip = route.at(1.0) - route.direction(1.0) * GAP_AT_HEAD;
        let start = route.at(0.0) - route.direction(0.0) * INSET_AT_TAIL;

        let mut middle = vec![(start, left_of(route.direction(0.0)))];
        if !route.is_straight() {
            let count = PIECES_PER_CURVE * route.pieces().count();
            for index in 0..count {
                let share = index as f64 / count as f64;
                let is_in_head = share > 0.5 && route.at(share).distance(tip) < head_length + 1.0;
                if !is_in_head {
                    middle.push((route.at(share), left_of(route.direction(share))));
                }
            }
        }
        let (last, _) = middle[middle.len() - 1];
        let forwards = unit(tip - last);
        let base = tip - forwards * head_length;
        middle.push((base, left_of(forwards)));
        let to_barb = left_of(forwards) * head_half_width(route);
        Self { middle, arrowhead: [tip, base + to_barb, base - to_barb], back_arrowhead: None }
    }

    /// A pipe with an arrowhead at each end.
    pub fn two_way(route: &Route) -> Self {
        let Self { mut middle, arrowhead, .. } = Self::new(route);
        let back = Self::new(&route.reversed());
        let (base, right) = back.middle[back.middle.len() - 1];
        let is_in_back_head = |&&(at, _): &&(Point, Vec2)| at.distance(back.arrowhead[0]) < head_length(route) + 1.0;
        let hidden = middle[..middle.len() - 1].iter().take_while(is_in_back_head).count();
        middle.splice(..hidden, [(base, -right)]);
        Self { middle, arrowhead, back_arrowhead: Some(back.arrowhead) }
    }

    pub fn back_arrowhead(&self) -> Option<Outline> {
        self.back_arrowhead.map(Outline::polygon)
    }

    /// The band of `width` along the pipe. It ends square, at the base of the arrowhead.
    pub fn band(&self, width: f64) -> Outline {
        self.strip(width / 2.0, -width / 2.0)
    }

    /// The band between two distances from the middle line, which count towards the left.
    pub fn strip(&self, left_edge: f64, right_edge: f64) -> Outline {
        let left_side = self.middle.iter().map(|&(at, left)| at + left * left_edge);
        let right_side = self.middle.iter().map(|&(at, left)| at + left * right_edge);
        Outline::polygon(left_side.chain(right_side.rev()))
    }

    /// A triangle that is a little wider than the pipe, so that the walls end in its base.
    pub fn arrowhead(&self) -> Outline {
        Outline::polygon(self.arrowhead)
    }

    /// The slice of the arrowhead between two shares of its base, which count from the left.
    pub fn slice_of_arrowhead(&self, from: f64, to: f64) -> Outline {
        let [tip, left, right] = self.arrowhead;
        Outline::polygon([tip, left.lerp(right, from), left.lerp(right, to)])
    }
}

/// How much of the end of `route` its arrowhead and the gap before the node take.
pub fn length_of_end(route: &Route) -> f64 {
    head_length(route) + GAP_AT_HEAD
}

fn head_half_width(route: &Route) -> f64 {
    (route.half_width + BARB).max(LEAST_HEAD_HALF_WIDTH)
}

/// A wide arrowhead is blunter than a narrow one, so that it does not outweigh its pipe.
fn head_length(route: &Route) -> f64 {
    7.0 + 0.68 * head_half_width(route)
}

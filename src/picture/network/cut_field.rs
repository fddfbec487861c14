//! A grid of numbers over a part of the picture, which are positive on one side of a cut and negative on the other.
//!
//! Things claim the points that they cover for their side. Every other point goes to the side with the nearer claim.

use std::collections::BTreeMap;

use kurbo::{Point, Rect, Vec2};

/// How often the numbers are averaged with their neighbours, which rounds the border.
const SMOOTHING_ROUNDS: usize = 4;
/// A claimed point stays at least this many spacings on its own side.
const CLAIM_DEPTH: f64 = 0.35;
/// A distance, in spacings, that is beyond any grid.
const FAR: f64 = 1e4;

pub struct SideField {
    origin: Point,
    spacing: f64,
    columns: usize,
    /// For each point, row by row, whether the inside has claimed it, or the outside, or neither.
    claims: Vec<Option<bool>>,
    /// For each point, about how far inside the border it lies.
    depths: Vec<f64>,
    /// For each point, about how far it is from the nearest claim.
    clearances: Vec<f64>,
}

impl SideField {
    /// A grid that reaches beyond `area` on all sides. Its points are multiples of `spacing`, wherever `area` is.
    pub fn new(area: Rect, spacing: f64) -> Self {
        let cells = area.scale_from_origin(1.0 / spacing).expand().inset(1.0);
        let columns = cells.width() as usize + 1;
        let count = columns * (cells.height() as usize + 1);
        let origin = Point::new(cells.x0 * spacing, cells.y0 * spacing);
        Self {
            origin,
            spacing,
            columns,
            claims: vec![None; count],
            depths: vec![0.0; count],
            clearances: vec![0.0; count],
        }
    }

    fn rows(&self) -> usize {
        self.claims.len() / self.columns
    }

    fn point(&self, index: usize) -> Point {
        self.origin + Vec2::new((index % self.columns) as f64, (index / self.columns) as f64) * self.spacing
    }

    /// Adds to `points` those that lie within `reach` of `rect`.
    pub fn collect_near(&self, rect: Rect, reach: f64, points: &mut Vec<usize>) {
        let cells = (rect.inset(reach) - self.origin.to_vec2()).scale_from_origin(1.0 / self.spacing);
        for row in cells.y0.ceil() as usize..((cells.y1 + 1.0) as usize).min(self.rows()) {
            for column in cells.x0.ceil() as usize..((cells.x1 + 1.0) as usize).min(self.columns) {
                let index = row * self.columns + column;
                let point = self.point(index);
                let nearest = Point::new(point.x.clamp(rect.x0, rect.x1), point.y.clamp(rect.y0, rect.y1));
                if point.distance_squared(nearest) <= reach * reach {
                    points.push(index);
                }
            }
        }
    }

    /// Claims all of `points` for one side, or none of them if the other side has any.
    pub fn claim(&mut self, points: &[usize], is_inside: bool) {
        if points.iter().all(|&index| self.claims[index] != Some(!is_inside)) {
            for &index in points {
                self.claims[index] = Some(is_inside);
            }
        }
    }

    /// Claims those of `points` that neither side has yet.
    pub fn claim_the_free(&mut self, points: &[usize], is_inside: bool) {
        for &index in points {
            self.claims[index].get_or_insert(is_inside);
        }
    }

    /// Claims the free `points` that lie `outwards` of `middle` for the outside, and the others for the inside.
    pub fn claim_halves(&mut self, points: &[usize], middle: Point, outwards: Vec2) {
        for &index in points {
            let is_inside = (self.point(index) - middle).dot(outwards) < 0.0;
            self.claims[index].get_or_insert(is_inside);
        }
    }

    /// Shares out the points that have not been claimed.
    pub fn settle(&mut self) {
        let to_inside = self.distances_to(true);
        let to_outside = self.distances_to(false);
        for (index, depth) in self.depths.iter_mut().enumerate() {
            *depth = (to_outside[index] - to_inside[index]) / 2.0 * self.spacing;
            self.clearances[index] = to_outside[index].min(to_inside[index]) * self.spacing;
        }
        let least = CLAIM_DEPTH * self.spacing;
        for _ in 0..SMOOTHING_ROUNDS {
            self.smooth();
            for (depth, claim) in self.depths.iter_mut().zip(&self.claims) {
                match claim {
                    Some(true) => *depth = depth.max(least),
                    Some(false) => *depth = depth.min(-least),
                    None => {}
                }
            }
        }
    }

    /// How many spacings each point is from the nearest claim of one side, by straight and diagonal steps.
    fn distances_to(&self, is_inside: bool) -> Vec<f64> {
        let columns = self.columns;
        let mut distances: Vec<f64> =
            self.claims.iter().map(|&claim| if claim == Some(is_inside) { 0.0 } else { FAR }).collect();
        // One sweep carries the distances down and to the right. Reversing the grid makes the next go the other way.
        for _ in 0..2 {
            for row in 0..self.rows() {
                for column in 0..columns {
                    let index = row * columns + column;
                    let mut distance = distances[index];
                    if column > 0 {
                        distance = distance.min(distances[index - 1] + 1.0);
                    }
                    if row > 0 {
                        let above = index - columns;
                        let above_left = distances[above - usize::from(column > 0)];
                        let above_right = distances[above + usize::from(column + 1 < columns)];
                        let diagonal = above_left.min(above_right) + std::f64::consts::SQRT_2;
                        distance = distance.min(distances[above] + 1.0).min(diagonal);
                    }
                    distances[index] = distance;
                }
            }
            distances.reverse();
        }
        distances
    }

    fn smooth(&mut self) {
        let columns = self.columns;
        let rows = self.rows();
        let old = self.depths.clone();
        for row in 0..rows {
            let above = row.saturating_sub(1) * columns;
            let here = row * columns;
            let below = (row + 1).min(rows - 1) * columns;
            for column in 0..columns {
                let beside = old[here + column.saturating_sub(1)] + old[here + (column + 1).min(columns - 1)];
                self.depths[here + column] =
                    (old[here + column] + beside + old[above + column] + old[below + column]) / 5.0;
            }
        }
    }

    /// Lowers each depth to at most what `limit` gives for its point.
    pub fn limit(&mut self, limit: impl Fn(Point) -> f64) {
        for index in 0..self.depths.len() {
            self.depths[index] = self.depths[index].min(limit(self.point(index)));
        }
    }

    /// About how far `point` is from the nearest claim of either side.
    pub fn clearance_at(&self, point: Point) -> f64 {
        let cell = (point - self.origin) / self.spacing;
        let column = (cell.x as usize).min(self.columns - 2);
        let row = (cell.y as usize).min(self.rows() - 2);
        let right = (cell.x - column as f64).clamp(0.0, 1.0);
        let down = (cell.y - row as f64).clamp(0.0, 1.0);
        let along_row = |index: usize| self.clearances[index] * (1.0 - right) + self.clearances[index + 1] * right;
        let index = row * self.columns + column;
        along_row(index) * (1.0 - down) + along_row(index + self.columns) * down
    }

    /// The closed lines along which the depth is zero. All have the inside on the same hand, so holes stay unfilled.
    /// The outermost points of the grid must be outside.
    pub fn borders(&self) -> Vec<Vec<Point>> {
        let mut next = self.border_steps();
        let mut borders = Vec::new();
        while let Some((&start, _)) = next.first_key_value() {
            let mut border = Vec::new();
            let mut gate = start;
            while let Some(following) = next.remove(&gate) {
                let [inside, outside] = gate;
                let share = self.depths[inside] / (self.depths[inside] - self.depths[outside]);
                border.push(self.point(inside).lerp(self.point(outside), share));
                gate = following;
            }
            borders.push(border);
        }
        borders
    }

    /// A border passes through gates, each between an inside point and an outside one. Gives the gate after each.
    fn border_steps(&self) -> BTreeMap<[usize; 2], [usize; 2]> {
        let mut next = BTreeMap::new();
        for row in 0..self.rows() - 1 {
            for first in row * self.columns..(row + 1) * self.columns - 1 {
                let corners = [first, first + 1, first + self.columns + 1, first + self.columns];
                let corner = |place: usize| corners[place % 4];
                let is_inside = |place: usize| self.depths[corner(place)] > 0.0;
                for place in 0..4 {
                    if is_inside(place) && !is_inside(place + 1) {
                        let mut last_outside = place + 1;
                        while !is_inside(last_outside + 1) {
                            last_outside += 1;
                        }
                        next.insert(
                            [corner(place), corner(place + 1)],
                            [corner(last_outside + 1), corner(last_outside)],
                        );
                    }
                }
            }
        }
        next
    }
}

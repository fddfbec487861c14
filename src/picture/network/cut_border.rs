//! One closed border of a cut's region, and how it is pulled taut like a string between the things on either side.

use kurbo::{BezPath, Point};

/// The more often each point moves towards its neighbours, the longer the bends that are straightened.
const PULLING_ROUNDS: usize = 160;
/// A loop is pulled as often as the square of its number of points, divided by this. So all loops shrink alike.
const LOOP_STIFFNESS: usize = 150;
/// A point moves freely towards something that is this far away, and ever less as it comes nearer.
const FREE_CLEARANCE: f64 = 22.0;
/// The share of the way to the middle of its neighbours that a free point moves in one round.
const PULL: f64 = 0.9;
/// In this many last rounds nothing holds a point back, which takes out the kinks.
const POLISHING_ROUNDS: usize = 2;

pub struct Border {
    points: Vec<Point>,
    /// Whether each point is held by the frame of the picture. Such a point does not move, and divides nothing.
    is_held: Vec<bool>,
}

impl Border {
    pub fn new(mut points: Vec<Point>, is_on_frame: impl Fn(Point) -> bool) -> Self {
        // Starting on the frame keeps each free stretch in one piece.
        let start = points.iter().position(|&point| is_on_frame(point)).unwrap_or(0);
        points.rotate_left(start);
        let is_held = points.iter().map(|&point| is_on_frame(point)).collect();
        Self { points, is_held }
    }

    /// Whether the frame holds any of the points.
    pub fn is_held(&self) -> bool {
        self.is_held[0]
    }

    /// Shortens the free stretches. `clearance` gives how far a point is from what the border must not touch.
    pub fn pull_taut(&mut self, clearance: impl Fn(Point) -> f64) {
        let count = self.points.len();
        let free: Vec<usize> = (0..count).filter(|&index| !self.is_held[index]).collect();
        // A short loop would shrink until it clung to its node.
        let rounds = if self.is_held() { PULLING_ROUNDS } else { (count * count / LOOP_STIFFNESS).min(PULLING_ROUNDS) };
        for rounds_left in (0..rounds).rev() {
            for &index in &free {
                let point = self.points[index];
                let middle = self.points[(index + count - 1) % count].midpoint(self.points[(index + 1) % count]);
                let space = clearance(middle);
                let is_free = rounds_left < POLISHING_ROUNDS || space >= FREE_CLEARANCE;
                let freedom = if is_free { 1.0 } else { (space / FREE_CLEARANCE).max(0.0).powi(2) };
                self.points[index] = point.lerp(middle, PULL * freedom);
            }
        }
    }

    pub fn outline(&self) -> BezPath {
        let mut path = BezPath::new();
        path.move_to(self.points[0]);
        for &point in &self.points[1..] {
            path.line_to(point);
        }
        path.close_path();
        path
    }

    /// The lines through the free points, each from the frame to the frame, or all the way round.
    pub fn free_stretches(&self) -> Vec<Vec<Point>> {
        let count = self.points.len();
        let mut stretches = Vec::new();
        let mut stretch = vec![self.points[0]];
        for index in 1..=count {
            let point = self.points[index % count];
            stretch.push(point);
            if index == count || self.is_held[index] {
                let finished = std::mem::replace(&mut stretch, vec![point]);
                if finished.len() > 3 {
                    stretches.push(finished);
                }
            }
        }
        stretches
    }
}

//! The distances that all layouts share.

use kurbo::{Point, Vec2};

/// The usual distance between two columns of nodes.
pub const COLUMN: f64 = 190.0;
/// The usual distance between two rows of nodes.
pub const ROW: f64 = 130.0;

/// The nearest point with whole coordinates.
pub fn whole(at: Point) -> Point {
    // Adding zero turns -0 into 0, which is how a file should spell it.
    at.round() + Vec2::ZERO
}

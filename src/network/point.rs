//! Points and rectangles of the plane, with y growing downwards.

use std::ops::{Add, Mul, Sub};

/// A position or a displacement.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    /// The same direction at length 1; to the right if there is no direction.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length < 1e-9 { point(1.0, 0.0) } else { self * (1.0 / length) }
    }

    /// A quarter turn anticlockwise, as seen on the screen.
    pub fn turned(self) -> Self {
        point(self.y, -self.x)
    }

    /// The point a `share` of the way to `other`.
    pub fn towards(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    pub fn rounded(self) -> Self {
        // Adding zero turns -0 into 0, which is how a file should spell it.
        point(self.x.round() + 0.0, self.y.round() + 0.0)
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

/// A rectangle with its sides along the axes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn centred(centre: Point, size: Point) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    /// The rectangle with these opposite corners.
    pub fn spanning(a: Point, b: Point) -> Self {
        let ((left, right), (top, bottom)) =
            (if a.x < b.x { (a.x, b.x) } else { (b.x, a.x) }, if a.y < b.y { (a.y, b.y) } else { (b.y, a.y) });
        Self { min: point(left, top), max: point(right, bottom) }
    }

    /// The least rectangle that holds `points`.
    pub fn around(points: &[Point]) -> Self {
        points.iter().map(|&at| Self { min: at, max: at }).reduce(Self::union).unwrap_or_default()
    }

    pub fn union(self, other: Self) -> Self {
        Self { min: Self::spanning(self.min, other.min).min, max: Self::spanning(self.max, other.max).max }
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { min: self.min - point(margin, margin), max: self.max + point(margin, margin) }
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    pub fn contains(self, at: Point) -> bool {
        self.touches(Self { min: at, max: at })
    }

    pub fn touches(self, other: Self) -> bool {
        self.min.x <= other.max.x && other.min.x <= self.max.x && self.min.y <= other.max.y && other.min.y <= self.max.y
    }

    /// The area that the two share.
    pub fn overlap(self, other: Self) -> f64 {
        let shared = |axis: fn(Point) -> f64| {
            (axis(self.max).min(axis(other.max)) - axis(self.min).max(axis(other.min))).max(0.0)
        };
        shared(|at| at.x) * shared(|at| at.y)
    }
}

//! The way of one arc from rim to rim.

use kurbo::{CubicBez, Line, ParamCurve, ParamCurveDeriv, ParamCurveNearest, Point, QuadBez, Rect, Shape, Size, Vec2};

use super::{Disc, left_of, unit};

/// How far a route that goes around runs level before it has finished turning.
const CORNER: f64 = 70.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Label {
    pub rect: Rect,
    /// The point of its arc that it lies on, or points to.
    pub anchor: Point,
    pub is_beside: bool,
}

impl Label {
    /// One that lies on what it names.
    pub fn plain(rect: Rect) -> Self {
        Self { rect, anchor: rect.center(), is_beside: false }
    }

    /// The line along which it points to its arc.
    pub fn stem(&self) -> Option<Line> {
        let round = self.rect.height() / 2.0;
        let root = Point::new(self.anchor.x.max(self.rect.x0 + round).min(self.rect.x1 - round), self.rect.center().y);
        self.is_beside.then(|| Line::new(root, self.anchor))
    }

    /// For a text of `size`, which keeps close to the anchor if it is narrower than its room.
    pub fn holding(self, size: Size) -> Self {
        let (middle, play) = (self.rect.center(), (self.rect.width() - size.width).max(0.0) / 2.0);
        let shift = Vec2::new((self.anchor.x - middle.x).clamp(-play, play), 0.0);
        Self { rect: Rect::from_center_size(middle + shift, size), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Course {
    Straight,
    Curved,
    /// Straight up or down to the level of the control points, and along that.
    Around,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Route {
    course: Course,
    points: CubicBez,
    /// How far its middle lies to the left of the straight line.
    pub bend: f64,
    pub label: Label,
}

impl Route {
    pub fn between(from: &Disc, to: &Disc, bend: f64) -> Self {
        let control = from.centre.midpoint(to.centre) + left_of(to.centre - from.centre) * (2.0 * bend);
        let [start, end] = [from, to].map(|disc| disc.centre + unit(control - disc.centre) * disc.radius);
        let course = if bend == 0.0 { Course::Straight } else { Course::Curved };
        Self { course, points: QuadBez::new(start, control, end).raise(), bend, label: Label::default() }
    }

    /// A loop that goes out towards `way`.
    pub(super) fn looped(disc: &Disc, way: Vec2, reach: f64) -> Self {
        let out = |aside: f64, length: f64| disc.centre + unit(way - left_of(way) * aside) * length;
        let points = CubicBez::new(out(-0.5, disc.radius), out(-0.6, reach), out(0.6, reach), out(0.5, disc.radius));
        Self { course: Course::Curved, points, bend: reach, label: Label::default() }
    }

    /// One that leaves and arrives upright, and crosses over at the height `level`.
    pub(super) fn around(from: &Disc, to: &Disc, level: f64) -> Self {
        let rim = |disc: &Disc| disc.centre + Vec2::new(0.0, disc.radius.copysign(level - disc.centre.y));
        let points =
            CubicBez::new(rim(from), Point::new(from.centre.x, level), Point::new(to.centre.x, level), rim(to));
        Self { course: Course::Around, points, bend: 0.0, label: Label::default() }
    }

    /// For one that goes around: the way back, just inside it.
    pub fn reversed_within(&self) -> Self {
        let CubicBez { p0: start, p1: first, p2: second, p3: end } = self.points;
        let (along, inwards) = (unit(second - first) * 11.0, unit(start - first) * 11.0);
        let points = CubicBez::new(end - along, second - along + inwards, first + along + inwards, start + along);
        Self { points, ..*self }
    }

    pub fn is_straight(&self) -> bool {
        self.course == Course::Straight
    }

    pub fn goes_around(&self) -> bool {
        self.course == Course::Around
    }

    /// The curves that it is made of, in order.
    pub fn pieces(&self) -> impl ExactSizeIterator<Item = CubicBez> + use<> {
        let CubicBez { p0: start, p1: first, p2: second, p3: end } = self.points;
        if !self.goes_around() {
            return [self.points; 3].into_iter().take(1);
        }
        let turn = unit(second - first) * CORNER.min(first.distance(second) / 2.0);
        let (turned, turning) = (first + turn, second - turn);
        let level = QuadBez::new(turned, turned.midpoint(turning), turning).raise();
        [CubicBez::new(start, first, first, turned), level, CubicBez::new(turning, second, second, end)]
            .into_iter()
            .take(3)
    }

    /// The piece that lies a `share` of the way along, and the share of that piece.
    fn piece_at(&self, share: f64) -> (CubicBez, f64) {
        let along = share * self.pieces().len() as f64;
        let index = (along as usize).min(self.pieces().len() - 1);
        (self.pieces().nth(index).unwrap_or(self.points), along - index as f64)
    }

    /// The point a `share` of the way along.
    pub fn at(&self, share: f64) -> Point {
        let (piece, share) = self.piece_at(share);
        piece.eval(share)
    }

    pub fn direction(&self, share: f64) -> Vec2 {
        let (piece, share) = self.piece_at(share);
        unit(piece.deriv().eval(share).to_vec2())
    }

    /// The straight line from its start to its end.
    pub fn chord(&self) -> Line {
        Line::new(self.points.p0, self.points.p3)
    }

    /// Straight lines that follow it closely.
    pub fn segments(&self) -> impl Iterator<Item = Line> {
        let count = if self.is_straight() { 1 } else { 6 * self.pieces().len() };
        let at = move |index: usize| self.at(index as f64 / count as f64);
        (0..count).map(move |index| Line::new(at(index), at(index + 1)))
    }

    pub fn bounds(&self) -> Rect {
        match self.course {
            Course::Straight => self.chord().bounding_box(),
            Course::Curved => self.points.bounding_box(),
            Course::Around => self.chord().bounding_box().union_pt(self.points.p1).inflate(0.0, 4.0),
        }
    }

    pub fn runs_through(&self, rect: Rect) -> bool {
        self.segments().any(|line| runs_through(line, rect))
    }

    pub fn distance(&self, to: Point) -> f64 {
        const ACCURACY: f64 = 0.01;
        self.segments().map(|line| line.nearest(to, ACCURACY).distance_sq).fold(f64::INFINITY, f64::min).sqrt()
    }
}

/// Positive on one side of `line`, and negative on the other.
fn side(line: Line, point: Point) -> f64 {
    (line.p1 - line.p0).cross(point - line.p0)
}

pub(super) fn cross(one: Line, other: Line) -> bool {
    side(one, other.p0) * side(one, other.p1) < 0.0 && side(other, one.p0) * side(other, one.p1) < 0.0
}

pub(super) fn runs_through(line: Line, rect: Rect) -> bool {
    let parts = |one: (f64, f64), other: (f64, f64)| side(line, one.into()) * side(line, other.into()) < 0.0;
    line.bounding_box().overlaps(rect)
        && (parts((rect.x0, rect.y0), (rect.x1, rect.y1)) || parts((rect.x0, rect.y1), (rect.x1, rect.y0)))
}

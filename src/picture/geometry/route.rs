//! The way of one arc, from the rim of its tail to the rim of its head.

use kurbo::{CubicBez, Line, ParamCurve, ParamCurveDeriv, ParamCurveNearest, Point, QuadBez, Rect, Shape, Size, Vec2};

use super::disc::Disc;
use super::text_box::TextBox;
use super::vectors::{left_of, line_runs_through, unit};

/// How far sideways a route that goes around has got when it has turned its corner.
const CORNER_WIDTH: f64 = 70.0;
/// How far inside a route that goes around its way back runs.
const WAY_BACK_DISTANCE: f64 = 11.0;
/// The number of straight lines that stand in for one curve.
const SEGMENTS_PER_CURVE: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Route {
    pub(super) kind: RouteKind,
    /// The start, two control points and the end.
    pub(super) points: CubicBez,
    /// How far the middle of the route lies to the left of the straight line.
    pub bend: f64,
    /// Half the width of its pipe, or 0 if it is a plain line.
    pub half_width: f64,
    pub label: TextBox,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum RouteKind {
    Straight,
    Curved,
    /// The route runs straight up or down to the height of its control points, along that height, and back.
    Around,
}

impl Route {
    fn new(kind: RouteKind, points: CubicBez, bend: f64) -> Self {
        Self { kind, points, bend, half_width: 0.0, label: TextBox::default() }
    }

    /// A route whose middle lies `bend` to the left of the straight line between two discs.
    pub fn between(from: &Disc, to: &Disc, bend: f64) -> Self {
        // A quadratic curve gets half as far from its chord as its control point is.
        let control = from.centre.midpoint(to.centre) + left_of(to.centre - from.centre) * (2.0 * bend);
        let on_rim = |disc: &Disc| disc.centre + unit(control - disc.centre) * disc.radius;
        let kind = if bend == 0.0 { RouteKind::Straight } else { RouteKind::Curved };
        Self::new(kind, QuadBez::new(on_rim(from), control, on_rim(to)).raise(), bend)
    }

    /// A loop that goes out in `direction`. Its control points are `reach` from the disc's centre.
    pub(super) fn looped(disc: &Disc, direction: Vec2, reach: f64) -> Self {
        let point = |right: f64, distance: f64| disc.centre + unit(direction - left_of(direction) * right) * distance;
        let points =
            CubicBez::new(point(-0.5, disc.radius), point(-0.6, reach), point(0.6, reach), point(0.5, disc.radius));
        Self::new(RouteKind::Curved, points, reach)
    }

    /// A route that leaves and arrives vertically, and crosses over at the height `y`.
    pub(super) fn around(from: &Disc, to: &Disc, y: f64) -> Self {
        let on_rim = |disc: &Disc| disc.centre + Vec2::new(0.0, disc.radius.copysign(y - disc.centre.y));
        let points = CubicBez::new(on_rim(from), Point::new(from.centre.x, y), Point::new(to.centre.x, y), on_rim(to));
        Self::new(RouteKind::Around, points, 0.0)
    }

    /// The way back, just inside this route, which must be one that goes around.
    pub fn way_back(&self) -> Self {
        let CubicBez { p0: start, p1: first, p2: second, p3: end } = self.points;
        let along = unit(second - first) * WAY_BACK_DISTANCE;
        let inwards = unit(start - first) * WAY_BACK_DISTANCE;
        let points = CubicBez::new(end - along, second - along + inwards, first + along + inwards, start + along);
        Self { points, ..*self }
    }

    /// The same way, from its end to its start.
    pub fn reversed(&self) -> Self {
        let CubicBez { p0, p1, p2, p3 } = self.points;
        Self { points: CubicBez::new(p3, p2, p1, p0), bend: -self.bend, ..*self }
    }

    /// This route, about `length` shorter at each end.
    pub fn with_ends_cut(&self, length: f64) -> Self {
        let p0 = self.points.p0 + self.direction(0.0) * length;
        let p3 = self.points.p3 - self.direction(1.0) * length;
        Self { points: CubicBez { p0, p3, ..self.points }, ..*self }
    }

    pub fn has_label(&self) -> bool {
        self.label.rect.width() > 0.0
    }

    pub fn is_straight(&self) -> bool {
        self.kind == RouteKind::Straight
    }

    pub fn goes_around(&self) -> bool {
        self.kind == RouteKind::Around
    }

    /// The curves that the route is made of, in order.
    pub fn pieces(&self) -> impl Iterator<Item = CubicBez> {
        (0..self.piece_count()).map(|index| self.piece(index))
    }

    fn piece_count(&self) -> usize {
        if self.goes_around() { 3 } else { 1 }
    }

    /// A route that goes around has a corner, a level stretch and another corner. Any other is one piece.
    fn piece(&self, index: usize) -> CubicBez {
        if !self.goes_around() {
            return self.points;
        }
        let CubicBez { p0: start, p1: first, p2: second, p3: end } = self.points;
        let corner = unit(second - first) * CORNER_WIDTH.min(first.distance(second) / 2.0);
        let level_start = first + corner;
        let level_end = second - corner;
        match index {
            0 => CubicBez::new(start, first, first, level_start),
            1 => QuadBez::new(level_start, level_start.midpoint(level_end), level_end).raise(),
            _ => CubicBez::new(level_end, second, second, end),
        }
    }

    /// The piece that lies a `share` of the way along the route, and the share of that piece that has been passed.
    fn piece_at(&self, share: f64) -> (CubicBez, f64) {
        let pieces_passed = share * self.piece_count() as f64;
        let index = (pieces_passed as usize).min(self.piece_count() - 1);
        (self.piece(index), pieces_passed - index as f64)
    }

    /// The point a `share` of the way along, from 0 at the start to 1 at the end.
    pub fn at(&self, share: f64) -> Point {
        let (piece, share_of_piece) = self.piece_at(share);
        piece.eval(share_of_piece)
    }

    /// The direction a `share` of the way along, at length 1.
    pub fn direction(&self, share: f64) -> Vec2 {
        let (piece, share_of_piece) = self.piece_at(share);
        unit(piece.deriv().eval(share_of_piece).to_vec2())
    }

    /// How far to one side the middle of a text of `size` is when it just touches the pipe, a `share` of the way along.
    pub(super) fn offset_to_touch(&self, share: f64, size: Size) -> f64 {
        // The ends of a text are half circles.
        let across = left_of(self.direction(share)).x.abs() * (size.width - size.height).max(0.0);
        self.half_width + (across + size.height) / 2.0
    }

    /// The straight line from the start to the end.
    pub fn chord(&self) -> Line {
        Line::new(self.points.p0, self.points.p3)
    }

    /// Straight lines that follow the route closely.
    pub fn segments(&self) -> impl Iterator<Item = Line> {
        let count = if self.is_straight() { 1 } else { SEGMENTS_PER_CURVE * self.piece_count() };
        let at = move |index: usize| self.at(index as f64 / count as f64);
        (0..count).map(move |index| Line::new(at(index), at(index + 1)))
    }

    pub fn bounds(&self) -> Rect {
        match self.kind {
            RouteKind::Straight => self.chord().bounding_box(),
            RouteKind::Curved => self.points.bounding_box(),
            RouteKind::Around => self.chord().bounding_box().union_pt(self.points.p1).inflate(0.0, 4.0),
        }
    }

    /// Whether the route, or the pipe along it, covers any of `rect`.
    pub fn runs_through(&self, rect: Rect) -> bool {
        let rect = with_margin_for_pipe(rect, self.half_width);
        self.segments().any(|line| line_runs_through(line, rect))
    }

    /// How near the route comes to a point.
    pub fn distance(&self, to: Point) -> f64 {
        const ACCURACY: f64 = 0.01;
        self.segments().map(|line| line.nearest(to, ACCURACY).distance_sq).fold(f64::INFINITY, f64::min).sqrt()
    }
}

/// The rectangle that the middle of a pipe must stay out of, for the pipe to stay out of `rect`. A little less than the
/// whole `half_width` is added, since the corners of a text are empty.
pub(super) fn with_margin_for_pipe(rect: Rect, half_width: f64) -> Rect {
    rect.inset(0.8 * half_width)
}

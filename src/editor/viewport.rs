//! Which part of the drawing is on the screen.

use crate::network::{Point, Rect, point};

const LEAST_ZOOM: f64 = 0.002;
const MOST_ZOOM: f64 = 5.0;
/// Free space around a fitted drawing, in pixels.
const MARGIN: f64 = 12.0;
/// This much of the drawing always stays in sight, in pixels.
const FOOTHOLD: f64 = 60.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    /// Of the canvas, in CSS pixels.
    pub size: Point,
    /// Where the drawing's origin is on the canvas.
    pub offset: Point,
    pub zoom: f64,
    /// Whether it still follows the drawing and the canvas. It stops once the user pans, zooms or draws.
    pub is_fitted: bool,
}

impl Default for Viewport {
    fn default() -> Self {
        Self { size: point(900.0, 400.0), offset: Point::default(), zoom: 1.0, is_fitted: true }
    }
}

impl Viewport {
    /// A canvas of `size` that shows all of `bounds`.
    pub fn fitted(size: Point, bounds: Rect) -> Self {
        let (room, wanted) = (size - point(MARGIN, MARGIN) * 2.0, bounds.size());
        // A small network grows with a large screen, but not until its nodes are saucers.
        let zoom =
            (room.x / wanted.x).min(room.y / wanted.y).min((size.y / 330.0).max(1.1)).clamp(LEAST_ZOOM, MOST_ZOOM);
        Self { size, offset: size * 0.5 - bounds.centre() * zoom, zoom, is_fitted: true }
    }

    pub fn to_drawing(self, on_screen: Point) -> Point {
        (on_screen - self.offset) * (1.0 / self.zoom)
    }

    pub fn to_screen(self, in_drawing: Point) -> Point {
        in_drawing * self.zoom + self.offset
    }

    pub fn visible(self) -> Rect {
        Rect { min: self.to_drawing(Point::default()), max: self.to_drawing(self.size) }
    }

    /// Pans by `shift` pixels, but never so far that the drawing, within `bounds`, is lost.
    pub fn pan(&mut self, shift: Point, bounds: Rect) {
        let keep = |offset: f64, min: f64, max: f64, size: f64| {
            offset.max(FOOTHOLD - max * self.zoom).min(size - FOOTHOLD - min * self.zoom)
        };
        let Point { x, y } = self.offset + shift;
        self.offset =
            point(keep(x, bounds.min.x, bounds.max.x, self.size.x), keep(y, bounds.min.y, bounds.max.y, self.size.y));
        self.is_fitted = false;
    }

    /// Zooms by `factor`, leaving what is under the screen point `anchor` where it is.
    pub fn magnify(&mut self, anchor: Point, factor: f64, bounds: Rect) {
        let fixed = self.to_drawing(anchor);
        self.zoom = (self.zoom * factor).clamp((Self::fitted(self.size, bounds).zoom / 4.0).min(self.zoom), MOST_ZOOM);
        self.pan(anchor - self.to_screen(fixed), bounds);
    }

    /// Pans just enough to bring `at` well into view.
    pub fn reveal(&mut self, at: Point, bounds: Rect) {
        let seen = self.to_screen(at);
        let inside = |value: f64, size: f64| value.min(size - FOOTHOLD / 2.0).max(FOOTHOLD / 2.0);
        let shift = point(inside(seen.x, self.size.x), inside(seen.y, self.size.y)) - seen;
        if shift != Point::default() {
            self.pan(shift, bounds);
        }
    }
}

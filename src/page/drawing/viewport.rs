//! Which part of the picture is on the screen.

use kurbo::{Point, Rect, Size, Vec2};

const LEAST_ZOOM: f64 = 0.002;
const MOST_ZOOM: f64 = 5.0;
/// Free space around a fitted drawing, in pixels.
const MARGIN: f64 = 4.0;
/// This much of the drawing always stays in sight, in pixels.
const FOOTHOLD: f64 = 60.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    /// Of the canvas, in CSS pixels.
    pub size: Size,
    /// Where the drawing's origin is on the canvas.
    pub offset: Vec2,
    pub zoom: f64,
    /// Whether it still follows the drawing and the canvas. It stops once the user pans, zooms or draws.
    pub is_fitted: bool,
}

impl Default for Viewport {
    fn default() -> Self {
        Self { size: Size::new(900.0, 400.0), offset: Vec2::ZERO, zoom: 1.0, is_fitted: true }
    }
}

impl Viewport {
    /// A canvas of `size` that shows all of `bounds`.
    pub fn fitted(size: Size, bounds: Rect) -> Self {
        let room = size.to_rect().inset(-MARGIN);
        let tightest = (room.width() / bounds.width()).min(room.height() / bounds.height());
        // A small network grows with a large screen, but not until its nodes are saucers.
        let zoom = tightest.min((size.height / 300.0).max(1.2)).clamp(LEAST_ZOOM, MOST_ZOOM);
        Self { size, offset: room.center().to_vec2() - bounds.center().to_vec2() * zoom, zoom, is_fitted: true }
    }

    /// The size of the largest picture that a canvas of `size` shows whole at `zoom`.
    pub fn room(size: Size, zoom: f64) -> Size {
        size.to_rect().inset(-MARGIN).size().max(Size::new(FOOTHOLD, FOOTHOLD)) / zoom
    }

    pub fn to_picture(self, on_screen: Point) -> Point {
        ((on_screen.to_vec2() - self.offset) / self.zoom).to_point()
    }

    pub fn to_screen(self, in_picture: Point) -> Point {
        (in_picture.to_vec2() * self.zoom + self.offset).to_point()
    }

    pub fn visible(self) -> Rect {
        Rect::from_origin_size(self.to_picture(Point::ZERO), self.size / self.zoom)
    }

    /// Pans by `shift` pixels, but never so far that the drawing, within `bounds`, is lost.
    pub fn pan(&mut self, shift: Vec2, bounds: Rect) {
        let keep = |offset: f64, min: f64, max: f64, size: f64| {
            offset.max(FOOTHOLD - max * self.zoom).min(size - FOOTHOLD - min * self.zoom)
        };
        let Vec2 { x, y } = self.offset + shift;
        self.offset =
            Vec2::new(keep(x, bounds.x0, bounds.x1, self.size.width), keep(y, bounds.y0, bounds.y1, self.size.height));
        self.is_fitted = false;
    }

    /// Zooms by `factor`, leaving what is under the screen point `anchor` where it is.
    pub fn magnify(&mut self, anchor: Point, factor: f64, bounds: Rect) {
        let fixed = self.to_picture(anchor);
        self.zoom = (self.zoom * factor).clamp((Self::fitted(self.size, bounds).zoom / 4.0).min(self.zoom), MOST_ZOOM);
        self.pan(anchor - self.to_screen(fixed), bounds);
    }

    /// Pans just enough to bring `at` well into view.
    pub fn reveal(&mut self, at: Point, bounds: Rect) {
        let seen = self.to_screen(at);
        let inside = |value: f64, size: f64| value.min(size - FOOTHOLD / 2.0).max(FOOTHOLD / 2.0);
        let shift = Point::new(inside(seen.x, self.size.width), inside(seen.y, self.size.height)) - seen;
        if shift != Vec2::ZERO {
            self.pan(shift, bounds);
        }
    }
}

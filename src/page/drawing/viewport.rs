//! Which part of a picture is on its canvas, and how large.

use kurbo::{Point, Rect, Size, Vec2};

const LEAST_ZOOM: f64 = 0.002;
const MOST_ZOOM: f64 = 5.0;
/// The user can zoom out until the picture is this many times as small as it is when fitted.
const MOST_SHRINKING: f64 = 4.0;
/// A small network grows with its canvas only as far as a picture of this height would, so its nodes never get huge.
const LEAST_FITTED_HEIGHT: f64 = 300.0;
/// On any canvas, a small network may grow to this zoom.
const ALWAYS_ALLOWED_ZOOM: f64 = 1.2;
/// The free space around a fitted picture, in pixels.
const MARGIN: f64 = 4.0;
/// This many pixels of the picture always stay in sight.
const LEAST_IN_SIGHT: f64 = 60.0;
/// A point that is brought into view ends up this many pixels from the canvas's edge.
const REVEAL_MARGIN: f64 = 30.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    /// The size of the canvas, in CSS pixels.
    pub size: Size,
    /// Where the picture's origin is on the canvas.
    pub offset: Vec2,
    /// The number of CSS pixels to one unit of the picture.
    pub zoom: f64,
    /// Whether the viewport is kept fitted to the picture and the canvas. That stops once the user pans, zooms or
    /// draws.
    pub is_fitted: bool,
}

impl Default for Viewport {
    fn default() -> Self {
        Self { size: Size::new(900.0, 400.0), offset: Vec2::ZERO, zoom: 1.0, is_fitted: true }
    }
}

impl Viewport {
    /// The viewport that shows all of `bounds` in the middle of a canvas of `size`.
    pub fn fitted(size: Size, bounds: Rect) -> Self {
        let space = size.to_rect().inset(-MARGIN);
        let filling_zoom = (space.width() / bounds.width()).min(space.height() / bounds.height());
        let allowed_zoom = (size.height / LEAST_FITTED_HEIGHT).max(ALWAYS_ALLOWED_ZOOM);
        let zoom = filling_zoom.min(allowed_zoom).clamp(LEAST_ZOOM, MOST_ZOOM);
        Self { size, offset: space.center().to_vec2() - bounds.center().to_vec2() * zoom, zoom, is_fitted: true }
    }

    /// The size of the largest picture that a canvas of `size` shows whole at `zoom`.
    pub fn largest_picture(size: Size, zoom: f64) -> Size {
        size.to_rect().inset(-MARGIN).size().max(Size::new(LEAST_IN_SIGHT, LEAST_IN_SIGHT)) / zoom
    }

    pub fn to_picture(self, on_screen: Point) -> Point {
        ((on_screen.to_vec2() - self.offset) / self.zoom).to_point()
    }

    pub fn to_screen(self, in_picture: Point) -> Point {
        (in_picture.to_vec2() * self.zoom + self.offset).to_point()
    }

    /// The part of the picture that is on the canvas.
    pub fn visible(self) -> Rect {
        Rect::from_origin_size(self.to_picture(Point::ZERO), self.size / self.zoom)
    }

    /// Pans by `shift` pixels, but never so far that the picture, which lies within `bounds`, is out of sight.
    pub fn pan(&mut self, shift: Vec2, bounds: Rect) {
        let wanted = self.offset + shift;
        let least = Vec2::new(LEAST_IN_SIGHT - bounds.x1 * self.zoom, LEAST_IN_SIGHT - bounds.y1 * self.zoom);
        let most = Vec2::new(
            self.size.width - LEAST_IN_SIGHT - bounds.x0 * self.zoom,
            self.size.height - LEAST_IN_SIGHT - bounds.y0 * self.zoom,
        );
        self.offset = Vec2::new(wanted.x.max(least.x).min(most.x), wanted.y.max(least.y).min(most.y));
        self.is_fitted = false;
    }

    /// Zooms by `factor`. What is under the point `anchor` of the canvas stays where it is.
    pub fn magnify(&mut self, anchor: Point, factor: f64, bounds: Rect) {
        let under_anchor = self.to_picture(anchor);
        let least_zoom = (Self::fitted(self.size, bounds).zoom / MOST_SHRINKING).min(self.zoom);
        self.zoom = (self.zoom * factor).clamp(least_zoom, MOST_ZOOM);
        self.pan(anchor - self.to_screen(under_anchor), bounds);
    }

    /// Gives the canvas a new size. The middle of the view stays in the middle.
    pub fn resize(&mut self, size: Size) {
        self.offset += (size - self.size).to_vec2() / 2.0;
        self.size = size;
    }

    /// Pans just enough to bring the point `at` of the picture well into view.
    pub fn reveal(&mut self, at: Point, bounds: Rect) {
        let on_screen = self.to_screen(at);
        let shift = self.nearest_inside(on_screen, Vec2::new(REVEAL_MARGIN, REVEAL_MARGIN)) - on_screen;
        if shift != Vec2::ZERO {
            self.pan(shift, bounds);
        }
    }

    /// The point nearest to `on_screen` that is at least `margin` inside the edges of the canvas.
    pub fn nearest_inside(self, on_screen: Point, margin: Vec2) -> Point {
        Point::new(
            on_screen.x.min(self.size.width - margin.x).max(margin.x),
            on_screen.y.min(self.size.height - margin.y).max(margin.y),
        )
    }
}

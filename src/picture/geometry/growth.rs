//! The places from which new nodes and arcs grow into a picture.

use kurbo::{Affine, CubicBez, Point};

use super::disc::Disc;
use super::positions::Geometry;
use super::route::Route;
use super::text_box::TextBox;

/// A shrunk disc or route keeps this share of its size, so that it still has a direction.
const SHRUNK_SHARE: f64 = 0.02;

impl Geometry {
    /// Like [`Self::blended`], but the discs change their size too.
    pub fn grown_from(&self, start: &Self, share: f64) -> Self {
        let mut geometry = self.blended(start, share);
        for (disc, start) in geometry.discs.iter_mut().zip(&start.discs) {
            disc.radius = start.radius + share * (disc.radius - start.radius);
        }
        geometry
    }
}

impl Disc {
    pub fn shrunk(self) -> Self {
        Self { radius: SHRUNK_SHARE * self.radius, ..self }
    }
}

impl Route {
    /// This route, so small that it lies at one `point`.
    pub fn shrunk_to(self, point: Point) -> Self {
        let shrinking = Affine::translate(point - self.points.p0) * Affine::scale_about(SHRUNK_SHARE, self.points.p0);
        let rect = self.label.rect + (point - self.label.rect.center());
        Self { points: shrinking * self.points, label: TextBox { rect, target: point, ..self.label }, ..self }
    }

    /// The same curve, from its end to its start.
    pub fn turned_round(self) -> Self {
        let CubicBez { p0, p1, p2, p3 } = self.points;
        Self { points: CubicBez::new(p3, p2, p1, p0), bend: -self.bend, ..self }
    }
}

//! The box in which a text is written, and the point that the text belongs to.

use kurbo::{Line, Point, Rect, Size, Vec2};

/// The place of an arc's label, or of a node's name or tag. Its left and right ends are half circles.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TextBox {
    pub rect: Rect,
    /// The point of its arc or node that the text lies on, or points to.
    pub target: Point,
    /// Whether the box stands beside its target and points to it, like a speech bubble.
    pub has_pointer: bool,
}

impl TextBox {
    /// A box that lies on what it names.
    pub fn plain(rect: Rect) -> Self {
        Self { rect, target: rect.center(), has_pointer: false }
    }

    /// The line along which the box points to its target, if it does.
    pub fn pointer(&self) -> Option<Line> {
        if self.has_pointer { Some(Line::new(self.pointer_root(), self.target)) } else { None }
    }

    /// The point inside the box at which a pointer to its target starts.
    pub fn pointer_root(&self) -> Point {
        nearest_on_axis(self.rect, self.target)
    }

    /// The bounds of the box together with its pointer.
    pub fn bounds(&self) -> Rect {
        self.rect.union_pt(self.target)
    }

    /// This box at another size. A box that gets narrower keeps as close to its target as its old place allows.
    pub fn resized(self, size: Size) -> Self {
        let centre = self.rect.center();
        let most_shift = (self.rect.width() - size.width).max(0.0) / 2.0;
        let shift = Vec2::new((self.target.x - centre.x).clamp(-most_shift, most_shift), 0.0);
        Self { rect: Rect::from_center_size(centre + shift, size), ..self }
    }
}

/// The point nearest to `point` on the line that joins the centres of the two round ends of `rect`.
pub fn nearest_on_axis(rect: Rect, point: Point) -> Point {
    let radius = rect.height() / 2.0;
    Point::new(point.x.max(rect.x0 + radius).min(rect.x1 - radius), rect.center().y)
}

//! Pictures as lists of shapes. The canvas, SVG and TikZ painters all take the same list, so they cannot disagree.

pub mod arc_notation;
mod diagram;
pub mod geometry;
pub mod heights;
pub mod layout;
mod measure;
mod network;
mod painters;
mod palette;
mod step_view;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use diagram::{ArcKind, Diagram, DiagramStyle};
pub use network::{DrawOptions, RubberBand};
pub use painters::{latex, svg, tikz};
pub use palette::{Ink, Palette, Theme};
pub use step_view::{ArcMark, ArcView, Hop, ResidualArc, StepView};

use kurbo::{CubicBez, Point, Rect, Size, Vec2};

use geometry::{Label, Route, left_of, text_width};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub ink: Ink,
    pub width: f64,
    pub is_dashed: bool,
}

impl Stroke {
    pub fn solid(ink: Ink, width: f64) -> Self {
        Self { ink, width, is_dashed: false }
    }

    pub fn dashed(ink: Ink, width: f64) -> Self {
        Self { ink, width, is_dashed: true }
    }

    /// The lengths of a dash and of a gap.
    pub fn dashes(self) -> [f64; 2] {
        [3.0 + 2.0 * self.width, 2.0 + 1.5 * self.width]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outline {
    Line([Point; 2]),
    Curve(CubicBez),
    Triangle([Point; 3]),
    Circle { centre: Point, radius: f64 },
    Box { rect: Rect, corner: f64 },
}

/// Which part of a text lies at its point. Upright, it is always the middle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextStyle {
    pub size: f64,
    pub ink: Ink,
    pub is_bold: bool,
    pub anchor: Anchor,
}

impl TextStyle {
    pub fn new(size: f64, ink: Ink) -> Self {
        Self { size, ink, is_bold: false, anchor: Anchor::Middle }
    }

    pub fn bold(self) -> Self {
        Self { is_bold: true, ..self }
    }

    pub fn anchored(self, anchor: Anchor) -> Self {
        Self { anchor, ..self }
    }

    /// How far below its point a text's baseline lies.
    pub fn drop(self) -> f64 {
        0.35 * self.size
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Figure { outline: Outline, fill: Option<Ink>, stroke: Option<Stroke> },
    Text { at: Point, text: String, style: TextStyle },
}

/// Shapes from back to front.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub shapes: Vec<Shape>,
    pub bounds: Rect,
}

/// The typeface of every picture: the reader's own, so that nothing is fetched.
pub const TYPEFACE: &str = "system-ui, 'Segoe UI', Inter, Roboto, Helvetica, Arial, sans-serif";

impl Scene {
    /// An empty scene that fills a canvas of `size`.
    pub fn of_size(size: Size) -> Self {
        Self { shapes: Vec::new(), bounds: size.to_rect() }
    }

    pub fn figure(&mut self, outline: Outline, fill: Option<Ink>, stroke: Option<Stroke>) {
        self.shapes.push(Shape::Figure { outline, fill, stroke });
    }

    pub fn stroke(&mut self, outline: Outline, stroke: Stroke) {
        self.figure(outline, None, Some(stroke));
    }

    pub fn fill(&mut self, outline: Outline, ink: Ink) {
        self.figure(outline, Some(ink), None);
    }

    pub fn line(&mut self, from: Point, to: Point, stroke: Stroke) {
        self.stroke(Outline::Line([from, to]), stroke);
    }

    pub fn text(&mut self, at: Point, text: &str, style: TextStyle) {
        self.shapes.push(Shape::Text { at, text: text.to_owned(), style });
    }

    /// Text on a rounded patch of colour.
    pub fn pill(&mut self, at: Point, text: &str, style: TextStyle, fill: Ink) {
        let height = 1.4 * style.size;
        let rect =
            Rect::from_center_size(at, Size::new((text_width(text, style.size) + style.size).max(height), height));
        self.tag(rect, text, style, fill);
    }

    /// The same, on a patch of a given size.
    pub fn tag(&mut self, rect: Rect, text: &str, style: TextStyle, fill: Ink) {
        self.fill(Outline::Box { rect, corner: rect.height() / 2.0 }, fill);
        self.text(rect.center(), text, style);
    }

    /// The patch under a label. One that is beside what it names is a speech bubble.
    pub fn bubble(&mut self, label: Label, scale: f64) {
        let round = label.rect.height() / 2.0;
        if let Some(stem) = label.stem() {
            let side = left_of(stem.p1 - stem.p0) * (0.55 * round);
            self.fill(Outline::Triangle([stem.p1, stem.p0 + side, stem.p0 - side]), Ink::Muted);
        }
        let rim = label.is_beside.then(|| Stroke::solid(Ink::Muted, 0.8 * scale));
        self.figure(Outline::Box { rect: label.rect, corner: round }, Some(Ink::Paper), rim);
    }

    /// A route with an arrowhead of length `head`; none if that is 0.
    pub fn arrow(&mut self, route: &Route, stroke: Stroke, head: f64) {
        let (tip, back) = (route.chord().p1, if head > 0.0 { -route.direction(1.0) } else { Vec2::ZERO });
        for piece in route.pieces() {
            // The stroke stops inside the head, so that the point stays sharp.
            let end = if piece.p3 == tip { tip + back * (0.7 * head) } else { piece.p3 };
            let outline = if route.is_straight() {
                Outline::Line([piece.p0, end])
            } else {
                Outline::Curve(CubicBez { p3: end, ..piece })
            };
            self.stroke(outline, stroke);
        }
        if head > 0.0 {
            let (base, side) = (tip + back * head, left_of(back) * (0.42 * head));
            self.fill(Outline::Triangle([tip, base + side, base - side]), stroke.ink);
        }
    }
}

/// `text`, cut short to fit `width` at `size`.
pub fn fitted(text: &str, width: f64, size: f64) -> String {
    if text_width(text, size) <= width {
        return text.to_owned();
    }
    let ends =
        text.char_indices().map(|(end, _)| end).take_while(|&end| text_width(&text[..end], size) + size <= width);
    ends.last().filter(|&end| end > 0).map(|end| format!("{}…", &text[..end])).unwrap_or_default()
}

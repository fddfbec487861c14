//! The canvas painter.

use std::f64::consts::TAU;

use kurbo::{CubicBez, Size};
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::content::pixel_size;
use crate::page::drawing::viewport::Viewport;
use crate::picture::{Anchor, Ink, Outline, Scene, Shape, Stroke, TYPEFACE, TextStyle, Theme};

/// Paints `scene` with `ratio` pixels to a CSS pixel, or as many as the browser allows.
pub fn paint(
    canvas: &HtmlCanvasElement,
    scene: &Scene,
    viewport: Viewport,
    ratio: f64,
    theme: Theme,
) -> Result<(), JsValue> {
    let Size { width, height } = pixel_size(viewport.size, ratio);
    let ratio = width / viewport.size.width;
    if (canvas.width(), canvas.height()) != (width as u32, height as u32) {
        canvas.set_width(width as u32);
        canvas.set_height(height as u32);
    }
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or("it has no memory left for the canvas")?.unchecked_into();
    context.reset_transform()?;
    context.set_fill_style_str(Ink::Paper.colour(theme));
    context.fill_rect(0.0, 0.0, width, height);
    let (scale, offset) = (viewport.zoom * ratio, viewport.offset * ratio);
    context.set_transform(scale, 0.0, 0.0, scale, offset.x, offset.y)?;

    let mut brush = Brush { context, theme, fill: Ink::Paper, stroke: None, font: None };
    for batch in scene.shapes.chunk_by(|one, next| {
        hairline(one, viewport.zoom).is_some_and(|stroke| hairline(next, viewport.zoom) == Some(stroke))
    }) {
        brush.draw(batch)?;
    }
    Ok(())
}

/// The stroke of a line no wider than a pixel. Thousands of those are quickest as one path.
fn hairline(shape: &Shape, zoom: f64) -> Option<Stroke> {
    match *shape {
        Shape::Figure { outline: Outline::Line(_) | Outline::Curve(_), stroke, .. } => {
            stroke.filter(|stroke| stroke.width * zoom < 0.6)
        }
        _ => None,
    }
}

/// A context, and what it is set to: each change of setting is a call into the browser.
struct Brush {
    context: CanvasRenderingContext2d,
    theme: Theme,
    fill: Ink,
    stroke: Option<Stroke>,
    font: Option<TextStyle>,
}

impl Brush {
    /// Draws one shape, or several that differ only in their outlines.
    fn draw(&mut self, batch: &[Shape]) -> Result<(), JsValue> {
        match &batch[0] {
            Shape::Figure { outline: Outline::Box { rect, corner: 0.0 }, fill: Some(ink), stroke: None } => {
                self.use_fill(*ink);
                self.context.fill_rect(rect.x0, rect.y0, rect.width(), rect.height());
                Ok(())
            }
            Shape::Text { at, text, style } => {
                self.use_font(*style);
                self.context.fill_text(text, at.x, at.y + style.drop())
            }
            Shape::Figure { fill, stroke, .. } => {
                self.context.begin_path();
                for shape in batch {
                    if let Shape::Figure { outline, .. } = shape {
                        self.trace(outline)?;
                    }
                }
                if let Some(ink) = *fill {
                    self.use_fill(ink);
                    self.context.fill();
                }
                if let Some(stroke) = *stroke {
                    self.use_stroke(stroke)?;
                    self.context.stroke();
                }
                Ok(())
            }
        }
    }

    fn trace(&self, outline: &Outline) -> Result<(), JsValue> {
        let context = &self.context;
        match *outline {
            Outline::Line([from, to]) => {
                context.move_to(from.x, from.y);
                context.line_to(to.x, to.y);
            }
            Outline::Curve(CubicBez { p0: a, p1: b, p2: c, p3: d }) => {
                context.move_to(a.x, a.y);
                context.bezier_curve_to(b.x, b.y, c.x, c.y, d.x, d.y);
            }
            Outline::Triangle(corners) => corners.iter().for_each(|corner| context.line_to(corner.x, corner.y)),
            Outline::Circle { centre, radius } => context.arc(centre.x, centre.y, radius, 0.0, TAU)?,
            Outline::Box { rect, corner } => {
                context.round_rect_with_f64(rect.x0, rect.y0, rect.width(), rect.height(), corner.max(0.0))?
            }
        }
        Ok(())
    }

    fn use_fill(&mut self, ink: Ink) {
        if std::mem::replace(&mut self.fill, ink) != ink {
            self.context.set_fill_style_str(ink.colour(self.theme));
        }
    }

    fn use_stroke(&mut self, stroke: Stroke) -> Result<(), JsValue> {
        if self.stroke.replace(stroke) == Some(stroke) {
            return Ok(());
        }
        self.context.set_stroke_style_str(stroke.ink.colour(self.theme));
        self.context.set_line_width(stroke.width);
        let dashes = stroke.dashes().into_iter().filter(|_| stroke.is_dashed).map(JsValue::from_f64);
        self.context.set_line_dash(&dashes.collect::<js_sys::Array>())
    }

    fn use_font(&mut self, style: TextStyle) {
        self.use_fill(style.ink);
        let before = self.font.replace(style);
        if before.is_none_or(|before| (before.size, before.is_bold) != (style.size, style.is_bold)) {
            self.context.set_font(&format!("{} {}px {TYPEFACE}", if style.is_bold { 700 } else { 400 }, style.size));
        }
        if before.is_none_or(|before| before.anchor != style.anchor) {
            self.context.set_text_align(match style.anchor {
                Anchor::Start => "left",
                Anchor::Middle => "center",
                Anchor::End => "right",
            });
        }
    }
}

//! The SVG painter.

use std::fmt::Write;

use kurbo::{CubicBez, Point, Size};

use crate::picture::{Anchor, Ink, Outline, Scene, Shape, TYPEFACE, Theme};

/// `text` as the content of an XML or HTML element or attribute.
pub fn escape(text: &str) -> String {
    let is_illegal = |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;").replace(is_illegal, " ")
}

fn tenths(number: f64) -> f64 {
    (number * 10.0).round() / 10.0 + 0.0
}

pub fn write(scene: &Scene, title: &str) -> String {
    let colour = |ink: Ink| ink.colour(Theme::Light);
    let pair = |at: Point| format!("{} {}", tenths(at.x), tenths(at.y));
    let frame = |min: Point, size: Size| {
        format!(
            r#"x="{}" y="{}" width="{}" height="{}""#,
            tenths(min.x),
            tenths(min.y),
            tenths(size.width),
            tenths(size.height)
        )
    };
    let (min, size) = (scene.bounds.origin(), scene.bounds.size());
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{} {}\" width=\"{}\" height=\"{}\" font-family=\"{TYPEFACE}\" role=\"img\">\n\
         <title>{}</title>\n<rect {} fill=\"{}\"/>\n",
        pair(min),
        pair(size.to_vec2().to_point()),
        tenths(size.width),
        tenths(size.height),
        escape(title),
        frame(min, size),
        colour(Ink::Paper),
    );
    for shape in &scene.shapes {
        match shape {
            Shape::Text { at, text, style } => {
                let anchor = match style.anchor {
                    Anchor::Start => "start",
                    Anchor::Middle => "middle",
                    Anchor::End => "end",
                };
                _ = writeln!(
                    svg,
                    r#"<text x="{}" y="{}" font-size="{}" font-weight="{}" text-anchor="{anchor}" fill="{}">{}</text>"#,
                    tenths(at.x),
                    tenths(at.y + style.drop()),
                    tenths(style.size),
                    if style.is_bold { 700 } else { 400 },
                    colour(style.ink),
                    escape(text)
                );
            }
            Shape::Figure { outline, fill, stroke } => {
                svg += &match *outline {
                    Outline::Line([from, to]) => format!(r#"<path d="M{}L{}""#, pair(from), pair(to)),
                    Outline::Curve(CubicBez { p0: a, p1: b, p2: c, p3: d }) => {
                        format!(r#"<path d="M{}C{} {} {}""#, pair(a), pair(b), pair(c), pair(d))
                    }
                    Outline::Triangle([a, b, c]) => format!(r#"<path d="M{}L{} {}Z""#, pair(a), pair(b), pair(c)),
                    Outline::Circle { centre, radius } => {
                        format!(r#"<circle cx="{}" cy="{}" r="{}""#, tenths(centre.x), tenths(centre.y), tenths(radius))
                    }
                    Outline::Box { rect, corner } => {
                        format!(r#"<rect {} rx="{}""#, frame(rect.origin(), rect.size()), tenths(corner))
                    }
                };
                _ = write!(svg, r#" fill="{}""#, fill.map_or("none", colour));
                if let Some(stroke) = stroke {
                    _ = write!(svg, r#" stroke="{}" stroke-width="{}""#, colour(stroke.ink), tenths(stroke.width));
                    if stroke.is_dashed {
                        let [dash, gap] = stroke.dashes().map(tenths);
                        _ = write!(svg, r#" stroke-dasharray="{dash} {gap}""#);
                    }
                }
                svg += "/>\n";
            }
        }
    }
    svg + "</svg>\n"
}

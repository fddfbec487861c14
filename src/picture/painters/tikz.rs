//! The TikZ painter. Its picture needs `\usepackage{tikz}` and nothing else.

use std::fmt::Write;

use kurbo::{CubicBez, Point, Size};
use strum::VariantArray;

use crate::picture::geometry::SMALL_SIZE;
use super::latex::escape;
use crate::picture::{Anchor, Ink, Outline, Scene, Shape, Theme};

/// A picture is no wider or taller than this, in points, so that it fits a page or a slide.
const LARGEST: f64 = 340.0;
/// Unless its type would then be smaller than this.
const SMALLEST_TYPE: f64 = 5.5;
/// TeX cannot count much further.
const TEX_LIMIT: f64 = 16_000.0;

pub fn write(scene: &Scene) -> String {
    let size = scene.bounds.size();
    let scale = (LARGEST / size.max_side()).clamp(SMALLEST_TYPE / SMALL_SIZE, 0.7).min(TEX_LIMIT / size.max_side());
    "% Needs \\usepackage{tikz}.\n".to_owned() + &at_scale(scene, scale)
}

/// Shrunk to fit a `room` of so many points.
pub fn within(scene: &Scene, room: Size) -> String {
    at_scale(scene, (room.width / scene.bounds.width()).min(room.height / scene.bounds.height()).min(0.7))
}

fn at_scale(scene: &Scene, scale: f64) -> String {
    let length = |length: f64| format!("{}pt", (length * scale * 100.0).round() / 100.0 + 0.0);
    let pair = |at: Point| format!("({},{})", length(at.x - scene.bounds.x0), length(scene.bounds.y1 - at.y));
    let mut tikz = String::from("\\begin{tikzpicture}[inner sep=0]\n");
    for ink in Ink::VARIANTS {
        _ = writeln!(
            tikz,
            r"\definecolor{{mf-{ink}}}{{HTML}}{{{}}}",
            ink.colour(Theme::Light)[1..].to_ascii_uppercase()
        );
    }
    let corner = Point::new(scene.bounds.x0, scene.bounds.y1);
    _ = writeln!(
        tikz,
        r"\useasboundingbox {} rectangle {};",
        pair(corner),
        pair(Point::new(scene.bounds.x1, scene.bounds.y0))
    );
    for shape in &scene.shapes {
        match shape {
            Shape::Text { at, text, style } => {
                let anchor = match style.anchor {
                    Anchor::Start => "base west",
                    Anchor::Middle => "base",
                    Anchor::End => "base east",
                };
                let (size, weight) =
                    (length(style.size.max(1.0 / scale)), if style.is_bold { r"\bfseries" } else { "" });
                let at = pair(Point { y: at.y + style.drop(), ..*at });
                let font = format!(r"\fontsize{{{size}}}{{{size}}}\sffamily{weight}");
                _ = writeln!(
                    tikz,
                    r"\node[anchor={anchor}, text=mf-{}, font={font}] at {at} {{{}}};",
                    style.ink,
                    escape(text)
                );
            }
            Shape::Figure { outline, fill, stroke } => {
                let mut options: Vec<String> = fill.iter().map(|ink| format!("fill=mf-{ink}")).collect();
                if let Some(stroke) = stroke {
                    options.push(format!("draw=mf-{}, line width={}", stroke.ink, length(stroke.width)));
                    let [dash, gap] = stroke.dashes().map(length);
                    options.extend(stroke.is_dashed.then(|| format!("dash pattern=on {dash} off {gap}")));
                }
                let path = match *outline {
                    Outline::Line([from, to]) => format!("{} -- {}", pair(from), pair(to)),
                    Outline::Curve(CubicBez { p0: a, p1: b, p2: c, p3: d }) => {
                        format!("{} .. controls {} and {} .. {}", pair(a), pair(b), pair(c), pair(d))
                    }
                    Outline::Triangle([a, b, c]) => format!("{} -- {} -- {} -- cycle", pair(a), pair(b), pair(c)),
                    Outline::Circle { centre, radius } => format!("{} circle ({})", pair(centre), length(radius)),
                    Outline::Box { rect, corner } => {
                        format!(
                            "[rounded corners={}] {} rectangle {}",
                            length(corner),
                            pair(rect.origin()),
                            pair(Point::new(rect.x1, rect.y1))
                        )
                    }
                };
                _ = writeln!(tikz, r"\path[{}] {path};", options.join(", "));
            }
        }
    }
    tikz + "\\end{tikzpicture}\n"
}

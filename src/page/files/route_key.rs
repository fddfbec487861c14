//! The key under an exported picture of routes. On the page, the list beside the drawing does that job.

use kurbo::{Point, Rect};

use crate::page::answer::panels::props::RouteListProps;
use crate::picture::answer_marks::AnswerMarks;
use crate::picture::typography::{bold_width, text_width};
use crate::picture::{Anchor, Ink, Outline, Scene, TextStyle};

const TYPE_SIZE: f64 = 15.0;
const ROW_HEIGHT: f64 = 23.0;
const MARGIN: f64 = 24.0;
const SWATCH_LENGTH: f64 = 28.0;
const SWATCH_WIDTH: f64 = 7.0;
/// The space between the swatch, the amount and the path.
const GAP: f64 = 10.0;

/// Adds a row for each strand that has a colour in the picture, and makes the `scene` larger to hold them.
pub fn add_route_key(scene: &mut Scene, list: &RouteListProps, marks: &AnswerMarks) {
    let listed = list.routes.iter().chain(&list.cycles);
    let rows: Vec<_> = listed.filter_map(|row| Some((row, marks.ink_of_strand(row.place)?))).collect();
    let widest_amount = rows.iter().map(|(row, _)| bold_width(&row.amount, TYPE_SIZE)).fold(0.0, f64::max);
    let left = scene.bounds.x0 + MARGIN;
    let end_of_amounts = left + SWATCH_LENGTH + GAP + widest_amount;
    let start_of_paths = end_of_amounts + GAP;
    let style = TextStyle::new(TYPE_SIZE, Ink::Text);
    for (row, ink) in &rows {
        let y = scene.bounds.y1 + ROW_HEIGHT / 2.0;
        let path = row.path.to_string();
        let swatch = Rect::new(left, y - SWATCH_WIDTH / 2.0, left + SWATCH_LENGTH, y + SWATCH_WIDTH / 2.0);
        scene.fill(Outline::round_ended(swatch), *ink);
        scene.text(Point::new(end_of_amounts, y), &row.amount, style.bold().anchored(Anchor::End));
        scene.text(Point::new(start_of_paths, y), &path, style.anchored(Anchor::Start));
        scene.bounds.x1 = scene.bounds.x1.max(start_of_paths + text_width(&path, TYPE_SIZE) + MARGIN);
        scene.bounds.y1 += ROW_HEIGHT;
    }
    if !rows.is_empty() {
        scene.bounds.y1 += MARGIN / 2.0;
    }
}

//! A task as a bar with its name in it.

use kurbo::Rect;

use super::shortening::fitted;
use super::time_axis::TimeAxis;
use crate::picture::typography::text_width;
use crate::picture::{Ink, Outline, Scene, Stroke, TextStyle};
use crate::timetable::Task;

/// Even a task of no length gets a bar this wide.
const LEAST_WIDTH: f64 = 3.0;
const CORNER_RADIUS: f64 = 5.0;
/// A name is narrower than its bar by at least this much.
const NAME_PADDING: f64 = 3.0;
const SMALLEST_TYPE: f64 = 11.0;
/// The sizes of type to try for a name, in order.
const TYPE_SIZES: [f64; 3] = [14.0, 12.0, SMALLEST_TYPE];
const LEAST_HEIGHT_FOR_TWO_LINES: f64 = 2.3 * SMALLEST_TYPE;
/// How far each of two lines is from the middle of the bar.
const LINE_OFFSET: f64 = 0.58 * SMALLEST_TYPE;

#[derive(Clone, Copy)]
pub enum BarLook {
    Plain,
    /// The task is part of the proof.
    InCut,
    /// One of the task's two nodes is active.
    Active,
}

/// Where the bar of a task lies, in a row whose middle is at `y`.
pub fn bar_rect(axis: &TimeAxis, task: &Task, y: f64, half_height: f64) -> Rect {
    let left = axis.x(task.start);
    let right = axis.x(task.end).max(left + LEAST_WIDTH);
    Rect::new(left, y - half_height, right, y + half_height)
}

pub fn draw_bar(scene: &mut Scene, rect: Rect, name: &str, look: BarLook) {
    let (fill, rim) = match look {
        BarLook::Plain => (Ink::Halo, Stroke::solid(Ink::Accent, 1.0)),
        BarLook::InCut => (Ink::CutWash, Stroke::solid(Ink::Cut, 3.0)),
        BarLook::Active => (Ink::ActiveWash, Stroke::solid(Ink::Active, 2.0)),
    };
    let corner = (rect.width() / 2.0).min(CORNER_RADIUS);
    scene.figure(Outline::Box { rect, corner }, Some(fill), Some(rim));
    write_name(scene, name, rect);
}

/// Writes a name in the first way that fits: whole, on two lines, as the number that it ends in, or cut short.
fn write_name(scene: &mut Scene, name: &str, bar: Rect) {
    let width = bar.width() - NAME_PADDING;
    let fits = |text: &str, size: f64| text_width(text, size) <= width && size <= bar.height();
    if let Some(size) = TYPE_SIZES.into_iter().find(|&size| fits(name, size)) {
        scene.text(bar.center(), name, TextStyle::new(size, Ink::Text));
        return;
    }
    if bar.height() < SMALLEST_TYPE {
        return;
    }

    let style = TextStyle::new(SMALLEST_TYPE, Ink::Text);
    let number = final_number(name).filter(|number| fits(number, SMALLEST_TYPE));
    if bar.height() >= LEAST_HEIGHT_FOR_TWO_LINES
        && let Some((upper, lower)) = split_evenly(name)
        && (number.is_none() || fits(upper, SMALLEST_TYPE))
    {
        scene.text(bar.center() + (0.0, -LINE_OFFSET), &fitted(upper, width, SMALLEST_TYPE), style);
        scene.text(bar.center() + (0.0, LINE_OFFSET), &fitted(lower, width, SMALLEST_TYPE), style);
    } else if let Some(number) = number {
        scene.text(bar.center(), number, style);
    } else {
        scene.text(bar.center(), &fitted(name, width, SMALLEST_TYPE), style);
    }
}

/// Splits a name at the space that is nearest to its middle.
fn split_evenly(name: &str) -> Option<(&str, &str)> {
    let splits = name.match_indices(' ').map(|(at, _)| (&name[..at], &name[at + 1..]));
    splits.min_by_key(|(upper, lower)| upper.len().max(lower.len()))
}

/// The last word of a name, if it has a digit in it.
fn final_number(name: &str) -> Option<&str> {
    name.rsplit([' ', '_', '-']).next().filter(|word| word.contains(|letter: char| letter.is_ascii_digit()))
}

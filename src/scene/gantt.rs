//! Who does what, as a Gantt chart.

use kurbo::{Point, Rect, Size};

use super::{Anchor, Ink, Outline, Scene, Stroke, TextStyle, fitted};
use crate::schedule::{Assignment, DAY, HOUR, MINUTE, Notation, Schedule, Time, UNIT};

const GUTTER: f64 = 78.0;
const AXIS: f64 = 26.0;
const TALLEST_ROW: f64 = 44.0;

/// The height at which a chart of so many `workers` reads well.
pub fn height(workers: usize) -> f64 {
    AXIS + 4.0 + workers as f64 * if workers > 12 { 22.0 } else { TALLEST_ROW }
}

/// There is room for `rows` workers, so that the bars keep their size as the number falls.
pub fn scene(schedule: &Schedule, assignment: &Assignment, rows: usize, size: Size) -> Scene {
    let mut scene = Scene::of_size(size);
    let first = schedule.tasks.iter().map(|task| task.start).min().unwrap_or(0);
    let span = (schedule.tasks.iter().map(|task| task.end).max().unwrap_or(0) - first).max(UNIT / 1000);
    let width = size.width - GUTTER - 26.0;
    let x = |time: Time| GUTTER + (time - first) as f64 / span as f64 * width;
    let row = ((size.height - AXIS - 4.0) / rows.max(1) as f64).min(TALLEST_ROW);

    let step = tick_step(schedule.notation, span / (width / 70.0).max(1.0) as Time);
    for time in
        (first.div_euclid(step)..=(first + span).div_euclid(step)).map(|tick| tick * step).filter(|&time| time >= first)
    {
        let at = x(time).round() + 0.5;
        scene.line(
            Point::new(at, AXIS - 4.0),
            Point::new(at, AXIS + row * assignment.len() as f64),
            Stroke::solid(Ink::Faint, 1.0),
        );
        let text = match schedule.dates.iter().find(|&&(midnight, _)| midnight == time) {
            Some((_, date)) => fitted(date, 76.0, 12.0),
            None => schedule.notation.show(if schedule.dates.is_empty() { time } else { time % DAY }),
        };
        scene.text(Point::new(at, AXIS / 2.0 - 1.0), &text, TextStyle::new(12.0, Ink::Muted));
    }
    let text_size = (0.62 * row).min(14.0);
    for (worker, tasks) in assignment.iter().enumerate() {
        let y = AXIS + row * (worker as f64 + 0.5);
        let has_text = text_size >= 8.0;
        if has_text {
            scene.text(
                Point::new(GUTTER - 8.0, y),
                &format!("Worker {}", worker + 1),
                TextStyle::new(text_size.min(12.0), Ink::Muted).anchored(Anchor::End),
            );
        }
        for task in tasks.iter().map(|&task| &schedule.tasks[task]) {
            let rect = Rect::new(x(task.start), y - 0.38 * row, x(task.end).max(x(task.start) + 3.0), y + 0.38 * row);
            scene.figure(
                Outline::Box { rect, corner: (0.12 * row).min(rect.width() / 2.0) },
                Some(Ink::Halo),
                Some(Stroke::solid(Ink::Admissible, 1.0)),
            );
            if has_text {
                scene.text(
                    rect.center(),
                    &fitted(&task.name, rect.width() - 2.0, text_size),
                    TextStyle::new(text_size, Ink::Text),
                );
            }
        }
    }
    scene
}

/// The least round step that is at least `least`.
fn tick_step(notation: Notation, least: Time) -> Time {
    let clock = [MINUTE, 5 * MINUTE, 15 * MINUTE, 30 * MINUTE, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR];
    let unit = if notation == Notation::Clock { DAY } else { 1 };
    let decimal = (0..26).flat_map(|power| [1, 2, 5].map(|digit| digit * unit * 10_i128.pow(power)));
    clock
        .into_iter()
        .filter(|_| notation == Notation::Clock)
        .chain(decimal)
        .find(|&step| step >= least)
        .unwrap_or(least)
}

//! Who does what, as a Gantt chart.

use std::ops::Range;

use kurbo::{Point, Rect, Size};

use super::time_axis::{AXIS_HEIGHT, Period, TimeAxis, write_name};
use crate::picture::{Anchor, Ink, Outline, Scene, Stroke, TextStyle};
use crate::timetable::{Schedule, TasksByWorker, Time};

/// How many workers the chart shows at once.
pub const MOST_ROWS: usize = 30;
/// A window of this many tasks' length leaves a bar room for its name.
const TASKS_ACROSS: Time = 14;

/// The part of a roster that the chart shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Window {
    pub period: Period,
    pub first_worker: usize,
}

impl Window {
    /// All of the time if the names can then be read, and otherwise the time around the first marked task.
    pub fn opening(schedule: &Schedule, is_marked: &[bool]) -> Self {
        let mut lengths: Vec<Time> = schedule.tasks.iter().map(|task| task.end - task.start).collect();
        let usual = *lengths.select_nth_unstable(schedule.tasks.len() / 2).1;
        let (all, marked) = (Period::of(schedule), is_marked.iter().position(|&is_marked| is_marked).unwrap_or(0));
        let is_readable = usual == 0 || all.length <= usual * TASKS_ACROSS * 3 / 2;
        Self {
            period: if is_readable { all } else { all.part(schedule.tasks[marked].start, usual * TASKS_ACROSS) },
            first_worker: 0,
        }
    }

    /// Those that it shows, of so many.
    pub fn workers(self, workers: usize) -> Range<usize> {
        self.first_worker..workers.min(self.first_worker + MOST_ROWS)
    }
}

fn row_height(workers: usize) -> f64 {
    if workers > 12 { 36.0 } else { 44.0 }
}

/// The height of the chart for so many `workers`.
pub fn height(workers: usize) -> f64 {
    AXIS_HEIGHT + 4.0 + workers.min(MOST_ROWS) as f64 * row_height(workers)
}

/// Setup is a thick grey line after a task, and travel a dashed one after that.
pub fn scene(schedule: &Schedule, assignment: &TasksByWorker, is_marked: &[bool], window: Window, size: Size) -> Scene {
    let (mut scene, row, workers) =
        (Scene::of_size(size), row_height(assignment.len()), window.workers(assignment.len()));
    // A phone has no room for the word.
    let word = if size.width < 500.0 { "" } else { "Worker " };
    let left = 7.0 * format!("{word}{}", workers.end).len() as f64 + 16.0;
    let (axis, period) = (TimeAxis { period: window.period, left, right: size.width - 26.0 }, window.period);
    axis.draw(&mut scene, schedule, AXIS_HEIGHT + row * workers.len() as f64);
    for (place, worker) in workers.enumerate() {
        let (y, tasks) = (AXIS_HEIGHT + row * (place as f64 + 0.5), &assignment[worker]);
        scene.text(
            Point::new(left - 8.0, y),
            &format!("{word}{}", worker + 1),
            TextStyle::new(12.0, Ink::Muted).anchored(Anchor::End),
        );
        let first = tasks.partition_point(|&task| schedule.tasks[task].end < period.from).saturating_sub(1);
        let mut drawn_to = f64::MIN;
        for (turn, &index) in
            tasks.iter().enumerate().skip(first).take_while(|&(_, &task)| schedule.tasks[task].start <= period.until())
        {
            let task = &schedule.tasks[index];
            // Bars that fall on the same pixels are drawn once.
            if axis.x(task.end) < drawn_to + 1.0 && !is_marked[index] {
                continue;
            }
            drawn_to = axis.x(task.end);
            if let Some(&next) = tasks.get(turn + 1) {
                let ready = task.end + schedule.setup_between(index, next);
                let arrived =
                    ready + schedule.travel_between(task.destination, schedule.tasks[next].origin).unwrap_or(0);
                for (from, to, stroke) in [
                    (task.end, ready, Stroke::solid(Ink::Muted, 6.0)),
                    (ready, arrived, Stroke::dashed(Ink::Active, 2.5)),
                ] {
                    if axis.x(to) > axis.x(from) {
                        scene.line(Point::new(axis.x(from), y), Point::new(axis.x(to), y), stroke);
                    }
                }
            }
            if task.end >= period.from {
                let rect = Rect::new(
                    axis.x(task.start),
                    y - 0.4 * row,
                    axis.x(task.end).max(axis.x(task.start) + 3.0),
                    y + 0.4 * row,
                );
                let (fill, rim) = if is_marked[index] {
                    (Ink::CutWash, Stroke::solid(Ink::Cut, 3.0))
                } else {
                    (Ink::Halo, Stroke::solid(Ink::Admissible, 1.0))
                };
                scene.figure(Outline::Box { rect, corner: (rect.width() / 2.0).min(5.0) }, Some(fill), Some(rim));
                write_name(&mut scene, &task.name, rect);
            }
        }
    }
    scene
}

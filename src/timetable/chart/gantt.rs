//! Who does what, as a Gantt chart with a row for each worker.

use std::ops::Range;

use kurbo::{Point, Size};

use super::bar::{BarLook, bar_rect, draw_bar};
use super::period::Period;
use super::time_axis::{AXIS_HEIGHT, AXIS_MARGIN, TimeAxis};
use crate::picture::{Anchor, Ink, Scene, Stroke, TextStyle};
use crate::timetable::{Schedule, TasksByWorker, Time};

/// How many workers the chart shows at once.
pub const MOST_ROWS: usize = 30;
/// When the chart is as wide as this many tasks, a bar has room for its name.
const TASKS_ACROSS: Time = 14;
/// With more workers than this, the rows are lower.
const MOST_TALL_ROWS: usize = 12;
/// On a narrower canvas, such as a phone's, a row is labelled with its number alone.
const LEAST_WIDTH_FOR_WORD: f64 = 500.0;
const LABEL_SIZE: f64 = 12.0;
const LABEL_LETTER_WIDTH: f64 = 7.0;
/// The room on each side of a row's label.
const LABEL_MARGIN: f64 = 8.0;
const BOTTOM_MARGIN: f64 = 4.0;

/// The part of a roster that the chart shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct GanttWindow {
    pub period: Period,
    pub first_worker: usize,
}

impl GanttWindow {
    /// What is shown at first: all the time if the names can then be read, or else that around the first marked task.
    pub fn opening(schedule: &Schedule, is_marked: &[bool]) -> Self {
        let whole = Period::of(schedule);
        let usual_length = median_length(schedule);
        // It is worth squeezing in half as many tasks again to show everything.
        let is_whole_readable = usual_length == 0 || whole.length <= usual_length * TASKS_ACROSS * 3 / 2;
        if is_whole_readable {
            return Self { period: whole, first_worker: 0 };
        }
        let first_marked = is_marked.iter().position(|&is_marked| is_marked).unwrap_or(0);
        let period = whole.part(schedule.tasks[first_marked].start, usual_length * TASKS_ACROSS);
        Self { period, first_worker: 0 }
    }

    /// The workers that it shows, if there are `worker_count` in all.
    pub fn workers(self, worker_count: usize) -> Range<usize> {
        self.first_worker..worker_count.min(self.first_worker + MOST_ROWS)
    }
}

fn median_length(schedule: &Schedule) -> Time {
    let mut lengths: Vec<Time> = schedule.tasks.iter().map(|task| task.end - task.start).collect();
    let (_, median, _) = lengths.select_nth_unstable(schedule.tasks.len() / 2);
    *median
}

fn row_height(worker_count: usize) -> f64 {
    if worker_count > MOST_TALL_ROWS { 36.0 } else { 44.0 }
}

/// The height of the chart, if there are `worker_count` workers in all.
pub fn height(worker_count: usize) -> f64 {
    AXIS_HEIGHT + BOTTOM_MARGIN + worker_count.min(MOST_ROWS) as f64 * row_height(worker_count)
}

/// The chart. `is_marked` says for each task whether the proof points it out.
pub fn scene(
    schedule: &Schedule,
    assignment: &TasksByWorker,
    is_marked: &[bool],
    window: GanttWindow,
    size: Size,
) -> Scene {
    let workers = window.workers(assignment.len());
    let row_height = row_height(assignment.len());
    let word = if size.width < LEAST_WIDTH_FOR_WORD { "" } else { "Worker " };
    let longest_label = format!("{word}{}", workers.end);
    let left = LABEL_LETTER_WIDTH * longest_label.len() as f64 + 2.0 * LABEL_MARGIN;
    let axis = TimeAxis { period: window.period, left, right: size.width - AXIS_MARGIN };

    let mut scene = Scene::of_size(size);
    axis.draw(&mut scene, schedule, AXIS_HEIGHT + row_height * workers.len() as f64);
    let label_style = TextStyle::new(LABEL_SIZE, Ink::Muted).anchored(Anchor::End);
    for (position, worker) in workers.enumerate() {
        let y = AXIS_HEIGHT + row_height * (position as f64 + 0.5);
        scene.text(Point::new(left - LABEL_MARGIN, y), &format!("{word}{}", worker + 1), label_style);
        let row = GanttRow { schedule, is_marked, axis, y, height: row_height };
        row.draw_tasks(&mut scene, &assignment[worker]);
    }
    scene
}

/// The row of one worker.
struct GanttRow<'a> {
    schedule: &'a Schedule,
    is_marked: &'a [bool],
    axis: TimeAxis,
    /// The middle of the row.
    y: f64,
    height: f64,
}

impl GanttRow<'_> {
    fn draw_tasks(&self, scene: &mut Scene, tasks: &[usize]) {
        let period = self.axis.period;
        let ended_before = tasks.partition_point(|&task| self.schedule.tasks[task].end < period.from);
        // The setup and travel after the last of those may still reach into the period.
        let first = ended_before.saturating_sub(1);
        let mut drawn_to = f64::MIN;
        for (position, &index) in tasks.iter().enumerate().skip(first) {
            let task = &self.schedule.tasks[index];
            if task.start > period.until() {
                break;
            }
            // Of the bars that end on the same pixel, only the first and the marked ones are drawn.
            if self.axis.x(task.end) < drawn_to + 1.0 && !self.is_marked[index] {
                continue;
            }
            drawn_to = self.axis.x(task.end);
            if let Some(&next) = tasks.get(position + 1) {
                self.draw_setup_and_travel(scene, index, next);
            }
            if task.end >= period.from {
                let look = if self.is_marked[index] { BarLook::InCut } else { BarLook::Plain };
                draw_bar(scene, bar_rect(&self.axis, task, self.y, 0.4 * self.height), &task.name, look);
            }
        }
    }

    /// Setup is a thick grey line after a task, and travel is a dashed line after that.
    fn draw_setup_and_travel(&self, scene: &mut Scene, earlier: usize, later: usize) {
        let schedule = self.schedule;
        let task = &schedule.tasks[earlier];
        let ready = task.end + schedule.setup_between(earlier, later);
        let travel = schedule.travel_between(task.destination, schedule.tasks[later].origin).unwrap_or(0);
        self.draw_line(scene, task.end, ready, Stroke::solid(Ink::Muted, 6.0));
        self.draw_line(scene, ready, ready + travel, Stroke::dashed(Ink::Active, 2.5));
    }

    fn draw_line(&self, scene: &mut Scene, from: Time, until: Time, stroke: Stroke) {
        let left = self.axis.x(from);
        let right = self.axis.x(until);
        if right > left {
            scene.line(Point::new(left, self.y), Point::new(right, self.y), stroke);
        }
    }
}

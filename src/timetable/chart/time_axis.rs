//! What the charts of a schedule share: a stretch of time across the top, and names that fit their bars.

use kurbo::{Point, Rect};

use crate::picture::geometry::text_width;
use crate::picture::{Ink, Scene, Stroke, TextStyle, fitted};
use crate::timetable::{DAY, HOUR, MINUTE, Schedule, Time, TimeNotation, UNIT};

pub const AXIS_HEIGHT: f64 = 26.0;
/// A name is not set smaller than this.
const SMALLEST_TYPE: f64 = 11.0;

/// A stretch of time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Period {
    pub from: Time,
    pub length: Time,
}

impl Period {
    pub fn of(schedule: &Schedule) -> Self {
        let from = schedule.tasks.iter().map(|task| task.start).min().unwrap_or(0);
        Self { from, length: (schedule.tasks.iter().map(|task| task.end).max().unwrap_or(0) - from).max(UNIT / 1000) }
    }

    pub fn until(self) -> Time {
        self.from + self.length
    }

    pub fn middle(self) -> Time {
        self.from + self.length / 2
    }

    /// The part of this that has the given `length` and is nearest to being around `middle`.
    pub fn part(self, middle: Time, length: Time) -> Self {
        let length = length.clamp(UNIT / 1000, self.length);
        Self { from: (middle - length / 2).clamp(self.from, self.until() - length), length }
    }
}

/// A period, laid across a canvas between two margins.
#[derive(Clone, Copy)]
pub struct TimeAxis {
    pub period: Period,
    pub left: f64,
    pub right: f64,
}

impl TimeAxis {
    /// A time outside the period is put at its edge.
    pub fn x(&self, time: Time) -> f64 {
        self.left
            + ((time - self.period.from) as f64 / self.period.length as f64).clamp(0.0, 1.0) * (self.right - self.left)
    }

    /// The times, and a line from each down to `bottom`.
    pub fn draw(&self, scene: &mut Scene, schedule: &Schedule, bottom: f64) {
        let Period { from, length } = self.period;
        let has_dates = !schedule.dates.is_empty();
        let step = tick_step(
            schedule.notation,
            length / ((self.right - self.left) / if has_dates { 90.0 } else { 64.0 }).max(1.0) as Time,
        );
        for time in (from.div_euclid(step)..=(from + length).div_euclid(step))
            .map(|tick| tick * step)
            .filter(|&time| time >= from)
        {
            let at = self.x(time).round() + 0.5;
            scene.line(Point::new(at, AXIS_HEIGHT - 4.0), Point::new(at, bottom), Stroke::solid(Ink::Faint, 1.0));
            let text = match schedule.dates.iter().find(|&&(midnight, _)| midnight == time) {
                Some((_, date)) => fitted(date, 86.0, 12.0),
                None if has_dates && step >= DAY => String::new(),
                None => schedule.notation.show(if has_dates { time % DAY } else { time }),
            };
            scene.text(Point::new(at, AXIS_HEIGHT / 2.0 - 1.0), &text, TextStyle::new(12.0, Ink::Muted));
        }
    }
}

/// The least round step that is at least `least`.
fn tick_step(notation: TimeNotation, least: Time) -> Time {
    let clock = [MINUTE, 5 * MINUTE, 15 * MINUTE, 30 * MINUTE, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR];
    let unit = if notation == TimeNotation::Clock { DAY } else { 1 };
    let decimal = (0..26).flat_map(|power| [1, 2, 5].map(|digit| digit * unit * 10_i128.pow(power)));
    clock
        .into_iter()
        .filter(|_| notation == TimeNotation::Clock)
        .chain(decimal)
        .find(|&step| step >= least)
        .unwrap_or(least)
}

/// Writes a name in its bar: whole, on two lines, or else as the number that it ends in, or cut short.
pub fn write_name(scene: &mut Scene, name: &str, bar: Rect) {
    let (width, style) = (bar.width() - 3.0, |size| TextStyle::new(size, Ink::Text));
    let fits = |text: &str, size: f64| text_width(text, size) <= width && size <= bar.height();
    if let Some(size) = [14.0, 12.0, SMALLEST_TYPE].into_iter().find(|&size| fits(name, size)) {
        return scene.text(bar.center(), name, style(size));
    }
    let halves = name
        .match_indices(' ')
        .map(|(at, _)| [&name[..at], &name[at + 1..]])
        .min_by_key(|[one, other]| one.len().max(other.len()));
    let number = name
        .rsplit([' ', '_', '-'])
        .next()
        .filter(|last| last.contains(|letter: char| letter.is_ascii_digit()) && fits(last, SMALLEST_TYPE));
    match halves.filter(|_| bar.height() >= 2.3 * SMALLEST_TYPE) {
        Some(halves) if number.is_none() || fits(halves[0], SMALLEST_TYPE) => {
            for (half, side) in halves.into_iter().zip([-0.58, 0.58]) {
                scene.text(
                    bar.center() + (0.0, side * SMALLEST_TYPE),
                    &fitted(half, width, SMALLEST_TYPE),
                    style(SMALLEST_TYPE),
                );
            }
        }
        _ if bar.height() < SMALLEST_TYPE => {}
        _ => scene.text(
            bar.center(),
            &number.map_or_else(|| fitted(name, width, SMALLEST_TYPE), str::to_owned),
            style(SMALLEST_TYPE),
        ),
    }
}

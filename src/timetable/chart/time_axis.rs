//! The axis of time across the top of a chart.

use kurbo::Point;

use super::period::Period;
use super::shortening::fitted;
use crate::picture::{Ink, Scene, Stroke, TextStyle};
use crate::timetable::{DAY, HOUR, MINUTE, Schedule, Time, TimeNotation};

pub const AXIS_HEIGHT: f64 = 26.0;
/// The room beside the axis, into which its first or last label can reach.
pub const AXIS_MARGIN: f64 = 26.0;

const LABEL_SIZE: f64 = 12.0;
/// The least distance between two ticks, without dates and with them.
const TICK_SPACING: f64 = 64.0;
const TICK_SPACING_WITH_DATES: f64 = 90.0;
const WIDEST_DATE: f64 = 86.0;

/// The steps between ticks that are round on a clock.
const CLOCK_STEPS: [Time; 9] =
    [MINUTE, 5 * MINUTE, 15 * MINUTE, 30 * MINUTE, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR];
/// Steps are sought below this power of ten, which keeps them within the range of [`Time`].
const POWERS_OF_TEN: u32 = 26;

/// A period, laid across a canvas from `left` to `right`.
#[derive(Clone, Copy)]
pub struct TimeAxis {
    pub period: Period,
    pub left: f64,
    pub right: f64,
}

impl TimeAxis {
    /// Where a time is on the canvas. A time outside the period is put at its edge.
    pub fn x(&self, time: Time) -> f64 {
        let share = (time - self.period.from) as f64 / self.period.length as f64;
        self.left + share.clamp(0.0, 1.0) * (self.right - self.left)
    }

    /// Writes the round times, and draws a line from each down to `bottom`.
    pub fn draw(&self, scene: &mut Scene, schedule: &Schedule, bottom: f64) {
        let period = self.period;
        let spacing = if schedule.dates.is_empty() { TICK_SPACING } else { TICK_SPACING_WITH_DATES };
        let most_ticks = ((self.right - self.left) / spacing).max(1.0) as Time;
        let step = round_step(schedule.notation, period.length / most_ticks);
        for tick in period.from.div_euclid(step)..=period.until().div_euclid(step) {
            let time = tick * step;
            if time < period.from {
                continue;
            }
            // A thin line is sharp only in the middle of a pixel.
            let x = self.x(time).round() + 0.5;
            scene.line(Point::new(x, AXIS_HEIGHT - 4.0), Point::new(x, bottom), Stroke::solid(Ink::Faint, 1.0));
            let label = tick_label(schedule, time, step);
            scene.text(Point::new(x, AXIS_HEIGHT / 2.0 - 1.0), &label, TextStyle::new(LABEL_SIZE, Ink::Muted));
        }
    }
}

/// The date if the tick is at the beginning of one, and otherwise the time. Days without tasks have no date to show.
fn tick_label(schedule: &Schedule, time: Time, step: Time) -> String {
    if schedule.dates.is_empty() {
        return schedule.notation.show(time);
    }
    if let Some(date) = schedule.dates.iter().find(|date| date.midnight == time) {
        return fitted(&date.text, WIDEST_DATE, LABEL_SIZE);
    }
    if step >= DAY { String::new() } else { schedule.notation.show(time % DAY) }
}

/// The smallest round step that is at least `least`.
fn round_step(notation: TimeNotation, least: Time) -> Time {
    match notation {
        TimeNotation::Number => decimal_step(1, least),
        TimeNotation::Clock => {
            CLOCK_STEPS.into_iter().find(|&step| step >= least).unwrap_or_else(|| decimal_step(DAY, least))
        }
    }
}

/// The first of 1, 2, 5, 10, 20, 50, … times `unit` that is at least `least`.
fn decimal_step(unit: Time, least: Time) -> Time {
    for power in 0..POWERS_OF_TEN {
        for digit in [1, 2, 5] {
            let step = digit * unit * 10_i128.pow(power);
            if step >= least {
                return step;
            }
        }
    }
    least
}

//! The stretch of time that a chart shows.

use crate::timetable::{Schedule, Time, UNIT};

/// No period is shorter than this, so that a chart can always divide by its length.
const SHORTEST: Time = UNIT / 1000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Period {
    pub from: Time,
    pub length: Time,
}

impl Period {
    /// The period from the first start to the last end.
    pub fn of(schedule: &Schedule) -> Self {
        let from = schedule.tasks.iter().map(|task| task.start).min().unwrap_or(0);
        let until = schedule.tasks.iter().map(|task| task.end).max().unwrap_or(0);
        Self { from, length: (until - from).max(SHORTEST) }
    }

    pub fn until(self) -> Time {
        self.from + self.length
    }

    pub fn middle(self) -> Time {
        self.from + self.length / 2
    }

    /// A part of this period with the given `length`. It is centred on `middle` as nearly as it can be.
    pub fn part(self, middle: Time, length: Time) -> Self {
        let length = length.clamp(SHORTEST, self.length);
        Self { from: (middle - length / 2).clamp(self.from, self.until() - length), length }
    }
}

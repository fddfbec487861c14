//! Times of tasks: plain numbers, or clock times that may run past midnight.

use crate::network::Amount;

/// A moment or a duration, in millionths of the table's unit, which is a second for clock times.
pub type Time = i128;

pub const UNIT: Time = 1_000_000;
pub const MINUTE: Time = 60 * UNIT;
pub const HOUR: Time = 60 * MINUTE;
pub const DAY: Time = 24 * HOUR;

/// How a table writes its times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeNotation {
    Number,
    Clock,
}

impl TimeNotation {
    pub fn show(self, time: Time) -> String {
        let seconds = (time / UNIT) as i64;
        match self {
            Self::Number => Amount::from_millionths(time).map(|number| number.to_string()).unwrap_or_default(),
            Self::Clock if seconds % 60 == 0 => format!("{:02}:{:02}", seconds / 3600, seconds / 60 % 60),
            Self::Clock => format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60),
        }
    }
}

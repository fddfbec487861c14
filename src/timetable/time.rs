//! The unit in which times are counted, and how they are shown: as plain numbers, or as clock times.

use crate::network::Amount;

/// A point in time or a duration, in millionths of the table's unit. For clock times that unit is a second.
pub type Time = i128;

/// One of the table's units: the number 1, or one second.
pub const UNIT: Time = 1_000_000;
pub const MINUTE: Time = 60 * UNIT;
pub const HOUR: Time = 60 * MINUTE;
pub const DAY: Time = 24 * HOUR;

/// How a table writes its times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeNotation {
    /// As in `7.5`.
    Number,
    /// As in `07:30`. The hours may run past midnight, as in `25:10`.
    Clock,
}

impl TimeNotation {
    pub fn show(self, time: Time) -> String {
        match self {
            Self::Number => Amount::from_millionths(time).map(|number| number.to_string()).unwrap_or_default(),
            Self::Clock => show_clock_time(time),
        }
    }
}

fn show_clock_time(time: Time) -> String {
    let all_seconds = (time / UNIT) as i64;
    let hours = all_seconds / 3600;
    let minutes = all_seconds / 60 % 60;
    match all_seconds % 60 {
        0 => format!("{hours:02}:{minutes:02}"),
        seconds => format!("{hours:02}:{minutes:02}:{seconds:02}"),
    }
}

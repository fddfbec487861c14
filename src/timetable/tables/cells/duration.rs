//! A length of time as people write it: `90`, `1:30`, `1.5 hours`, `1h 30min`, `2 days` or `PT90M`.

use jiff::SignedDuration;

use super::clock::ClockTime;
use super::moment::refuse_blank_or_bad_number;
use crate::error::{Result, refuse};
use crate::formats::table::is_number;
use crate::network::Amount;
use crate::timetable::{DAY, MINUTE, Time, TimeNotation, UNIT};
use crate::words::quoted;

/// Reads a duration for tasks whose times are in `notation`. With clock times, a plain number counts `unit`s, or
/// minutes if there is no `unit`.
pub fn read_duration(text: &str, notation: TimeNotation, unit: Option<Time>) -> Result<Time> {
    let time = if let Ok(number) = text.parse::<Amount>() {
        match notation {
            TimeNotation::Number => number.millionths(),
            TimeNotation::Clock => in_units(number, unit.unwrap_or(MINUTE)),
        }
    } else if let Some(time) = with_own_unit(text) {
        if notation == TimeNotation::Number {
            refuse!(Invalid, "{} is a clock time or has a unit, but the tasks' times are plain numbers", quoted(text));
        }
        time
    } else {
        refuse_blank_or_bad_number(text)?;
        refuse!(Malformed, "{} is not a length of time; write a number, or such as 1:30 or 90 min", quoted(text));
    };
    if time < 0 {
        refuse!(Invalid, "the time {text} is negative");
    }
    Ok(time)
}

pub fn is_duration(cell: &str) -> bool {
    is_number(cell) || read_duration(cell, TimeNotation::Clock, None).is_ok()
}

fn in_units(number: Amount, unit: Time) -> Time {
    number.millionths() * (unit / UNIT)
}

/// Reads a duration that names its unit, or is written like a clock time.
fn with_own_unit(text: &str) -> Option<Time> {
    if let Ok(duration) = text.to_lowercase().parse::<SignedDuration>() {
        return Some(duration.as_micros());
    }
    if let Some(number) = text.strip_suffix("days").or(text.strip_suffix("day"))
        && let Ok(days) = number.trim().parse()
    {
        return Some(in_units(days, DAY));
    }
    let clock = ClockTime::of(text)?;
    if clock.is_twelve_hour { None } else { Some(clock.time) }
}

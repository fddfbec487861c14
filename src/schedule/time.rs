//! Times of tasks: plain numbers, or clock times that may run past midnight.

use crate::error::{Result, refuse};
use crate::network::Amount;
use crate::words::quoted;

/// A moment or a duration, in millionths of the table's unit, which is a second for clock times.
pub type Time = i128;

pub const UNIT: Time = 1_000_000;
pub const MINUTE: Time = 60 * UNIT;
pub const HOUR: Time = 60 * MINUTE;
pub const DAY: Time = 24 * HOUR;

/// How a table writes its times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Number,
    Clock,
}

impl Notation {
    /// Reads `7.5`, `9:30`, `25:10:00` or `2 pm`, and says which notation that was.
    pub fn read(text: &str) -> Result<(Self, Time)> {
        match (clock_time(text), text.parse::<Amount>()) {
            (Some(time), _) => Ok((Self::Clock, time)),
            (_, Ok(number)) => Ok((Self::Number, number.millionths())),
            _ if text.is_empty() => refuse!(Malformed, "the time is missing"),
            (_, Err(error)) if text.chars().all(|letter| letter.is_ascii_digit() || letter == '.') => Err(error),
            _ => refuse!(
                Malformed,
                "{} is not a time; write a number, or a clock time such as 9:30 or 25:10",
                quoted(text)
            ),
        }
    }

    /// Reads a setup time for tasks in this notation. Beside clock times, a plain number counts minutes.
    pub fn read_duration(self, text: &str) -> Result<Time> {
        let mut units = ["minutes", "mins", "min"].into_iter().filter(|_| self == Self::Clock);
        let number = units.find_map(|unit| text.strip_suffix(unit)).map_or(text, str::trim_end);
        match (self, Self::read(number)?) {
            (_, (_, time)) if time < 0 => refuse!(Invalid, "the setup time {text} is negative"),
            (Self::Clock, (Self::Number, minutes)) => Ok(minutes * 60),
            (Self::Number, (Self::Clock, _)) => {
                refuse!(Invalid, "the setup time {text} is a clock time, but the tasks' times are plain numbers")
            }
            (_, (_, time)) => Ok(time),
        }
    }

    pub fn show(self, time: Time) -> String {
        let seconds = (time / UNIT) as i64;
        match self {
            Self::Number => Amount::from_millionths(time).map(|number| number.to_string()).unwrap_or_default(),
            Self::Clock if seconds % 60 == 0 => format!("{:02}:{:02}", seconds / 3600, seconds / 60 % 60),
            Self::Clock => format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60),
        }
    }
}

fn clock_time(text: &str) -> Option<Time> {
    let text = text.to_ascii_lowercase().replace("a.m.", "am").replace("p.m.", "pm");
    let half = [("am", 0), ("pm", 12)].into_iter().find_map(|(word, hours)| Some((text.strip_suffix(word)?, hours)));
    let digits = half.map_or(text.as_str(), |(digits, _)| digits.trim_end());
    let parts: Vec<u16> = digits.split(':').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let (hours, minutes, seconds) = match parts[..] {
        [hours] if half.is_some() => (hours, 0, 0),
        [hours, minutes @ 0..60] => (hours, minutes, 0),
        [hours, minutes @ 0..60, seconds @ 0..60] => (hours, minutes, seconds),
        _ => return None,
    };
    let hours = match half {
        Some((_, offset)) => (1..=12).contains(&hours).then_some(hours % 12 + offset)?,
        None => hours,
    };
    Some(Time::from(hours) * HOUR + Time::from(minutes) * MINUTE + Time::from(seconds) * UNIT)
}

//! A time of day as people write it: `9:30`, `25:10:00`, `09:30:00.000`, `9h30`, `2 pm`, `2.30 p.m.` or `noon`.

use crate::network::Amount;
use crate::timetable::{HOUR, MINUTE, Time, UNIT};

/// A [`Time`] has this many decimal places. Further digits of a fraction of a second are dropped.
const DECIMAL_PLACES: usize = 6;

pub struct ClockTime {
    /// The time since midnight.
    pub time: Time,
    /// Whether it is written with am, pm, noon or midnight.
    pub is_twelve_hour: bool,
}

/// What follows the last digit.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ClockSuffix {
    Nothing,
    Am,
    Pm,
    Noon,
    Midnight,
    /// A word such as `h`, which only says that this is a time.
    Hours,
}

const SUFFIXES: [(&str, ClockSuffix); 10] = [
    ("", ClockSuffix::Nothing),
    ("am", ClockSuffix::Am),
    ("a", ClockSuffix::Am),
    ("pm", ClockSuffix::Pm),
    ("p", ClockSuffix::Pm),
    ("noon", ClockSuffix::Noon),
    ("midnight", ClockSuffix::Midnight),
    ("h", ClockSuffix::Hours),
    ("uhr", ClockSuffix::Hours),
    ("hrs", ClockSuffix::Hours),
];

impl ClockSuffix {
    /// Letter case, points and spaces make no difference.
    fn of(text: &str) -> Option<Self> {
        let letters = text.chars().filter(|&letter| letter != '.' && !letter.is_whitespace());
        let letters = letters.map(|letter| letter.to_ascii_lowercase());
        let &(_, suffix) = SUFFIXES.iter().find(|(word, _)| letters.clone().eq(word.chars()))?;
        Some(suffix)
    }
}

impl ClockTime {
    pub fn of(text: &str) -> Option<Self> {
        let digits = text.trim_end_matches(|letter: char| !letter.is_ascii_digit());
        let suffix = ClockSuffix::of(&text[digits.len()..])?;
        let time = match suffix {
            ClockSuffix::Nothing => read_digits(digits, false)?,
            ClockSuffix::Hours => read_digits(digits, true)?,
            ClockSuffix::Am => within_half_day(read_digits(digits, true)?)?,
            ClockSuffix::Pm => within_half_day(read_digits(digits, true)?)? + 12 * HOUR,
            ClockSuffix::Noon if matches!(digits, "" | "12") => 12 * HOUR,
            ClockSuffix::Midnight if matches!(digits, "" | "12") => 0,
            ClockSuffix::Noon | ClockSuffix::Midnight => return None,
        };
        Some(Self { time, is_twelve_hour: !matches!(suffix, ClockSuffix::Nothing | ClockSuffix::Hours) })
    }
}

/// The time since noon or midnight for a time on the 12-hour clock, whose hours go from 1 to 12.
fn within_half_day(time: Time) -> Option<Time> {
    if (HOUR..13 * HOUR).contains(&time) { Some(time % (12 * HOUR)) } else { None }
}

/// Reads the hours, minutes and seconds.
///
/// A suffix shows that this is a time. The minutes may then be left out, and a point may stand for the colon. In return
/// the number of digits must be the usual one, so that `1.5 h` is not taken for five past one.
fn read_digits(digits: &str, has_suffix: bool) -> Option<Time> {
    let (whole, fraction) = split_off_fraction(digits)?;
    let is_separator = |letter| matches!(letter, ':' | '：' | 'h') || (has_suffix && letter == '.');
    let mut fields = whole.split(is_separator);
    let hours = read_field(fields.next()?, 1, has_suffix)?;
    let minutes = match fields.next() {
        Some(field) => read_field(field, 2, has_suffix)?,
        None if has_suffix => 0,
        None => return None,
    };
    let seconds = match fields.next() {
        Some(field) => read_field(field, 2, has_suffix)?,
        None => 0,
    };
    if minutes >= 60 || seconds >= 60 || fields.next().is_some() {
        return None;
    }
    Some(hours * HOUR + minutes * MINUTE + seconds * UNIT + fraction)
}

fn read_field(field: &str, least_digits: usize, has_suffix: bool) -> Option<Time> {
    if field.starts_with('+') || (has_suffix && !(least_digits..=2).contains(&field.len())) {
        return None;
    }
    field.parse::<u16>().ok().map(Time::from)
}

/// Splits `09:30:00.250` into its whole seconds and the fraction of a second.
fn split_off_fraction(digits: &str) -> Option<(&str, Time)> {
    if let Some((whole, decimals)) = digits.split_once('.')
        && whole.matches(':').count() == 2
    {
        let decimals = decimals.get(..DECIMAL_PLACES).unwrap_or(decimals);
        let fraction: Amount = format!("0.{decimals}").parse().ok()?;
        return Some((whole, fraction.millionths()));
    }
    Some((digits, 0))
}

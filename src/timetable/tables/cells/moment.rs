//! A start or an end as one cell gives it: a number, a clock time, a date, or a date with a time.

use super::clock::ClockTime;
use super::date::{is_date, is_surely_date};
use crate::error::{Result, refuse};
use crate::network::Amount;
use crate::timetable::Time;
use crate::words::quoted;

/// No clock is more minutes than this ahead of UTC or behind it.
const LARGEST_OFFSET: i16 = 14 * 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moment<'a> {
    /// The date as it was typed. It is blank if there is none.
    pub date: &'a str,
    pub form: MomentForm,
    /// The number, or the time since midnight.
    pub time: Time,
    /// By how many minutes its clock is ahead of UTC, if it says.
    pub offset: Option<i16>,
}

/// How the time of a [`Moment`] is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MomentForm {
    /// A plain number. The rest of the table may yet show that it is a clock time, such as 0930 or 9.30.
    Number,
    /// A time on the 24-hour clock.
    Clock,
    /// A time with am or pm, or noon or midnight.
    TwelveHourClock,
    /// A date with no time.
    DateAlone,
}

impl<'a> Moment<'a> {
    /// Reads `7.5`, `9:30`, `2 pm`, `3/14/26 7:30 AM`, `2026-03-14T07:30:00+01:00` or a date alone.
    pub fn of(cell: &'a str) -> Option<Self> {
        if let Some(moment) = Self::of_clock_time(cell) {
            return Some(moment);
        }
        if !cell.contains(|letter: char| letter.is_ascii_digit()) {
            return None;
        }
        if let Ok(number) = cell.parse::<Amount>() {
            return Some(Self { date: "", form: MomentForm::Number, time: number.millionths(), offset: None });
        }
        let with_time = match split_off_offset(cell) {
            Some((rest, offset)) => {
                let moment = Self::of_date_and_time(rest).or_else(|| Self::of_clock_time(rest));
                moment.map(|moment| Self { offset: Some(offset), ..moment })
            }
            None => Self::of_date_and_time(cell),
        };
        if with_time.is_none() && is_surely_date(cell) {
            return Some(Self { date: cell, form: MomentForm::DateAlone, time: 0, offset: None });
        }
        with_time
    }

    /// Like [`Self::of`], but it says what is wrong with a cell that is no moment.
    pub fn read(cell: &'a str) -> Result<Self> {
        if let Some(moment) = Self::of(cell) {
            return Ok(moment);
        }
        refuse_blank_or_bad_number(cell)?;
        refuse!(Malformed, "{} is not a time; write a number, or a clock time such as 9:30 or 25:10", quoted(cell))
    }

    fn of_clock_time(text: &str) -> Option<Self> {
        let clock = ClockTime::of(text)?;
        let form = if clock.is_twelve_hour { MomentForm::TwelveHourClock } else { MomentForm::Clock };
        Some(Self { date: "", form, time: clock.time, offset: None })
    }

    fn of_date_and_time(text: &'a str) -> Option<Self> {
        for (at, _) in text.match_indices([' ', 'T']) {
            let Some(moment) = Self::of_clock_time(&text[at + 1..]) else { continue };
            let date = text[..at].trim_end_matches([' ', ',']).trim_end_matches(" at");
            if is_date(date) {
                return Some(Self { date, ..moment });
            }
        }
        None
    }
}

/// For a cell that is no time, gives the more precise error if it is blank, or if it is meant as a plain number.
pub(super) fn refuse_blank_or_bad_number(cell: &str) -> Result<()> {
    if cell.is_empty() {
        refuse!(Malformed, "the time is missing");
    }
    if cell.chars().all(|letter| letter.is_ascii_digit() || letter == '.') {
        cell.parse::<Amount>()?;
    }
    Ok(())
}

/// Splits off a final `Z`, `UTC`, `+01:00` or `-0500`, and gives that offset in minutes.
fn split_off_offset(cell: &str) -> Option<(&str, i16)> {
    for zone in ["Z", "UTC", "GMT"] {
        if let Some(rest) = cell.strip_suffix(zone) {
            return Some((rest.trim_end(), 0));
        }
    }
    let at = cell.rfind(['+', '-'])?;
    let rest = cell[..at].trim_end();
    let is_behind = cell[at..].starts_with('-');
    // A minus may also stand between the two ends of a range, so it counts only after a time in the ISO form.
    let is_iso = rest.matches('-').count() == 2 && (rest.contains('T') || rest.matches(':').count() == 2);
    if !rest.contains(':') || (is_behind && !is_iso) {
        return None;
    }
    let minutes = read_offset(&cell[at + 1..])?;
    Some((rest, if is_behind { -minutes } else { minutes }))
}

/// Reads `01`, `0100` or `01:00` as a number of minutes.
fn read_offset(text: &str) -> Option<i16> {
    let digits = text.replacen(':', "", 1);
    let number: i16 = digits.parse().ok()?;
    let minutes = match digits.len() {
        2 => number * 60,
        4 if number % 100 < 60 => number / 100 * 60 + number % 100,
        _ => return None,
    };
    if minutes <= LARGEST_OFFSET { Some(minutes) } else { None }
}

/// Splits off the `+1` or `(+1)` that timetables of flights put after a time, and gives that number of days.
pub fn split_off_days_later(cell: &str) -> (&str, u8) {
    match cell.trim_end_matches(')').as_bytes() {
        [time @ .., b'+', digit @ b'1'..=b'9'] if time.len() >= 3 => {
            (cell[..time.len()].trim_end_matches([' ', '(']), digit - b'0')
        }
        _ => (cell, 0),
    }
}

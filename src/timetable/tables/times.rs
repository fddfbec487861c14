//! Times and durations as people write them.

use jiff::SignedDuration;

use super::dates;
use crate::error::{Result, refuse};
use crate::network::Amount;
use crate::timetable::{DAY, HOUR, MINUTE, Time, TimeNotation, UNIT};
use crate::words::quoted;

/// What one cell says of a start or an end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moment<'a> {
    /// As typed; blank if there is none.
    pub date: &'a str,
    pub form: Form,
    pub time: Time,
    /// By how many minutes its clock is ahead of UTC, if it says.
    pub offset: Option<i16>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// It may yet turn out to be a clock time, such as 0930 or 9.30.
    Number,
    Clock,
    /// With am or pm.
    HalfDay,
    /// A date with no time.
    Midnight,
}

impl<'a> Moment<'a> {
    /// Reads `7.5`, `9:30`, `2 pm`, `3/14/26 7:30 AM`, `2026-03-14T07:30:00+01:00` or a date alone.
    pub fn of(cell: &'a str) -> Option<Self> {
        let plain = |form, time| Self { date: "", form, time, offset: None };
        if let Some((form, time)) = clock(cell) {
            return Some(plain(form, time));
        }
        cell.find(|letter: char| letter.is_ascii_digit())?;
        if let Ok(number) = cell.parse::<Amount>() {
            return Some(plain(Form::Number, number.millionths()));
        }
        let (rest, offset) = without_offset(cell);
        let dated = rest.match_indices([' ', 'T']).find_map(|(at, _)| {
            let (date, (form, time)) =
                (rest[..at].trim_end_matches([' ', ',']).trim_end_matches(" at"), clock(&rest[at + 1..])?);
            dates::is_date(date).then_some(Self { date, form, time, offset })
        });
        let undated =
            || clock(rest).filter(|_| offset.is_some()).map(|(form, time)| Self { offset, ..plain(form, time) });
        dated
            .or_else(undated)
            .or_else(|| dates::is_whole_date(cell).then_some(Self { date: cell, ..plain(Form::Midnight, 0) }))
    }

    pub fn read(cell: &'a str) -> Result<Self> {
        if let Some(moment) = Self::of(cell) {
            return Ok(moment);
        }
        match cell.parse::<Amount>() {
            _ if cell.is_empty() => refuse!(Malformed, "the time is missing"),
            Err(error) if cell.chars().all(|letter| letter.is_ascii_digit() || letter == '.') => Err(error),
            _ => refuse!(
                Malformed,
                "{} is not a time; write a number, or a clock time such as 9:30 or 25:10",
                quoted(cell)
            ),
        }
    }
}

/// The two ends of `9:00-10:30`, `9 to 11am` or `0900–1030`.
pub fn range(cell: &str) -> Option<[&str; 2]> {
    if Moment::of(cell).is_some() {
        return None;
    }
    let marks = ["-", "–", "—", "~", "->", "→", " to ", " until ", " bis ", "/"]
        .into_iter()
        .flat_map(|mark| cell.match_indices(mark));
    let mut parts = marks.map(|(at, mark)| (mark, [cell[..at].trim(), cell[at + mark.len()..].trim()]));
    let fits =
        |mark: &str, side: &str| Moment::of(side).is_some_and(|moment| mark != "/" || moment.form == Form::Clock);
    parts.find(|(mark, sides)| sides.iter().all(|side| fits(mark, side))).map(|(_, sides)| sides)
}

/// The moments of a range. One end lends the other its clock, as in `9-10:30` and `1:00-2:30 pm`.
pub fn lend([mut start, mut end]: [Moment; 2]) -> [Moment; 2] {
    if (start.form == Form::Number) != (end.form == Form::Number) {
        for hour in [&mut start, &mut end]
            .into_iter()
            .filter(|side| side.form == Form::Number && side.time % UNIT == 0 && side.time <= 24 * UNIT)
        {
            (hour.form, hour.time) = (Form::Clock, hour.time * 3600);
        }
    }
    if (start.form, end.form) == (Form::Clock, Form::HalfDay) && (HOUR..13 * HOUR).contains(&start.time) {
        start.time = (end.time - (end.time - start.time).rem_euclid(DAY / 2)).rem_euclid(DAY);
    }
    [start, end]
}

/// `9:30`, `25:10:00`, `09:30:00.000`, `9h30`, `2 pm`, `2.30 p.m.`, `noon` or `midnight`.
fn clock(text: &str) -> Option<(Form, Time)> {
    let digits = text.trim_end_matches(|letter: char| !letter.is_ascii_digit());
    let ending = text[digits.len()..].chars().filter(|&letter| letter != '.' && !letter.is_whitespace());
    let is = |word: &str| ending.clone().map(|letter| letter.to_ascii_lowercase()).eq(word.chars());
    let half = match () {
        () if digits.len() == text.len() || is("") => None,
        () if is("am") || is("a") => Some(0),
        () if is("pm") || is("p") => Some(12),
        () if is("noon") && matches!(digits, "" | "12") => return Some((Form::HalfDay, 12 * HOUR)),
        () if is("midnight") && matches!(digits, "" | "12") => return Some((Form::HalfDay, 0)),
        () if is("h") || is("uhr") || is("hrs") => None,
        () => return None,
    };
    let is_marked = !is("");
    let (whole, fraction) =
        digits.split_once(['.']).filter(|(whole, _)| whole.matches(':').count() == 2).unwrap_or((digits, "0"));
    let mut parts = whole.split(|letter| matches!(letter, ':' | '：' | 'h') || (is_marked && letter == '.'));
    let mut next = |least: usize| {
        parts.next().map(|part| {
            part.parse::<u16>()
                .ok()
                .filter(|_| !part.starts_with('+') && (!is_marked || (least..=2).contains(&part.len())))
        })
    };
    let (hours, minutes, seconds) = (next(1)??, next(2), next(2).unwrap_or(Some(0))?);
    let minutes = minutes.or(is_marked.then_some(Some(0)))??;
    if minutes >= 60 || seconds >= 60 || parts.next().is_some() || (half.is_some() && !(1..=12).contains(&hours)) {
        return None;
    }
    let hours = half.map_or(hours, |half| hours % 12 + half);
    let fraction = if fraction == "0" {
        0
    } else {
        format!("0.{}", fraction.get(..6).unwrap_or(fraction)).parse::<Amount>().ok()?.millionths()
    };
    let time = Time::from(hours) * HOUR + Time::from(minutes) * MINUTE + Time::from(seconds) * UNIT + fraction;
    Some((if half.is_some() { Form::HalfDay } else { Form::Clock }, time))
}

/// Takes off `Z`, `UTC`, `+01:00` or `-0500`. A minus may also begin the end of a range, so it needs an ISO time.
fn without_offset(cell: &str) -> (&str, Option<i16>) {
    if let Some(rest) = ["Z", "UTC", "GMT"].into_iter().find_map(|zone| cell.strip_suffix(zone)) {
        return (rest.trim_end(), Some(0));
    }
    let offset = cell.rfind(['+', '-']).and_then(|at| {
        let (rest, is_behind, digits) =
            (cell[..at].trim_end(), cell[at..].starts_with('-'), cell[at + 1..].replacen(':', "", 1));
        let is_iso = rest.matches('-').count() == 2 && (rest.contains('T') || rest.matches(':').count() == 2);
        let number = digits.parse::<i16>().ok().filter(|_| rest.contains(':') && (is_iso || !is_behind))?;
        let minutes = match digits.len() {
            2 => number * 60,
            4 if number % 100 < 60 => number / 100 * 60 + number % 100,
            _ => return None,
        };
        (minutes <= 14 * 60).then_some((rest, Some(if is_behind { -minutes } else { minutes })))
    });
    offset.unwrap_or((cell, None))
}

/// Reads `90`, `1:30`, `1.5 hours`, `1h 30min` or `PT90M`. Beside clock times, a plain number counts `unit`s, or minutes.
pub fn duration(text: &str, notation: TimeNotation, unit: Option<Time>) -> Result<Time> {
    let number = text.parse::<Amount>().map(Amount::millionths);
    let spelt = || text.to_lowercase().parse::<SignedDuration>().ok().map(|duration| duration.as_micros());
    let days = || {
        Some(
            text.strip_suffix("days").or(text.strip_suffix("day"))?.trim().parse::<Amount>().ok()?.millionths()
                * (DAY / UNIT),
        )
    };
    let time = match (number, notation) {
        (Ok(number), TimeNotation::Number) => number,
        (Ok(number), TimeNotation::Clock) => number * (unit.unwrap_or(MINUTE) / UNIT),
        (Err(error), _) => match spelt()
            .or_else(days)
            .or_else(|| clock(text).filter(|&(form, _)| form == Form::Clock).map(|(_, time)| time))
        {
            Some(time) if notation == TimeNotation::Clock => time,
            Some(_) => refuse!(
                Invalid,
                "{} is a clock time or has a unit, but the tasks' times are plain numbers",
                quoted(text)
            ),
            None if text.is_empty() => refuse!(Malformed, "the time is missing"),
            None if text.chars().all(|letter| letter.is_ascii_digit() || letter == '.') => return Err(error),
            None => refuse!(
                Malformed,
                "{} is not a length of time; write a number, or such as 1:30 or 90 min",
                quoted(text)
            ),
        },
    };
    if time < 0 {
        refuse!(Invalid, "the time {text} is negative");
    }
    Ok(time)
}

pub fn is_duration(cell: &str) -> bool {
    crate::formats::table::is_number(cell) || duration(cell, TimeNotation::Clock, None).is_ok()
}

/// A time without the `+1` or `(+1)` that timetables of flights put after it, and that number of days.
pub fn days_later(cell: &str) -> (&str, u8) {
    match cell.trim_end_matches(')').as_bytes() {
        [before @ .., b'+', days @ b'1'..=b'9'] if before.len() >= 3 => {
            (cell[..before.len()].trim_end_matches([' ', '(']), days - b'0')
        }
        _ => (cell, 0),
    }
}

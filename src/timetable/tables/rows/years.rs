//! Counts the days of calendar dates, and chooses years for the dates that have none.

use std::ops::Range;

use jiff::civil::Date;

use super::cycle::{SHORT_BREAK, first_day_in_cycle};
use crate::timetable::tables::cells::date::{CalendarDate, DateOrder, MonthDay};
use crate::timetable::tables::notice::DateNotice;

/// A date with no year is first put in this year, in which 29 February exists.
pub const LEAP_YEAR: i32 = 2000;
const DAYS_IN_LEAP_YEAR: i32 = 366;
/// These begin with years that are no leap years, and go through every way in which weekdays can fall on dates.
const EVERY_KIND_OF_YEAR: Range<i32> = 2001..2029;
const ONE_LEAP_CYCLE: Range<i32> = 2001..2005;
/// 1 January 1970 was a Thursday, which is weekday 3 if Monday is 0.
const WEEKDAY_OF_DAY_ZERO: i32 = 3;

/// The position, among a table's dates, of one that cannot be read.
pub struct BadDate(pub usize);

/// The number of days since 1 January 1970, if there is such a date.
pub fn day_number(year: i32, date: MonthDay) -> Option<i32> {
    let date = Date::new(year.try_into().ok()?, date.month.try_into().ok()?, date.day.try_into().ok()?).ok()?;
    Some((date.duration_since(Date::constant(1970, 1, 1)).as_hours() / 24) as i32)
}

/// A date that has no year.
struct YearlessDate {
    /// Its position among the table's dates.
    index: usize,
    month_day: MonthDay,
    weekday: Option<i32>,
}

/// Moves the dates that have no year into the years that suit them, and returns what was assumed.
///
/// `days` has the day number of each of the `dates`, with [`LEAP_YEAR`] for a missing year.
pub fn choose_years(dates: &[CalendarDate], order: DateOrder, days: &mut [i32]) -> Result<Option<DateNotice>, BadDate> {
    let mut yearless = Vec::new();
    for (index, date) in dates.iter().enumerate() {
        if date.year.is_none()
            && let Some(month_day) = date.read_in(order)
        {
            yearless.push(YearlessDate { index, month_day, weekday: date.weekday });
        }
    }
    if yearless.is_empty() {
        return Ok(None);
    }
    for (index, date) in dates.iter().enumerate() {
        if let Some(year) = date.year {
            put_near(&yearless, year, days[index], days)?;
            return Ok(Some(DateNotice::NearestYear));
        }
    }
    choose_all_years(&yearless, days)
}

/// Puts each date in the year that brings it nearest to `known_day`, which is in `known_year`.
fn put_near(dates: &[YearlessDate], known_year: i32, known_day: i32, days: &mut [i32]) -> Result<(), BadDate> {
    for date in dates {
        let candidates = (known_year - 1..=known_year + 1).filter_map(|year| day_number(year, date.month_day));
        days[date.index] = candidates.min_by_key(|day| (day - known_day).abs()).ok_or(BadDate(date.index))?;
    }
    Ok(())
}

/// Where no date has a year, takes the first year in which all exist and fall on the weekdays that they name. If no
/// year suits the weekdays, they are ignored.
fn choose_all_years(dates: &[YearlessDate], days: &mut [i32]) -> Result<Option<DateNotice>, BadDate> {
    let first_day = first_day_in_cycle(days, DAYS_IN_LEAP_YEAR, SHORT_BREAK);
    let is_in_next_year: Vec<bool> = days.iter().map(|&day| day < first_day).collect();
    let starting_in = |year: i32| -> Option<Vec<i32>> {
        let day_of = |date: &YearlessDate| day_number(year + i32::from(is_in_next_year[date.index]), date.month_day);
        dates.iter().map(day_of).collect()
    };

    let candidates: Vec<Vec<i32>> = EVERY_KIND_OF_YEAR.filter_map(starting_in).collect();
    let suitable = candidates.iter().find(|days| suits_weekdays(dates, days));
    let chosen = suitable.or(candidates.first()).ok_or(BadDate(0))?;
    days.copy_from_slice(chosen);

    let crosses_new_year = is_in_next_year.contains(&true);
    let is_leap_year_open = ONE_LEAP_CYCLE.filter_map(starting_in).any(|other| span(&other) != span(chosen));
    if crosses_new_year || is_leap_year_open {
        Ok(Some(DateNotice::NoYear { crosses_new_year, is_leap_year_open }))
    } else {
        Ok(None)
    }
}

fn suits_weekdays(dates: &[YearlessDate], days: &[i32]) -> bool {
    let weekday_of = |day: i32| (day + WEEKDAY_OF_DAY_ZERO) % 7;
    dates.iter().zip(days).all(|(date, &day)| date.weekday.is_none_or(|weekday| weekday == weekday_of(day)))
}

/// The number of days from the earliest to the latest.
fn span(days: &[i32]) -> Option<i32> {
    Some(days.iter().max()? - days.iter().min()?)
}

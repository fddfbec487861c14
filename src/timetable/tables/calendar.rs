//! All the dates of one table. Together they show whether the month or the day comes first, and where a year or a week
//! begins. Only the days between them matter.

use std::collections::HashMap;

use jiff::civil::Date;

use super::dates::Written;
use crate::error::{Place, Result, error};
use crate::words::quoted;

/// A table whose dates lie no further apart than this runs through the year, and so begins it in January.
const SHORT_BREAK: i32 = 14;

const WEEKDAYS: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

#[derive(Debug, Default)]
pub struct Calendar {
    /// Each date as typed, with the first row that has it.
    pub dates: Vec<(String, usize)>,
    places: HashMap<String, u32>,
}

/// The day of each date, from 0 for the earliest, and what had to be assumed.
struct Days {
    days: Vec<i32>,
    assumed: Option<String>,
}

impl Calendar {
    /// The place of `date` among the dates.
    pub fn note(&mut self, date: &str, row: usize) -> u32 {
        self.places.get(date).copied().unwrap_or_else(|| {
            self.dates.push((date.to_owned(), row));
            *self.places.entry(date.to_owned()).or_insert(self.dates.len() as u32 - 1)
        })
    }

    /// The day of each date, from 0 for the earliest. Where both ways of reading suit, the one with the shorter span.
    pub fn days(&self, notices: &mut Vec<String>) -> Result<Vec<i32>> {
        let written: Vec<Option<Written>> = self.dates.iter().map(|(date, _)| Written::of(date)).collect();
        if let [] | [None] = written[..] {
            return Ok(vec![0; written.len()]);
        }
        let span = |days: &Days| days.days.iter().copied().max();
        let days = match [0, 1].map(|way| read(&written, way)) {
            [Ok(month_first), Ok(day_first)] => {
                let (is_guess, is_by_day) = (month_first.days != day_first.days, span(&day_first) < span(&month_first));
                notices.extend(is_guess.then(|| {
                    format!("the dates were read with the {} first", if is_by_day { "day" } else { "month" })
                }));
                if is_by_day { day_first } else { month_first }
            }
            [Ok(days), _] | [_, Ok(days)] => days,
            [Err(one), Err(other)] => {
                let (bad, (date, row)) = (written[one.max(other)], &self.dates[one.max(other)]);
                let cause = match read(&[bad], 0).or_else(|_| read(&[bad], 1)) {
                    Ok(_) => "is not written like those above it",
                    Err(_) if bad.is_some() => "does not exist",
                    Err(_) => "is not understood",
                };
                return Err(
                    error!(Malformed at Place::Row(*row), "the date {} {cause}; write one date to a row, such as 2026-03-14", quoted(date)),
                );
            }
        };
        notices.extend(days.assumed);
        Ok(days.days)
    }
}

/// Days since 1970, if there is such a date.
fn day_number(year: i32, (month, day): (i32, i32)) -> Option<i32> {
    let date = Date::new(year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?).ok()?;
    Some((date.duration_since(Date::constant(1970, 1, 1)).as_hours() / 24) as i32)
}

/// Fails with the place of the first date that cannot be read this `way`.
fn read(written: &[Option<Written>], way: usize) -> std::result::Result<Days, usize> {
    const LEAP_YEAR: i32 = 2000;
    let kind = written[0].as_ref().map(std::mem::discriminant);
    let day = |(place, date): (usize, &Option<Written>)| {
        let day = match date.filter(|date| Some(std::mem::discriminant(date)) == kind) {
            Some(Written::Weekday(day) | Written::Number(day)) => Some(day),
            Some(Written::Date { year, ways, .. }) => {
                ways[way].and_then(|date| day_number(year.unwrap_or(LEAP_YEAR), date))
            }
            None => None,
        };
        day.ok_or(place)
    };
    let mut days: Vec<i32> = written.iter().enumerate().map(day).collect::<std::result::Result<_, _>>()?;
    let mut assumed = None;
    if let Some(Written::Weekday(first)) = written[0] {
        let begins = if first == 6 { 6 } else { after_longest_break(&days, 7, 2) };
        let has_turn = days.contains(&6) && days.contains(&0);
        let first_day =
            days.iter().min_by_key(|&day| (day - begins).rem_euclid(7)).and_then(|&day| WEEKDAYS.get(day as usize));
        assumed = first_day.filter(|_| has_turn).map(|day| {
            format!("the weekdays were taken as one week, from {day} on; for more than a week, write dates")
        });
        days.iter_mut().for_each(|day| *day = (*day - begins).rem_euclid(7));
    } else if let (Some(Written::Number(_)), Some(&last @ 28..=31), true) =
        (written[0], days.iter().max(), days.contains(&1))
    {
        let begins = after_longest_break(&days, last, SHORT_BREAK);
        assumed = (begins > 1).then(|| format!("day 1 was taken to follow day {last}, in the next month"));
        days.iter_mut().filter(|day| **day < begins).for_each(|day| *day += last);
    } else if written.iter().any(|date| matches!(date, Some(Written::Date { year: None, .. }))) {
        assumed = give_years(written, way, &mut days)?;
    }
    let earliest = days.iter().copied().min().unwrap_or(0);
    Ok(Days { days: days.iter().map(|day| day - earliest).collect(), assumed })
}

/// Of some days in a `period` that repeats, the one to begin with: that after the longest break, if it is over `short`.
fn after_longest_break(days: &[i32], period: i32, short: i32) -> i32 {
    let mut days = days.to_vec();
    days.sort_unstable();
    let usual = (days[0] + period - days[days.len() - 1]).max(short);
    let longest = days.windows(2).max_by_key(|pair| pair[1] - pair[0]);
    longest.filter(|pair| pair[1] - pair[0] > usual).map_or(days[0], |pair| pair[1])
}

/// Puts the dates that have no year, which `days` has in a leap year, into the years that suit them.
fn give_years(written: &[Option<Written>], way: usize, days: &mut [i32]) -> std::result::Result<Option<String>, usize> {
    let mut open = Vec::new();
    let mut known = None;
    for (place, date) in written.iter().enumerate() {
        match *date {
            Some(Written::Date { year: None, ways, weekday }) => {
                open.extend(ways[way].map(|date| (place, date, weekday)))
            }
            Some(Written::Date { year: Some(year), .. }) => known = known.or(Some((year, days[place]))),
            _ => {}
        }
    }
    if let Some((year, near)) = known {
        for (place, date, _) in open {
            days[place] = (year - 1..=year + 1)
                .filter_map(|year| day_number(year, date))
                .min_by_key(|day| (day - near).abs())
                .ok_or(place)?;
        }
        return Ok(Some("a date with no year was put in the year that brings it nearest to the others".to_owned()));
    }
    let begins = after_longest_break(days, 366, SHORT_BREAK);
    let in_year = |first: i32| -> Option<Vec<i32>> {
        open.iter().map(|&(place, date, _)| day_number(first + i32::from(days[place] < begins), date)).collect()
    };
    // 1 January 1970 was a Thursday.
    let suits_weekdays = |days: &Vec<i32>| {
        open.iter().zip(days).all(|(&(.., weekday), day)| weekday.is_none_or(|weekday| (day + 3) % 7 == weekday))
    };
    // From two years that are no leap years, through every kind of year.
    let mut years = (2001..2029).filter_map(in_year);
    let chosen = years.clone().find(suits_weekdays).or_else(|| years.next()).ok_or(0_usize)?;
    let span = |days: &[i32]| days.iter().max().zip(days.iter().min()).map(|(last, first)| last - first);
    let has_two_years = days.iter().any(|&day| day < begins);
    let may_leap = (2001..2005).filter_map(in_year).any(|other| span(&other) != span(&chosen));
    let assumed =
        [(has_two_years, "to run over New Year"), (may_leap, "to be in no leap year, unless their weekdays show one")];
    let assumed: Vec<&str> = assumed.into_iter().filter_map(|(applies, words)| applies.then_some(words)).collect();
    days.copy_from_slice(&chosen);
    Ok((!assumed.is_empty()).then(|| format!("the dates have no year, and were taken {}", assumed.join(" and "))))
}

//! The dates of tasks. Only the days between them matter.

use jiff::civil::Date;

use crate::error::{Result, refuse};
use crate::formats::table::Row;
use crate::schedule::{DAY, Time};
use crate::words::quoted;

const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec";
const WEEKDAYS: &str = "mon tue wed thu fri sat sun";

/// A date's number among all days: read with the month first, and read with the day first.
type Readings = [Option<i32>; 2];

/// The date and the time in a cell such as `3/14/2026 7:30 AM` or `2026-03-14T07:30`. There may be no date.
pub fn split(cell: &str) -> (&str, &str) {
    let hours = cell.split_once(':').map_or("", |(before, _)| before);
    let (date, time) = cell.split_at(hours.trim_end_matches(|letter: char| letter.is_ascii_digit()).len());
    let date = date.trim_end_matches([' ', ',', 'T']);
    if readings(date) == [None; 2] { ("", cell) } else { (date, time.trim_end_matches('Z')) }
}

/// The date that goes with a row's `time`: the one in that cell, or else the one in the column for it.
pub fn of(row: &Row, time: Option<usize>, date: Option<usize>) -> &str {
    // A spreadsheet may write a date with the midnight that begins it.
    let places = [split(row.under(time)).0, split(row.under(date)).0, row.under(date)];
    places.into_iter().find(|date| !date.is_empty()).unwrap_or_default()
}

/// All the dates of one table, which together show whether the month or the day comes first.
#[derive(Debug, Default)]
pub struct Calendar {
    first: String,
    has_several: bool,
    /// For each way of reading: the earliest and the latest day, and whether some date cannot be read that way.
    spans: [(Option<(i32, i32)>, bool); 2],
}

impl Calendar {
    pub fn note(&mut self, date: &str) {
        if self.first.is_empty() {
            date.clone_into(&mut self.first);
        }
        self.has_several |= !date.is_empty() && date != self.first;
        let days = readings(date);
        for ((span, fails), day) in self.spans.iter_mut().zip(days).filter(|_| days != [None; 2]) {
            match day {
                Some(day) => *span = Some(span.map_or((day, day), |(early, late)| (early.min(day), late.max(day)))),
                None => *fails = true,
            }
        }
    }

    /// The way of reading that suits all the dates. If both do, the one that keeps them closer together.
    fn way(&self) -> usize {
        let [month_first, day_first] = self.spans.map(|(span, fails)| (fails, span.map(|(early, late)| late - early)));
        usize::from(day_first < month_first)
    }

    /// When a date begins, counted from the earliest. `None` for a blank, and where there is only one date.
    pub fn midnight(&self, date: &str) -> Result<Option<Time>> {
        match readings(date)[self.way()].zip(self.spans[self.way()].0) {
            _ if date.is_empty() || !self.has_several => Ok(None),
            Some((day, (earliest, _))) => Ok(Some(Time::from(day - earliest) * DAY)),
            None => refuse!(Malformed, "the date {} is not understood; write dates as 2026-03-14", quoted(date)),
        }
    }

    /// Says which way the dates were read, if that was a guess.
    pub fn notice(&self) -> Option<String> {
        let is_guess = matches!(self.spans, [(one, false), (other, false)] if self.has_several && one != other);
        is_guess.then(|| format!("the dates were read with the {} first", ["month", "day"][self.way()]))
    }
}

/// Reads `2026-03-14`, `3/14/26`, `14.3.`, `Sat, 14 March 2026`, a weekday alone, or a day's number.
fn readings(date: &str) -> Readings {
    let (mut numbers, mut month, mut weekday) = (Vec::new(), None, None);
    for word in date.to_ascii_lowercase().split([' ', ',', '.', '/', '-']).filter(|&word| !matches!(word, "" | "day")) {
        let place =
            |names: &str| (0..).zip(names.split(' ')).find(|(_, name)| word.starts_with(name)).map(|(at, _)| at);
        match (word.trim_end_matches(['s', 't', 'n', 'd', 'r', 'h']).parse::<u16>(), place(MONTHS), place(WEEKDAYS)) {
            (Ok(number), ..) => numbers.push(i32::from(number)),
            (_, Some(place), _) => month = Some(place + 1),
            (.., Some(place)) => weekday = Some(place),
            _ => return [None; 2],
        }
    }
    match (month, &numbers[..]) {
        (None, []) => [weekday; 2],
        (None, &[day]) => [Some(day); 2],
        (None, &[year @ (100..), month, day]) | (Some(month), &[year @ (100..), day]) => {
            [day_number(year, month, day); 2]
        }
        (Some(month), &[day, ref year @ ..]) if year.len() < 2 => [day_number(year.iter().sum(), month, day); 2],
        (None, &[one, other, ref year @ ..]) if year.len() < 2 => {
            let year = year.iter().sum();
            // Those who part a date with points put the day first.
            [day_number(year, one, other).filter(|_| !date.contains('.')), day_number(year, other, one)]
        }
        _ => [None; 2],
    }
}

/// Days since 1970, if there is such a date. A year of two digits, or none, is in this century.
fn day_number(year: i32, month: i32, day: i32) -> Option<i32> {
    let year = if year < 100 { year + 2000 } else { year };
    let date = Date::new(year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?).ok()?;
    Some(date.since(Date::constant(1970, 1, 1)).ok()?.get_days())
}

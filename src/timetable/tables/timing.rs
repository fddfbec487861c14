//! The starts and ends of a whole table. What a cell means can depend on all the others.

use std::collections::BTreeSet;

use super::calendar::Calendar;
use super::times::{Form, Moment};
use crate::error::{Place, Result, refuse};
use crate::timetable::{DAY, HOUR, MINUTE, Time, TimeNotation, UNIT};
use crate::words::{count, quoted};

/// So many different numbers are not all clock times by chance.
const ENOUGH_CLOCKS: usize = 20;

/// A start or an end, as its row gives it.
#[derive(Clone, Copy, Debug)]
pub struct Stamp {
    pub time: Time,
    /// Its place in the calendar.
    pub date: Option<u32>,
    pub offset: Option<i16>,
    /// As in `6:30 +1`.
    pub days_later: u8,
}

#[derive(Debug, Default)]
pub struct Timing {
    calendar: Calendar,
    /// A cell of each kind, with its row.
    number: Option<(String, usize)>,
    clock: Option<(String, usize)>,
    has_time_of_day: bool,
    /// Whether some time says am or pm, and whether some other could have.
    has_half_days: bool,
    has_unmarked_hours: bool,
    digits: Digits,
    offsets: BTreeSet<i16>,
    /// The day of each date, once all are known.
    days: Vec<i32>,
    reading: Reading,
}

/// What speaks for and against plain numbers being clock times.
#[derive(Debug, Default)]
struct Digits {
    is_not_packed: bool,
    is_not_dotted: bool,
    /// As in 0930, or as in 09.30 and 9.15.
    has_padding: bool,
    has_quarters: bool,
    /// The same, whatever zeros a spreadsheet has dropped.
    is_no_hour: bool,
    has_bare_quarters: bool,
    packed: BTreeSet<u16>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Reading {
    #[default]
    AsWritten,
    /// 0930.
    Packed,
    /// 9.30.
    Dotted,
}

impl Digits {
    fn note(&mut self, cell: &str, number: Time) {
        const HUNDREDTH: Time = UNIT / 100;
        self.is_no_hour |= number > 24 * UNIT || number % UNIT >= 60 * HUNDREDTH;
        self.has_bare_quarters |= [15, 30, 45].contains(&(number % UNIT / HUNDREDTH));
        let whole = |digits: &str, most: usize| {
            digits.parse::<u16>().ok().filter(|_| digits.len() <= most && !digits.starts_with('+'))
        };
        let packed = whole(cell, 4).filter(|number| number % 100 < 60 && *number < 4800);
        self.has_padding |= cell.len() == 4 && cell.starts_with('0') && whole(cell, 4).is_some();
        self.is_not_packed |= packed.is_none();
        self.packed.extend(packed.filter(|_| !self.is_not_packed));
        let dotted = cell
            .split_once('.')
            .filter(|(hours, minutes)| minutes.len() == 2 && whole(hours, 2).is_some_and(|hours| hours < 48));
        let minutes = dotted.and_then(|(_, minutes)| whole(minutes, 2)).filter(|&minutes| minutes < 60);
        self.is_not_dotted |= minutes.is_none();
        self.has_quarters |=
            matches!(minutes, Some(15 | 30 | 45)) || (minutes.is_some() && cell.len() == 5 && cell.starts_with('0'));
    }

    /// Whether they all look like times of day, and some are late enough to tell.
    fn could_be_packed(&self) -> bool {
        !self.is_not_packed && self.packed.last().is_some_and(|&last| (600..=2400).contains(&last))
    }
}

impl Timing {
    /// `cell` is the text of `moment`, and `date` that of its column of dates.
    pub fn note(&mut self, moment: Moment, cell: &str, date: &str, row: usize) -> Stamp {
        if moment.form == Form::Number {
            self.digits.note(cell, moment.time);
        }
        let example = if moment.form == Form::Number { &mut self.number } else { &mut self.clock };
        example.get_or_insert_with(|| (cell.to_owned(), row));
        self.has_time_of_day |= moment.form != Form::Midnight;
        self.has_half_days |= moment.form == Form::HalfDay && cell.ends_with(['m', 'M', '.']);
        self.has_unmarked_hours |= moment.form == Form::Clock && (HOUR..12 * HOUR).contains(&moment.time);
        self.offsets.extend(moment.offset);
        // A spreadsheet may write a date with the midnight that begins it.
        let in_column = || Moment::of(date).map(|moment| moment.date).filter(|date| !date.is_empty()).unwrap_or(date);
        let date = if moment.date.is_empty() && date.contains(':') {
            in_column()
        } else if moment.date.is_empty() {
            date
        } else {
            moment.date
        };
        Stamp {
            time: moment.time,
            date: (!date.is_empty()).then(|| self.calendar.note(date, row)),
            offset: moment.offset,
            days_later: 0,
        }
    }

    /// Decides how the table is read. `runs_backwards` says whether some end is a smaller number than its start.
    pub fn settle(
        &mut self,
        says_packed: bool,
        runs_backwards: bool,
        notices: &mut Vec<String>,
    ) -> Result<TimeNotation> {
        if let (Some(number), Some(clock)) = (&self.number, &self.clock) {
            let (cell, row) = if number.1 >= clock.1 { number } else { clock };
            refuse!(Ambiguous at Place::Row(*row), "{} mixes plain numbers and clock times; write all times one way", quoted(cell));
        }
        if let Some((example, _)) = &self.number {
            let digits = &self.digits;
            let has_many = digits.packed.iter().filter(|&number| number % 50 != 0).count() >= ENOUGH_CLOCKS;
            self.reading = match () {
                () if !digits.is_not_packed && (digits.has_padding || says_packed) => Reading::Packed,
                () if digits.could_be_packed() && (has_many || runs_backwards) => Reading::Packed,
                () if !digits.is_not_dotted && digits.has_quarters => Reading::Dotted,
                () => Reading::AsWritten,
            };
            if self.reading == Reading::AsWritten {
                let is_doubtful = digits.has_padding
                    || (digits.has_bare_quarters && !digits.is_no_hour)
                    || (digits.could_be_packed() && digits.packed.first() >= Some(&100));
                notices.extend(is_doubtful.then(|| {
                    "the times were read as plain numbers; for clock times, write 0930 or 9:30 throughout".to_owned()
                }));
                notices.extend((self.calendar.dates.len() > 1).then(|| {
                    "the dates were ignored, because the times are plain numbers; write 9:00 for 9 o'clock".to_owned()
                }));
                return Ok(TimeNotation::Number);
            }
            let time = self.time_of_day(Moment::read(example)?.time);
            notices.push(format!(
                "the times were read as hours and minutes: {example} is {}",
                TimeNotation::Clock.show(time)
            ));
        }
        self.days = self.calendar.days(notices)?;
        notices
            .extend((self.has_half_days && self.has_unmarked_hours).then(|| {
                "some times have am or pm; those that have neither were read on the 24-hour clock".to_owned()
            }));
        if let Some(&ahead) = self.offsets.last().filter(|_| self.has_several_offsets()) {
            let sign = if ahead < 0 { '-' } else { '+' };
            let offset = TimeNotation::Clock.show(Time::from(ahead.abs()) * MINUTE);
            notices.push(format!(
                "the times have {}, and are all given here at UTC{sign}{offset}",
                count(self.offsets.len(), "offset")
            ));
        }
        Ok(TimeNotation::Clock)
    }

    pub fn has_several_offsets(&self) -> bool {
        self.offsets.len() > 1
    }

    pub fn has_only_dates(&self) -> bool {
        !self.has_time_of_day
    }

    fn time_of_day(&self, number: Time) -> Time {
        let packed = match self.reading {
            Reading::AsWritten => return number,
            Reading::Packed => number / UNIT,
            Reading::Dotted => number * 100 / UNIT,
        };
        packed / 100 * HOUR + packed % 100 * MINUTE
    }

    /// When the day of a stamp begins, if it has one.
    pub fn midnight(&self, stamp: Stamp) -> Option<Time> {
        self.days.get(stamp.date? as usize).map(|&day| Time::from(day) * DAY)
    }

    /// The time within its day, on the clock that is furthest ahead.
    pub fn time(&self, stamp: Stamp) -> Time {
        let behind = self.offsets.last().zip(stamp.offset).map_or(0, |(ahead, own)| ahead - own);
        self.time_of_day(stamp.time) + Time::from(behind) * MINUTE + Time::from(stamp.days_later) * DAY
    }

    /// When each day begins, with its date as first typed. One day alone needs no date.
    pub fn dates(&self) -> Vec<(Time, String)> {
        let mut dates: Vec<(Time, String)> = self
            .days
            .iter()
            .zip(&self.calendar.dates)
            .map(|(&day, (date, _))| (Time::from(day) * DAY, date.clone()))
            .collect();
        dates.sort_by_key(|&(midnight, _)| midnight);
        dates.dedup_by_key(|&mut (midnight, _)| midnight);
        if dates.len() > 1 { dates } else { Vec::new() }
    }
}

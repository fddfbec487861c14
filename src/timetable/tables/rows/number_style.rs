//! Decides whether the plain numbers in a table's starts and ends are meant as clock times, such as 0930 or 9.30.

use std::collections::BTreeSet;

use crate::timetable::{HOUR, MINUTE, Time, UNIT};

/// So many different numbers do not all look like clock times by chance.
const ENOUGH_CLOCK_TIMES: usize = 20;
/// A clock time may run on into a second day, but no further.
const MOST_HOURS: u16 = 48;
/// Minutes that are common on a clock, and rare as hundredths.
const QUARTERS: [u16; 3] = [15, 30, 45];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberStyle {
    Plain,
    /// 0930 means 9:30.
    Packed,
    /// 9.30 means 9:30.
    Dotted,
}

impl NumberStyle {
    /// The time that a number stands for.
    pub fn time_of(self, number: Time) -> Time {
        let packed = match self {
            Self::Plain => return number,
            Self::Packed => number / UNIT,
            Self::Dotted => number * 100 / UNIT,
        };
        packed / 100 * HOUR + packed % 100 * MINUTE
    }
}

/// What speaks for and against each style, among the numbers seen so far.
#[derive(Debug, Default)]
pub struct NumberEvidence {
    /// Some number cannot be a packed time.
    rules_out_packed: bool,
    /// The different numbers, for as long as they can all be packed times.
    packed: BTreeSet<u16>,
    /// Some number has four digits and begins with a zero, as 0930 does.
    has_packed_sign: bool,

    /// Some number cannot be a dotted time.
    rules_out_dotted: bool,
    /// Some number is like 9.15, or begins with a zero as 09.20 does.
    has_dotted_sign: bool,

    /// A spreadsheet writes 9.30 as 9.3, so these two go by the values of the numbers and not by their digits.
    has_value_like_quarter: bool,
    has_value_unlike_time_of_day: bool,
}

impl NumberEvidence {
    /// Takes in a `cell` whose value is `number`.
    pub fn note(&mut self, cell: &str, number: Time) {
        self.note_packed(cell);
        self.note_dotted(cell);
        let hundredths = number % UNIT / (UNIT / 100);
        self.has_value_like_quarter |= QUARTERS.map(Time::from).contains(&hundredths);
        self.has_value_unlike_time_of_day |= number > 24 * UNIT || hundredths >= 60;
    }

    fn note_packed(&mut self, cell: &str) {
        let Some(number) = small_number(cell, 4) else {
            self.rules_out_packed = true;
            return;
        };
        self.has_packed_sign |= cell.len() == 4 && cell.starts_with('0');
        self.rules_out_packed |= number / 100 >= MOST_HOURS || number % 100 >= 60;
        if !self.rules_out_packed {
            self.packed.insert(number);
        }
    }

    fn note_dotted(&mut self, cell: &str) {
        let Some(minutes) = dotted_minutes(cell) else {
            self.rules_out_dotted = true;
            return;
        };
        self.has_dotted_sign |= QUARTERS.contains(&minutes) || (cell.len() == 5 && cell.starts_with('0'));
    }

    /// `heading_says_packed` is true under a heading such as `start (hhmm)`. `runs_backwards` says that some end is a
    /// smaller number than its start, which makes sense only on a clock.
    pub fn style(&self, heading_says_packed: bool, runs_backwards: bool) -> NumberStyle {
        let is_marked_as_packed = !self.rules_out_packed && (self.has_packed_sign || heading_says_packed);
        // Multiples of 50 are common as plain numbers too, so they are no evidence.
        let has_many = self.packed.iter().filter(|&number| number % 50 != 0).count() >= ENOUGH_CLOCK_TIMES;
        if is_marked_as_packed || (self.could_be_packed_day() && (has_many || runs_backwards)) {
            NumberStyle::Packed
        } else if !self.rules_out_dotted && self.has_dotted_sign {
            NumberStyle::Dotted
        } else {
            NumberStyle::Plain
        }
    }

    /// Whether numbers that are read as plain ones look enough like clock times to tell the user.
    pub fn resembles_clock_times(&self) -> bool {
        let all_have_hours = self.packed.first().is_some_and(|&smallest| smallest >= 100);
        self.has_packed_sign
            || (self.has_value_like_quarter && !self.has_value_unlike_time_of_day)
            || (self.could_be_packed_day() && all_have_hours)
    }

    /// Whether all the numbers can be packed times, and the latest is between 6:00 and midnight.
    fn could_be_packed_day(&self) -> bool {
        !self.rules_out_packed && self.packed.last().is_some_and(|latest| (600..=2400).contains(latest))
    }
}

/// The minutes of a cell such as `9.30`.
fn dotted_minutes(cell: &str) -> Option<u16> {
    let (hours, minutes) = cell.split_once('.')?;
    if minutes.len() != 2 || small_number(hours, 2)? >= MOST_HOURS {
        return None;
    }
    small_number(minutes, 2).filter(|&minutes| minutes < 60)
}

fn small_number(digits: &str, most_digits: usize) -> Option<u16> {
    if digits.len() > most_digits || digits.starts_with('+') {
        return None;
    }
    digits.parse().ok()
}

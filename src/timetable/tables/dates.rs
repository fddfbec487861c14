//! One date as it is written. What it leaves open, [`calendar`](super::calendar) settles from all the others.

const MONTHS: &str = "january february march april may june july august september october november december";
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday";

/// The same in German, French and Spanish, which count only when they are written in full.
const OTHER_MONTHS: &str = "januar februar märz april mai juni juli august september oktober november dezember \
    janvier février mars avril mai juin juillet août septembre octobre novembre décembre \
    enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre";
const OTHER_WEEKDAYS: &str = "montag dienstag mittwoch donnerstag freitag samstag sonntag \
    lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miércoles jueves viernes sábado domingo";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Written {
    /// From 0 for Monday.
    Weekday(i32),
    /// As in `Day 3`.
    Number(i32),
    Date {
        year: Option<i32>,
        /// The month and the day: read with the month first, and read with the day first.
        ways: [Option<(i32, i32)>; 2],
        weekday: Option<i32>,
    },
}

pub fn is_date(text: &str) -> bool {
    Written::of(text).is_some()
}

/// Whether it could be nothing but a date. `3-4` could be a range, and `3.4` a number.
pub fn is_whole_date(text: &str) -> bool {
    let has_words = || text.contains(char::is_alphabetic);
    !text.bytes().all(|byte| byte.is_ascii_digit())
        && matches!(Written::of(text), Some(Written::Date { year, .. }) if year.is_some() || has_words())
}

impl Written {
    /// Reads `2026-03-14`, `20260314`, `3/14/26`, `14.3.`, `Sat, 14 March 2026`, a weekday alone, `week 2 Mon`, or a day's number.
    pub fn of(text: &str) -> Option<Self> {
        let (mut numbers, mut count, mut month, mut weekday) = ([0; 3], 0, None, None);
        for word in text.split([' ', ',', '.', '/', '-', '年', '月', '日']).filter(|word| !word.is_empty()) {
            let begins = |name: &str| {
                word.len() >= 3 && name.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
            };
            let place = |names: &str, others: &str, period: usize| {
                let other = || others.split(' ').position(|name| name.eq_ignore_ascii_case(word));
                names.split(' ').position(begins).or_else(other).map(|place| (place % period) as i32)
            };
            if let Ok(number @ ..100_000_000) = word.trim_end_matches(['s', 't', 'n', 'd', 'r', 'h']).parse::<u32>() {
                *numbers.get_mut(count)? = number as i32;
                count += 1;
            } else if let (Some(place), None) = (place(MONTHS, OTHER_MONTHS, 12), month) {
                month = Some(place + 1);
            } else if let (Some(place), None) = (place(WEEKDAYS, OTHER_WEEKDAYS, 7), weekday) {
                weekday = Some(place);
            } else if !["day", "of", "the", "de", "week"].iter().any(|filler| filler.eq_ignore_ascii_case(word)) {
                return None;
            }
        }
        // A year of two digits is in this century.
        let full = |year: &[i32]| year.first().map(|&year| if year < 100 { year + 2000 } else { year });
        let (year, ways) = match (month, &numbers[..count]) {
            (None, []) => return weekday.map(Self::Weekday),
            (None, &[packed @ (10_000_000..)]) => {
                (Some(packed / 10_000), [Some((packed / 100 % 100, packed % 100)); 2])
            }
            (None, &[week]) if text.get(..4).is_some_and(|word| word.eq_ignore_ascii_case("week")) => {
                return Some(Self::Number(7 * week + weekday?));
            }
            (None, &[day]) => return Some(Self::Number(day)),
            (None, &[year @ (100..), month, day]) | (Some(month), &[year @ (100..), day]) => {
                (Some(year), [Some((month, day)); 2])
            }
            (Some(month), &[day, ref year @ ..]) if year.len() < 2 => (full(year), [Some((month, day)); 2]),
            // Those who part a date with points put the day first.
            (None, &[one, other, ref year @ ..]) => {
                (full(year), [Some((one, other)).filter(|_| !text.contains('.')), Some((other, one))])
            }
            _ => return None,
        };
        ways.iter().flatten().all(|&(month, day)| month < 100 && day < 100).then_some(Self::Date {
            year,
            ways,
            weekday,
        })
    }
}

//! Turns tasks that are typed as lines of prose, such as `Talk 1: 9:00-10:30`, into a table.

use std::borrow::Cow;
use std::ops::Range;

use super::cells::date::{WrittenDate, is_date};
use super::cells::moment::{Moment, MomentForm};
use super::cells::range::split_range;
use super::columns::sniffing::{first_lines, has_times, is_heading_row, sniff};
use crate::formats::table::{Row, Separator, TabbedRows, is_number};

/// The times are sought among this many of a line's first words.
const WORDS_SEARCHED: usize = 100;
/// A start and an end, with their dates, have no more words than this.
const MOST_WORDS_IN_TIMES: usize = 13;

/// `text` as a table of names and ranges of times. A text that is a table already stays as it is.
///
/// Each line becomes one row, so that errors still name the user's lines. A line with no times, such as a day above its
/// tasks, becomes a row of one cell.
pub fn as_table(text: &str) -> Cow<'_, str> {
    if !is_prose(first_lines(text)) {
        return text.into();
    }
    let mut rows = TabbedRows::default();
    for line in text.lines().map(str::trim) {
        let is_comment = line.starts_with("# ") || line.starts_with("//");
        if !is_comment && let Some(task) = ProseTask::of(line) {
            rows.push([task.name, task.times]);
        } else {
            rows.push([line]);
        }
    }
    rows.finish().into()
}

fn is_prose(text: &str) -> bool {
    let table = sniff(text);
    let rows: Vec<&Row> = table.sample.iter().filter(|row| !row.is_comment()).collect();
    if table.header.is_some() || begins_with_header(&rows) {
        return false;
    }
    let is_table = if table.separator == Separator::Spaces {
        rows.iter().filter(|row| row.filled() > 1).all(|row| is_name_start_and_end(row))
    } else {
        rows.iter().any(|row| has_times(row))
    };
    !is_table && text.lines().any(|line| ProseTask::of(line).is_some())
}

/// Whether the first row is a header in words that we do not know, over rows that are all as wide.
fn begins_with_header(rows: &[&Row]) -> bool {
    let Some(first) = rows.first() else { return false };
    is_heading_row(first) && first.filled() > 2 && rows.iter().all(|row| row.filled() == first.filled())
}

fn is_name_start_and_end(row: &Row) -> bool {
    row.filled() == 3 && row.cells().skip(1).all(|cell| Moment::of(cell).is_some())
}

/// The two cells that a line of prose gives.
struct ProseTask {
    name: String,
    /// The start and the end, as a range.
    times: String,
}

impl ProseTask {
    /// The name is whatever stands before and after the times.
    fn of(line: &str) -> Option<Self> {
        let words: Vec<&str> = line.split_whitespace().take(WORDS_SEARCHED).collect();
        let (positions, range) = find_times(&words)?;
        let before = part_of_name(&words[..positions.start]);
        let after = part_of_name(&words[positions.end..]);
        Some(Self { name: format!("{before} {after}").trim().to_owned(), times: range.text })
    }
}

/// Some words of a line, without the punctuation that joins them to the times.
fn part_of_name(words: &[&str]) -> String {
    let is_joining = |letter: char| ":,;|-–—•*@".contains(letter) || letter.is_whitespace();
    words.join(" ").trim_matches(is_joining).trim_end_matches(" from").trim_matches('"').to_owned()
}

/// Finds the first and longest run of words that is a start and an end, and returns their positions too.
///
/// Plain numbers count only if there are no clock times, because they may be part of the name: `Rooms 1-3 9:00-10:00`.
fn find_times(words: &[&str]) -> Option<(Range<usize>, ProseRange)> {
    let mut first_of_numbers = None;
    for first in 0..words.len() {
        if !could_begin_times(words[first]) {
            continue;
        }
        let furthest_end = words.len().min(first + MOST_WORDS_IN_TIMES);
        for end in (first + 1..=furthest_end).rev() {
            let Some(range) = ProseRange::of(&words[first..end]) else { continue };
            if !range.is_plain_numbers {
                return Some((first..end, range));
            }
            if first_of_numbers.is_none() {
                first_of_numbers = Some((first..end, range));
            }
        }
    }
    first_of_numbers
}

/// Whether a word has a digit, or begins like a month or a weekday.
fn could_begin_times(word: &str) -> bool {
    word.contains(|letter: char| letter.is_ascii_digit())
        || word.get(..3).is_some_and(|start| is_date(&format!("{start} 1")))
}

/// Words that are just a start and an end.
struct ProseRange {
    /// The words, in a form that [`split_range`] reads.
    text: String,
    is_plain_numbers: bool,
}

impl ProseRange {
    fn of(words: &[&str]) -> Option<Self> {
        let text = words.join(" ");
        let text = text.trim_matches(['(', ')', '[', ']', ',', ';', ':', '.']);
        if let Some([start, end]) = split_range(text) {
            let forms = [form_of_time(start)?, form_of_time(end)?];
            return Some(Self { text: text.to_owned(), is_plain_numbers: forms == [MomentForm::Number; 2] });
        }
        // Two clock times need no dash between them.
        for (at, _) in text.match_indices(' ') {
            let start = &text[..at];
            let end = &text[at + 1..];
            if is_clock_time(start) && is_clock_time(end) {
                return Some(Self { text: format!("{start} to {end}"), is_plain_numbers: false });
            }
        }
        None
    }
}

/// How a start or an end is written. A number before a time is not taken for its day, because it belongs to the name.
fn form_of_time(text: &str) -> Option<MomentForm> {
    let moment = Moment::of(text)?;
    match WrittenDate::of(moment.date) {
        Some(WrittenDate::DayNumber(_)) => None,
        _ => Some(moment.form),
    }
}

fn is_clock_time(text: &str) -> bool {
    !is_number(text) && form_of_time(text).is_some_and(|form| form != MomentForm::DateAlone)
}

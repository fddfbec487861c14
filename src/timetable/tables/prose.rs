//! Tasks typed as lines of prose, such as `Talk 1: 9:00-10:30`, perhaps under a line for each day.

use std::borrow::Cow;

use super::columns;
use super::dates::{self, Written};
use super::times::{self, Form, Moment};
use crate::formats::table::{Separator, TabbedRows, is_number};

/// A start and an end, with their dates, have no more words than this.
const MOST_WORDS: usize = 13;

/// `text` as a table of names and ranges of times, line for line. A text that is a table already stays as it is.
pub fn as_table(text: &str) -> Cow<'_, str> {
    let table = columns::sniff(super::top(text));
    let rows = || table.sample.iter().filter(|row| !row.is_comment());
    let first_is_header = rows().next().is_some_and(|row| {
        columns::is_heading_row(row) && row.filled() > 2 && rows().all(|other| other.filled() == row.filled())
    });
    let is_prose = table.separator == Separator::Spaces || !rows().any(columns::has_times);
    let is_simple = table.separator == Separator::Spaces
        && rows()
            .filter(|row| row.filled() > 1)
            .all(|row| row.filled() == 3 && row.cells().skip(1).all(|cell| Moment::of(cell).is_some()));
    if !is_prose
        || is_simple
        || first_is_header
        || table.header.is_some()
        || !super::top(text).lines().any(|line| cells(line).is_some())
    {
        return text.into();
    }
    let mut rows = TabbedRows::default();
    for line in text.lines().map(str::trim) {
        match cells(line).filter(|_| !line.starts_with("# ") && !line.starts_with("//")) {
            Some(cells) => rows.push(cells),
            None => rows.push([line]),
        }
    }
    rows.finish().into()
}

/// The name and the range of times in a line. The times are the first and longest stretch of words that gives two.
fn cells(line: &str) -> Option<[String; 2]> {
    let words: Vec<&str> = line.split_whitespace().take(100).collect();
    let has_digit = |word: &&str| word.contains(|letter: char| letter.is_ascii_digit());
    let stretches = (0..words.len())
        .flat_map(|first| (first + 1..=words.len().min(first + MOST_WORDS)).rev().map(move |last| first..last));
    let could_begin =
        |word: &&str| has_digit(word) || word.get(..3).is_some_and(|start| dates::is_date(&format!("{start} 1")));
    let found = stretches.filter(|stretch| could_begin(&words[stretch.start])).filter_map(|stretch| {
        let (is_sure, range) = range(&words[stretch.clone()])?;
        Some((is_sure, stretch, range))
    });
    // Plain numbers may as well be part of the name, as in "Rooms 1-3 9:00-10:00".
    let (_, stretch, range) = found.min_by_key(|&(is_sure, ..)| !is_sure)?;
    let is_mark = |letter: char| ":,;|-–—•*@".contains(letter) || letter.is_whitespace();
    let parts = [&words[..stretch.start], &words[stretch.end..]].map(|part| part.join(" "));
    let name =
        parts.map(|part| part.trim_matches(is_mark).trim_end_matches(" from").trim_matches('"').to_owned()).join(" ");
    Some([name.trim().to_owned(), range])
}

/// `words` as a range, if they are just a start and an end, and whether they could be nothing else.
fn range(words: &[&str]) -> Option<(bool, String)> {
    let text = words.join(" ");
    let text = text.trim_matches(['(', ')', '[', ']', ',', ';', ':', '.']);
    // A number before a time belongs to the name.
    let fits = |side| Moment::of(side).filter(|moment| !matches!(Written::of(moment.date), Some(Written::Number(_))));
    if let Some(sides) = times::range(text) {
        let [start, end] = [fits(sides[0])?, fits(sides[1])?];
        let is_sure = start.form != Form::Number || end.form != Form::Number;
        return Some((is_sure, text.to_owned()));
    }
    let is_clock = |side| !is_number(side) && fits(side).is_some_and(|moment| moment.form != Form::Midnight);
    let mut parts = text.match_indices(' ').map(|(at, _)| [&text[..at], &text[at + 1..]]);
    parts.find(|sides| sides.iter().all(|side| is_clock(side))).map(|sides| (true, sides.join(" to ")))
}

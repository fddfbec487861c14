//! Arcs that follow one another on a line, as in `s→a 16, a→t 13.` Each is put on a line of its own, so that the
//! reader of tables can take them.
//!
//! A comma or a semicolon ends an arc only where the two ends of the next arc follow it. So a decimal comma, or the
//! comma in `[2, 7]`, ends none.

use crate::error::{Place, Result, refuse};
use crate::formats::notation::{WrittenBounds, two_way_mark};
use crate::formats::vocabulary::{TWO_WAY_MARKS, is_unlimited};
use crate::words::quoted;

/// If a text has such lines, one of them is within this many lines of the top.
const TOP_LINES: usize = 60;
const ARROWS: [&str; 4] = ["-->", "->", "→", "⟶"];
const SEPARATORS: [char; 4] = [',', ';', '，', '；'];

/// One arc of a line.
struct ListedArc<'a> {
    from: &'a str,
    to: &'a str,
    is_two_way: bool,
    /// All that stands between the arc's ends and the next arc.
    numbers: &'a str,
}

/// A line that lists arcs.
struct ArcLine<'a> {
    /// The words before a colon at the start, such as `Arcs`.
    title: Option<&'a str>,
    arcs: Vec<ListedArc<'a>>,
}

/// Whether some line near the top of `text` lists several arcs.
pub fn is_in(text: &str) -> bool {
    text.lines().take(TOP_LINES).filter_map(ArcLine::parse).any(|line| line.arcs.len() > 1)
}

/// `text` with one arc to a line. Lines that list no arcs stay as they are.
pub fn one_to_a_line(text: &str) -> Result<String> {
    let mut lines = Vec::new();
    let mut has_arcs = false;
    for (number, line) in (1..).zip(text.lines()) {
        let Some(ArcLine { title, arcs }) = ArcLine::parse(line) else {
            lines.push(line.to_owned());
            continue;
        };
        if let Some(title) = title {
            if has_arcs {
                let title = quoted(title);
                refuse!(Malformed at Place::Line(number), "{title} begins a second list; give each arc only once");
            }
            lines.push(title.to_owned());
        }
        for arc in arcs {
            let ListedArc { from, to, is_two_way, numbers } = arc;
            if !numbers.is_empty() && !arc.has_numbers() {
                refuse!(
                    Malformed at Place::Line(number),
                    "the arc from {} to {} has {} where a number or bounds such as 2..7 should be",
                    quoted(from),
                    quoted(to),
                    quoted(numbers)
                );
            }
            lines.push(format!("{from} {} {to} {numbers}", if is_two_way { "--" } else { "->" }));
        }
        has_arcs = true;
    }
    Ok(lines.join("\n"))
}

impl<'a> ArcLine<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let line = without_ending(line);
        if line.starts_with(['#', '%', '/']) {
            return None;
        }
        if let Some(arcs) = listed_arcs(line) {
            return Some(Self { title: None, arcs });
        }
        let (title, list) = line.split_once(':')?;
        let is_title = title.chars().all(|letter| letter.is_alphanumeric() || letter == ' ');
        if is_title { Some(Self { title: Some(title), arcs: listed_arcs(list)? }) } else { None }
    }
}

impl ListedArc<'_> {
    fn has_numbers(&self) -> bool {
        !self.numbers.is_empty() && (WrittenBounds::of_numbers(self.numbers).is_some() || is_unlimited(self.numbers))
    }
}

/// A line without its comment, and without the full stop or the separator at its end.
fn without_ending(line: &str) -> &str {
    let line = line.split(" # ").next().unwrap_or_default().trim().trim_end_matches(SEPARATORS);
    // The two dots of `2..` say that there is no capacity.
    let ends_in_open_range = line.ends_with("..") && !line.ends_with("...");
    if ends_in_open_range { line } else { line.strip_suffix('.').unwrap_or(line) }
}

/// The arcs that `list` consists of. Gives `None` if it is something else, such as a row of CSV.
fn listed_arcs(list: &str) -> Option<Vec<ListedArc<'_>>> {
    let mut arcs = Vec::new();
    let mut unread = list;
    while let Some(([from, to], rest)) = leading_ends(unread) {
        let is_two_way = two_way_mark(&unread[..unread.len() - rest.len()]).is_some();
        let (numbers, following) = split_before_next_arc(rest);
        arcs.push(ListedArc {
            from,
            to,
            is_two_way,
            numbers: numbers.trim_start_matches([' ', '\t', ':', '=']).trim(),
        });
        unread = following;
    }
    // In CSV a separator comes straight after the ends, as in `s→a,2,7` or `(0,0),(0,1),5`.
    let first = arcs.first()?;
    let is_csv = first.numbers.is_empty() || first.numbers.starts_with(SEPARATORS);
    if is_csv || !arcs.iter().any(ListedArc::has_numbers) { None } else { Some(arcs) }
}

/// Splits `text` at the first separator that is outside brackets and has the ends of an arc after it.
fn split_before_next_arc(text: &str) -> (&str, &str) {
    let mut open_brackets = 0_usize;
    for (at, letter) in text.char_indices() {
        match letter {
            '(' | '[' | '{' => open_brackets += 1,
            ')' | ']' | '}' => open_brackets = open_brackets.saturating_sub(1),
            _ if open_brackets == 0 && SEPARATORS.contains(&letter) => {
                let after = text[at + letter.len_utf8()..].trim_start();
                let after = after.strip_prefix("and ").unwrap_or(after);
                if leading_ends(after).is_some() {
                    return (&text[..at], after);
                }
            }
            _ => {}
        }
    }
    (text, "")
}

/// The two ends that `text` begins with, as in `s→a`, `(s, a)` or `(s→a)`, and what follows them.
fn leading_ends(text: &str) -> Option<([&str; 2], &str)> {
    let text = text.trim_start();
    let Some(inside) = text.strip_prefix('(') else {
        let (from, rest) = leading_name(text)?;
        let (to, rest) = leading_name(after_arrow(rest)?)?;
        return Some(([from, to], rest));
    };
    let (from, rest) = leading_name(inside)?;
    let (to, rest) = leading_name(after_arrow(rest).or_else(|| rest.trim_start().strip_prefix(SEPARATORS))?)?;
    Some(([from, to], rest.trim_start().strip_prefix(')')?))
}

fn after_arrow(text: &str) -> Option<&str> {
    ARROWS.into_iter().chain(TWO_WAY_MARKS).find_map(|arrow| text.trim_start().strip_prefix(arrow))
}

/// The name that `text` begins with, and what follows it. A name in a list is one word.
fn leading_name(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start();
    let ends_name = |&(at, letter): &(usize, char)| {
        letter.is_whitespace()
            || SEPARATORS.contains(&letter)
            || "()[]{}:=\"".contains(letter)
            || after_arrow(&text[at..]).is_some()
    };
    let length = text.char_indices().find(ends_name).map_or(text.len(), |(at, _)| at);
    if length == 0 { None } else { Some(text.split_at(length)) }
}

//! An arc's numbers as courses write them: `2..7`, `[2, 7]`, `(2; 7)`, `3/7`, `2 ≤ 3 ≤ 7`, `[2, 7] 3`, `l=2, u=7`.

use std::borrow::Cow;

use super::options::Column;
use super::table::cells::{is_number, key, with_ascii_digits};
use super::vocabulary::{self, KeyContext, is_unlimited};
use crate::error::{Error, Result, error, refuse};
use crate::words::quoted;

/// The text of each of an arc's numbers. It is blank where the number is not given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Parts<'a> {
    pub lower: &'a str,
    pub flow: &'a str,
    pub capacity: &'a str,
}

/// An arc's numbers, and how much their notation says about which is which.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WrittenBounds<'a> {
    /// The notation says which number is which, as `2..7` does.
    Plain(Parts<'a>),
    /// Each number has its name, as in `l=2, u=7`. The text is kept, since it may have [other names](other_names) too.
    Named(Parts<'a>, &'a str),
    /// One number by itself.
    One(&'a str),
    /// Two numbers as in `(2, 7)`, which are usually the lower bound and the capacity.
    Pair(&'a str, &'a str),
    /// Two numbers as in `3/7`, which are usually the flow and the capacity.
    Fraction(&'a str, &'a str),
    /// Three numbers, taken as lower bound, flow and capacity.
    Triple(Parts<'a>),
}

const OPENING: [char; 5] = ['(', '[', '⟨', '{', '（'];
const CLOSING: [char; 5] = [')', ']', '⟩', '}', '）'];
/// These marks put numbers in order of size.
const RANGE_MARKS: [&str; 6] = ["..", "<=", "≤", "…", "⩽", "–"];
/// These marks only separate numbers. A comma with no space comes last, since it may be a decimal comma.
const LIST_MARKS: [&str; 9] = ["/", ";", "；", "，", "|", ", ", " ,", " ", ","];

impl<'a> WrittenBounds<'a> {
    /// Splits `text` into its parts. Unlike [`Self::of_numbers`], this does not check that they are numbers.
    pub fn parse(text: &'a str) -> Result<Self> {
        let text = text.trim();
        // "2...7" could run from 2 to 7, or from 2 to 0.7.
        if text.contains("...") {
            refuse!(Ambiguous, "type two dots between the bounds, as in 2..7");
        }
        if let Some(parts) = bounds_beside_flow(text) {
            return Ok(Self::Plain(parts));
        }
        let inside = text.trim_start_matches(OPENING).trim_end_matches(CLOSING).trim();
        without_brackets(inside).ok_or_else(|| not_bounds(text))
    }

    /// Gives `None` unless `text` is a notation with at least one number in it, and nothing but numbers.
    pub fn of_numbers(text: &'a str) -> Option<Self> {
        let notation = Self::parse(text).ok()?;
        let parts = match notation {
            Self::Plain(parts) | Self::Named(parts, _) | Self::Triple(parts) => {
                [parts.lower, parts.flow, parts.capacity]
            }
            Self::One(number) => [number, "", ""],
            Self::Pair(first, second) | Self::Fraction(first, second) => [first, second, ""],
        };
        let are_numbers = parts.iter().all(|part| is_number(part) || is_unlimited(part));
        if are_numbers && parts != [""; 3] { Some(notation) } else { None }
    }
}

/// The refusal of a `text` that is in no notation.
pub fn not_bounds(text: &str) -> Error {
    error!(Malformed, "{} is not bounds such as 2..7 or [2, 7], nor a flow and a capacity such as 3/7", quoted(text))
}

/// Reads `[2, 7] 3`, `3 [2, 7]`, `3/[2, 7]`, `3 ∈ [2, 7]` or `2..7 3`.
fn bounds_beside_flow(text: &str) -> Option<Parts<'_>> {
    let (bounds, flow) = match (text.find(OPENING), text.rfind(CLOSING)) {
        (Some(0), Some(close)) => (text.get(..close)?, text[close..].trim_start_matches(CLOSING)),
        (Some(open), Some(_)) => (text[open..].trim_end_matches(CLOSING), &text[..open]),
        _ => split_range_and_flow(text)?,
    };
    let flow = flow.trim_matches([' ', '/', '∈', ':', ',', '=']);
    if !is_number(flow) {
        return None;
    }
    match without_brackets(bounds.trim_start_matches(OPENING).trim())? {
        WrittenBounds::Pair(lower, capacity)
        | WrittenBounds::Plain(Parts { lower, flow: "", capacity })
        | WrittenBounds::Named(Parts { lower, flow: "", capacity }, _) => Some(Parts { lower, flow, capacity }),
        _ => None,
    }
}

/// Splits `2..7 3` at its last space. In `2.. 7` the last number is the capacity, so that is not split.
fn split_range_and_flow(text: &str) -> Option<(&str, &str)> {
    let (range, flow) = text.rsplit_once(' ')?;
    if range.contains("..") && !range.ends_with("..") && is_number(flow) { Some((range, flow)) } else { None }
}

/// Reads a notation from which any brackets have been taken off.
fn without_brackets(text: &str) -> Option<WrittenBounds<'_>> {
    if let Some(lower) = text.strip_prefix('≥').or_else(|| text.strip_prefix(">=")) {
        return Some(WrittenBounds::Plain(Parts { lower: lower.trim(), ..Parts::default() }));
    }
    if let Some(mark) = RANGE_MARKS.into_iter().find(|mark| text.contains(mark)) {
        return range(text, mark).map(WrittenBounds::Plain);
    }
    if text.contains(['=', ':']) {
        return named_numbers(text).map(|parts| WrittenBounds::Named(parts, text));
    }
    let Some(mark) = LIST_MARKS.into_iter().find(|mark| text.contains(mark)) else {
        return Some(one_word(text));
    };
    match split_at_mark(text, mark)[..] {
        [word] => Some(one_word(word)),
        [flow, capacity] if mark == "/" => Some(WrittenBounds::Fraction(flow, capacity)),
        [lower, capacity] => Some(WrittenBounds::Pair(lower, capacity)),
        [lower, flow, capacity] => Some(WrittenBounds::Triple(Parts { lower, flow, capacity })),
        _ => None,
    }
}

/// The trimmed parts of `text`. A run of spaces counts as one mark.
fn split_at_mark<'a>(text: &'a str, mark: &str) -> Vec<&'a str> {
    text.split(mark).map(str::trim).filter(|part| mark != " " || !part.is_empty()).collect()
}

/// Reads `2..7`, `2 ≤ f ≤ 7` or `2 ≤ 3 ≤ 7`.
fn range<'a>(text: &'a str, mark: &str) -> Option<Parts<'a>> {
    match split_at_mark(text, mark)[..] {
        [lower, capacity] | [lower, "f" | "x", capacity] => Some(Parts { lower, flow: "", capacity }),
        [lower, flow, capacity] => Some(Parts { lower, flow, capacity }),
        _ => None,
    }
}

/// Reads a blank, one number, or `2-7`.
fn one_word(word: &str) -> WrittenBounds<'_> {
    if word.is_empty() {
        return WrittenBounds::Plain(Parts::default());
    }
    if let Some((lower, capacity)) = word.split_once('-')
        && lower.ends_with(|last: char| last.is_ascii_digit())
        && !capacity.contains('-')
    {
        return WrittenBounds::Plain(Parts { lower, flow: "", capacity });
    }
    WrittenBounds::One(word)
}

/// One `name=value` of a notation, and the column that its name stands for.
struct NamedValue<'a> {
    name: &'a str,
    value: &'a str,
    column: Option<Column>,
}

/// Gives `None` if a name has no value.
fn named_values(text: &str) -> Option<Vec<NamedValue<'_>>> {
    let words: Vec<&str> = text.split(['=', ':', ',', ';', ' ', '\'', '"']).filter(|word| !word.is_empty()).collect();
    let keys: Vec<String> = words.iter().step_by(2).map(|name| key(name)).collect();
    let context = KeyContext::of(&keys);
    let mut values = Vec::new();
    for (pair, key) in words.chunks(2).zip(&keys) {
        let &[name, value] = pair else { return None };
        values.push(NamedValue { name, value, column: vocabulary::column(context.word(key)) });
    }
    Some(values)
}

/// Reads `l=2, u=7` or `capacity: 7`. Gives `None` if a name is given twice, or is unknown and has a number, which
/// could be a bound.
fn named_numbers(text: &str) -> Option<Parts<'_>> {
    let mut parts = Parts::default();
    let mut has_known_name = false;
    for NamedValue { value, column, .. } in named_values(text)? {
        has_known_name |= column.is_some();
        let part = match column {
            Some(Column::Lower) => &mut parts.lower,
            Some(Column::Flow) => &mut parts.flow,
            Some(Column::Capacity) => &mut parts.capacity,
            Some(Column::Skip | Column::Direction) => continue,
            None if !value.contains(|letter: char| letter.is_ascii_digit()) => continue,
            None | Some(Column::From | Column::To | Column::Arc | Column::Bounds) => return None,
        };
        if !part.is_empty() {
            return None;
        }
        *part = value;
    }
    if has_known_name { Some(parts) } else { None }
}

/// The names in a [named](WrittenBounds::Named) notation that are none of an arc's numbers, such as `cost`.
pub fn other_names(text: &str) -> impl Iterator<Item = &str> {
    let values = named_values(text).into_iter().flatten();
    values.filter(|value| !value.column.is_some_and(Column::is_amount)).map(|value| value.name)
}

/// Rewrites one number of a notation with ASCII digits and a decimal point.
pub fn plain(number: &str) -> Result<Cow<'_, str>> {
    let number = with_ascii_digits(number);
    let Some((whole, rest)) = number.split_once(',') else { return Ok(number) };
    if whole != "0" && rest.len() == 3 {
        let number = quoted(&number);
        refuse!(Ambiguous, "{number} could be a decimal or a number of thousands; write it without the comma");
    }
    Ok(number.replace(',', ".").into())
}

/// The two names in `(s, a)`, `s->a`, `s→a` or `s-a`.
pub fn ends(text: &str) -> Option<[&str; 2]> {
    let inner = text.trim_start_matches(OPENING).trim_end_matches(CLOSING);
    let mark = two_way_mark(inner).or(["->", "→", ",", ";", "–", "-"].into_iter().find(|mark| inner.contains(mark)))?;
    let (from, to) = inner.split_once(mark)?;
    let [from, to] = [from, to].map(str::trim);
    if from.is_empty() || to.is_empty() || to.contains(mark) { None } else { Some([from, to]) }
}

/// The mark that makes the two [`ends`] in `text` those of an undirected edge, as in `a -- b`.
pub fn two_way_mark(text: &str) -> Option<&'static str> {
    let mark = super::vocabulary::TWO_WAY_MARKS.into_iter().find(|mark| text.contains(mark))?;
    let is_part_of_names = mark == "--" && text.contains(['>', '→', ',', ';']);
    if is_part_of_names { None } else { Some(mark) }
}

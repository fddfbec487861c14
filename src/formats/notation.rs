//! An arc's numbers as courses write them: `2..7`, `[2, 7]`, `(2; 7)`, `3/7`, `2 ≤ 3 ≤ 7`, `[2, 7] 3`, `l=2, u=7`.

use std::borrow::Cow;

use super::table::{is_number, with_ascii_digits};
use super::{Column, is_unlimited, vocabulary};
use crate::error::{Result, refuse};
use crate::words::quoted;

/// The text of each number; blank where there is none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Parts<'a> {
    pub lower: &'a str,
    pub flow: &'a str,
    pub capacity: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WrittenBounds<'a> {
    /// It says which number is which.
    Plain(Parts<'a>),
    One(&'a str),
    /// Usually the lower bound and the capacity.
    Pair(&'a str, &'a str),
    /// Usually the flow and the capacity.
    Fraction(&'a str, &'a str),
    /// Three numbers in the usual order.
    Triple(Parts<'a>),
}

const OPENING: [char; 5] = ['(', '[', '⟨', '{', '（'];
const CLOSING: [char; 5] = [')', ']', '⟩', '}', '）'];
/// These put numbers in order of size.
const RANGE_MARKS: [&str; 6] = ["..", "<=", "≤", "…", "⩽", "–"];
/// These only part them. A comma with no space comes last, since it may be a decimal one.
const LIST_MARKS: [&str; 7] = [";", "；", "，", "|", ", ", " ,", " "];

impl<'a> WrittenBounds<'a> {
    /// The parts are not checked to be numbers: see [`Self::of_numbers`].
    pub fn parse(text: &'a str) -> Result<Self> {
        let text = text.trim();
        if text.contains("...") {
            // Is "2...7" from 2 to 0.7?
            refuse!(Ambiguous, "type two dots between the bounds, as in 2..7");
        }
        match Self::with_flow_apart(text)
            .or_else(|| Self::within(text.trim_start_matches(OPENING).trim_end_matches(CLOSING).trim()))
        {
            Some(notation) => Ok(notation),
            None => refuse!(
                Malformed,
                "{} is not bounds such as 2..7 or [2, 7], nor a flow and a capacity such as 3/7",
                quoted(text)
            ),
        }
    }

    /// `None` unless `text` is a notation with nothing but numbers in it, and at least one.
    pub fn of_numbers(text: &'a str) -> Option<Self> {
        let notation = Self::parse(text).ok()?;
        let parts = match notation {
            Self::Plain(Parts { lower, flow, capacity }) | Self::Triple(Parts { lower, flow, capacity }) => {
                [lower, flow, capacity]
            }
            Self::One(number) => [number, "", ""],
            Self::Pair(first, second) | Self::Fraction(first, second) => [first, second, ""],
        };
        (parts.iter().all(|part| is_number(part) || is_unlimited(part)) && parts != [""; 3]).then_some(notation)
    }

    /// `[2, 7] 3`, `3 [2, 7]`, `3/[2, 7]`, `3 ∈ [2, 7]` or `2..7 3`.
    fn with_flow_apart(text: &'a str) -> Option<Self> {
        let (bounds, flow) = match (text.find(OPENING), text.rfind(CLOSING)) {
            (Some(0), Some(close)) => (text.get(..close)?, text[close..].trim_start_matches(CLOSING)),
            (Some(open), Some(_)) => (text[open..].trim_end_matches(CLOSING), &text[..open]),
            _ => text
                .rsplit_once(' ')
                .filter(|(bounds, flow)| bounds.contains("..") && !bounds.ends_with("..") && is_number(flow))?,
        };
        let flow = Some(flow.trim_matches([' ', '/', '∈', ':', ',', '='])).filter(|flow| is_number(flow))?;
        match Self::within(bounds.trim_start_matches(OPENING).trim())? {
            Self::Pair(lower, capacity) | Self::Plain(Parts { lower, flow: "", capacity }) => {
                Some(Self::Plain(Parts { lower, flow, capacity }))
            }
            _ => None,
        }
    }

    /// What is left when any brackets are taken off.
    fn within(text: &'a str) -> Option<Self> {
        let split = |mark: &str| {
            text.split(mark).map(str::trim).filter(|part| mark != " " || !part.is_empty()).collect::<Vec<_>>()
        };
        if let Some(lower) = ["≥", ">="].into_iter().find_map(|mark| text.strip_prefix(mark)) {
            return Some(Self::Plain(Parts { lower: lower.trim(), ..Parts::default() }));
        }
        if let Some(mark) = RANGE_MARKS.into_iter().find(|mark| text.contains(mark)) {
            return match split(mark)[..] {
                [lower, capacity] | [lower, "f" | "x", capacity] => {
                    Some(Self::Plain(Parts { lower, flow: "", capacity }))
                }
                [lower, flow, capacity] => Some(Self::Plain(Parts { lower, flow, capacity })),
                _ => None,
            };
        }
        if text.contains(['=', ':']) {
            return named(text).map(Self::Plain);
        }
        let mark = ["/"].into_iter().chain(LIST_MARKS).chain([","]).find(|mark| text.contains(mark));
        match (mark, &mark.map_or_else(|| vec![text], split)[..]) {
            (_, [""]) => Some(Self::Plain(Parts::default())),
            (_, &[number]) => Some(dashed(number).unwrap_or(Self::One(number))),
            (Some("/"), &[flow, capacity]) => Some(Self::Fraction(flow, capacity)),
            (_, &[lower, capacity]) => Some(Self::Pair(lower, capacity)),
            (_, &[lower, flow, capacity]) => Some(Self::Triple(Parts { lower, flow, capacity })),
            _ => None,
        }
    }
}

/// `2-7`.
fn dashed(text: &str) -> Option<WrittenBounds<'_>> {
    let (lower, capacity) = text
        .split_once('-')
        .filter(|(lower, capacity)| lower.ends_with(|last: char| last.is_ascii_digit()) && !capacity.contains('-'))?;
    Some(WrittenBounds::Plain(Parts { lower, flow: "", capacity }))
}

/// `l=2, u=7` or `capacity: 7`.
fn named(text: &str) -> Option<Parts<'_>> {
    let mut words = text.split(['=', ':', ',', ';', ' ', '\'', '"']).filter(|word| !word.is_empty());
    let mut parts = Parts::default();
    while let Some(name) = words.next() {
        let (number, mut unused) = (words.next()?, "");
        let part = match vocabulary::column(name)? {
            Column::Lower => &mut parts.lower,
            Column::Flow => &mut parts.flow,
            Column::Capacity => &mut parts.capacity,
            Column::Skip => &mut unused,
            Column::From | Column::To | Column::Arc | Column::Bounds => return None,
        };
        if !std::mem::replace(part, number).is_empty() {
            return None;
        }
    }
    Some(parts)
}

/// One of the parts, with ASCII digits and a decimal point.
pub fn plain(number: &str) -> Result<Cow<'_, str>> {
    let number = with_ascii_digits(number);
    match number.split_once(',') {
        Some((whole, rest)) if whole != "0" && rest.len() == 3 => {
            refuse!(
                Ambiguous,
                "{} could be a decimal or a number of thousands; write it without the comma",
                quoted(&number)
            )
        }
        Some(_) => Ok(number.replace(',', ".").into()),
        None => Ok(number),
    }
}

/// The two names in `(s, a)`, `s->a`, `s→a` or `s-a`.
pub fn ends(text: &str) -> Option<(&str, &str)> {
    let inner = text.trim_start_matches(OPENING).trim_end_matches(CLOSING);
    let mark = ["->", "→", ",", ";", "–", "-"].into_iter().find(|mark| inner.contains(mark))?;
    let (from, to) = inner.split_once(mark).map(|(from, to)| (from.trim(), to.trim()))?;
    (!from.is_empty() && !to.is_empty() && !to.contains(mark)).then_some((from, to))
}

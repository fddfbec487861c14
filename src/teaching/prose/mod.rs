//! Sentences that know which of their parts are names and formulas. The page keeps those from being translated.
//!
//! Our own texts are written as markup: a formula stands between `⟦` and `⟧`, a node between `⟨` and `⟩`, and
//! whatever is the user's has been through [`name`].

use std::fmt;
use std::ops::Range;

use crate::error::{Error, Place};
use crate::network::Network;

/// Control characters, which no name can hold.
pub const NAME_START: char = '\u{2}';
pub const NAME_END: char = '\u{3}';

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SpanKind {
    Words,
    /// Something that the user has named or typed.
    Name,
    Formula,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Span {
    pub kind: SpanKind,
    pub text: String,
    /// The parts of the text that name nodes.
    pub nodes: Vec<Range<usize>>,
}

/// A part of a span, after which a line may end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chunk<'a> {
    /// Its texts, each with whether it names a node.
    pub pieces: Vec<(&'a str, bool)>,
    /// Whether it is short enough to be kept on one line.
    pub is_unbroken: bool,
}

/// It displays as plain text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Prose {
    spans: Vec<Span>,
}

/// A user's `text` as markup. Nothing in it is taken for a mark.
pub fn name(text: &str) -> String {
    format!("{NAME_START}{}{NAME_END}", text.replace([NAME_START, NAME_END], " "))
}

/// The name of a node as markup.
pub fn node(text: &str) -> String {
    format!("⟨{}⟩", name(text))
}

impl Prose {
    pub fn new(markup: &str) -> Self {
        let mut prose = Self::default();
        prose.push(markup);
        prose
    }

    /// Just a user's `text`.
    pub fn of_name(text: &str) -> Self {
        Self::new(&name(text))
    }

    /// Just a number, or another formula that holds no markup.
    pub fn of_formula(formula: impl fmt::Display) -> Self {
        Self::new(&format!("⟦{}⟧", name(&formula.to_string())))
    }

    /// What a network is called.
    pub fn of_title(network: &Network) -> Self {
        if network.title.is_empty() { Self::new(network.title_or_default()) } else { Self::of_name(&network.title) }
    }

    /// A reader's message as a sentence. What it puts in quotation marks is the user's.
    pub fn of_message(message: &str) -> Self {
        let mut prose = Self::default();
        prose.push_quoting(message);
        prose.into_sentence()
    }

    /// An error as a sentence.
    pub fn of_error(error: &Error) -> Self {
        let mut prose = Self::default();
        for place in error.places() {
            match place {
                Place::Node { name, .. } => prose.push(&format!("node {}: ", node(name))),
                Place::Arc { from, to, .. } => prose.push(&format!("arc ⟦{} -> {}⟧: ", node(from), node(to))),
                other => prose.push_quoting(&format!("{other}: ")),
            }
        }
        prose.push_quoting(error.cause());
        prose.into_sentence()
    }

    pub fn spans(&self) -> &[Span] {
        &self.spans
    }

    pub fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    pub fn followed_by(mut self, other: &Self) -> Self {
        self.spans.extend_from_slice(&other.spans);
        self
    }

    /// Adds `markup` at the end. A name or a formula within a formula is part of it.
    pub fn push(&mut self, markup: &str) {
        let (mut is_in_name, mut depth, mut node_start) = (false, 0_usize, None);
        for letter in markup.chars() {
            match letter {
                NAME_START | NAME_END => is_in_name = letter == NAME_START,
                '⟦' if !is_in_name => depth += 1,
                '⟧' if !is_in_name => depth = depth.saturating_sub(1),
                '⟨' if !is_in_name => {
                    node_start =
                        Some(self.last_of(if depth > 0 { SpanKind::Formula } else { SpanKind::Name }).text.len());
                }
                '⟩' if !is_in_name => {
                    if let Some((start, last)) = node_start.take().zip(self.spans.last_mut()) {
                        last.nodes.push(start..last.text.len());
                    }
                }
                _ if depth > 0 => self.push_letter(SpanKind::Formula, letter),
                _ if is_in_name || node_start.is_some() => self.push_letter(SpanKind::Name, letter),
                _ => self.push_letter(SpanKind::Words, letter),
            }
        }
    }

    fn push_quoting(&mut self, message: &str) {
        let mut is_quoted = false;
        for letter in message.chars() {
            is_quoted ^= letter == '"';
            self.push_letter(if is_quoted || letter == '"' { SpanKind::Name } else { SpanKind::Words }, letter);
        }
    }

    fn push_letter(&mut self, kind: SpanKind, letter: char) {
        self.last_of(kind).text.push(letter);
    }

    /// The last span, which is a new one if need be.
    fn last_of(&mut self, kind: SpanKind) -> &mut Span {
        if self.spans.last().is_none_or(|last| last.kind != kind) {
            self.spans.push(Span::new(kind, ""));
        }
        self.spans.last_mut().expect("there is one now")
    }

    /// As plain text that cannot set a node apart, and so says "node 7" where 7 could be taken for an amount.
    pub fn spelt_out(&self) -> String {
        let mut text = String::new();
        for span in &self.spans {
            let is_numeral = span.kind == SpanKind::Name && !span.nodes.is_empty() && span.text.parse::<f64>().is_ok();
            if is_numeral && !text.to_lowercase().ends_with("node ") {
                text += if text.is_empty() || text.ends_with(". ") { "Node " } else { "node " };
            }
            text += &span.text;
        }
        text
    }

    fn into_sentence(mut self) -> Self {
        let first_word = self.spans.first_mut().filter(|span| span.kind == SpanKind::Words);
        if let Some(letter) = first_word.and_then(|span| span.text.get_mut(..1)) {
            letter.make_ascii_uppercase();
        }
        self.push(".");
        self
    }
}

impl Span {
    pub fn new(kind: SpanKind, text: &str) -> Self {
        Self { kind, text: text.to_owned(), nodes: Vec::new() }
    }

    /// A short formula is one chunk. A long one may break before an `=`, and a long side of it after a comma or an arrow.
    pub fn chunks(&self) -> Vec<Chunk<'_>> {
        const SHORT: usize = 26;
        let is_short = |part: &Range<usize>| self.text[part.clone()].chars().count() <= SHORT;
        let split = |part: Range<usize>, signs: &[&str], keeps: usize| {
            let is_break = |&at: &usize| {
                !is_short(&part)
                    && self.text.get(at..).is_some_and(|rest| signs.iter().any(|sign| rest.starts_with(sign)))
                    && !self.nodes.iter().any(|node| node.contains(&at))
            };
            let ends: Vec<usize> = part.clone().filter(is_break).map(|at| at + keeps).chain([part.end]).collect();
            [part.start].into_iter().chain(ends.clone()).zip(ends).map(|(start, end)| start..end).collect::<Vec<_>>()
        };
        let sides = split(0..self.text.len(), &[" = "], 0).into_iter();
        let parts = sides.flat_map(|side| split(side, &[" + ", " − ", " → "], 0));
        let parts = parts.flat_map(|part| split(part, &["), "], 2));
        parts.map(|part| Chunk { is_unbroken: is_short(&part), pieces: self.pieces(part) }).collect()
    }

    fn pieces(&self, part: Range<usize>) -> Vec<(&str, bool)> {
        let (mut pieces, mut done) = (Vec::new(), part.start);
        for node in self.nodes.iter().filter(|node| part.contains(&node.start)) {
            pieces.extend([(&self.text[done..node.start], false), (&self.text[node.clone()], true)]);
            done = node.end;
        }
        pieces.push((&self.text[done..part.end], false));
        pieces.retain(|(text, _)| !text.is_empty());
        pieces
    }
}

impl From<&str> for Prose {
    fn from(markup: &str) -> Self {
        Self::new(markup)
    }
}

impl From<&Self> for Prose {
    fn from(prose: &Self) -> Self {
        prose.clone()
    }
}

impl From<String> for Prose {
    fn from(markup: String) -> Self {
        Self::new(&markup)
    }
}

impl fmt::Display for Prose {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans.iter().try_for_each(|span| f.write_str(&span.text))
    }
}

#[cfg(test)]
mod tests {
    use super::SpanKind::{Formula, Name, Words};
    use super::*;

    fn parts(prose: &Prose) -> Vec<(SpanKind, &str)> {
        prose.spans().iter().map(|span| (span.kind, span.text.as_str())).collect()
    }

    #[test]
    fn a_name_is_never_taken_for_markup() {
        let odd = name("⟧x⟦");
        let prose = Prose::new(&format!("Pull to {odd}: ⟦r⟦({odd}, t)⟧ = 2⟧."));
        assert_eq!(
            parts(&prose),
            [(Words, "Pull to "), (Name, "⟧x⟦"), (Words, ": "), (Formula, "r(⟧x⟦, t) = 2"), (Words, ".")]
        );
    }

    #[test]
    fn a_node_is_told_apart_from_a_number_and_from_a_variable() {
        let (seven, d) = (node("7"), node("d"));
        let prose = Prose::new(&format!("Pull 7 from {seven} to {d}: ⟦d({d}) = 7⟧"));
        let pieces: Vec<_> = prose.spans().iter().flat_map(Span::chunks).flat_map(|chunk| chunk.pieces).collect();
        assert_eq!(pieces.iter().filter(|piece| piece.1).map(|piece| piece.0).collect::<Vec<_>>(), ["7", "d", "d"]);
        assert_eq!(prose.spelt_out(), "Pull 7 from node 7 to d: d(d) = 7");
    }

    #[test]
    fn a_long_formula_breaks_before_its_equals_signs() {
        let prose = Prose::new(&format!("⟦g = min(−e({0}), r(a, {0})) = min(4, 2) = 2⟧", node("=")));
        let text = |chunk: &Chunk| chunk.pieces.iter().map(|piece| piece.0).collect::<String>();
        let chunks = prose.spans()[0].chunks();
        assert_eq!(
            chunks.iter().map(text).collect::<Vec<_>>(),
            ["g", " = min(−e(=), r(a, =))", " = min(4, 2)", " = 2"]
        );
        assert!(chunks.iter().all(|chunk| chunk.is_unbroken));
    }

    #[test]
    fn an_error_is_a_sentence_around_what_the_user_typed() {
        let error = crate::read("from,to,min,max\ns,t,one,2").unwrap_err();
        let prose = Prose::of_error(&error);
        assert_eq!(prose.to_string(), r#"Row 2: column "lower": "one" is not a number."#);
        assert!(parts(&prose).contains(&(Name, "\"one\"")));
        assert_eq!(Prose::of_message("choose a sink").to_string(), "Choose a sink.");
    }
}

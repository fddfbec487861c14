//! Sentences that know which of their parts are names and formulas. The page keeps those from being translated.
//!
//! Our own texts are written as markup: a formula stands between `⟦` and `⟧`, and a name has been through [`name`].

use std::fmt;

use crate::error::{Error, Place};
use crate::network::Network;

/// Control characters, which no name can hold.
const NAME_START: char = '\u{2}';
const NAME_END: char = '\u{3}';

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
                Place::Node { name: node, .. } => prose.push(&format!("node {}: ", name(node))),
                Place::Arc { from, to, .. } => prose.push(&format!("arc ⟦{} -> {}⟧: ", name(from), name(to))),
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

    /// Adds `markup` at the end. A name or a formula within a formula is part of it.
    pub fn push(&mut self, markup: &str) {
        let (mut is_in_name, mut depth) = (false, 0_usize);
        for letter in markup.chars() {
            match letter {
                NAME_START | NAME_END => is_in_name = letter == NAME_START,
                '⟦' if !is_in_name => depth += 1,
                '⟧' if !is_in_name => depth = depth.saturating_sub(1),
                _ if depth > 0 => self.push_letter(SpanKind::Formula, letter),
                _ if is_in_name => self.push_letter(SpanKind::Name, letter),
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
        match self.spans.last_mut() {
            Some(last) if last.kind == kind => last.text.push(letter),
            _ => self.spans.push(Span { kind, text: letter.into() }),
        }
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
    /// Its text, with spaces that do not break wherever a line must not: around `=`, and within a short `(a, b)`.
    pub fn unbroken(&self) -> String {
        const SHORT: usize = 16;
        if self.kind != SpanKind::Formula {
            return self.text.clone();
        }
        let text = self.text.replace(" = ", "\u{a0}=\u{a0}").replace(" ≤ ", "\u{a0}≤\u{a0}");
        let glued = |part: &str| {
            let bracket = part.rfind('(').filter(|&at| part.ends_with(')') && part.len() - at < SHORT);
            let (before, pair) = part.split_at(bracket.unwrap_or(part.len()));
            before.to_owned() + &pair.replace(' ', "\u{a0}")
        };
        text.split_inclusive(')').map(glued).collect()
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
    fn an_error_is_a_sentence_around_what_the_user_typed() {
        let error = crate::read("from,to,min,max\ns,t,one,2").unwrap_err();
        let prose = Prose::of_error(&error);
        assert_eq!(prose.to_string(), r#"Row 2: column "lower": "one" is not a number."#);
        assert!(parts(&prose).contains(&(Name, "\"one\"")));
        assert_eq!(Prose::of_message("choose a sink").to_string(), "Choose a sink.");
    }
}

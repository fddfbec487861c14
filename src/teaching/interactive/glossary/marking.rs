//! Finds the terms of the glossary in a sentence, so that the page can link them.

use std::ops::Range;

use super::terms::{GLOSSARY, Term};
use crate::teaching::prose::{Prose, Span, SpanKind};

struct TermUse {
    /// The term's index in [`GLOSSARY`].
    term: usize,
    /// Where it stands in the text.
    range: Range<usize>,
}

/// Gives the spans of `prose`. The first use of each term is a span of its own, with the term's index in [`GLOSSARY`].
pub fn mark_terms(prose: &Prose) -> Vec<(Span, Option<usize>)> {
    let mut pieces = Vec::new();
    let mut is_marked = [false; GLOSSARY.len()];
    for span in prose.spans() {
        let mut rest = span.text.as_str();
        if span.kind == SpanKind::Words {
            while let Some(TermUse { term, range }) = first_unmarked_term(rest, &is_marked) {
                pieces.push((Span::new(SpanKind::Words, &rest[..range.start]), None));
                pieces.push((Span::new(SpanKind::Words, &rest[range.clone()]), Some(term)));
                is_marked[term] = true;
                rest = &rest[range.end..];
            }
        }
        pieces.push((Span { text: rest.to_owned(), ..span.clone() }, None));
    }
    pieces.retain(|(span, _)| !span.text.is_empty());
    pieces
}

fn first_unmarked_term(text: &str, is_marked: &[bool]) -> Option<TermUse> {
    for (start, _) in text.char_indices() {
        let begins_word = start == 0 || text[..start].ends_with([' ', '\n']);
        if !begins_word {
            continue;
        }
        for (index, term) in GLOSSARY.iter().enumerate() {
            if !is_marked[index]
                && let Some(length) = length_at_start(term, &text[start..])
            {
                return Some(TermUse { term: index, range: start..start + length });
            }
        }
    }
    None
}

/// If `text` begins with the `term` as a whole word, in the singular or the plural, gives the length of that word.
fn length_at_start(term: &Term, text: &str) -> Option<usize> {
    let rest = term.spellings.iter().find_map(|spelling| text.strip_prefix(spelling))?;
    let rest = rest.strip_prefix('s').unwrap_or(rest);
    if rest.starts_with(char::is_alphabetic) { None } else { Some(text.len() - rest.len()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn terms_are_linked_once_and_as_whole_words() {
        let sentence = "A relabel raises labels; a label is no cutlass.";
        let pieces = mark_terms(&sentence.into());
        let whole: String = pieces.iter().map(|(span, _)| span.text.as_str()).collect();
        assert_eq!(whole, sentence);
        let linked = pieces.iter().filter(|(_, term)| term.is_some()).map(|(span, _)| span.text.as_str());
        assert_eq!(linked.collect::<Vec<_>>(), ["relabel", "labels"]);
    }
}

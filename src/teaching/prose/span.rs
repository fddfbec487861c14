//! A stretch of prose of one kind, and the places at which a long formula may be broken across lines.

use std::ops::Range;

use super::variables::variables;

/// A formula of up to this many characters is kept on one line.
const LONGEST_UNBROKEN: usize = 26;

/// Where a long formula may be broken. Each rule applies to the parts that the rules before it have left too long.
const BREAK_RULES: [BreakRule; 3] = [
    BreakRule { signs: &[" = "], bytes_kept: 0 },
    BreakRule { signs: &[" + ", " − ", " → "], bytes_kept: 0 },
    BreakRule { signs: &["), "], bytes_kept: "),".len() },
];

struct BreakRule {
    signs: &'static [&'static str],
    /// How much of the sign stays before the break.
    bytes_kept: usize,
}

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

/// How a piece of a name or a formula is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PieceKind {
    /// Digits, signs, words such as "min", and whatever the user has typed.
    Upright,
    /// A letter that stands for a quantity. It is set in italics.
    Variable,
    /// The name of a node.
    Node,
}

/// A part of a span, after which a line may end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chunk<'a> {
    pub pieces: Vec<(&'a str, PieceKind)>,
    /// Whether it is short enough to be kept on one line.
    pub is_unbroken: bool,
}

impl Span {
    pub fn new(kind: SpanKind, text: &str) -> Self {
        Self { kind, text: text.to_owned(), nodes: Vec::new() }
    }

    /// Divides a formula at the places where a line may end. A short formula is one chunk.
    pub fn chunks(&self) -> Vec<Chunk<'_>> {
        let whole = 0..self.text.len();
        let mut parts = vec![whole];
        for rule in &BREAK_RULES {
            parts = parts.into_iter().flat_map(|part| self.split(part, rule)).collect();
        }
        parts.into_iter().map(|part| Chunk { is_unbroken: self.is_short(&part), pieces: self.pieces(part) }).collect()
    }

    fn is_short(&self, part: &Range<usize>) -> bool {
        self.text[part.clone()].chars().count() <= LONGEST_UNBROKEN
    }

    /// Splits a `part` that is too long at each sign of the `rule`, but never within the name of a node.
    fn split(&self, part: Range<usize>, rule: &BreakRule) -> Vec<Range<usize>> {
        if self.is_short(&part) {
            return vec![part];
        }
        let mut parts = Vec::new();
        let mut start = part.start;
        for (offset, _) in self.text[part.clone()].char_indices() {
            let at = part.start + offset;
            let is_at_sign = rule.signs.iter().any(|sign| self.text[at..].starts_with(sign));
            if is_at_sign && !self.nodes.iter().any(|node| node.contains(&at)) {
                let end = at + rule.bytes_kept;
                parts.push(start..end);
                start = end;
            }
        }
        parts.push(start..part.end);
        parts
    }

    /// Divides `part` into the names of nodes, the variables, and the texts between them.
    fn pieces(&self, part: Range<usize>) -> Vec<(&str, PieceKind)> {
        let mut pieces = Vec::new();
        let mut start = part.start;
        for node in self.nodes.iter().filter(|node| part.contains(&node.start)) {
            pieces.extend(self.pieces_between_nodes(start..node.start));
            pieces.push((&self.text[node.clone()], PieceKind::Node));
            start = node.end;
        }
        pieces.extend(self.pieces_between_nodes(start..part.end));
        pieces.retain(|(text, _)| !text.is_empty());
        pieces
    }

    fn pieces_between_nodes(&self, part: Range<usize>) -> Vec<(&str, PieceKind)> {
        let text = &self.text[part];
        let mut pieces = Vec::new();
        let mut start = 0;
        if self.kind == SpanKind::Formula {
            for variable in variables(text) {
                pieces.push((&text[start..variable.start], PieceKind::Upright));
                start = variable.end;
                pieces.push((&text[variable], PieceKind::Variable));
            }
        }
        pieces.push((&text[start..], PieceKind::Upright));
        pieces
    }
}

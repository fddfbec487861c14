//! Lines among the rows of a table that state more than one source or sink: `sources: p, q`, `node a: capacity 6`,
//! `supply: p 5, q 3` and `cover: nodes`.

use super::node_vocabulary::{NodeKey, NodeRole};
use super::table::{self, Row, is_number, key};
use super::vocabulary::is_unlimited;
use crate::network::Cover;

pub enum ProblemStatement {
    /// Several sources or several sinks, as the text that lists them.
    Ends(NodeRole, String),
    Terms {
        name: String,
        terms: Vec<(NodeKey, String)>,
        /// Whether the line begins with the word "node". If not, it may be prose, such as `Total: supply 12`.
        is_marked: bool,
    },
    /// One term of several nodes, as their names and their amounts.
    Amounts(NodeKey, Vec<(String, String)>),
    Cover(Cover),
}

impl ProblemStatement {
    pub fn in_row(row: &Row) -> Option<Self> {
        let first = row.cell(0);
        // Our own CSV writes its statements as comments, with the name in a cell of its own.
        if first == "# node" || first.eq_ignore_ascii_case("node") {
            let terms = terms_in(&row.joined_from(2, " "))?;
            // A header of nodes, such as `node,role,capacity,demand`, has a word in place of each amount.
            let is_value = |(meaning, text): &(NodeKey, String)| {
                *meaning == NodeKey::Role || is_unlimited(text) || text.contains(char::is_numeric)
            };
            if !terms.iter().any(is_value) {
                return None;
            }
            return Some(Self::Terms { name: table::name(row.cell(1)).to_owned(), terms, is_marked: true });
        }
        if first == "# cover" {
            return row.cell(1).parse().ok().map(Self::Cover);
        }
        let has_mark = first.bytes().any(|byte| matches!(byte, b':' | b'=' | b' ')) || matches!(row.cell(1), ":" | "=");
        if !has_mark || row.is_comment() {
            return None;
        }
        let text = row.joined();
        Self::of_terms(&text).or_else(|| Self::of_amounts(&text)).or_else(|| Self::of_list(row))
    }

    /// Reads `node a capacity 6`, `node a: capacity 6` or `a: capacity 6`.
    fn of_terms(text: &str) -> Option<Self> {
        let after_mark = text.split_once(' ').filter(|(word, _)| word.eq_ignore_ascii_case("node"));
        let (name, rest) = match after_mark {
            Some((_, rest)) => rest.split_once(':').or_else(|| rest.split_once(' '))?,
            None => text.split_once(':')?,
        };
        let terms = terms_in(rest)?;
        let is_marked = after_mark.is_some();
        // In `t: sink`, the last word is the name.
        let has_amount = terms.iter().any(|&(meaning, _)| meaning != NodeKey::Role);
        let is_arc = name.contains("->") || name.contains('→');
        if is_arc || !(is_marked || has_amount) {
            return None;
        }
        Some(Self::Terms { name: name.trim().to_owned(), terms, is_marked })
    }

    /// Reads `supply: p 5, q 3`. With numbers for names it could be the margin of a matrix, and is not read.
    fn of_amounts(text: &str) -> Option<Self> {
        let (word, list) = text.split_once(':')?;
        let meaning = NodeKey::of_heading(word).filter(|&meaning| meaning != NodeKey::Role)?;
        let mut words = words_of_terms(list);
        let mut amounts = Vec::new();
        while let Some(name) = words.next() {
            let amount = words.next().filter(|amount| is_number(amount) && !is_number(name))?;
            amounts.push((name.to_owned(), amount.to_owned()));
        }
        if amounts.is_empty() { None } else { Some(Self::Amounts(meaning, amounts)) }
    }

    /// Reads `sources: p, q`, `sink: t u` or `cover: arcs`.
    fn of_list(row: &Row) -> Option<Self> {
        let text = row.joined_from(0, ",");
        let (word, list) = text.split_once([':', '='])?;
        let is_spaced = list.starts_with([' ', ',']);
        let list = list.trim_matches([' ', ',', '[', ']', '{', '}', '.']);
        let (role, is_plural) = match word.trim_matches([' ', ',']).to_lowercase().as_str() {
            "cover" => return list.to_lowercase().parse().ok().map(Self::Cover),
            "source" => (NodeRole::Source, false),
            "sources" => (NodeRole::Source, true),
            "sink" => (NodeRole::Sink, false),
            "sinks" | "targets" => (NodeRole::Sink, true),
            _ => return None,
        };
        let names = words(list).count();
        let is_row_of_matrix = names > 2 && row.cells().skip(1).all(is_number) && row.cell(0).ends_with(':');
        let is_list = if is_plural { names > 0 } else { is_spaced && names > 1 && !is_row_of_matrix };
        if is_list { Some(Self::Ends(role, list.to_owned())) } else { None }
    }
}

/// Reads text such as `lower=3, capacity 4` or `source, capacity 7`. Gives `None` if it holds anything else.
fn terms_in(text: &str) -> Option<Vec<(NodeKey, String)>> {
    let mut words = words_of_terms(text);
    let mut terms = Vec::new();
    while let Some(word) = words.next() {
        if ["source", "sink"].contains(&key(word).as_str()) {
            terms.push((NodeKey::Role, word.to_owned()));
        } else {
            terms.push((NodeKey::of_heading(word)?, words.next()?.to_owned()));
        }
    }
    if terms.is_empty() { None } else { Some(terms) }
}

/// A comma within a word is kept, since it may be a decimal one.
fn words_of_terms(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', '=', ':']).map(|word| word.trim_matches([',', ';'])).filter(|word| !word.is_empty())
}

pub fn words(list: &str) -> impl Iterator<Item = &str> {
    list.split([',', ';', ' ']).filter(|word| !word.is_empty())
}

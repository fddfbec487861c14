//! Lines that give several arcs and no numbers: adjacency lists such as `a: b, c`, chains such as `a -> b -> c`,
//! and pairs such as `(a,b), (a,c)`.

use std::collections::HashSet;

use crate::error::{Place, Result, refuse};
use crate::formats::draft::Draft;
use crate::formats::node_vocabulary::NodeKey;
use crate::formats::table::is_number;
use crate::network::{Arc, Cover};
use crate::words::quoted;

pub struct AdjacencyList<'a> {
    lines: Vec<AdjacencyLine<'a>>,
    /// What a line such as `cover: nodes` asks for.
    pub cover: Option<Cover>,
}

struct AdjacencyLine<'a> {
    number: usize,
    /// Each of these nodes has an arc to the next.
    chain: Vec<&'a str>,
    /// The last node of the chain has an arc to each of these.
    heads: Vec<&'a str>,
    has_colon: bool,
}

impl<'a> AdjacencyList<'a> {
    /// Gives `None` unless every line is of these kinds, and some line is more than a plain pair.
    pub fn of(text: &'a str) -> Option<Self> {
        let mut list = Self { lines: Vec::new(), cover: None };
        let mut has_line_of_pairs = false;
        for (number, line) in (1..).zip(text.lines().map(str::trim)) {
            if let Some(cover) = line.to_lowercase().strip_prefix("cover:").and_then(|rest| rest.trim().parse().ok()) {
                list.cover = Some(cover);
            } else if line.starts_with('(') {
                let pairs = bracketed_pairs(line)?;
                has_line_of_pairs |= pairs.len() > 1;
                let as_line = |chain| AdjacencyLine { number, chain, heads: Vec::new(), has_colon: false };
                list.lines.extend(pairs.into_iter().map(as_line));
            } else if !line.is_empty() && !line.starts_with('#') && !line.starts_with("//") {
                list.lines.push(AdjacencyLine::parse(number, line)?);
            }
        }
        let names_may_have_spaces = list.lines.iter().any(|line| line.heads.len() > 1 || line.chain[0].contains(' '));
        if !names_may_have_spaces {
            for line in &mut list.lines {
                line.heads = line.heads.iter().flat_map(|head| head.split_whitespace()).collect();
            }
        }
        let is_more_than_pair = |line: &AdjacencyLine| line.names().count() > 2 || line.has_colon;
        let has_list = list.lines.iter().any(|line| is_more_than_pair(line) && !line.may_state_end());
        ((has_list || has_line_of_pairs) && !list.has_amounts()).then_some(list)
    }

    /// Whether some numbers are no names, as in `a: b 5` or in a matrix with the row `1: 0 0 1`.
    fn has_amounts(&self) -> bool {
        let ends_in_number = |name: &str| name.rsplit(' ').next().is_some_and(is_number);
        let has_numbered_tails = self.lines.iter().any(|line| ends_in_number(line.chain[0]));
        self.lines.iter().any(|line| {
            let has_repeats = line.heads.iter().collect::<HashSet<_>>().len() < line.heads.len();
            line.names().any(ends_in_number) && (has_repeats || !has_numbered_tails)
        })
    }

    /// Whether some name comes twice, as it does in a graph and hardly in a few lines of prose.
    pub fn has_shared_name(&self) -> bool {
        let mut names = HashSet::new();
        self.lines.iter().flat_map(AdjacencyLine::names).any(|name| !names.insert(name))
    }

    pub fn read(&self, draft: &mut Draft) -> Result<()> {
        draft.network().cover = self.cover;
        self.lines.iter().try_for_each(|line| line.read(draft).map_err(|error| error.at(Place::Row(line.number))))
    }
}

/// The pairs in a line such as `(a,b), (a,c)`. Gives `None` if it holds anything else.
fn bracketed_pairs(line: &str) -> Option<Vec<Vec<&str>>> {
    let mut pairs = Vec::new();
    let mut rest = line;
    while !rest.is_empty() {
        let (inside, after) = rest.strip_prefix('(')?.split_once(')')?;
        let names: Vec<&str> = inside.split(',').map(|name| name.trim_matches([' ', '"', '\''])).collect();
        if names.len() != 2 {
            return None;
        }
        pairs.push(names);
        rest = after.trim_start_matches([' ', '\t', ',', ';', '.']);
    }
    // The line `(0,0) (0,1)` is one arc between two points of a grid.
    let are_two_points = pairs.len() == 2 && pairs.iter().flatten().any(|name| is_number(name));
    if are_two_points { None } else { Some(pairs) }
}

impl<'a> AdjacencyLine<'a> {
    fn parse(number: usize, line: &'a str) -> Option<Self> {
        let at_colon = line.split_once(':').filter(|(_, list)| list.is_empty() || list.starts_with([' ', '\t']));
        let (chain, list) = match at_colon {
            Some((tail, list)) => (vec![tail.trim()], list),
            None => {
                let parts = line.split("-->").flat_map(|part| part.split("->")).flat_map(|part| part.split('→'));
                let mut chain: Vec<&str> = parts.map(str::trim).collect();
                let list = if chain.len() > 1 { chain.pop()? } else { "" };
                // Without a colon, a space may stand before a number or between the names of a pair.
                if chain.iter().copied().chain(list.split(',')).any(|name| name.trim().contains(' ')) {
                    return None;
                }
                (chain, list)
            }
        };
        let list = list.trim_matches([' ', '\t', '[', ']', '{', '}']);
        let heads: Vec<&str> = list.split([',', ';']).map(str::trim).filter(|name| !name.is_empty()).collect();
        let states_term = list.split_once(' ').is_some_and(|(word, amount)| {
            NodeKey::of_attribute(word).is_some() && amount.starts_with(|first: char| first.is_ascii_digit())
        });
        let line = Self { number, chain, heads, has_colon: at_colon.is_some() };
        let is_name = |name: &str| !name.is_empty() && !name.contains([',', ';', ':', '=', '<', '>', '→', '"', '\t']);
        let has_only_names = line.names().all(is_name);
        (has_only_names && !states_term).then_some(line)
    }

    fn names(&self) -> impl Iterator<Item = &'a str> {
        self.chain.iter().chain(&self.heads).copied()
    }

    /// Whether the line is like `source: a`.
    fn may_state_end(&self) -> bool {
        let is_role =
            ["source", "sources", "sink", "sinks"].iter().any(|role| role.eq_ignore_ascii_case(self.chain[0]));
        self.has_colon && is_role && !self.heads.is_empty()
    }

    fn read(&self, draft: &mut Draft) -> Result<()> {
        if self.may_state_end() {
            let word = quoted(self.chain[0]);
            refuse!(Malformed, "a cover has no source or sink; if {word} is a node, write -> in place of the colon");
        }
        let mut tail = draft.node(self.chain[0])?;
        for name in &self.chain[1..] {
            let head = draft.node(name)?;
            draft.add_arc(Arc::free(tail, head))?;
            tail = head;
        }
        for name in &self.heads {
            let head = draft.node(name)?;
            draft.add_arc(Arc::free(tail, head))?;
        }
        Ok(())
    }
}

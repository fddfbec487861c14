//! Graphviz's language, with an arc's numbers in its label or in attributes of their own.

mod tokens;

use std::borrow::Cow;
use std::collections::HashSet;

use kurbo::Point;

use super::attributes::{self, Attributes};
use super::fit::{Fit, Input};
use super::limits::DEEPEST;
use super::text::line_at;
use super::{Draft, ends, json};
use crate::error::{Place, Result, error, refuse};
use crate::network::NodeId;
use crate::words::{count, quoted};
use tokens::{Token, Tokens};

/// Attributes that only say how an arc is drawn, by the beginnings of their names.
const LOOKS: [&str; 24] = [
    "arrow",
    "class",
    "color",
    "comment",
    "constraint",
    "decorate",
    "dir",
    "fill",
    "font",
    "head",
    "id",
    "key",
    "label",
    "len",
    "lhead",
    "lp",
    "ltail",
    "minlen",
    "pen",
    "pos",
    "same",
    "style",
    "tail",
    "tooltip",
];
/// An arc has no use for more attributes than this, nor for a longer value.
const MOST_ATTRIBUTES: usize = 32;
const LONGEST_VALUE: usize = 500;

type List<'a> = Vec<(Cow<'a, str>, Cow<'a, str>)>;

fn is_keyword(token: &Token, keyword: &str) -> bool {
    matches!(token, Token::Word(word) if word.eq_ignore_ascii_case(keyword))
}

pub fn fit(input: &Input) -> Option<Fit> {
    let mut tokens = Tokens { rest: input.text };
    let mut top = std::iter::from_fn(|| tokens.take().ok()).take(4).skip_while(|token| is_keyword(token, "strict"));
    let is_graph = top.next().is_some_and(|token| is_keyword(&token, "digraph") || is_keyword(&token, "graph"));
    (is_graph && top.take(2).any(|token| token == Token::Sign('{'))).then_some(Fit::Marked)
}

struct Parser<'a, 'd> {
    tokens: Tokens<'a>,
    next: Token<'a>,
    draft: &'d mut Draft,
    attributes: Attributes,
    /// For each open brace, what its arcs have unless they say otherwise.
    defaults: Vec<List<'a>>,
    about: List<'a>,
    labels: Vec<(NodeId, String)>,
    /// In a strict graph, the pairs that an arc joins.
    joined: Option<HashSet<[NodeId; 2]>>,
    invisible: usize,
}

pub fn read(input: &Input, draft: &mut Draft) -> Result<()> {
    let (tokens, attributes) = (Tokens { rest: input.text }, Attributes::default());
    let mut parser = Parser {
        tokens,
        next: Token::End,
        draft,
        attributes,
        defaults: Vec::new(),
        about: Vec::new(),
        labels: Vec::new(),
        joined: None,
        invisible: 0,
    };
    parser.graph().map_err(|error| {
        error.at(Place::Line(line_at(input.text.as_bytes(), input.text.len() - parser.tokens.rest.len())))
    })?;
    let Parser { attributes, about, labels, invisible, .. } = parser;
    draft.notices.extend((invisible > 0).then(|| format!("left out {}", count(invisible, "invisible arc"))));
    attributes.finish(draft)?;
    ends::read_about(|names| names.iter().find_map(|name| get(&about, name)), draft)?;
    ends::name_by_labels(labels, draft);
    Ok(())
}

fn get<'l>(list: &'l List, key: &str) -> Option<&'l str> {
    list.iter().find(|(name, _)| name == key).map(|(_, value)| &**value)
}

fn set<'a>(list: &mut List<'a>, key: Cow<'a, str>, value: Cow<'a, str>) -> Result<()> {
    list.retain(|(name, _)| *name != key);
    if list.len() == MOST_ATTRIBUTES {
        refuse!(TooLarge, "there are more than the limit of {MOST_ATTRIBUTES} attributes");
    }
    // Graphviz's own drawing instructions can be long, and are not needed.
    list.extend(
        (value.len() <= LONGEST_VALUE || attributes::is_meaningful(&key))
            .then(|| (key, value.chars().take(LONGEST_VALUE).collect())),
    );
    Ok(())
}

impl<'a> Parser<'a, '_> {
    fn advance(&mut self) -> Result<Token<'a>> {
        Ok(std::mem::replace(&mut self.next, self.tokens.take()?))
    }

    fn accept(&mut self, sign: char) -> Result<bool> {
        if self.next == Token::Sign(sign) { self.advance().map(|_| true) } else { Ok(false) }
    }

    fn accept_keyword(&mut self, keyword: &str) -> Result<bool> {
        if is_keyword(&self.next, keyword) { self.advance().map(|_| true) } else { Ok(false) }
    }

    fn unexpected<T>(&self, wanted: &str) -> Result<T> {
        let found = match &self.next {
            Token::Word(text) => quoted(text),
            Token::Text(text) => quoted(text),
            Token::Arrow => quoted("->"),
            Token::Line => quoted("--"),
            Token::Sign(sign) => quoted(&sign.to_string()),
            Token::End => "the end of the file".to_owned(),
        };
        Err(error!(Malformed, "not valid DOT: expected {wanted}, found {found}"))
    }

    fn name(&mut self) -> Result<Cow<'a, str>> {
        let name = match &mut self.next {
            Token::Word(word) => Cow::Borrowed(*word),
            Token::Text(text) => std::mem::take(text),
            _ => return self.unexpected("a name"),
        };
        self.advance().map(|_| name)
    }

    fn graph(&mut self) -> Result<()> {
        self.advance()?;
        self.joined = self.accept_keyword("strict")?.then(HashSet::new);
        if is_keyword(&self.next, "graph") {
            refuse!(
                Unsupported,
                "the graph is undirected, and a flow needs directions; write \"digraph\", and \"->\" for \"--\""
            );
        }
        if !self.accept_keyword("digraph")? {
            return self.unexpected("\"digraph\"");
        }
        self.body()?;
        self.accept(';')?;
        if self.next == Token::End { Ok(()) } else { self.unexpected("the end of the file after one graph") }
    }

    /// Perhaps a name, and then statements in braces. Gives the nodes that they mention.
    fn body(&mut self) -> Result<Vec<NodeId>> {
        if self.next != Token::Sign('{') {
            self.name()?;
        }
        if !self.accept('{')? {
            return self.unexpected("\"{\"");
        }
        if self.defaults.len() == DEEPEST {
            refuse!(TooLarge, "the DOT nests deeper than the limit of {DEEPEST} levels");
        }
        self.defaults.push(self.defaults.last().cloned().unwrap_or_default());
        let (mut nodes, mut seen) = (Vec::new(), HashSet::new());
        while !self.accept('}')? {
            if !self.accept(';')? && !self.accept(',')? {
                nodes.extend(self.statement()?.into_iter().filter(|&node| seen.insert(node)));
            }
        }
        self.defaults.pop();
        Ok(nodes)
    }

    fn statement(&mut self) -> Result<Vec<NodeId>> {
        let is_top = self.defaults.len() == 1;
        if self.accept_keyword("node")? {
            self.list(Vec::new())?;
        } else if self.accept_keyword("edge")? {
            let before = self.defaults.pop().unwrap_or_default();
            let after = self.list(before)?;
            self.defaults.push(after);
        } else if self.accept_keyword("graph")? {
            self.list(Vec::new())?
                .into_iter()
                .filter(|_| is_top)
                .try_for_each(|(key, value)| set(&mut self.about, key, value))?;
        } else if self.next != Token::Sign('{') && self.tokens.clone().take()? == Token::Sign('=') {
            let (key, _, value) = (self.name()?, self.advance()?, self.name()?);
            if is_top {
                set(&mut self.about, key, value)?;
            }
        } else {
            return self.nodes_or_arcs();
        }
        Ok(Vec::new())
    }

    /// Adds to `list` the attributes in any brackets that follow.
    fn list(&mut self, mut list: List<'a>) -> Result<List<'a>> {
        while self.accept('[')? {
            while !self.accept(']')? {
                let key = self.name()?;
                let value = if self.accept('=')? { self.name()? } else { "true".into() };
                set(&mut list, key, value)?;
                _ = self.accept(',')? || self.accept(';')?;
            }
        }
        Ok(list)
    }

    /// One end of some arcs: a node, several with commas between, or a subgraph.
    fn group(&mut self) -> Result<Vec<NodeId>> {
        if self.accept_keyword("subgraph")? || self.next == Token::Sign('{') {
            return self.body();
        }
        let mut nodes = Vec::new();
        loop {
            let name = self.name()?;
            nodes.push(self.draft.node(&name)?);
            // Ports only say where an arc meets the node.
            while self.accept(':')? {
                self.name()?;
            }
            if !self.accept(',')? {
                return Ok(nodes);
            }
        }
    }

    fn nodes_or_arcs(&mut self) -> Result<Vec<NodeId>> {
        let mut groups = vec![self.group()?];
        while self.next == Token::Arrow {
            self.advance()?;
            groups.push(self.group()?);
        }
        if let [nodes] = &groups[..] {
            let list = self.list(Vec::new())?;
            nodes.iter().for_each(|&node| self.describe(node, &list));
        } else {
            let list = self.list(self.defaults.last().cloned().unwrap_or_default())?;
            for pair in groups.windows(2) {
                self.draft
                    .limits
                    .check_size(0, self.invisible.saturating_add(pair[0].len().saturating_mul(pair[1].len())))?;
                pair[0]
                    .iter()
                    .try_for_each(|&from| pair[1].iter().try_for_each(|&to| self.add_arc([from, to], &list)))?;
            }
        }
        Ok(groups.concat())
    }

    fn describe(&mut self, node: NodeId, list: &List) {
        self.labels
            .extend(get(list, "label").filter(|&label| label != "\\N").map(|label| (node, label.trim().to_owned())));
        let place = get(list, "pos").and_then(|pos| pos.trim_end_matches('!').split_once(','));
        if let Some((Ok(x), Ok(y))) = place.map(|(x, y)| (json::reader::coordinate(x), json::reader::coordinate(y))) {
            // Graphviz's y goes up.
            self.draft.network().nodes[node].at = Some(Point::new(x, 0.0 - y));
        }
    }

    fn add_arc(&mut self, [from, to]: [NodeId; 2], list: &List) -> Result<()> {
        if get(list, "style").is_some_and(|style| style.contains("invis")) {
            self.invisible += 1;
            return Ok(());
        }
        let ends = match get(list, "dir") {
            Some("back") => [to, from],
            Some(both @ ("both" | "none")) => refuse!(
                Unsupported,
                "an arc with dir={both} has no one direction; write an arc for each way that flow can go"
            ),
            _ => [from, to],
        };
        if self.joined.as_mut().is_some_and(|joined| !joined.insert([from, to])) {
            refuse!(
                Ambiguous,
                "a strict graph would merge this arc with an earlier one; remove \"strict\", or one of the arcs"
            );
        }
        let is_look = |key: &str| {
            !attributes::is_meaningful(key)
                && (key.starts_with('_') || key == "xlp" || LOOKS.iter().any(|look| key.starts_with(look)))
        };
        let pairs = list
            .iter()
            .filter(|(key, value)| !is_look(key) && !value.is_empty())
            .map(|(key, value)| (&**key, &**value));
        let slots = self.attributes.sort(pairs)?;
        self.attributes.add_arc(ends, &slots, Into::into, self.draft)
    }
}

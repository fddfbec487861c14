//! The grammar of Graphviz's language. Each rule is a method, which adds what it reads to the draft.

use std::borrow::Cow;

use kurbo::Point;

use super::arcs::DotArcs;
use super::attribute_list::AttributeList;
use super::html::without_entities;
use super::subgraphs::{NodeGroup, Subgraphs};
use super::tokens::{DotToken, DotTokens};
use crate::error::{Error, Place, Result, error, refuse};
use crate::formats::draft::Draft;
use crate::formats::fit::Fit;
use crate::formats::graph;
use crate::formats::input::ReaderInput;
use crate::formats::node_terms::{self, Repeats};
use crate::formats::text::line_at;
use crate::network::NodeId;
use crate::words::quoted;

/// The longest beginning of a graph has four tokens, as in `strict digraph name {`.
const TOKENS_TO_FIRST_BRACE: usize = 4;

pub fn fit(input: &ReaderInput) -> Option<Fit> {
    let mut tokens = DotTokens { rest: input.text };
    let top = std::iter::from_fn(|| tokens.take().ok()).take(TOKENS_TO_FIRST_BRACE);
    let mut top = top.skip_while(|token| token.is_keyword("strict"));
    let is_graph = top.next().is_some_and(|token| token.is_keyword("digraph") || token.is_keyword("graph"));
    if is_graph && top.take(2).any(|token| token == DotToken::Sign('{')) { Some(Fit::Marked) } else { None }
}

pub fn read(input: &ReaderInput, draft: &mut Draft) -> Result<()> {
    let mut parser = DotParser::new(input.text, draft);
    if let Err(error) = parser.graph() {
        let offset = input.text.len() - parser.tokens.rest.len();
        return Err(error.at(Place::Line(line_at(input.text.as_bytes(), offset))));
    }
    let DotParser { arcs, graph_attributes, labels, .. } = parser;
    arcs.finish(draft)?;
    graph::read_title_and_ends(|names| names.iter().find_map(|name| graph_attributes.get(name)), draft)?;
    graph::name_by_labels(labels, draft);
    Ok(())
}

struct DotParser<'a, 'd> {
    tokens: DotTokens<'a>,
    /// The token that has been taken from `tokens` and not yet used.
    next: DotToken<'a>,
    draft: &'d mut Draft,
    arcs: DotArcs,
    subgraphs: Subgraphs<'a>,
    graph_attributes: AttributeList<'a>,
    labels: Vec<(NodeId, String)>,
}

impl<'a, 'd> DotParser<'a, 'd> {
    fn new(text: &'a str, draft: &'d mut Draft) -> Self {
        Self {
            tokens: DotTokens { rest: text },
            next: DotToken::End,
            draft,
            arcs: DotArcs::for_file_of(text.len()),
            subgraphs: Subgraphs::default(),
            graph_attributes: AttributeList::default(),
            labels: Vec::new(),
        }
    }

    fn advance(&mut self) -> Result<()> {
        self.next = self.tokens.take()?;
        Ok(())
    }

    /// Passes over the next token if it is this `sign`, and says whether it was.
    fn accept(&mut self, sign: char) -> Result<bool> {
        let is_next = self.next == DotToken::Sign(sign);
        if is_next {
            self.advance()?;
        }
        Ok(is_next)
    }

    fn accept_keyword(&mut self, keyword: &str) -> Result<bool> {
        let is_next = self.next.is_keyword(keyword);
        if is_next {
            self.advance()?;
        }
        Ok(is_next)
    }

    fn unexpected(&self, wanted: &str) -> Error {
        let found = match &self.next {
            DotToken::Word(text) => quoted(text),
            DotToken::Text(text) => quoted(text),
            DotToken::Arrow => quoted("->"),
            DotToken::UndirectedLine => quoted("--"),
            DotToken::Sign(sign) => quoted(&sign.to_string()),
            DotToken::End => "the end of the file".to_owned(),
        };
        error!(Malformed, "not valid DOT: expected {wanted}, found {found}")
    }

    fn name(&mut self) -> Result<Cow<'a, str>> {
        let name = match &mut self.next {
            DotToken::Word(word) => Cow::Borrowed(*word),
            DotToken::Text(text) => std::mem::take(text).into(),
            _ => return Err(self.unexpected("a name")),
        };
        self.advance()?;
        Ok(name)
    }

    /// Reads the whole file.
    fn graph(&mut self) -> Result<()> {
        self.advance()?;
        self.arcs.is_strict = self.accept_keyword("strict")?;
        self.arcs.is_undirected = self.accept_keyword("graph")?;
        if !self.arcs.is_undirected && !self.accept_keyword("digraph")? {
            return Err(self.unexpected("\"digraph\""));
        }
        self.body()?;
        self.accept(';')?;
        if self.next != DotToken::End {
            return Err(self.unexpected("the end of the file after one graph"));
        }
        Ok(())
    }

    /// Reads an optional name and then statements in braces.
    fn body(&mut self) -> Result<NodeGroup> {
        let name = if self.next == DotToken::Sign('{') { None } else { Some(self.name()?.into_owned()) };
        if !self.accept('{')? {
            return Err(self.unexpected("\"{\""));
        }
        self.subgraphs.open(name)?;
        while !self.accept('}')? {
            if !self.accept(';')? && !self.accept(',')? {
                self.statement()?;
            }
        }
        Ok(self.subgraphs.close())
    }

    fn statement(&mut self) -> Result<()> {
        if self.accept_keyword("node")? {
            let list = self.attribute_list(without_entities)?;
            self.subgraphs.set_node_defaults(&list)
        } else if self.accept_keyword("edge")? {
            let list = self.attribute_list(without_entities)?;
            self.subgraphs.set_arc_defaults(&list)
        } else if self.accept_keyword("graph")? {
            let list = self.attribute_list(str::to_owned)?;
            self.describe_graph(&list)
        } else if self.is_at_assignment()? {
            let key = self.name()?;
            self.advance()?;
            let mut list = AttributeList::default();
            list.set(key, &self.name()?)?;
            self.describe_graph(&list)
        } else {
            self.nodes_or_arcs()
        }
    }

    fn describe_graph(&mut self, list: &AttributeList<'a>) -> Result<()> {
        // Of a subgraph's attributes, none says anything about the network as a whole.
        let is_outermost = self.subgraphs.is_outermost();
        for (key, value) in list.without_drawing() {
            if is_outermost && graph::is_title_or_end(key) {
                self.graph_attributes.set(key.to_ascii_lowercase().into(), value)?;
            } else if key != "label" {
                self.draft.omissions.keys.note(key);
            }
        }
        Ok(())
    }

    /// Whether the next statement is like `rankdir = LR`.
    fn is_at_assignment(&self) -> Result<bool> {
        Ok(self.next != DotToken::Sign('{') && self.tokens.clone().take()? == DotToken::Sign('='))
    }

    /// Reads the attributes in any square brackets that follow. `decode` gives the text that a value stands for.
    fn attribute_list(&mut self, decode: fn(&str) -> String) -> Result<AttributeList<'a>> {
        let mut list = AttributeList::default();
        while self.accept('[')? {
            while !self.accept(']')? {
                let key = self.name()?;
                let value = if self.accept('=')? { self.name()? } else { "true".into() };
                list.set(key, &decode(&value))?;
                if !self.accept(',')? {
                    self.accept(';')?;
                }
            }
        }
        Ok(list)
    }

    /// Reads what stands on one side of an arrow: a node, several with commas between them, or a subgraph.
    fn node_group(&mut self) -> Result<NodeGroup> {
        if self.accept_keyword("subgraph")? || self.next == DotToken::Sign('{') {
            return self.body();
        }
        let first_mention = self.subgraphs.mentions.len();
        loop {
            let name = self.name()?;
            let nodes_before = self.draft.network().nodes.len();
            let node = self.draft.node(&name)?;
            self.subgraphs.mentions.push(node);
            if node.index() == nodes_before
                && let Some(defaults) = self.subgraphs.node_defaults()
            {
                read_terms(node, defaults, self.draft)?;
            }
            // Ports only say where an arc meets the node.
            while self.accept(':')? {
                self.name()?;
            }
            if !self.accept(',')? {
                return Ok(NodeGroup::Listed(first_mention..self.subgraphs.mentions.len()));
            }
        }
    }

    /// Reads a statement such as `a [label=x]` or `s -> {a b} -> t [capacity=3]`.
    fn nodes_or_arcs(&mut self) -> Result<()> {
        let mut groups = vec![self.node_group()?];
        while matches!(self.next, DotToken::Arrow | DotToken::UndirectedLine) {
            if (self.next == DotToken::UndirectedLine) != self.arcs.is_undirected {
                refuse!(Malformed, "not valid DOT: a digraph has \"->\" and a graph \"--\"; to mix them, use \"dir\"");
            }
            self.advance()?;
            groups.push(self.node_group()?);
        }
        let list = self.attribute_list(without_entities)?;
        match &groups[..] {
            [group @ NodeGroup::Listed(_)] => {
                for node in self.subgraphs.nodes(group) {
                    self.describe_node(node, &list);
                    read_terms(node, &list, self.draft)?;
                }
            }
            // Graphviz gives the attributes after a subgraph to none of its nodes.
            [NodeGroup::Subgraph(_)] => list.without_drawing().for_each(|(key, _)| self.draft.omissions.keys.note(key)),
            _ => return self.arcs.add(&groups, &list, &self.subgraphs, self.draft),
        }
        Ok(())
    }

    fn describe_node(&mut self, node: NodeId, list: &AttributeList) {
        // The label `\N` stands for the node's own name.
        if let Some(label) = list.get("label")
            && label != "\\N"
        {
            self.labels.push((node, label.trim().to_owned()));
        }
        if let Some(position) = list.get("pos").and_then(read_position) {
            self.draft.network().nodes[node].at = Some(position);
        }
    }
}

/// Gives `node` the terms in a `list` of attributes, and notes the attributes that mean nothing to us.
fn read_terms(node: NodeId, list: &AttributeList, draft: &mut Draft) -> Result<()> {
    let attributes = list.without_drawing().filter(|&(key, _)| key != "label");
    for key in node_terms::read_attributes(node, attributes, Repeats::Replace, draft)? {
        draft.omissions.keys.note(key);
    }
    Ok(())
}

/// Reads `x,y` or `x,y!`.
fn read_position(text: &str) -> Option<Point> {
    let (x, y) = text.trim_end_matches('!').split_once(',')?;
    // Graphviz's y goes up. Subtracting it from zero, unlike negating it, never gives -0.
    Some(Point::new(graph::coordinate(x).ok()?, 0.0 - graph::coordinate(y).ok()?))
}

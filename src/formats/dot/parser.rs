//! The grammar of Graphviz's language. Each rule is a method, which adds what it reads to the draft.

use std::borrow::Cow;
use std::collections::HashSet;

use kurbo::Point;

use super::attribute_list::AttributeList;
use super::tokens::{DotToken, DotTokens};
use crate::error::{Error, Place, Result, error, refuse};
use crate::formats::attributes::AttributeReader;
use crate::formats::draft::Draft;
use crate::formats::fit::Fit;
use crate::formats::graph;
use crate::formats::input::ReaderInput;
use crate::formats::limits::DEEPEST;
use crate::formats::notices::ReadNotice;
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
    let DotParser { attributes, graph_attributes, labels, invisible_arcs, .. } = parser;
    if invisible_arcs > 0 {
        draft.notify(ReadNotice::InvisibleArcs(invisible_arcs));
    }
    attributes.finish(draft)?;
    graph::read_title_and_ends(|names| names.iter().find_map(|name| graph_attributes.get(name)), draft)?;
    graph::name_by_labels(labels, draft);
    Ok(())
}

struct DotParser<'a, 'd> {
    tokens: DotTokens<'a>,
    /// The token that has been taken from `tokens` and not yet used.
    next: DotToken<'a>,
    draft: &'d mut Draft,
    attributes: AttributeReader,
    /// For each open brace, the attributes that its arcs have unless they say otherwise.
    arc_defaults: Vec<AttributeList<'a>>,
    graph_attributes: AttributeList<'a>,
    labels: Vec<(NodeId, String)>,
    is_strict: bool,
    /// In a strict graph, the pairs of nodes that an arc joins.
    joined: HashSet<[NodeId; 2]>,
    invisible_arcs: usize,
}

impl<'a, 'd> DotParser<'a, 'd> {
    fn new(text: &'a str, draft: &'d mut Draft) -> Self {
        Self {
            tokens: DotTokens { rest: text },
            next: DotToken::End,
            draft,
            attributes: AttributeReader::default(),
            arc_defaults: Vec::new(),
            graph_attributes: AttributeList::default(),
            labels: Vec::new(),
            is_strict: false,
            joined: HashSet::new(),
            invisible_arcs: 0,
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
        self.is_strict = self.accept_keyword("strict")?;
        if self.next.is_keyword("graph") {
            refuse!(
                Unsupported,
                "the graph is undirected, and a flow needs directions; write \"digraph\", and \"->\" for \"--\""
            );
        }
        if !self.accept_keyword("digraph")? {
            return Err(self.unexpected("\"digraph\""));
        }
        self.body()?;
        self.accept(';')?;
        if self.next != DotToken::End {
            return Err(self.unexpected("the end of the file after one graph"));
        }
        Ok(())
    }

    /// Reads an optional name and then statements in braces. Gives the nodes that they mention, each once.
    fn body(&mut self) -> Result<Vec<NodeId>> {
        if self.next != DotToken::Sign('{') {
            self.name()?;
        }
        if !self.accept('{')? {
            return Err(self.unexpected("\"{\""));
        }
        if self.arc_defaults.len() == DEEPEST {
            refuse!(TooLarge, "the DOT nests deeper than the limit of {DEEPEST} levels");
        }
        self.arc_defaults.push(self.current_arc_defaults());
        let mut nodes = Vec::new();
        let mut seen = HashSet::new();
        while !self.accept('}')? {
            if self.accept(';')? || self.accept(',')? {
                continue;
            }
            for node in self.statement()? {
                if seen.insert(node) {
                    nodes.push(node);
                }
            }
        }
        self.arc_defaults.pop();
        Ok(nodes)
    }

    fn current_arc_defaults(&self) -> AttributeList<'a> {
        self.arc_defaults.last().cloned().unwrap_or_default()
    }

    /// Reads one statement, and gives the nodes that it mentions.
    fn statement(&mut self) -> Result<Vec<NodeId>> {
        // The attributes of a subgraph say nothing about the network.
        let is_outermost = self.arc_defaults.len() == 1;
        if self.accept_keyword("node")? {
            self.attribute_list(AttributeList::default())?;
        } else if self.accept_keyword("edge")? {
            let before = self.arc_defaults.pop().unwrap_or_default();
            let after = self.attribute_list(before)?;
            self.arc_defaults.push(after);
        } else if self.accept_keyword("graph")? {
            let list = self.attribute_list(AttributeList::default())?;
            if is_outermost {
                self.graph_attributes.set_all(list)?;
            }
        } else if self.is_at_assignment()? {
            let key = self.name()?;
            self.advance()?;
            let value = self.name()?;
            if is_outermost {
                self.graph_attributes.set(key, &value)?;
            }
        } else {
            return self.nodes_or_arcs();
        }
        Ok(Vec::new())
    }

    /// Whether the next statement is like `rankdir = LR`.
    fn is_at_assignment(&self) -> Result<bool> {
        Ok(self.next != DotToken::Sign('{') && self.tokens.clone().take()? == DotToken::Sign('='))
    }

    /// Adds to `list` the attributes in any square brackets that follow.
    fn attribute_list(&mut self, mut list: AttributeList<'a>) -> Result<AttributeList<'a>> {
        while self.accept('[')? {
            while !self.accept(']')? {
                let key = self.name()?;
                let value = if self.accept('=')? { self.name()? } else { "true".into() };
                list.set(key, &value)?;
                if !self.accept(',')? {
                    self.accept(';')?;
                }
            }
        }
        Ok(list)
    }

    /// Reads what stands on one side of an arrow: a node, several with commas between them, or a subgraph.
    fn node_group(&mut self) -> Result<Vec<NodeId>> {
        if self.accept_keyword("subgraph")? || self.next == DotToken::Sign('{') {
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

    /// Reads a statement such as `a [label=x]` or `s -> {a b} -> t [capacity=3]`.
    fn nodes_or_arcs(&mut self) -> Result<Vec<NodeId>> {
        let mut groups = vec![self.node_group()?];
        while self.next == DotToken::Arrow {
            self.advance()?;
            groups.push(self.node_group()?);
        }
        if let [nodes] = &groups[..] {
            let list = self.attribute_list(AttributeList::default())?;
            for &node in nodes {
                self.describe_node(node, &list);
            }
        } else {
            let list = self.attribute_list(self.current_arc_defaults())?;
            for pair in groups.windows(2) {
                self.add_arcs(&pair[0], &pair[1], &list)?;
            }
        }
        Ok(groups.concat())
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

    /// Adds an arc from each of the `tails` to each of the `heads`.
    fn add_arcs(&mut self, tails: &[NodeId], heads: &[NodeId], list: &AttributeList) -> Result<()> {
        // Invisible arcs are not kept, but they take time, so they count against the limit too.
        let arcs = tails.len().saturating_mul(heads.len());
        self.draft.limits.check_size(0, self.invisible_arcs.saturating_add(arcs))?;
        for &from in tails {
            for &to in heads {
                self.add_arc(from, to, list)?;
            }
        }
        Ok(())
    }

    fn add_arc(&mut self, from: NodeId, to: NodeId, list: &AttributeList) -> Result<()> {
        if list.get("style").is_some_and(|style| style.contains("invis")) {
            self.invisible_arcs += 1;
            return Ok(());
        }
        let ends = match list.get("dir") {
            Some("back") => [to, from],
            Some(direction @ ("both" | "none")) => refuse!(
                Unsupported,
                "an arc with dir={direction} has no one direction; write an arc for each way that flow can go"
            ),
            _ => [from, to],
        };
        if self.is_strict && !self.joined.insert([from, to]) {
            refuse!(
                Ambiguous,
                "a strict graph would merge this arc with an earlier one; remove \"strict\", or one of the arcs"
            );
        }
        let attributes = self.attributes.assign_roles(list.without_drawing())?;
        self.attributes.add_arc(ends, &attributes, Into::into, self.draft)
    }
}

/// Reads `x,y` or `x,y!`.
fn read_position(text: &str) -> Option<Point> {
    let (x, y) = text.trim_end_matches('!').split_once(',')?;
    // Graphviz's y goes up. Subtracting it from zero, unlike negating it, never gives -0.
    Some(Point::new(graph::coordinate(x).ok()?, 0.0 - graph::coordinate(y).ok()?))
}

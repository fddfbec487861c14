//! Reads GraphML, as networkx, igraph, Gephi and yEd write it.

use std::collections::HashMap;

use kurbo::Point;

use super::attributes::{AttributeReader, is_about_numbers};
use super::draft::Draft;
use super::fit::Fit;
use super::graph;
use super::input::ReaderInput;
use super::xml::{self, Element, XmlEvent};
use crate::error::{Result, refuse};
use crate::network::NodeId;

/// The `<graphml>` element begins within this many characters.
const LONGEST_PROLOGUE: usize = 4000;

pub fn fit(input: &ReaderInput) -> Option<Fit> {
    let top: String = input.text.chars().take(LONGEST_PROLOGUE).collect();
    let is_graphml = top.trim_start().starts_with('<') && (top.contains("<graphml") || top.contains(":graphml"));
    if is_graphml { Some(Fit::Marked) } else { None }
}

pub fn read(input: &ReaderInput, draft: &mut Draft) -> Result<()> {
    let mut reader = GraphMlReader::default();
    xml::walk(input.text, |event| reader.follow(event, draft))?;
    if !reader.has_met_graph {
        refuse!(Malformed, "the XML holds no <graph>");
    }
    reader.attributes.finish(draft)?;
    graph::name_by_labels(reader.labels, draft);
    Ok(())
}

/// One named value of a graph, a node or an edge.
struct Datum {
    name: String,
    text: String,
}

impl Datum {
    fn empty(name: &str) -> Self {
        Self { name: name.to_owned(), text: String::new() }
    }
}

/// The text of the first of `data` that has one of these `names`.
fn find_text<'a>(data: &'a [Datum], names: &[&str]) -> Option<&'a str> {
    let datum = data.iter().find(|datum| names.iter().any(|name| name.eq_ignore_ascii_case(&datum.name)))?;
    Some(&datum.text)
}

fn has_name(data: &[Datum], name: &str) -> bool {
    data.iter().any(|datum| datum.name == name)
}

enum GraphPart {
    Graph,
    Node(NodeId),
    Edge([NodeId; 2]),
}

/// A graph, a node or an edge whose element has not closed yet, with its data so far.
struct OpenPart {
    part: GraphPart,
    data: Vec<Datum>,
}

#[derive(Default)]
struct GraphMlReader {
    /// The name of each key, by its id.
    key_names: HashMap<String, String>,
    /// The name of the key that is being declared, if it applies to edges.
    declared_edge_key: Option<String>,
    /// The values of an edge that does not give its own.
    edge_defaults: Vec<Datum>,
    is_directed: bool,
    has_met_graph: bool,
    /// The innermost part comes last.
    open_parts: Vec<OpenPart>,
    /// The value whose text is being read.
    open_datum: Option<Datum>,
    attributes: AttributeReader,
    labels: Vec<(NodeId, String)>,
}

impl GraphMlReader {
    fn follow(&mut self, event: XmlEvent, draft: &mut Draft) -> Result<()> {
        match event {
            XmlEvent::Open(element) => self.open(element, draft)?,
            XmlEvent::Text(text) => {
                if let Some(datum) = &mut self.open_datum {
                    datum.text += text;
                }
            }
            XmlEvent::Close("default") => self.close_default(),
            XmlEvent::Close("data" | "NodeLabel" | "EdgeLabel") => self.close_datum(),
            XmlEvent::Close("graph" | "node" | "edge") => self.close_part(draft)?,
            XmlEvent::Close(_) => {}
        }
        Ok(())
    }

    fn open(&mut self, element: &Element, draft: &mut Draft) -> Result<()> {
        match element.name() {
            "key" => self.declare_key(element)?,
            "default" => self.open_datum = self.declared_edge_key.take().map(|name| Datum::empty(&name)),
            "graph" => self.open_graph(element)?,
            "node" => self.open_part(GraphPart::Node(draft.node(&element.require("id")?)?)),
            "edge" => self.open_edge(element, draft)?,
            "hyperedge" => refuse!(Unsupported, "a hyperedge is not an arc"),
            "data" => {
                let id = element.require("key")?;
                let name = self.key_names.get(&*id).map_or(&*id, String::as_str);
                self.open_datum = if name.is_empty() { None } else { Some(Datum::empty(name)) };
            }
            // yEd keeps labels and positions in elements of its own.
            "NodeLabel" | "EdgeLabel" => self.open_datum = Some(Datum::empty("label")),
            "Geometry" => {
                for axis in ["x", "y"] {
                    if let Some(text) = element.get(axis) {
                        self.add_datum(Datum { name: axis.to_owned(), text: text.into_owned() });
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn declare_key(&mut self, key: &Element) -> Result<()> {
        let id = key.require("id")?.into_owned();
        let name = match key.get("attr.name") {
            Some(name) => name.into_owned(),
            // yEd's keys for its pictures have a type and no name. Data with an empty name is skipped.
            None if key.get("yfiles.type").is_some() => String::new(),
            None => id.clone(),
        };
        let is_for_edges = key.get("for").is_none_or(|part| part == "edge" || part == "all");
        self.declared_edge_key = if is_for_edges { Some(name.clone()) } else { None };
        self.key_names.insert(id, name);
        Ok(())
    }

    fn open_graph(&mut self, graph: &Element) -> Result<()> {
        if self.has_met_graph && self.open_parts.is_empty() {
            refuse!(Ambiguous, "a second graph begins here; keep one");
        }
        self.is_directed = graph.get("edgedefault").is_none_or(|kind| kind != "undirected");
        self.has_met_graph = true;
        self.open_part(GraphPart::Graph);
        Ok(())
    }

    fn open_edge(&mut self, edge: &Element, draft: &mut Draft) -> Result<()> {
        let is_directed = edge.get("directed").map_or(self.is_directed, |flag| flag == "true");
        if !is_directed {
            return Err(graph::undirected());
        }
        let from = draft.node(&edge.require("source")?)?;
        let to = draft.node(&edge.require("target")?)?;
        self.open_part(GraphPart::Edge([from, to]));
        Ok(())
    }

    fn open_part(&mut self, part: GraphPart) {
        self.open_parts.push(OpenPart { part, data: Vec::new() });
    }

    fn add_datum(&mut self, datum: Datum) {
        if let Some(innermost) = self.open_parts.last_mut() {
            innermost.data.push(datum);
        }
    }

    fn close_default(&mut self) {
        if let Some(default) = self.open_datum.take()
            && is_about_numbers(&default.name)
            && !has_name(&self.edge_defaults, &default.name)
        {
            self.edge_defaults.push(default);
        }
    }

    fn close_datum(&mut self) {
        if let Some(datum) = self.open_datum.take()
            && !datum.text.trim().is_empty()
        {
            self.add_datum(datum);
        }
    }

    fn close_part(&mut self, draft: &mut Draft) -> Result<()> {
        let Some(OpenPart { part, data }) = self.open_parts.pop() else { return Ok(()) };
        match part {
            // A graph within a node only groups other nodes.
            GraphPart::Graph if !self.open_parts.is_empty() => {}
            GraphPart::Graph => graph::read_title_and_ends(|names| find_text(&data, names), draft)?,
            GraphPart::Node(node) => self.close_node(node, &data, draft),
            GraphPart::Edge(ends) => self.close_edge(ends, &data, draft)?,
        }
        Ok(())
    }

    fn close_node(&mut self, node: NodeId, data: &[Datum], draft: &mut Draft) {
        let coordinate = |axis| graph::coordinate(find_text(data, &[axis])?).ok();
        draft.network().nodes[node].at = coordinate("x").zip(coordinate("y")).map(Point::from);
        if let Some(label) = find_text(data, &["label", "name"]) {
            self.labels.push((node, label.trim().to_owned()));
        }
    }

    fn close_edge(&mut self, ends: [NodeId; 2], data: &[Datum], draft: &mut Draft) -> Result<()> {
        let defaults = self.edge_defaults.iter().filter(|default| !has_name(data, &default.name));
        let all = data.iter().chain(defaults).filter(|datum| datum.name != "id");
        let attributes = self.attributes.assign_roles(all.map(|datum| (datum.name.as_str(), datum.text.as_str())))?;
        self.attributes.add_arc(ends, &attributes, Into::into, draft)
    }
}

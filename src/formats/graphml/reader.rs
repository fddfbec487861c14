//! Follows the elements of a GraphML file, and adds its nodes and edges to the draft.

use std::collections::HashMap;

use kurbo::Point;

use super::data::{Datum, find_text, note_others};
use super::dialects::{data_in_attributes, end_marks};
use crate::error::{Result, refuse};
use crate::formats::attributes::{AttributeReader, is_about_numbers};
use crate::formats::draft::Draft;
use crate::formats::fit::Fit;
use crate::formats::graph;
use crate::formats::input::ReaderInput;
use crate::formats::node_terms::{self, Repeats};
use crate::formats::node_vocabulary::NodeKey;
use crate::formats::notices::ReadNotice;
use crate::formats::xml::{self, Element, XmlEvent};
use crate::network::{Arc, NodeId};

/// The `<graphml>` element begins within this many characters.
const LONGEST_PROLOGUE: usize = 4000;

/// Every edge reads the defaults again, so their number and their length are limited.
const MOST_DEFAULTS: usize = 32;
const LONGEST_DEFAULT: usize = 500;

/// The data of a node that are read, or that only say how it is drawn.
const KNOWN_OF_NODES: [&str; 8] = ["x", "y", "label", "name", "id", "size", "color", "shape"];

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
    if reader.turned_edges > 0 {
        draft.notify(ReadNotice::ArcsTurnedToArrowheads(reader.turned_edges));
    }
    reader.attributes.finish(draft)?;
    graph::name_by_labels(reader.labels, draft);
    Ok(())
}

enum GraphPart {
    Graph { is_directed: bool },
    Node(NodeId),
    Edge(Arc),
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
    /// The name of the key that is being declared.
    declared_key: String,
    is_declared_for_edges: bool,
    is_declared_for_nodes: bool,
    /// The values of an edge, and of a node, that does not give its own.
    edge_defaults: Vec<Datum>,
    node_defaults: Vec<Datum>,
    turned_edges: usize,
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
            XmlEvent::Close("default") => self.close_default()?,
            XmlEvent::Close("data" | "NodeLabel" | "EdgeLabel" | "Label.Text") => self.close_datum(),
            XmlEvent::Close("graph" | "node" | "edge") => self.close_part(draft)?,
            XmlEvent::Close(_) => {}
        }
        Ok(())
    }

    fn open(&mut self, element: &Element, draft: &mut Draft) -> Result<()> {
        match element.name() {
            "key" => self.declare_key(element)?,
            "default" => self.open_datum = Some(Datum::new(&self.declared_key, "")),
            "graph" => self.open_graph(element)?,
            "node" => self.open_part(GraphPart::Node(draft.node(&element.require("id")?)?), element),
            "edge" => self.open_edge(element, draft)?,
            "hyperedge" => refuse!(Unsupported, "a hyperedge is not an arc"),
            "locator" => refuse!(Unsupported, "a part of the graph is in another file; save it as one"),
            "data" => {
                let id = element.require("key")?;
                let name = self.key_names.get(&*id).map_or(&*id, String::as_str);
                self.open_datum = if name.is_empty() { None } else { Some(Datum::new(name, "")) };
            }
            // yEd keeps labels, arrowheads and positions in elements of its own.
            "NodeLabel" | "EdgeLabel" | "Label.Text" => self.open_datum = Some(Datum::new("label", "")),
            "Label" => self.add_datum(Datum::new("label", &element.get("Text").unwrap_or_default())),
            "Arrows" => self.follow_arrowheads(element),
            "Geometry" => {
                for axis in ["x", "y"] {
                    if let Some(text) = element.get(axis) {
                        self.add_datum(Datum::new(axis, &text));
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
        self.is_declared_for_edges = key.get("for").is_none_or(|part| part == "edge" || part == "all");
        self.is_declared_for_nodes = key.get("for").is_some_and(|part| part == "node");
        self.declared_key.clone_from(&name);
        self.key_names.insert(id, name);
        Ok(())
    }

    fn open_graph(&mut self, graph: &Element) -> Result<()> {
        if self.has_met_graph && self.open_parts.is_empty() {
            refuse!(Ambiguous, "a second graph begins here; keep one");
        }
        let is_directed = graph.get("edgedefault").map_or(self.are_edges_directed(), |kind| kind != "undirected");
        self.has_met_graph = true;
        self.open_part(GraphPart::Graph { is_directed }, graph);
        Ok(())
    }

    /// Whether the edges of the innermost open graph are directed, unless they say otherwise.
    fn are_edges_directed(&self) -> bool {
        let innermost = self.open_parts.iter().rev().find_map(|open| match open.part {
            GraphPart::Graph { is_directed } => Some(is_directed),
            GraphPart::Node(_) | GraphPart::Edge(_) => None,
        });
        innermost.unwrap_or(true)
    }

    fn open_edge(&mut self, edge: &Element, draft: &mut Draft) -> Result<()> {
        // Graph Online writes "isDirect", and its old releases call the ends "vertex1" and "vertex2".
        let is_directed = match ["directed", "isDirect"].into_iter().find(|name| edge.get(name).is_some()) {
            Some(name) => edge.flag(name) == Some(true),
            None => self.are_edges_directed(),
        };
        let from = draft.node(&edge.get("vertex1").map_or_else(|| edge.require("source"), Ok)?)?;
        let to = draft.node(&edge.get("vertex2").map_or_else(|| edge.require("target"), Ok)?)?;
        self.open_part(GraphPart::Edge(Arc { is_undirected: !is_directed, ..Arc::free(from, to) }), edge);
        Ok(())
    }

    fn follow_arrowheads(&mut self, arrows: &Element) {
        if let Some(OpenPart { part: GraphPart::Edge(arc), .. }) = self.open_parts.last_mut() {
            let marks = end_marks(arrows);
            *arc = graph::arc_as_drawn([arc.from, arc.to], marks);
            self.turned_edges += usize::from(marks[0] > marks[1]);
        }
    }

    fn open_part(&mut self, part: GraphPart, element: &Element) {
        self.open_parts.push(OpenPart { part, data: data_in_attributes(element) });
    }

    fn add_datum(&mut self, datum: Datum) {
        if datum.name.is_empty() || datum.text.trim().is_empty() {
            return;
        }
        match self.open_parts.last_mut() {
            Some(innermost) => innermost.data.push(datum),
            None => self.attributes.unknown.note(&datum.name),
        }
    }

    fn close_default(&mut self) -> Result<()> {
        let Some(default) = self.open_datum.take() else { return Ok(()) };
        let defaults = if self.is_declared_for_edges && is_about_numbers(&default.name) {
            &mut self.edge_defaults
        } else if self.is_declared_for_nodes && NodeKey::of_attribute(&default.name).is_some() {
            &mut self.node_defaults
        } else {
            self.add_datum(default);
            return Ok(());
        };
        if defaults.len() == MOST_DEFAULTS || default.text.len() > LONGEST_DEFAULT {
            refuse!(TooLarge, "the defaults pass the limit of {MOST_DEFAULTS}, of {LONGEST_DEFAULT} characters each");
        } else if find_text(defaults, &[&default.name]).is_none() {
            defaults.push(default);
        }
        Ok(())
    }

    fn close_datum(&mut self) {
        if let Some(datum) = self.open_datum.take() {
            self.add_datum(datum);
        }
    }

    fn close_part(&mut self, draft: &mut Draft) -> Result<()> {
        let Some(OpenPart { part, data }) = self.open_parts.pop() else { return Ok(()) };
        match part {
            // A graph within a node only groups other nodes.
            GraphPart::Graph { .. } if !self.open_parts.is_empty() => {
                note_others(&data, &[], &mut self.attributes.unknown)
            }
            GraphPart::Graph { .. } => {
                note_others(&data, &graph::TITLE_AND_ENDS, &mut self.attributes.unknown);
                graph::read_title_and_ends(|names| find_text(&data, names), draft)?;
            }
            GraphPart::Node(node) => self.close_node(node, &data, draft)?,
            GraphPart::Edge(arc) => self.close_edge(arc, &data, draft)?,
        }
        Ok(())
    }

    fn close_node(&mut self, node: NodeId, data: &[Datum], draft: &mut Draft) -> Result<()> {
        let defaults = self.node_defaults.iter().filter(|default| find_text(data, &[&default.name]).is_none());
        let others = data.iter().chain(defaults).filter(|datum| !datum.is_one_of(&KNOWN_OF_NODES));
        for key in node_terms::read_attributes(node, others.map(Datum::pair), Repeats::Refused, draft)? {
            self.attributes.unknown.note(key);
        }
        let coordinate = |axis| graph::coordinate(find_text(data, &[axis])?).ok();
        draft.network().nodes[node].at = coordinate("x").zip(coordinate("y")).map(Point::from);
        if let Some(label) = find_text(data, &["label", "name"]) {
            self.labels.push((node, label.trim().to_owned()));
        }
        Ok(())
    }

    fn close_edge(&mut self, arc: Arc, data: &[Datum], draft: &mut Draft) -> Result<()> {
        let own: Vec<_> = data.iter().filter(|datum| datum.name != "id").map(Datum::pair).collect();
        let defaults = self.edge_defaults.iter().filter(|default| find_text(data, &[&default.name]).is_none());
        let layers = self.attributes.assign_layers(&own, &defaults.map(Datum::pair).collect::<Vec<_>>())?;
        self.attributes.add_arc(arc, &layers, Into::into, draft)
    }
}

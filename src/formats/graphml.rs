//! GraphML, as networkx, igraph, Gephi and yEd write it.

use std::collections::HashMap;

use kurbo::Point;

use super::attributes::Attributes;
use super::fit::{Fit, Input};
use super::xml::{self, Element, XmlEvent};
use super::{Draft, ends, json};
use crate::error::{Result, refuse};
use crate::network::NodeId;

pub fn fit(input: &Input) -> Option<Fit> {
    let top: String = input.text.chars().take(4000).collect();
    (top.trim_start().starts_with('<') && (top.contains("<graphml") || top.contains(":graphml"))).then_some(Fit::Marked)
}

/// What the data being read belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Owner {
    Graph,
    Node(NodeId),
    Edge([NodeId; 2]),
}

#[derive(Default)]
struct Reader {
    /// The name of each key, by its id.
    keys: HashMap<String, String>,
    /// The values of an edge that does not give its own.
    defaults: Vec<(String, String)>,
    /// The key being declared, and whether it is one of edges.
    declared: Option<(String, bool)>,
    is_directed: bool,
    graphs: usize,
    /// The open elements, each with its data so far.
    owners: Vec<(Owner, Vec<(String, String)>)>,
    /// The name and the text so far of the value being read.
    value: Option<(String, String)>,
    attributes: Attributes,
    labels: Vec<(NodeId, String)>,
}

pub fn read(input: &Input, draft: &mut Draft) -> Result<()> {
    let mut reader = Reader::default();
    xml::walk(input.text, |event| match event {
        XmlEvent::Open(element) => reader.open(element, draft),
        XmlEvent::Close(name) => reader.close(name, draft),
        XmlEvent::Text(text) => {
            reader.value.iter_mut().for_each(|(_, value)| value.push_str(text));
            Ok(())
        }
    })?;
    if reader.graphs == 0 {
        refuse!(Malformed, "the XML holds no <graph>");
    }
    reader.attributes.finish(draft)?;
    ends::name_by_labels(reader.labels, draft);
    Ok(())
}

impl Reader {
    fn open(&mut self, element: &Element, draft: &mut Draft) -> Result<()> {
        match element.name() {
            "key" => {
                let id = element.require("id")?.into_owned();
                // yEd's keys for its pictures have a type and no name.
                let name = element.get("attr.name").map_or_else(
                    || if element.get("yfiles.type").is_some() { String::new() } else { id.clone() },
                    String::from,
                );
                self.declared =
                    Some((name.clone(), element.get("for").is_none_or(|owner| owner == "edge" || owner == "all")));
                self.keys.insert(id, name);
            }
            "default" => {
                self.value =
                    self.declared.take().filter(|&(_, is_of_edges)| is_of_edges).map(|(name, _)| (name, String::new()))
            }
            "graph" if self.owners.is_empty() && self.graphs > 0 => {
                refuse!(Ambiguous, "a second graph begins here; keep one")
            }
            "graph" => {
                self.is_directed = element.get("edgedefault").is_none_or(|kind| kind != "undirected");
                self.graphs += 1;
                self.owners.push((Owner::Graph, Vec::new()));
            }
            "node" => self.owners.push((Owner::Node(draft.node(&element.require("id")?)?), Vec::new())),
            "edge" if !element.get("directed").map_or(self.is_directed, |flag| flag == "true") => {
                return Err(json::reader::undirected());
            }
            "edge" => {
                let ends = [draft.node(&element.require("source")?)?, draft.node(&element.require("target")?)?];
                self.owners.push((Owner::Edge(ends), Vec::new()));
            }
            "hyperedge" => refuse!(Unsupported, "a hyperedge is not an arc"),
            "data" => {
                let id = element.require("key")?;
                let name = self.keys.get(&*id).map_or(&*id, String::as_str);
                self.value = (!name.is_empty()).then(|| (name.to_owned(), String::new()));
            }
            "NodeLabel" | "EdgeLabel" => self.value = Some(("label".to_owned(), String::new())),
            "Geometry" => {
                let corner =
                    ["x", "y"].into_iter().filter_map(|axis| Some((axis.to_owned(), element.get(axis)?.into_owned())));
                self.owners.last_mut().into_iter().for_each(|(_, data)| data.extend(corner.clone()));
            }
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, draft: &mut Draft) -> Result<()> {
        match name {
            "default" => self.defaults.extend(self.value.take().filter(|(name, _)| {
                super::attributes::is_meaningful(name) && !self.defaults.iter().any(|(other, _)| other == name)
            })),
            "data" | "NodeLabel" | "EdgeLabel" => {
                let value = self.value.take().filter(|(_, value)| !value.trim().is_empty());
                self.owners.last_mut().into_iter().for_each(|(_, data)| data.extend(value.clone()));
            }
            "graph" | "node" | "edge" => {
                let Some((owner, data)) = self.owners.pop() else { return Ok(()) };
                let get = |names: &[&str]| {
                    data.iter()
                        .find(|(key, _)| names.iter().any(|name| name.eq_ignore_ascii_case(key)))
                        .map(|(_, value)| value.as_str())
                };
                match owner {
                    Owner::Graph if !self.owners.is_empty() => {}
                    Owner::Graph => ends::read_about(get, draft)?,
                    Owner::Node(node) => {
                        let coordinate = |axis| get(&[axis]).and_then(|text| json::reader::coordinate(text).ok());
                        draft.network().nodes[node].at = coordinate("x").zip(coordinate("y")).map(Point::from);
                        self.labels.extend(get(&["label", "name"]).map(|label| (node, label.trim().to_owned())));
                    }
                    Owner::Edge(ends) => {
                        let defaults = self.defaults.iter().filter(|(key, _)| !data.iter().any(|(own, _)| own == key));
                        let pairs = data
                            .iter()
                            .chain(defaults)
                            .filter(|(key, _)| key != "id")
                            .map(|(key, value)| (key.as_str(), value.as_str()));
                        let slots = self.attributes.sort(pairs)?;
                        self.attributes.add_arc(ends, &slots, Into::into, draft)?;
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }
}

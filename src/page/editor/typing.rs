//! Text as it is typed: names and bounds, in place on the drawing or in the table of arcs, and the title.

use crate::error::{Error, Result, refuse};
use crate::formats::is_unlimited;
use crate::formats::notation::{Parts, WrittenBounds, plain};
use crate::network::{Amount, Arc, Item, Network, NodeId, check_name};
use crate::words::quoted;

/// Where text is being typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypedField {
    /// On the drawing: a node's name, or an arc's `2..7`.
    InPlace(Item),
    /// A row of the table. The row after the last arc makes a new one.
    Row(usize),
    Title,
}

/// Text that is not part of the drawing yet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Typing {
    pub field: TypedField,
    /// One text, except in a row: from, to, lower bound, capacity and flow.
    pub cells: Vec<String>,
    /// Why it could not be taken.
    pub error: Option<Error>,
}

impl Typing {
    /// Starts from what the drawing has there.
    pub fn new(network: &Network, field: TypedField) -> Self {
        let cells = match field {
            TypedField::InPlace(Item::Node(node)) => vec![network.name(node).to_owned()],
            TypedField::InPlace(Item::Arc(arc)) => vec![network.arcs[arc].bounds_text()],
            TypedField::Row(row) => row_text(network, row),
            TypedField::Title => vec![network.title.clone()],
        };
        Self { field, cells, error: None }
    }

    /// Writes the text into `network`, which may be left part-changed if that fails.
    pub fn apply(&self, network: &mut Network) -> Result<()> {
        let cells: Vec<&str> = self.cells.iter().map(|cell| cell.trim()).collect();
        match (self.field, &cells[..]) {
            (TypedField::InPlace(Item::Node(node)), [name]) => rename(network, node, name),
            (TypedField::InPlace(Item::Arc(arc)), [text]) => set_bounds(&mut network.arcs[arc], split_bounds(text)?),
            (TypedField::Row(row), &[from, to, lower, capacity, flow]) => {
                let mut arc = Arc::free(node_named(network, from)?, node_named(network, to)?);
                set_bounds(&mut arc, Parts { lower, flow, capacity })?;
                match network.arcs.get_mut(row) {
                    Some(old) => *old = arc,
                    None => network.arcs.push(arc),
                }
                Ok(())
            }
            (TypedField::Title, &[title]) => {
                title.clone_into(&mut network.title);
                Ok(())
            }
            _ => Ok(()),
        }
    }
}

pub fn row_text(network: &Network, row: usize) -> Vec<String> {
    let Some(arc) = network.arcs.get(row) else { return vec![String::new(); 5] };
    let flow = arc.flow.map(|flow| flow.to_string()).unwrap_or_default();
    vec![
        network.name(arc.from).to_owned(),
        network.name(arc.to).to_owned(),
        arc.lower.to_string(),
        arc.capacity_text(),
        flow,
    ]
}

/// The numbers in any of the usual notations.
fn split_bounds(text: &str) -> Result<Parts<'_>> {
    match WrittenBounds::parse(text)? {
        WrittenBounds::Plain(parts) | WrittenBounds::Triple(parts) => Ok(parts),
        WrittenBounds::Pair(lower, capacity) => Ok(Parts { lower, flow: "", capacity }),
        WrittenBounds::Fraction(flow, capacity) => Ok(Parts { lower: "", flow, capacity }),
        WrittenBounds::One(_) => {
            refuse!(Ambiguous, "type lower..capacity, as in 2..7; or 2.. for no limit; or ..7 for a capacity alone")
        }
    }
}

fn set_bounds(arc: &mut Arc, parts: Parts) -> Result<()> {
    let (lower, flow, capacity) = (plain(parts.lower)?, plain(parts.flow)?, plain(parts.capacity)?);
    let amount = |text: &str| (!text.is_empty()).then(|| text.parse::<Amount>()).transpose();
    arc.lower = amount(&lower)?.unwrap_or(Amount::ZERO);
    arc.flow = amount(&flow)?;
    arc.capacity = if is_unlimited(&capacity) { None } else { Amount::parse_capacity(&capacity)? };
    Ok(())
}

fn rename(network: &mut Network, node: NodeId, name: &str) -> Result<()> {
    check_name(name)?;
    if network.find(name).is_some_and(|other| other != node) {
        refuse!(Invalid, "another node is already named {}", quoted(name));
    }
    name.clone_into(&mut network.nodes[node].name);
    take_role(network, node);
    Ok(())
}

/// The node called `name`, added with no position if it is new.
fn node_named(network: &mut Network, name: &str) -> Result<NodeId> {
    check_name(name)?;
    let node = network.find(name).unwrap_or_else(|| network.push_node(name.to_owned(), None));
    take_role(network, node);
    Ok(node)
}

/// A node called s or t fills that role if it is vacant.
pub fn take_role(network: &mut Network, node: NodeId) {
    match network.name(node) {
        _ if [network.source, network.sink].contains(&Some(node)) => {}
        "s" | "S" => network.source = network.source.or(Some(node)),
        "t" | "T" => network.sink = network.sink.or(Some(node)),
        _ => {}
    }
}

//! Text as it is typed: names and bounds, in place on the drawing or in the table of arcs, and the title.

use super::changes::{make_terminal_by_name, set_supply};
use crate::error::{Error, Result, refuse};
use crate::formats::notation::{Parts, WrittenBounds, plain};
use crate::formats::vocabulary::is_unlimited;
use crate::network::{Amount, Arc, Item, Network, NodeId, NodeTerms, check_name};
use crate::solver::Goal;
use crate::words::quoted;

/// A row of the table of arcs has the cells from, to, lower bound, capacity and flow.
const ROW_CELLS: usize = 5;
/// An undirected edge has no lower bound, so that cell says that it is undirected. The table shows the first of these.
const TWO_WAY_SIGNS: [&str; 4] = ["↔", "<>", "<->", "--"];

/// Where text is being typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypedField {
    /// On the drawing: a node's name, or an arc's `2..7`.
    InPlace(Item),
    /// On the drawing: the bounds on what passes through a node, as `6` or `2..6`.
    Limit(NodeId),
    /// On the drawing: a node's supply, or its demand with a minus sign.
    Supply(NodeId),
    /// A row of the table. The row after the last arc makes a new one.
    Row(usize),
    /// The title of the network.
    Title,
}

/// Text that is not part of the network yet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Typing {
    pub field: TypedField,
    /// A row has [`ROW_CELLS`] texts, and any other field has one.
    pub cells: Vec<String>,
    /// Why the text was refused.
    pub error: Option<Error>,
}

impl Typing {
    /// Starts from the text that `network` has for `field`.
    pub fn new(network: &Network, field: TypedField) -> Self {
        let cells = match field {
            TypedField::InPlace(Item::Node(node)) => vec![network.name(node).to_owned()],
            TypedField::InPlace(Item::Arc(arc)) => vec![arc_text(&network.arcs[arc])],
            TypedField::Limit(node) => vec![limit_text(network.nodes[node].terms)],
            TypedField::Supply(node) => vec![text_unless_zero(network.nodes[node].terms.supply)],
            TypedField::Row(row) => row_text(network, row),
            TypedField::Title => vec![network.title.clone()],
        };
        Self { field, cells, error: None }
    }

    /// Whether this is the row for a new arc, and the name of its tail or its head is still missing.
    pub fn is_unfinished_new_arc(&self, network: &Network) -> bool {
        if self.field != TypedField::Row(network.arcs.len()) {
            return false;
        }
        let end_names = &self.cells[..2];
        end_names.iter().any(|name| name.trim().is_empty())
    }

    /// Writes the text into `network`, which may be left part-changed if the text is refused.
    pub fn write_into(&self, network: &mut Network, goal: Goal) -> Result<()> {
        let cells: Vec<&str> = self.cells.iter().map(|cell| cell.trim()).collect();
        match self.field {
            TypedField::InPlace(Item::Node(node)) => rename(network, node, cells[0])?,
            TypedField::InPlace(Item::Arc(arc)) => write_arc(&mut network.arcs[arc], cells[0], goal)?,
            TypedField::Limit(node) => write_limit(&mut network.nodes[node].terms, cells[0])?,
            TypedField::Supply(node) => {
                let supply = optional_amount(&plain(cells[0])?)?;
                set_supply(network, node, supply.unwrap_or(Amount::ZERO));
            }
            TypedField::Row(row) => write_row(network, row, &cells)?,
            TypedField::Title => network.title = cells[0].to_owned(),
        }
        Ok(())
    }
}

/// Replaces the arc of this `row` by the one in `cells`, or adds that arc if the row is after the last.
fn write_row(network: &mut Network, row: usize, cells: &[&str]) -> Result<()> {
    let &[from, to, lower, capacity, flow] = cells else { unreachable!("a row has {ROW_CELLS} cells") };
    let mut arc = Arc::free(node_named(network, from)?, node_named(network, to)?);
    arc.is_undirected = TWO_WAY_SIGNS.contains(&lower);
    let lower = if arc.is_undirected { "" } else { lower };
    set_bounds(&mut arc, Parts { lower, flow, capacity })?;
    match network.arcs.get_mut(row) {
        Some(old) => *old = arc,
        None => network.arcs.push(arc),
    }
    Ok(())
}

/// The cells of a row of the table of arcs. They are empty in the row after the last arc.
pub fn row_text(network: &Network, row: usize) -> Vec<String> {
    let Some(arc) = network.arcs.get(row) else { return vec![String::new(); ROW_CELLS] };
    let flow = arc.flow.map(|flow| flow.to_string()).unwrap_or_default();
    vec![
        network.name(arc.from).to_owned(),
        network.name(arc.to).to_owned(),
        if arc.is_undirected { TWO_WAY_SIGNS[0].to_owned() } else { arc.lower.to_string() },
        arc.capacity_text(),
        flow,
    ]
}

/// An undirected edge has no lower bound, so unless it has a starting flow, its capacity says all.
fn arc_text(arc: &Arc) -> String {
    if arc.is_undirected && arc.flow.is_none() { arc.capacity_text() } else { arc.bounds_text() }
}

fn limit_text(NodeTerms { lower, capacity, .. }: NodeTerms) -> String {
    let capacity = capacity.map(|capacity| capacity.to_string()).unwrap_or_default();
    if lower == Amount::ZERO { capacity } else { format!("{lower}..{capacity}") }
}

fn text_unless_zero(amount: Amount) -> String {
    if amount == Amount::ZERO { String::new() } else { amount.to_string() }
}

/// A lone number is the capacity of an edge, or on the way to a maximum. Otherwise it could be a lower bound.
fn write_arc(arc: &mut Arc, text: &str, goal: Goal) -> Result<()> {
    let written = WrittenBounds::parse(text)?;
    if matches!(written, WrittenBounds::One(_)) && !arc.is_undirected && goal != Goal::Maximum {
        refuse!(Ambiguous, "type lower..capacity, as in 2..7; or 2.. for no limit; or ..7 for a capacity alone");
    }
    set_bounds(arc, parts_of(written))
}

/// No text at all takes the limit away.
fn write_limit(terms: &mut NodeTerms, text: &str) -> Result<()> {
    let parts = if text.is_empty() { Parts::default() } else { parts_of(WrittenBounds::parse(text)?) };
    if !parts.flow.is_empty() {
        refuse!(Invalid, "a node has no starting flow of its own; type 6 for at most 6, or 2..6");
    }
    terms.lower = optional_amount(&plain(parts.lower)?)?.unwrap_or(Amount::ZERO);
    terms.capacity = capacity_of(parts.capacity)?;
    Ok(())
}

/// The texts of the numbers in bounds that are typed in any of the usual notations. A lone number is a capacity.
fn parts_of(written: WrittenBounds<'_>) -> Parts<'_> {
    match written {
        WrittenBounds::Plain(parts) | WrittenBounds::Named(parts, _) | WrittenBounds::Triple(parts) => parts,
        WrittenBounds::Pair(lower, capacity) => Parts { lower, flow: "", capacity },
        WrittenBounds::Fraction(flow, capacity) => Parts { lower: "", flow, capacity },
        WrittenBounds::One(capacity) => Parts { capacity, ..Parts::default() },
    }
}

fn set_bounds(arc: &mut Arc, parts: Parts) -> Result<()> {
    arc.lower = optional_amount(&plain(parts.lower)?)?.unwrap_or(Amount::ZERO);
    arc.flow = optional_amount(&plain(parts.flow)?)?;
    arc.capacity = capacity_of(parts.capacity)?;
    if arc.is_undirected && arc.lower > Amount::ZERO {
        refuse!(Invalid, "a lower bound needs a direction; make this edge one-way first");
    }
    Ok(())
}

fn capacity_of(text: &str) -> Result<Option<Amount>> {
    let text = plain(text)?;
    if is_unlimited(&text) { Ok(None) } else { Amount::parse_capacity(&text) }
}

fn optional_amount(text: &str) -> Result<Option<Amount>> {
    if text.is_empty() { Ok(None) } else { Ok(Some(text.parse()?)) }
}

fn rename(network: &mut Network, node: NodeId, name: &str) -> Result<()> {
    check_name(name)?;
    if network.find(name).is_some_and(|other| other != node) {
        refuse!(Invalid, "another node is already named {}", quoted(name));
    }
    network.nodes[node].name = name.to_owned();
    make_terminal_by_name(network, node);
    Ok(())
}

/// The node called `name`, added with no position if it is new.
fn node_named(network: &mut Network, name: &str) -> Result<NodeId> {
    check_name(name)?;
    let node = network.find(name).unwrap_or_else(|| network.push_node(name.to_owned(), None));
    make_terminal_by_name(network, node);
    Ok(node)
}

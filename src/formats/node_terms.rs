//! Reads what a file asks of a node: its supply or demand, its bounds, and whether it is a source or a sink.

use super::draft::{Draft, with_key_in_error};
use super::notices::Assumption;
use super::table::{is_number, key, with_ascii_digits};
use super::vocabulary::{NodeKey, is_unlimited};
use crate::error::{Result, refuse};
use crate::network::{Amount, NodeId};
use crate::words::quoted;

/// What the value of a [`NodeKey::Role`] makes a node.
#[derive(Clone, Copy, PartialEq, Eq)]
enum NodeRole {
    Source,
    Sink,
    Other,
}

impl NodeRole {
    fn of(text: &str) -> Option<Self> {
        match key(text).as_str() {
            "source" | "src" | "s" => Some(Self::Source),
            "sink" | "target" | "t" => Some(Self::Sink),
            "" | "node" | "inner" | "intermediate" | "transit" | "transshipment" | "none" => Some(Self::Other),
            _ => None,
        }
    }
}

/// Reads the attributes of a node in JSON, DOT or GraphML, and gives the keys of those that are no terms.
///
/// Other programs keep all sorts of things in attributes, so there a value that is no amount or role is left alone,
/// and the line on how the file was read says what each key was taken for.
pub fn read_attributes<'k>(
    node: NodeId,
    attributes: impl Iterator<Item = (&'k str, impl AsRef<str>)>,
    draft: &mut Draft,
) -> Result<Vec<&'k str>> {
    let mut other_keys = Vec::new();
    let mut terms = Vec::new();
    for (name, text) in attributes {
        match NodeKey::of_attribute(name) {
            Some(meaning) if draft.is_own_file || suits(meaning, text.as_ref().trim()) => {
                if !draft.is_own_file {
                    draft.interpretation.assume(Assumption::NodeKey(name.to_owned(), meaning));
                }
                terms.push((meaning, name, text));
            }
            _ => other_keys.push(name),
        }
    }
    read_terms(node, terms.iter().map(|(meaning, name, text)| (*meaning, *name, text.as_ref())), draft)?;
    Ok(other_keys)
}

/// Whether `text` could be the value of a key with this `meaning`.
fn suits(meaning: NodeKey, text: &str) -> bool {
    match meaning {
        NodeKey::Role => matches!(NodeRole::of(text), Some(NodeRole::Source | NodeRole::Sink)),
        NodeKey::Capacity => is_number(text) || is_unlimited(text),
        NodeKey::Supply | NodeKey::Demand | NodeKey::Lower => is_number(text),
    }
}

/// Gives `node` its `terms`. Each has its meaning, its key as the file writes it, and its text.
pub fn read_terms<'a>(
    node: NodeId,
    terms: impl Iterator<Item = (NodeKey, &'a str, &'a str)>,
    draft: &mut Draft,
) -> Result<()> {
    let mut earlier = Vec::new();
    for (meaning, name, text) in terms {
        if earlier.contains(&meaning) {
            refuse!(Ambiguous, "the {} of {} is given twice", meaning.keyword(), quoted(draft.network().name(node)));
        }
        earlier.push(meaning);
        with_key_in_error(name, read_term(node, meaning, &with_ascii_digits(text.trim()), draft))?;
    }
    Ok(())
}

fn read_term(node: NodeId, meaning: NodeKey, text: &str, draft: &mut Draft) -> Result<()> {
    let mut terms = draft.network().nodes[node].terms;
    match meaning {
        NodeKey::Supply => terms.supply = sum(terms.supply, finite(text, draft)?.millionths())?,
        NodeKey::Demand => terms.supply = sum(terms.supply, -finite(text, draft)?.millionths())?,
        NodeKey::Lower => terms.lower = finite(text, draft)?,
        NodeKey::Capacity => terms.capacity = draft.capacity(text)?,
        NodeKey::Role => match NodeRole::of(text) {
            Some(NodeRole::Source) => draft.network().sources.extend([node]),
            Some(NodeRole::Sink) => draft.network().sinks.extend([node]),
            Some(NodeRole::Other) => {}
            None => refuse!(Malformed, "a node's role is \"source\", \"sink\" or blank, not {}", quoted(text)),
        },
    }
    draft.network().nodes[node].terms = terms;
    Ok(())
}

/// A node may have both a supply and a demand, and then sends on their difference.
fn sum(supply: Amount, more_millionths: i128) -> Result<Amount> {
    match Amount::from_millionths(supply.millionths() + more_millionths) {
        Some(sum) => Ok(sum),
        None => refuse!(TooLarge, "the supply is too large"),
    }
}

fn finite(text: &str, draft: &mut Draft) -> Result<Amount> {
    if !text.is_empty() && is_unlimited(text) {
        refuse!(
            Invalid,
            "only a capacity can be infinite; a node that sends or takes any amount is a source or a sink"
        );
    }
    Ok(draft.amount(text)?.unwrap_or(Amount::ZERO))
}

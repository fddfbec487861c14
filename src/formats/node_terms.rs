//! Reads what a file asks of a node: its supply or demand, its bounds, and whether it is a source or a sink.

use super::draft::{Draft, with_key_in_error};
use super::node_vocabulary::{NodeKey, NodeRole};
use super::notices::Assumption;
use super::table::{is_number, key, with_ascii_digits};
use super::vocabulary::is_unlimited;
use crate::error::{Result, refuse};
use crate::network::{Amount, NodeId, NodeTerms};
use crate::words::quoted;

/// What becomes of a term that a node has been given before.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Repeats {
    Refused,
    /// The later value counts, as it does in DOT.
    Replace,
}

/// Reads the attributes of a node in JSON, DOT or GraphML, and gives the keys of those that are no terms.
///
/// Other programs keep all sorts of things in attributes, so there a value that is no amount or role is left alone,
/// and the line on how the file was read says what each key was taken for.
pub fn read_attributes<'k>(
    node: NodeId,
    attributes: impl Iterator<Item = (&'k str, impl AsRef<str>)>,
    repeats: Repeats,
    draft: &mut Draft,
) -> Result<Vec<&'k str>> {
    let mut other_keys = Vec::new();
    let mut terms = Vec::new();
    for (name, text) in attributes {
        match NodeKey::of_attribute(name) {
            Some(meaning) if draft.is_own_file || suits(meaning, text.as_ref().trim()) => {
                if !draft.is_own_file {
                    draft.interpretation.assume(Assumption::NodeKey(key(name), meaning));
                }
                terms.push((meaning, name, text));
            }
            _ => other_keys.push(name),
        }
    }
    let terms: Vec<_> = terms.iter().map(|(meaning, name, text)| (*meaning, *name, text.as_ref())).collect();
    read_terms(node, &terms, repeats, draft)?;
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
pub fn read_terms(node: NodeId, terms: &[(NodeKey, &str, &str)], repeats: Repeats, draft: &mut Draft) -> Result<()> {
    let mut role = NodeRole::Other;
    for &(meaning, name, text) in terms {
        let text = with_ascii_digits(text.trim());
        if meaning == NodeKey::Role {
            let Some(named_role) = NodeRole::of(&text) else {
                refuse!(Malformed, "a node's role is \"source\" or \"sink\", not {}", quoted(&text));
            };
            role = named_role;
        } else if repeats == Repeats::Refused && draft.given_terms.contains_key(&(node, meaning)) {
            refuse!(Malformed, "the {} of {} is given twice", meaning.keyword(), quoted(draft.network().name(node)));
        } else {
            with_key_in_error(name, read_amount(node, meaning, &text, draft))?;
        }
    }
    // Beside a supply, the word "source" only describes the node, which is to send just that much.
    if draft.network().nodes[node].terms.supply == Amount::ZERO {
        role.give_to(node, draft.network());
    }
    Ok(())
}

fn read_amount(node: NodeId, meaning: NodeKey, text: &str, draft: &mut Draft) -> Result<()> {
    let amount = if meaning == NodeKey::Capacity { draft.capacity(text)? } else { Some(finite(text, draft)?) };
    draft.given_terms.insert((node, meaning), amount);
    let given = |meaning| draft.given_terms.get(&(node, meaning)).copied().flatten();
    let [supply, demand, lower] =
        [NodeKey::Supply, NodeKey::Demand, NodeKey::Lower].map(|meaning| given(meaning).unwrap_or(Amount::ZERO));
    // A node may have both a supply and a demand, and then sends on their difference.
    let Some(supply) = Amount::from_millionths(supply.millionths() - demand.millionths()) else {
        refuse!(TooLarge, "the supply is too large");
    };
    let capacity = given(NodeKey::Capacity);
    draft.network().nodes[node].terms = NodeTerms { supply, lower, capacity };
    Ok(())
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

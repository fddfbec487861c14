//! Reads an arc's numbers from its attributes, and tells which attributes were not used.

use std::borrow::Cow;
use std::rc::Rc;

use super::labels::{ArcLabel, label_with_numbers};
use super::roles::{ArcAttributes, AttributeRole, KeyRoles};
use crate::error::{Result, error, refuse};
use crate::formats::draft::{Draft, with_key_in_error};
use crate::formats::notation::{Parts, WrittenBounds, plain};
use crate::formats::notices::ReadNotice;
use crate::formats::options::OneNumber;
use crate::formats::table::{is_number, with_ascii_digits};
use crate::formats::unknown_keys::UnknownKeys;
use crate::formats::vocabulary::{is_unlimited, truth};
use crate::network::{Amount, Arc, ArcId};
use crate::words::quoted;

/// The key and the text of an attribute.
type TextAttribute<'a> = (&'a str, &'a str);

/// Those of an arc's numbers that some of its attributes state.
#[derive(Clone, Copy, Default, PartialEq)]
struct StatedNumbers {
    lower: Option<Amount>,
    /// A capacity that is stated may be unlimited.
    capacity: Option<Option<Amount>>,
    flow: Option<Amount>,
}

impl StatedNumbers {
    fn of_notation(notation: WrittenBounds, draft: &mut Draft) -> Result<Self> {
        let Parts { lower, flow, capacity } = draft.parts_of(notation);
        Ok(Self {
            lower: draft.amount(&plain(lower)?)?,
            flow: draft.amount(&plain(flow)?)?,
            capacity: if capacity.is_empty() { None } else { Some(draft.capacity(&plain(capacity)?)?) },
        })
    }

    /// These numbers, with the `others` in place of those that are not stated.
    fn or(self, others: Self) -> Self {
        Self {
            lower: self.lower.or(others.lower),
            capacity: self.capacity.or(others.capacity),
            flow: self.flow.or(others.flow),
        }
    }
}

/// Reads the attributes of all the arcs of one file.
#[derive(Default)]
pub struct AttributeReader {
    roles: KeyRoles,
    pub unknown: UnknownKeys,
    /// Whether any arc has had a lower bound or a capacity.
    has_bounds: bool,
    /// How many arcs have had a label that disagrees with their named numbers.
    overruled_labels: usize,
    /// The weights of the arcs so far, which are kept while no arc has had a bound.
    weights: Vec<(ArcId, Rc<str>)>,
    /// The key under which the last of those weights came.
    weight_key: String,
}

impl AttributeReader {
    /// Sorts the keys and values of an arc by their roles.
    pub fn assign_roles<'k, V: Copy>(
        &mut self,
        pairs: impl Iterator<Item = (&'k str, V)> + Clone,
    ) -> Result<ArcAttributes<(&'k str, V)>> {
        self.roles.assign(pairs.clone(), pairs.map(|(key, _)| key), &mut self.unknown)
    }

    /// Sorts the `own` attributes and the `defaults` of an arc whose ends are not among its attributes.
    pub fn assign_layers<'k>(
        &mut self,
        own: &[TextAttribute<'k>],
        defaults: &[TextAttribute<'k>],
    ) -> Result<[ArcAttributes<TextAttribute<'k>>; 2]> {
        let all_keys = own.iter().chain(defaults).map(|&(key, _)| key);
        let own = self.roles.assign(own.iter().copied(), all_keys.clone(), &mut self.unknown)?;
        let defaults = self.roles.assign(defaults.iter().copied(), all_keys, &mut self.unknown)?;
        for layer in [&own, &defaults] {
            for (key, _) in [AttributeRole::From, AttributeRole::To].into_iter().filter_map(|end| layer.get(end)) {
                self.unknown.note(key);
            }
        }
        Ok([own, defaults])
    }

    /// Adds `arc`, which has no numbers yet. Each number is from the first of the `layers` that states it,
    /// so that the arc's own label counts for more than a default. `text` gives the text of a value.
    pub fn add_arc<'v, V: Copy>(
        &mut self,
        arc: Arc,
        layers: &[ArcAttributes<(&str, V)>],
        text: impl Fn(V) -> Cow<'v, str>,
        draft: &mut Draft,
    ) -> Result<()> {
        let find = |role| layers.iter().find_map(|layer| layer.get(role));
        let has_capacity = find(AttributeRole::Capacity).is_some();
        self.has_bounds |= has_capacity || find(AttributeRole::Lower).is_some();

        let mut numbers = StatedNumbers::default();
        for layer in layers {
            let named = read_named_numbers(layer, &text, draft)?;
            numbers = numbers.or(named);
            if !layer.labels.is_empty() {
                let labels: Vec<_> =
                    layer.labels.iter().map(|&(key, value)| ArcLabel { key, text: text(value) }).collect();
                let labelled = self.read_labels(&labels, has_capacity, draft)?;
                self.overruled_labels += usize::from(named.or(labelled) != labelled.or(named));
                numbers = numbers.or(labelled);
            }
        }
        if let Some((key, weight)) = find(AttributeRole::Weight) {
            self.keep_weight(key, &text(weight), draft);
        }
        let StatedNumbers { lower, capacity, flow } = numbers;
        let mut arc = Arc { lower: lower.unwrap_or(Amount::ZERO), capacity: capacity.flatten(), flow, ..arc };
        for (role, means_undirected) in [(AttributeRole::Directed, false), (AttributeRole::Undirected, true)] {
            let Some((key, value)) = find(role) else { continue };
            match truth(&text(value)) {
                Some(is_so) if !draft.is_version_1 => arc.is_undirected = is_so == means_undirected,
                None if draft.is_own_file && !draft.is_version_1 => {
                    return with_key_in_error(key, Err(error!(Malformed, "expected true or false")));
                }
                _ => self.unknown.note(key),
            }
        }
        draft.add_arc(arc)
    }

    fn read_labels(&mut self, labels: &[ArcLabel], has_capacity: bool, draft: &mut Draft) -> Result<StatedNumbers> {
        let wants_lower = draft.options.one_number == Some(OneNumber::Lower);
        let chosen = label_with_numbers(labels, (has_capacity && !wants_lower) || draft.is_own_file)?;
        for label in labels {
            if !label.text.trim().is_empty() && chosen.is_none_or(|chosen| chosen.text != label.text) {
                self.unknown.note(label.key);
            }
        }
        let Some((label, notation)) = chosen.zip(chosen.and_then(ArcLabel::notation)) else {
            return Ok(StatedNumbers::default());
        };
        self.has_bounds = true;
        with_key_in_error(label.key, StatedNumbers::of_notation(notation, draft))
    }

    /// Keeps the weight of the arc that is about to be added, if it might yet turn out to be a bound.
    fn keep_weight(&mut self, key: &str, weight: &str, draft: &mut Draft) {
        if self.has_bounds || draft.is_own_file || !is_number(weight) {
            self.unknown.note(key);
            return;
        }
        key.clone_into(&mut self.weight_key);
        // Many arcs may have one default, which is then stored once.
        let previous = self.weights.last().map(|(_, previous)| previous).filter(|previous| ***previous == *weight);
        let weight = previous.cloned().unwrap_or_else(|| weight.into());
        self.weights.push((ArcId::new(draft.network().arcs.len()), weight));
    }

    /// Takes the weights for bounds if the file has no other bounds, and tells what was ignored.
    pub fn finish(mut self, draft: &mut Draft) -> Result<()> {
        if self.weights.is_empty() {
            let needs_no_bounds = draft.is_own_file || draft.options.cover.is_some() || !draft.given_terms.is_empty();
            if !self.has_bounds && !needs_no_bounds && !draft.network().arcs.is_empty() {
                draft.notify(ReadNotice::NoBounds);
            }
        } else if self.has_bounds {
            self.unknown.note(&self.weight_key);
        } else {
            self.take_weights_for_bounds(draft)?;
        }
        if self.overruled_labels > 0 {
            draft.notify(ReadNotice::LabelsOverruled(self.overruled_labels));
        }
        for key in self.unknown.iter() {
            draft.omissions.keys.note(key);
        }
        Ok(())
    }

    fn take_weights_for_bounds(&self, draft: &mut Draft) -> Result<()> {
        let key = &self.weight_key;
        let subject = format!("an arc's {}", quoted(key));
        let meaning = draft.meaning_of_lone_number(&subject, "call it \"lower\" or \"capacity\"")?;
        for (arc, weight) in &self.weights {
            match meaning {
                OneNumber::Capacity => {
                    draft.network().arcs[*arc].capacity = with_key_in_error(key, draft.capacity(weight))?
                }
                OneNumber::Lower => {
                    draft.network().arcs[*arc].lower =
                        with_key_in_error(key, draft.amount(weight))?.unwrap_or(Amount::ZERO);
                }
            }
        }
        Ok(())
    }
}

/// Reads the numbers that have keys of their own.
#[inline]
fn read_named_numbers<'v, V: Copy>(
    attributes: &ArcAttributes<(&str, V)>,
    text: impl Fn(V) -> Cow<'v, str>,
    draft: &mut Draft,
) -> Result<StatedNumbers> {
    let mut numbers = StatedNumbers::default();
    if let Some((key, capacity)) = attributes.get(AttributeRole::Capacity) {
        numbers = with_key_in_error(key, read_capacity(text(capacity).trim(), draft))?;
    }
    if let Some((key, lower)) = attributes.get(AttributeRole::Lower) {
        numbers.lower = with_key_in_error(key, read_finite(text(lower).trim(), draft))?.or(numbers.lower);
    }
    if let Some((key, flow)) = attributes.get(AttributeRole::Flow) {
        numbers.flow = with_key_in_error(key, read_finite(text(flow).trim(), draft))?.or(numbers.flow);
    }
    Ok(numbers)
}

/// Reads a capacity attribute, which may also hold several numbers, as in `3/7`.
fn read_capacity(text: &str, draft: &mut Draft) -> Result<StatedNumbers> {
    let text = with_ascii_digits(text);
    let is_one_number = is_number(&text) || is_unlimited(&text);
    if !is_one_number && let Some(notation) = WrittenBounds::of_numbers(&text) {
        return StatedNumbers::of_notation(notation, draft);
    }
    Ok(StatedNumbers { capacity: Some(draft.capacity(&text)?), ..StatedNumbers::default() })
}

/// Reads a lower bound or a flow.
fn read_finite(text: &str, draft: &mut Draft) -> Result<Option<Amount>> {
    if !text.is_empty() && is_unlimited(text) {
        refuse!(Invalid, "only a capacity can be infinite");
    }
    draft.amount(&with_ascii_digits(text))
}

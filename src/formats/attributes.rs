//! Arcs whose numbers come under names, as in JSON, DOT and GraphML.

use std::borrow::Cow;

use super::draft::at_key;
use super::notation::WrittenBounds;
use super::table::{is_number, key, with_ascii_digits};
use super::unknown_keys::UnknownKeys;
use super::{Column, Draft, OneNumber, is_unlimited, vocabulary};
use crate::error::{Result, refuse};
use crate::network::{Amount, Arc, ArcId, NodeId};
use crate::words::quoted;

/// What an attribute says about its arc.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    From,
    To,
    Lower,
    Capacity,
    Flow,
    /// Text that may hold the numbers, as in `[2, 7]`.
    Label,
    /// A number that could be either bound, or neither.
    Weight,
}

/// An arc's attributes, by their slots, each with its key.
pub struct Slots<'k, V>([Option<(&'k str, V)>; 7]);

impl<'k, V: Copy> Slots<'k, V> {
    pub fn get(&self, slot: Slot) -> Option<(&'k str, V)> {
        self.0[slot as usize]
    }
}

/// Which of an arc's attributes, by their order, is in each slot. It holds for every arc with the same keys.
#[derive(Default)]
pub struct SlotOrder([Option<usize>; 7]);

impl SlotOrder {
    pub fn of(slots: &Slots<usize>) -> Self {
        Self(slots.0.map(|slot| slot.map(|(_, place)| place)))
    }

    pub fn fill<'k, V>(&self, attribute: impl Fn(usize) -> (&'k str, V)) -> Slots<'k, V> {
        Slots(self.0.map(|place| place.map(&attribute)))
    }
}

/// A key's slot, and whether the key is the usual one for it.
type Meaning = Option<(Slot, bool)>;

/// Reads the attributes of all the arcs of one file.
#[derive(Default)]
pub struct Attributes {
    /// The first few keys that were met. Most files have no more.
    meanings: Vec<(String, Meaning)>,
    pub unknown: UnknownKeys,
    has_bounds: bool,
    /// While no arc has had a bound: the key of the weights, and each arc's.
    weights: (String, Vec<(ArcId, String)>),
}

fn meaning(name: &str) -> Meaning {
    let key = key(name);
    let slot = match (key.as_str(), vocabulary::column(name)) {
        ("label" | "xlabel" | "headlabel" | "taillabel" | "bounds" | "interval", _) => Slot::Label,
        ("weight" | "value" | "w", _) => Slot::Weight,
        (_, Some(Column::From)) => Slot::From,
        (_, Some(Column::To)) => Slot::To,
        (_, Some(Column::Lower)) => Slot::Lower,
        (_, Some(Column::Capacity)) => Slot::Capacity,
        (_, Some(Column::Flow)) => Slot::Flow,
        (_, Some(Column::Arc | Column::Bounds | Column::Skip) | None) => return None,
    };
    Some((
        slot,
        ["from", "source", "to", "target", "lower", "capacity", "flow", "label", "weight"].contains(&key.as_str()),
    ))
}

/// Whether a key could say anything about an arc's numbers.
pub fn is_meaningful(name: &str) -> bool {
    meaning(name).is_some_and(|(slot, _)| !matches!(slot, Slot::From | Slot::To))
}

impl Attributes {
    fn meaning(&mut self, key: &str) -> Meaning {
        if let Some(&(_, known)) = self.meanings.iter().find(|(known, _)| known == key) {
            return known;
        }
        let found = meaning(key);
        self.meanings.extend((self.meanings.len() < 32).then(|| (key.to_owned(), found)));
        found
    }

    /// Of two keys for one slot, the usual one counts. Two others, or one twice, are refused.
    pub fn sort<'k, V: Copy>(&mut self, pairs: impl Iterator<Item = (&'k str, V)> + Clone) -> Result<Slots<'k, V>> {
        let (mut slots, mut is_usual) = ([None; 7], [false; 7]);
        for (key, value) in pairs.clone() {
            let has_v = || pairs.clone().any(|(other, _)| other.eq_ignore_ascii_case("v"));
            // "u" is an arc's tail beside "v", and otherwise its upper bound.
            let meaning =
                if key.eq_ignore_ascii_case("u") && has_v() { Some((Slot::From, false)) } else { self.meaning(key) };
            let Some((slot, is_this_usual)) = meaning else {
                self.unknown.note(key);
                continue;
            };
            let index = slot as usize;
            match (slots[index], is_usual[index], is_this_usual) {
                (Some((earlier, _)), true, true) | (Some((earlier, _)), false, false)
                    if !matches!(slot, Slot::Label | Slot::Weight) =>
                {
                    let again = if earlier == key { String::new() } else { format!(", once as {}", quoted(key)) };
                    refuse!(Ambiguous, "the key {} is given twice{again}", quoted(earlier))
                }
                (Some(_), _, false) => self.unknown.note(key),
                (earlier, ..) => {
                    earlier.inspect(|(earlier, _)| self.unknown.note(earlier));
                    (slots[index], is_usual[index]) = (Some((key, value)), is_this_usual);
                }
            }
        }
        Ok(Slots(slots))
    }

    /// Adds the arc that `slots` describe. `text` gives the text of a value.
    pub fn add_arc<'v, V: Copy>(
        &mut self,
        [from, to]: [NodeId; 2],
        slots: &Slots<V>,
        text: impl Fn(V) -> Cow<'v, str>,
        draft: &mut Draft,
    ) -> Result<()> {
        let [lower, capacity, flow, label, weight] =
            [Slot::Lower, Slot::Capacity, Slot::Flow, Slot::Label, Slot::Weight]
                .map(|slot| slots.get(slot).map(|(key, value)| (key, text(value))));
        let mut arc = Arc::free(from, to);
        let has_named_bound = lower.is_some() || capacity.is_some();
        self.has_bounds |= has_named_bound;
        if let Some((key, label)) = &label {
            at_key(key, self.read_label(key, label.trim(), capacity.is_some(), &mut arc, draft))?;
        }
        if let Some((key, capacity)) = &capacity {
            let capacity = with_ascii_digits(capacity.trim());
            let is_one_number = is_number(&capacity) || is_unlimited(&capacity);
            match Some(&*capacity).filter(|_| !is_one_number).and_then(WrittenBounds::of_numbers) {
                Some(notation) => at_key(key, draft.apply_notation(&mut arc, notation))?,
                None => arc.capacity = at_key(key, draft.capacity(&capacity))?,
            }
        }
        let mut amount =
            |(key, text): &(&str, Cow<str>)| at_key(key, finite(text.trim()).and_then(|text| draft.amount(&text)));
        arc.lower = lower.as_ref().map(&mut amount).transpose()?.flatten().unwrap_or(arc.lower);
        arc.flow = flow.as_ref().map(&mut amount).transpose()?.flatten().or(arc.flow);
        match weight {
            Some((key, weight)) if !self.has_bounds && !draft.is_literal && is_number(&weight) => {
                key.clone_into(&mut self.weights.0);
                self.weights.1.push((ArcId::new(draft.network().arcs.len()), weight.into_owned()));
            }
            other => _ = other.inspect(|(key, _)| self.unknown.note(key)),
        }
        draft.add_arc(arc)
    }

    fn read_label(
        &mut self,
        key: &str,
        label: &str,
        has_capacity: bool,
        arc: &mut Arc,
        draft: &mut Draft,
    ) -> Result<()> {
        // Such as "e1" or "north pipe".
        let is_name = !label.contains(|letter: char| letter.is_ascii_digit())
            || (label.starts_with(char::is_alphabetic) && label.chars().all(char::is_alphanumeric));
        match WrittenBounds::of_numbers(label) {
            _ if label.is_empty() => {}
            // Beside a named capacity, a label is there to be looked at. Only a flow could be news.
            Some(WrittenBounds::Fraction(flow, _)) if has_capacity => arc.flow = draft.amount(flow)?,
            Some(WrittenBounds::Plain(_)) if has_capacity && label.contains("..") => {}
            Some(WrittenBounds::One(_)) | None if has_capacity || draft.is_literal => self.unknown.note(key),
            Some(notation) => {
                self.has_bounds = true;
                draft.apply_notation(arc, notation)?;
            }
            None if is_name => self.unknown.note(key),
            None => refuse!(
                Malformed,
                "{} is not bounds such as 2..7 or [2, 7], nor a flow and a capacity such as 3/7",
                quoted(label)
            ),
        }
        Ok(())
    }

    /// Takes the weights for bounds if the file has no others, and tells what was ignored.
    pub fn finish(mut self, draft: &mut Draft) -> Result<()> {
        let (key, weights) = self.weights;
        if self.has_bounds && !weights.is_empty() {
            self.unknown.note(&key);
        } else if !weights.is_empty() {
            let meaning =
                draft.require_one_number(&format!("an arc's {}", quoted(&key)), "call it \"lower\" or \"capacity\"")?;
            for (arc, weight) in weights {
                match meaning {
                    OneNumber::Capacity => draft.network().arcs[arc].capacity = at_key(&key, draft.capacity(&weight))?,
                    OneNumber::Lower => {
                        draft.network().arcs[arc].lower = at_key(&key, draft.amount(&weight))?.unwrap_or(Amount::ZERO)
                    }
                }
            }
        } else if !self.has_bounds && !draft.is_literal && !draft.network().arcs.is_empty() {
            draft.notices.push("no arc has a lower bound or a capacity".to_owned());
        }
        draft.notices.extend(self.unknown.notice());
        Ok(())
    }
}

fn finite(text: &str) -> Result<Cow<'_, str>> {
    if !text.is_empty() && is_unlimited(text) {
        refuse!(Invalid, "only a capacity can be infinite");
    }
    Ok(with_ascii_digits(text))
}

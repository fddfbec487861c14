//! What the keys of an arc stand for.

use std::cell::OnceCell;

use crate::error::{Result, refuse};
use crate::formats::options::Column;
use crate::formats::table::key;
use crate::formats::unknown_keys::UnknownKeys;
use crate::formats::vocabulary::{self, KeyContext};
use crate::words::quoted;

/// The meanings of this many keys are remembered. Most files have no more keys than that.
const MOST_REMEMBERED_KEYS: usize = 32;

/// The keys that win over others with the same role.
const USUAL_KEYS: [&str; 8] = ["from", "source", "to", "target", "lower", "capacity", "flow", "weight"];

/// What an attribute says about its arc.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AttributeRole {
    From,
    To,
    Lower,
    Capacity,
    Flow,
    /// Text that may hold the numbers, as in `[2, 7]`.
    Label,
    /// Whether the arc is directed.
    Directed,
    /// Whether it is undirected.
    Undirected,
    /// A number that could be either bound, or neither.
    Weight,
}

const ROLE_COUNT: usize = AttributeRole::Weight as usize + 1;

/// Any number of labels, and at most one `T` for each other role. It is usually an attribute's key with its value.
pub struct ArcAttributes<T> {
    by_role: [Option<T>; ROLE_COUNT],
    pub labels: Vec<T>,
}

impl<T: Copy> Default for ArcAttributes<T> {
    fn default() -> Self {
        Self { by_role: [None; ROLE_COUNT], labels: Vec::new() }
    }
}

impl<T: Copy> ArcAttributes<T> {
    pub fn get(&self, role: AttributeRole) -> Option<T> {
        self.by_role[role as usize]
    }

    pub fn map<U>(&self, change: impl Fn(T) -> U) -> ArcAttributes<U> {
        ArcAttributes {
            by_role: self.by_role.map(|attribute| attribute.map(&change)),
            labels: self.labels.iter().copied().map(&change).collect(),
        }
    }
}

#[derive(Clone, Copy)]
struct KeyMeaning {
    role: AttributeRole,
    /// Whether the key is one of the [`USUAL_KEYS`].
    is_usual: bool,
}

impl KeyMeaning {
    fn of(name: &str) -> Option<Self> {
        let key = key(name);
        let role = match key.as_str() {
            "label" | "xlabel" | "headlabel" | "taillabel" | "bounds" | "interval" => AttributeRole::Label,
            "directed" => AttributeRole::Directed,
            "undirected" => AttributeRole::Undirected,
            "weight" | "value" | "w" => AttributeRole::Weight,
            _ => match vocabulary::column(name)? {
                Column::From => AttributeRole::From,
                Column::To => AttributeRole::To,
                Column::Lower => AttributeRole::Lower,
                Column::Capacity => AttributeRole::Capacity,
                Column::Flow => AttributeRole::Flow,
                Column::Arc | Column::Bounds | Column::Skip | Column::Direction => return None,
            },
        };
        Some(Self { role, is_usual: USUAL_KEYS.contains(&key.as_str()) })
    }
}

/// Whether a key could say anything about an arc's numbers.
pub fn is_about_numbers(key: &str) -> bool {
    KeyMeaning::of(key).is_some_and(|meaning| !matches!(meaning.role, AttributeRole::From | AttributeRole::To))
}

/// Gives the keys of all the arcs of one file their roles.
#[derive(Default)]
pub struct KeyRoles {
    remembered_keys: Vec<(String, Option<KeyMeaning>)>,
    /// Whether `c` is a cost, as it is beside another key for the capacity. It means the same on every arc.
    is_c_cost: Option<bool>,
}

impl KeyRoles {
    fn meaning(&mut self, key: &str) -> Option<KeyMeaning> {
        if let Some(&(_, meaning)) = self.remembered_keys.iter().find(|(known, _)| known == key) {
            return meaning;
        }
        let meaning = KeyMeaning::of(key);
        if self.remembered_keys.len() < MOST_REMEMBERED_KEYS {
            self.remembered_keys.push((key.to_owned(), meaning));
        }
        meaning
    }

    /// The meaning of a key of one letter, which may depend on its `neighbours`.
    fn meaning_of_letter(&mut self, letter: &str, neighbours: &KeyContext) -> Result<Option<KeyMeaning>> {
        let letter = key(letter);
        let word = neighbours.word(&letter);
        if letter == "c" {
            let is_cost = *self.is_c_cost.get_or_insert(word != letter);
            if is_cost {
                return Ok(None);
            }
            if word != letter {
                refuse!(
                    Ambiguous,
                    "\"c\" is a cost here, but stands alone on an earlier arc; call it \"cost\" or \"capacity\""
                );
            }
        }
        Ok(self.meaning(word).map(|meaning| KeyMeaning { is_usual: false, ..meaning }))
    }

    /// Sorts keys and values by their roles, among `all_keys` of their arc. Of two keys with one role, the usual one
    /// counts. If both or neither are usual the arc is refused, unless they are only weights.
    pub fn assign<'k, V: Copy>(
        &mut self,
        pairs: impl Iterator<Item = (&'k str, V)>,
        all_keys: impl Iterator<Item = &'k str> + Clone,
        unknown: &mut UnknownKeys,
    ) -> Result<ArcAttributes<(&'k str, V)>> {
        let mut assigned: ArcAttributes<(&str, V)> = ArcAttributes::default();
        let mut has_usual_key = [false; ROLE_COUNT];
        let neighbours = OnceCell::new();
        for (name, value) in pairs {
            let meaning = if name.len() == 1 {
                self.meaning_of_letter(
                    name,
                    neighbours.get_or_init(|| KeyContext::of(&all_keys.clone().map(key).collect::<Vec<_>>())),
                )?
            } else {
                self.meaning(name)
            };
            let Some(KeyMeaning { role, is_usual }) = meaning else {
                unknown.note(name);
                continue;
            };
            if role == AttributeRole::Label {
                assigned.labels.push((name, value));
                continue;
            }
            let index = role as usize;
            if let Some((earlier, _)) = assigned.get(role) {
                if has_usual_key[index] == is_usual && role != AttributeRole::Weight {
                    let again = if earlier == name { String::new() } else { format!(", once as {}", quoted(name)) };
                    refuse!(Ambiguous, "the key {} is given twice{again}", quoted(earlier));
                }
                if !is_usual {
                    unknown.note(name);
                    continue;
                }
                unknown.note(earlier);
            }
            assigned.by_role[index] = Some((name, value));
            has_usual_key[index] = is_usual;
        }
        Ok(assigned)
    }
}

//! The named values of a graph, a node or an edge.

use crate::formats::unknown_keys::UnknownKeys;

/// A name is copied for each value, so only this many of its characters are kept.
const LONGEST_NAME: usize = 100;

pub struct Datum {
    pub name: String,
    pub text: String,
}

impl Datum {
    pub fn new(name: &str, text: &str) -> Self {
        Self { name: name.chars().take(LONGEST_NAME).collect(), text: text.to_owned() }
    }

    pub fn pair(&self) -> (&str, &str) {
        (&self.name, &self.text)
    }

    pub fn is_one_of(&self, names: &[&str]) -> bool {
        names.iter().any(|name| name.eq_ignore_ascii_case(&self.name))
    }
}

/// The text of the first of `data` that has one of these `names`.
pub fn find_text<'a>(data: &'a [Datum], names: &[&str]) -> Option<&'a str> {
    data.iter().find(|datum| datum.is_one_of(names)).map(|datum| datum.text.as_str())
}

/// Notes each of `data` that has none of the `known` names.
pub fn note_others(data: &[Datum], known: &[&str], unknown: &mut UnknownKeys) {
    for datum in data.iter().filter(|datum| !datum.is_one_of(known)) {
        unknown.note(&datum.name);
    }
}

//! The attributes that a DOT file gives a graph, a node or an arc.

use std::borrow::Cow;

use crate::error::{Result, refuse};
use crate::formats::attributes::is_about_numbers;

/// An arc has no use for more attributes than this, nor for a longer value.
const MOST_ATTRIBUTES: usize = 32;
const LONGEST_VALUE: usize = 500;

/// The names of attributes that only say how an arc is drawn begin with one of these.
#[rustfmt::skip]
const DRAWING_PREFIXES: [&str; 25] = [
    "_", "arrow", "class", "color", "comment", "constraint", "decorate", "dir", "fill", "font", "head", "id", "key",
    "label", "len", "lhead", "lp", "ltail", "minlen", "pen", "pos", "same", "style", "tail", "tooltip",
];

/// Keys with their values. No key occurs twice.
#[derive(Clone, Default)]
pub struct AttributeList<'a>(Vec<(Cow<'a, str>, String)>);

impl<'a> AttributeList<'a> {
    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.iter().find(|(name, _)| name == key).map(|(_, value)| value.as_str())
    }

    /// Sets an attribute, in place of any earlier value.
    pub fn set(&mut self, key: Cow<'a, str>, value: &str) -> Result<()> {
        self.0.retain(|(name, _)| *name != key);
        if self.0.len() == MOST_ATTRIBUTES {
            refuse!(TooLarge, "there are more than the limit of {MOST_ATTRIBUTES} attributes");
        }
        // Graphviz's own drawing instructions can be long, and are not needed.
        if value.len() <= LONGEST_VALUE || is_about_numbers(&key) {
            self.0.push((key, value.chars().take(LONGEST_VALUE).collect()));
        }
        Ok(())
    }

    pub fn set_all(&mut self, others: Self) -> Result<()> {
        for (key, value) in others.0 {
            self.set(key, &value)?;
        }
        Ok(())
    }

    /// The keys and values, except those that are empty or that only say how an arc is drawn.
    pub fn without_drawing(&self) -> impl Iterator<Item = (&str, &str)> + Clone {
        let pairs = self.0.iter().map(|(key, value)| (&**key, value.as_str()));
        pairs.filter(|(key, value)| !is_about_drawing(key) && !value.is_empty())
    }
}

fn is_about_drawing(key: &str) -> bool {
    !is_about_numbers(key) && (key == "xlp" || DRAWING_PREFIXES.iter().any(|prefix| key.starts_with(prefix)))
}

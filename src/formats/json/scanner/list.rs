//! Steps through the items of a list.

use super::pattern::ObjectPattern;
use crate::formats::json::syntax::{skip_spaces, split_value};

pub struct ListScanner<'a> {
    /// The text after the opening bracket, or after the last item that was given.
    rest: &'a str,
    is_at_start: bool,
    pattern: ObjectPattern<'a>,
}

/// A valid item of a list.
pub struct ScannedItem<'a, 'scanner> {
    pub text: &'a str,
    /// If the item is an object with the same keys as the one before it, these are its values as they are written.
    pub values: Option<&'scanner [&'a str]>,
}

impl<'a> ListScanner<'a> {
    /// Gives `None` unless `text` begins with a list's opening bracket.
    pub fn new(text: &'a str) -> Option<Self> {
        Some(Self { rest: text.strip_prefix('[')?, is_at_start: true, pattern: ObjectPattern::default() })
    }

    /// Gives `None` at the end of the list, and also at anything that is not valid.
    #[inline]
    pub fn next_item(&mut self) -> Option<ScannedItem<'a, '_>> {
        let mut start = skip_spaces(self.rest);
        if !self.is_at_start {
            start = skip_spaces(start.strip_prefix(',')?);
        }
        self.is_at_start = false;
        if let Some((text, rest)) = self.pattern.split_match(start) {
            self.rest = rest;
            return Some(ScannedItem { text, values: Some(self.pattern.values()) });
        }
        let (text, rest) = split_value(start)?;
        self.rest = rest;
        self.pattern.learn(text);
        Some(ScannedItem { text, values: None })
    }

    /// Passes over the remaining items, and gives what follows the list. Gives `None` if the list is not valid.
    pub fn skip_to_end(mut self) -> Option<&'a str> {
        while self.next_item().is_some() {}
        skip_spaces(self.rest).strip_prefix(']')
    }
}

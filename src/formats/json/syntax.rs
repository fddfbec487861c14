//! Splits JSON text into its parts with serde_json. Each part is handed on as the text that spells it.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::error::{Error, Place, Result, error};

/// A member of an object as it is written. The key still has its quotation marks.
pub struct RawMember<'a> {
    pub key: &'a str,
    pub value: &'a str,
}

/// A member whose key has no escapes, and so is given without its quotation marks. The value is as it is written.
pub struct PlainMember<'a> {
    pub key: &'a str,
    pub value: &'a str,
}

/// Turns a complaint of serde_json into an error of ours, with its line and column.
pub fn syntax_error(error: &serde_json::Error) -> Error {
    let message = error.to_string();
    // serde_json ends its message with the place, which our errors keep apart from the cause.
    let cause = message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
    let place = Place::Position { line: error.line(), column: error.column() };
    error!(Malformed at place, "not valid JSON: {cause}")
}

/// Hands `each` the members of the object that `text` spells.
pub fn visit_members<'a>(text: &'a str, mut each: impl FnMut(RawMember<'a>) -> Result<()>) -> Result<()> {
    let mut failure = CallerError::default();
    let visitor = MemberVisitor { each: |member| failure.record(each(member)) };
    let mut parser = serde_json::Deserializer::from_str(text);
    let parsed = parser.deserialize_map(visitor).and_then(|()| parser.end());
    failure.explain(parsed)
}

/// Hands `each` the items of the list that `text` spells.
pub fn visit_items<'a>(text: &'a str, mut each: impl FnMut(&'a str) -> Result<()>) -> Result<()> {
    let mut failure = CallerError::default();
    let visitor = ItemVisitor { each: |item| failure.record(each(item)) };
    let mut parser = serde_json::Deserializer::from_str(text);
    let parsed = parser.deserialize_seq(visitor).and_then(|()| parser.end());
    failure.explain(parsed)
}

/// Hands `each` the members of every object in the list that `text` spells. This takes one pass over the text, where
/// [`visit_members`] within [`visit_items`] would take two.
///
/// It gives up at anything but an object with plain keys. The result says whether it got to the end of the list.
pub fn visit_plain_objects<'a>(text: &'a str, mut each: impl FnMut(&[PlainMember<'a>]) -> Result<()>) -> Result<bool> {
    let mut failure = CallerError::default();
    let visitor = ObjectVisitor { each: |members: &[PlainMember<'a>]| failure.record(each(members)) };
    let mut parser = serde_json::Deserializer::from_str(text);
    let parsed = parser.deserialize_seq(visitor).and_then(|()| parser.end());
    match failure.0 {
        Some(error) => Err(error),
        None => Ok(parsed.is_ok()),
    }
}

/// Keeps an error of ours while the parser unwinds, since serde can only carry errors of its own.
#[derive(Default)]
struct CallerError(Option<Error>);

/// Tells a visitor to stop the parser.
struct StopParsing;

type Visited = std::result::Result<(), StopParsing>;

impl CallerError {
    fn record(&mut self, outcome: Result<()>) -> Visited {
        outcome.map_err(|error| {
            self.0 = Some(error);
            StopParsing
        })
    }

    /// Gives our own error if that stopped the parser, and otherwise the parser's.
    fn explain(self, parsed: serde_json::Result<()>) -> Result<()> {
        match self.0 {
            Some(error) => Err(error),
            None => parsed.map_err(|error| syntax_error(&error)),
        }
    }
}

impl StopParsing {
    fn into_error<E: de::Error>(self) -> E {
        E::custom("stopped")
    }
}

struct MemberVisitor<F> {
    each: F,
}

impl<'a, F: FnMut(RawMember<'a>) -> Visited> Visitor<'a> for MemberVisitor<F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut object: A) -> std::result::Result<(), A::Error> {
        while let Some((key, value)) = object.next_entry::<&RawValue, &RawValue>()? {
            (self.each)(RawMember { key: key.get(), value: value.get() }).map_err(StopParsing::into_error)?;
        }
        Ok(())
    }
}

struct ItemVisitor<F> {
    each: F,
}

impl<'a, F: FnMut(&'a str) -> Visited> Visitor<'a> for ItemVisitor<F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut list: A) -> std::result::Result<(), A::Error> {
        while let Some(item) = list.next_element::<&RawValue>()? {
            (self.each)(item.get()).map_err(StopParsing::into_error)?;
        }
        Ok(())
    }
}

struct ObjectVisitor<F> {
    each: F,
}

impl<'a, F: FnMut(&[PlainMember<'a>]) -> Visited> Visitor<'a> for ObjectVisitor<F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list of objects")
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut list: A) -> std::result::Result<(), A::Error> {
        let mut members = Vec::new();
        while list.next_element_seed(MemberCollector(&mut members))?.is_some() {
            (self.each)(&members).map_err(StopParsing::into_error)?;
            members.clear();
        }
        Ok(())
    }
}

/// Adds the members of one object to a list, whose memory serves one object after another.
struct MemberCollector<'a, 'list>(&'list mut Vec<PlainMember<'a>>);

impl<'a> DeserializeSeed<'a> for MemberCollector<'a, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'a>>(self, parser: D) -> std::result::Result<(), D::Error> {
        parser.deserialize_map(self)
    }
}

impl<'a> Visitor<'a> for MemberCollector<'a, '_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut object: A) -> std::result::Result<(), A::Error> {
        while let Some((key, value)) = object.next_entry::<&str, &RawValue>()? {
            self.0.push(PlainMember { key, value: value.get() });
        }
        Ok(())
    }
}

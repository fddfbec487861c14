//! JSON read in place: numbers keep their digits, and every value knows its line for error messages.

use std::{borrow::Cow, fmt};

use serde::de::{Deserializer, Error as _, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::pattern::{Pattern, checked_members};
use super::scan::Parts;
use crate::formats::limits::DEEPEST;
use crate::formats::text::line_at;
use crate::error::{Error, Place, Result, error, refuse};
use crate::network::Amount;
use crate::words::{brief, quoted};

/// Stands in for Python's bare `Infinity`, at the same length so that columns stay put.
pub const INFINITY: &str = "1e999999";

/// And this for its bare `NaN`.
const NAN: &str = "\"\u{7f}\"";

/// Comments before it do not make it a table, although they do make it invalid.
pub fn is_json(text: &str) -> bool {
    let mut text = text.trim_start();
    while text.starts_with(['#', '/']) {
        text = text.split_once('\n').unwrap_or_default().1.trim_start();
    }
    text.starts_with('{')
        || text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[', ']', '"']))
}

/// Refuses deep nesting, and makes the `Infinity` and the `NaN` that Python writes legal.
pub fn prepare(text: &str) -> Result<Cow<'_, str>> {
    let mut prepared = Cow::Borrowed(text);
    if is_tame(text.as_bytes()) {
        return Ok(prepared);
    }
    let (mut depth, mut in_string) = (0_usize, false);
    let mut bytes = text.bytes().enumerate();
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'"' => in_string = !in_string,
            b'\\' if in_string => _ = bytes.next(),
            _ if in_string => {}
            b'[' | b'{' if depth == DEEPEST => {
                refuse!(TooLarge at Place::Line(line_at(text.as_bytes(), at)), "the JSON nests deeper than the limit of {DEEPEST} levels")
            }
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            b'I' if text[at..].starts_with("Infinity") => prepared.to_mut().replace_range(at..at + 8, INFINITY),
            b'N' if text[at..].starts_with("NaN") => prepared.to_mut().replace_range(at..at + 3, NAN),
            _ => {}
        }
    }
    Ok(prepared)
}

/// Whether a quick look, which ignores strings, shows that there is nothing to prepare.
fn is_tame(bytes: &[u8]) -> bool {
    let (lists, mut depth) = (memchr::memchr_iter(b'[', bytes).take(DEEPEST).count(), 0_usize);
    let is_shallow = |at: usize| {
        depth = if bytes[at] == b'{' { depth + 1 } else { depth.saturating_sub(1) };
        lists + depth < DEEPEST
    };
    let is_word = |at: usize| bytes[at..].starts_with(b"Infinity") || bytes[at..].starts_with(b"NaN");
    lists < DEEPEST
        && memchr::memchr2_iter(b'{', b'}', bytes).all(is_shallow)
        && !memchr::memchr2_iter(b'I', b'N', bytes).any(is_word)
}

/// A value that has not been interpreted yet.
#[derive(Clone, Copy, Debug)]
pub struct Value<'a> {
    document: &'a str,
    /// The part of `document` that spells it.
    raw: &'a str,
}

impl<'a> Value<'a> {
    pub fn root(document: &'a str) -> Self {
        Self { document, raw: document }
    }

    /// `error`, prefixed with the line of this value.
    pub fn locate(self, error: Error) -> Error {
        let offset = self.raw.as_ptr().addr() - self.document.as_ptr().addr();
        error.at(Place::Line(line_at(self.document.as_bytes(), offset)))
    }

    fn unexpected(self, wanted: &str) -> Error {
        let start = self.raw.trim_start().lines().next().unwrap_or_default();
        error!(Malformed, "expected {wanted}, found {}", quoted(start))
    }

    pub fn is_object(self) -> bool {
        self.raw.trim_start().starts_with('{')
    }

    pub fn is_list(self) -> bool {
        self.raw.trim_start().starts_with('[')
    }

    /// A string's content, or a number's digits.
    #[inline]
    pub fn text(self) -> Result<Cow<'a, str>> {
        match self.raw.as_bytes().first() {
            _ if self.raw == NAN => Ok("NaN".into()),
            Some(b'"') if self.raw.bytes().all(|byte| byte != b'\\') => Ok(self.raw[1..self.raw.len() - 1].into()),
            Some(b'"') => serde_json::from_str::<String>(self.raw).map(Cow::Owned).map_err(|_| self.unexpected("text")),
            Some(b'-' | b'0'..=b'9') => Ok(self.raw.into()),
            _ => Err(self.unexpected("text or a number")),
        }
    }

    /// Its [`Self::text`], or else just as it is written.
    pub fn as_written(self) -> Cow<'a, str> {
        self.text().unwrap_or(self.raw.into())
    }

    /// Whether it says nothing.
    pub fn is_blank(self) -> bool {
        self.raw == "null" || self.raw == "\"\""
    }

    pub fn index(self) -> Result<usize> {
        let whole =
            self.text()?.trim().parse::<Amount>().ok().and_then(Amount::to_i64).and_then(|whole| whole.try_into().ok());
        whole.ok_or_else(|| self.unexpected("a whole number"))
    }

    pub fn flag(self) -> Result<bool> {
        self.raw.parse().map_err(|_| self.unexpected("true or false"))
    }

    pub fn object(self) -> Result<Object<'a>> {
        let mut object = Object::default();
        self.read_into(&mut object).map(|()| object)
    }

    /// [`Self::object`], in the memory of another.
    fn read_into(self, Object { members }: &mut Object<'a>) -> Result<()> {
        if !self.is_object() {
            return Err(self.unexpected("an object in { }"));
        }
        members.clear();
        self.visit(|key, value| {
            members.push((key.text()?, value));
            Ok(())
        })
    }

    /// About how many items a list of objects has.
    pub fn object_count(self) -> usize {
        memchr::memchr_iter(b'{', self.raw.as_bytes()).count()
    }

    /// Hands each item of a list to `each`, without collecting them. Errors get the item's line, noun and number.
    pub fn items(self, noun: &'static str, mut each: impl FnMut(Value<'a>) -> Result<()>) -> Result<()> {
        if !self.is_list() {
            return Err(self.locate(self.unexpected(&format!("a list of {noun}s in [ ]"))));
        }
        let mut number = 0;
        self.visit(|_, item| {
            number += 1;
            each(item).map_err(|error| item.locate(error.at(Place::Entry { noun, number })))
        })
    }

    /// [`Self::items`] for a list of objects. `each` is also told whether the keys are surely those of the one before.
    pub fn objects(self, noun: &'static str, mut each: impl FnMut(&Object<'a>, bool) -> Result<()>) -> Result<()> {
        let mut object = Object::default();
        if !self.is_list() || self.raw.len() == self.document.len() {
            return self.items(noun, |item| item.read_into(&mut object).and_then(|()| each(&object, false)));
        }
        let (mut parts, mut pattern) = (Parts::of(self.raw), Pattern::default());
        for number in 1.. {
            let alike = parts.next_by(|rest| pattern.split_next(rest));
            let Some(item) = alike.or_else(|| parts.next()).map(|raw| Self { raw, ..self }) else { break };
            let read = if alike.is_some() {
                let has_same_keys = object.refill(pattern.values());
                each(&object, has_same_keys)
            } else {
                pattern.learn(item.raw);
                item.read_into(&mut object).and_then(|()| each(&object, false))
            };
            read.map_err(|error| item.locate(error.at(Place::Entry { noun, number })))?;
        }
        Ok(())
    }

    fn visit(self, mut each: impl FnMut(Value<'a>, Value<'a>) -> Result<()>) -> Result<()> {
        // Only the whole document can be invalid. Parsing that has checked every part of it.
        if self.raw.len() < self.document.len() {
            let mut parts = Parts::of(self.raw).map(|raw| Self { raw, ..self });
            let is_list = self.raw.starts_with('[');
            while let Some(first) = parts.next() {
                each(first, if is_list { first } else { parts.next().unwrap_or(first) })?;
            }
            return Ok(());
        }
        if let Some(members) = checked_members(self.raw) {
            return members
                .into_iter()
                .try_for_each(|(key, raw)| each(Self { raw: key, ..self }, Self { raw, ..self }));
        }
        let mut failure = None;
        let mut parser = serde_json::Deserializer::from_str(self.raw);
        let children = Children { document: self.document, each, failure: &mut failure };
        let visited = if self.is_list() { parser.deserialize_seq(children) } else { parser.deserialize_map(children) };
        visited.and_then(|()| parser.end()).map_err(|error| failure.unwrap_or_else(|| syntax_error(&error)))
    }
}

/// Reads JSON that only we write, and so need not be forgiven anything.
#[cfg(feature = "programs")]
pub fn parse<T: serde::de::DeserializeOwned>(text: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| syntax_error(&error))
}

fn syntax_error(error: &serde_json::Error) -> Error {
    let told = error.to_string();
    let cause = told.rsplit_once(" at line ").map_or(told.as_str(), |(cause, _)| cause);
    error!(Malformed at Place::Position { line: error.line(), column: error.column() }, "not valid JSON: {cause}")
}

/// Passes on the keys and values of an object, or the items of a list.
struct Children<'a, 'b, F> {
    document: &'a str,
    each: F,
    failure: &'b mut Option<Error>,
}

impl<'a, F: FnMut(Value<'a>, Value<'a>) -> Result<()>> Children<'a, '_, F> {
    /// Says whether to go on.
    fn pass(&mut self, key: &'a RawValue, value: &'a RawValue) -> bool {
        let [key, value] = [key, value].map(|raw| Value { document: self.document, raw: raw.get() });
        *self.failure = (self.each)(key, value).err();
        self.failure.is_none()
    }
}

impl<'a, F: FnMut(Value<'a>, Value<'a>) -> Result<()>> Visitor<'a> for Children<'a, '_, F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object or a list")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> std::result::Result<(), A::Error> {
        while let Some((key, value)) = map.next_entry()? {
            self.pass(key, value).then_some(()).ok_or_else(|| A::Error::custom("stopped"))?;
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut list: A) -> std::result::Result<(), A::Error> {
        while let Some(item) = list.next_element()? {
            self.pass(item, item).then_some(()).ok_or_else(|| A::Error::custom("stopped"))?;
        }
        Ok(())
    }
}

/// An object's members. Keys match in any letter case, and a `null` is as good as absent.
#[derive(Debug, Default)]
pub struct Object<'a> {
    members: Vec<(Cow<'a, str>, Value<'a>)>,
}

impl<'a> Object<'a> {
    pub fn get(&self, key: &str) -> Option<Value<'a>> {
        let member = self.members.iter().find(|(name, _)| name.eq_ignore_ascii_case(key));
        member.map(|&(_, value)| value).filter(|value| value.raw != "null")
    }

    /// The members that say something.
    pub fn members(&self) -> impl Iterator<Item = (&str, Value<'a>)> + Clone {
        self.members.iter().map(|(key, value)| (&**key, *value)).filter(|(_, value)| !value.is_blank())
    }

    /// The keys of those, each with its place for [`Self::member`].
    pub fn keys(&self) -> impl Iterator<Item = (&str, usize)> + Clone {
        self.members
            .iter()
            .zip(0..)
            .filter(|((_, value), _)| !value.is_blank())
            .map(|((key, _), place)| (&**key, place))
    }

    #[inline]
    pub fn member(&self, place: usize) -> (&str, Value<'a>) {
        (&self.members[place].0, self.members[place].1)
    }

    /// Gives its keys other `values`, and says whether the same ones are blank.
    #[inline]
    fn refill(&mut self, values: &[&'a str]) -> bool {
        let mut has_same_blanks = true;
        for ((_, value), raw) in self.members.iter_mut().zip(values) {
            let was_blank = value.is_blank();
            value.raw = raw;
            has_same_blanks &= was_blank == value.is_blank();
        }
        has_same_blanks
    }

    pub fn has_format(&self, format: &str) -> bool {
        self.get("format").is_some_and(|value| value.text().is_ok_and(|text| text == format))
    }

    pub fn require(&self, key: &str) -> Result<Value<'a>> {
        self.get(key).ok_or_else(|| error!(Malformed, "the key \"{key}\" is missing"))
    }

    /// Interprets the first of `keys` that is there, naming it in any error. An empty string is absent too.
    pub fn read<T>(&self, keys: &[&str], interpret: impl FnOnce(Value<'a>) -> Result<T>) -> Result<Option<T>> {
        let found = keys.iter().find_map(|&key| Some((key, self.get(key).filter(|value| value.raw != "\"\"")?)));
        found.map(|(key, value)| interpret(value).map_err(|error| error.at(Place::Key(key.to_owned())))).transpose()
    }

    /// Refuses a known key that is there twice, under any of its names, and notes the keys that are not known.
    pub fn check(&self, known: &[&[&str]], unknown: &mut UnknownKeys) -> Result<()> {
        let mut seen: u64 = 0;
        for (key, _) in &self.members {
            match known.iter().position(|names| names.iter().any(|name| name.eq_ignore_ascii_case(key))) {
                Some(index) if seen & (1 << index) != 0 => {
                    refuse!(Ambiguous, "the key \"{}\" is given twice", known[index][0])
                }
                Some(index) => seen |= 1 << index,
                None => unknown.note(key),
            }
        }
        Ok(())
    }
}

/// The first few keys that a reader ignored.
#[derive(Debug, Default)]
pub struct UnknownKeys(Vec<String>);

impl UnknownKeys {
    pub fn note(&mut self, key: &str) {
        if self.0.len() < 20 && !self.0.iter().any(|name| name == key) {
            self.0.push(key.to_owned());
        }
    }

    pub fn notice(self) -> Option<String> {
        (!self.0.is_empty())
            .then(|| format!("unknown keys were ignored: {}", brief(self.0.iter().map(|key| quoted(key)), ", ")))
    }
}

/// Refuses a `version` of `what` that this release does not know.
pub fn check_version(top: &Object, what: &str, newest: usize) -> Result<()> {
    match top.read(&["version"], Value::index)? {
        Some(0) => refuse!(Unsupported, "there is no version 0 of the {what}"),
        Some(version) if version > newest => {
            refuse!(
                Unsupported,
                "this is version {version} of the {what}, and this minflow reads up to version {newest}; use a newer one"
            )
        }
        _ => Ok(()),
    }
}

/// What `each` makes of the items of the list under `key`, if there is one.
pub fn list<'a, T>(
    object: &Object<'a>,
    key: &str,
    noun: &'static str,
    mut each: impl FnMut(Value<'a>) -> Result<T>,
) -> Result<Option<Vec<T>>> {
    let Some(value) = object.get(key) else { return Ok(None) };
    let mut items = Vec::new();
    value.items(noun, |item| each(item).map(|item| items.push(item)))?;
    Ok(Some(items))
}

pub fn owned(value: Value) -> Result<String> {
    value.text().map(Into::into)
}

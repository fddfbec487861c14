//! JSON values and objects that are read in place: numbers keep their digits, and each value can name its line.

use std::borrow::Cow;

use super::prepare::NAN;
use super::syntax::{self, PlainMember};
use crate::error::{Error, Place, Result, error, refuse};
use crate::formats::text::line_at;
use crate::formats::unknown_keys::UnknownKeys;
use crate::network::Amount;
use crate::words::quoted;

const NULL: &str = "null";
const EMPTY_STRING: &str = "\"\"";

/// A value that has not been interpreted yet.
#[derive(Clone, Copy, Debug)]
pub struct Value<'a> {
    document: &'a str,
    /// The part of `document` that spells the value.
    raw: &'a str,
}

impl<'a> Value<'a> {
    /// The whole of a document. Its syntax is checked when it is read as an object or as a list.
    pub fn root(document: &'a str) -> Self {
        Self { document, raw: document }
    }

    /// The value that `raw` spells, which is a part of the same document.
    fn child(self, raw: &'a str) -> Self {
        Self { document: self.document, raw }
    }

    /// Adds the line of this value to the places of `error`.
    pub fn locate(self, error: Error) -> Error {
        let offset = self.raw.as_ptr().addr() - self.document.as_ptr().addr();
        error.at(Place::Line(line_at(self.document.as_bytes(), offset)))
    }

    fn unexpected(self, wanted: &str) -> Error {
        let first_line = self.raw.trim_start().lines().next().unwrap_or_default();
        error!(Malformed, "expected {wanted}, found {}", quoted(first_line))
    }

    pub fn is_object(self) -> bool {
        self.raw.trim_start().starts_with('{')
    }

    pub fn is_list(self) -> bool {
        self.raw.trim_start().starts_with('[')
    }

    /// Whether the value is `null` or an empty string.
    pub fn is_blank(self) -> bool {
        self.raw == NULL || self.raw == EMPTY_STRING
    }

    /// The content of a string, or the digits of a number.
    #[inline]
    pub fn text(self) -> Result<Cow<'a, str>> {
        match self.raw.as_bytes().first() {
            Some(b'"') => self.string_content(),
            Some(b'-' | b'0'..=b'9') => Ok(self.raw.into()),
            _ => Err(self.unexpected("text or a number")),
        }
    }

    #[inline]
    fn string_content(self) -> Result<Cow<'a, str>> {
        if self.raw == NAN {
            return Ok("NaN".into());
        }
        let has_escapes = self.raw.bytes().any(|byte| byte == b'\\');
        if has_escapes {
            return serde_json::from_str::<String>(self.raw).map(Cow::Owned).map_err(|_| self.unexpected("text"));
        }
        Ok(self.raw[1..self.raw.len() - 1].into())
    }

    /// The [`Self::text`] of a string or a number. Any other value is given just as it is written.
    pub fn as_written(self) -> Cow<'a, str> {
        self.text().unwrap_or(self.raw.into())
    }

    /// The value as a whole number that is not negative.
    pub fn index(self) -> Result<usize> {
        let whole = self.text()?.trim().parse::<Amount>().ok().and_then(Amount::to_i64);
        whole.and_then(|whole| whole.try_into().ok()).ok_or_else(|| self.unexpected("a whole number"))
    }

    pub fn flag(self) -> Result<bool> {
        self.raw.parse().map_err(|_| self.unexpected("true or false"))
    }

    pub fn object(self) -> Result<Object<'a>> {
        if !self.is_object() {
            return Err(self.not_an_object());
        }
        let mut members = Vec::new();
        syntax::visit_members(self.raw, |member| {
            members.push(JsonMember { key: self.child(member.key).text()?, value: self.child(member.value) });
            Ok(())
        })?;
        Ok(Object { members })
    }

    /// The refusal of this value where an object is needed.
    pub fn not_an_object(self) -> Error {
        self.unexpected("an object in { }")
    }

    /// An estimate of how many items a list of objects has.
    pub fn object_count(self) -> usize {
        memchr::memchr_iter(b'{', self.raw.as_bytes()).count()
    }

    /// Hands each item of a list to `each`, without collecting them. Errors get the item's line, noun and number.
    pub fn items(self, noun: &'static str, mut each: impl FnMut(Value<'a>) -> Result<()>) -> Result<()> {
        if !self.is_list() {
            return Err(self.locate(self.unexpected(&format!("a list of {noun}s in [ ]"))));
        }
        let mut number = 0;
        syntax::visit_items(self.raw, |raw| {
            number += 1;
            let item = self.child(raw);
            each(item).map_err(|error| item.locate(error.at(Place::Entry { noun, number })))
        })
    }

    /// Like [`Self::items`], but quicker for a long list of objects.
    ///
    /// One pass reads the objects for as long as they are plain. It does not learn where each begins. So if it stops
    /// early, the list is read again item by item, either to locate the error or to go on with the rest.
    pub fn objects(self, noun: &'static str, mut each: impl FnMut(ListItem<'a, '_>) -> Result<()>) -> Result<()> {
        let mut object = Object::default();
        let mut finished = 0;
        let one_pass = syntax::visit_plain_objects(self.raw, |members| {
            let has_same_keys = finished > 0 && object.take_values_if_alike(members);
            if !has_same_keys {
                object.members.clear();
                object.members.extend(members.iter().map(|member| self.plain_member(member)));
            }
            each(ListItem::Object { object: &object, has_same_keys })?;
            finished += 1;
            Ok(())
        });
        if one_pass == Ok(true) {
            return Ok(());
        }
        let mut failure = one_pass.err();
        let mut skipped = 0;
        self.items(noun, |item| {
            if skipped < finished {
                skipped += 1;
                Ok(())
            } else if let Some(error) = failure.take() {
                Err(error)
            } else if item.is_object() {
                each(ListItem::Object { object: &item.object()?, has_same_keys: false })
            } else {
                each(ListItem::Other(item))
            }
        })
    }

    fn plain_member(self, member: &PlainMember<'a>) -> JsonMember<'a> {
        let key = if member.key == NAN.trim_matches('"') { "NaN" } else { member.key };
        JsonMember { key: key.into(), value: self.child(member.value) }
    }
}

/// An item of a list in which objects are expected.
pub enum ListItem<'a, 'o> {
    Object {
        object: &'o Object<'a>,
        /// Whether the object is known to have the same [`Object::keys`] as the one before it.
        has_same_keys: bool,
    },
    Other(Value<'a>),
}

#[derive(Debug)]
struct JsonMember<'a> {
    key: Cow<'a, str>,
    value: Value<'a>,
}

/// The members of an object. Keys match in any letter case, and a member that is `null` counts as absent.
#[derive(Debug, Default)]
pub struct Object<'a> {
    members: Vec<JsonMember<'a>>,
}

impl<'a> Object<'a> {
    pub fn get(&self, key: &str) -> Option<Value<'a>> {
        let member = self.members.iter().find(|member| member.key.eq_ignore_ascii_case(key))?;
        if member.value.raw == NULL { None } else { Some(member.value) }
    }

    pub fn require(&self, key: &str) -> Result<Value<'a>> {
        self.get(key).ok_or_else(|| error!(Malformed, "the key \"{key}\" is missing"))
    }

    /// The keys and values of the members that are not blank.
    pub fn members(&self) -> impl Iterator<Item = (&str, Value<'a>)> + Clone {
        self.keys().map(|(_, index)| self.member(index))
    }

    /// The keys of the members that are not blank, each with its index for [`Self::member`].
    pub fn keys(&self) -> impl Iterator<Item = (&str, usize)> + Clone {
        let filled = self.members.iter().enumerate().filter(|(_, member)| !member.value.is_blank());
        filled.map(|(index, member)| (&*member.key, index))
    }

    #[inline]
    pub fn member(&self, index: usize) -> (&str, Value<'a>) {
        let member = &self.members[index];
        (&member.key, member.value)
    }

    /// Takes the values of `others` if they have the same keys and the same blanks as this object, and says whether
    /// they do. If they do not, the object is left half changed.
    #[inline]
    fn take_values_if_alike(&mut self, others: &[PlainMember<'a>]) -> bool {
        if others.len() != self.members.len() {
            return false;
        }
        for (member, other) in self.members.iter_mut().zip(others) {
            let value = member.value.child(other.value);
            if member.key != other.key || value.is_blank() != member.value.is_blank() {
                return false;
            }
            member.value = value;
        }
        true
    }

    /// Whether the object's `format` member is exactly `format`.
    pub fn has_format(&self, format: &str) -> bool {
        self.get("format").is_some_and(|value| value.text().is_ok_and(|text| text == format))
    }

    /// Interprets the first of `keys` that is there and is not blank. An error gets that key as its place.
    pub fn read<T>(&self, keys: &[&str], interpret: impl FnOnce(Value<'a>) -> Result<T>) -> Result<Option<T>> {
        for &key in keys {
            if let Some(value) = self.get(key)
                && !value.is_blank()
            {
                return interpret(value).map(Some).map_err(|error| error.at(Place::Key(key.to_owned())));
            }
        }
        Ok(None)
    }

    /// Refuses a known key that is there twice, under any of its names, and notes the keys that are not known.
    pub fn check(&self, known: &[&[&str]], unknown: &mut UnknownKeys) -> Result<()> {
        // Bit i is set when the known key i has been met.
        let mut seen: u64 = 0;
        for JsonMember { key, .. } in &self.members {
            let is_named = |names: &&[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(key));
            let Some(index) = known.iter().position(is_named) else {
                unknown.note(key);
                continue;
            };
            if seen & (1 << index) != 0 {
                refuse!(Ambiguous, "the key \"{}\" is given twice", known[index][0]);
            }
            seen |= 1 << index;
        }
        Ok(())
    }
}

/// Refuses a file whose `version` this release does not know. `what` is the name of that kind of file.
pub fn check_version(top: &Object, what: &str, newest: usize) -> Result<()> {
    let Some(version) = top.read(&["version"], Value::index)? else { return Ok(()) };
    if version == 0 {
        refuse!(Unsupported, "there is no version 0 of the {what}");
    }
    if version > newest {
        refuse!(
            Unsupported,
            "this is version {version} of the {what}, and this minflow reads up to version {newest}; use a newer one"
        );
    }
    Ok(())
}

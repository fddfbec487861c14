//! An object with its values cut out, against which the next objects of a list are matched.

use crate::formats::json::syntax::visit_members;

/// The text around the values of a valid object. Whatever has the same text around plain values is valid too.
#[derive(Default)]
pub struct ObjectPattern<'a> {
    /// The text before each value.
    prefixes: Vec<&'a str>,
    /// The text after the last value.
    suffix: &'a str,
    /// The values of the latest match.
    values: Vec<&'a str>,
}

impl<'a> ObjectPattern<'a> {
    /// Takes the pattern from a valid `item`. If that is not an object with members, nothing will match.
    pub fn learn(&mut self, item: &'a str) {
        self.prefixes.clear();
        if !item.starts_with('{') {
            return;
        }
        self.suffix = item;
        let outcome = visit_members(item, |member| {
            let (prefix, rest) = self.suffix.split_at(member.value.as_ptr().addr() - self.suffix.as_ptr().addr());
            self.prefixes.push(prefix);
            self.suffix = &rest[member.value.len()..];
            Ok(())
        });
        debug_assert!(outcome.is_ok(), "the item has been parsed before");
    }

    pub fn values(&self) -> &[&'a str] {
        &self.values
    }

    /// If `text` begins with an object that matches, gives that object and what follows it.
    #[inline]
    pub fn split_match(&mut self, text: &'a str) -> Option<(&'a str, &'a str)> {
        if self.prefixes.is_empty() {
            return None;
        }
        let mut rest = text;
        self.values.clear();
        for prefix in &self.prefixes {
            rest = rest.strip_prefix(prefix)?;
            let (value, after) = rest.split_at(plain_value_length(rest.as_bytes())?);
            self.values.push(value);
            rest = after;
        }
        rest = rest.strip_prefix(self.suffix)?;
        Some(text.split_at(text.len() - rest.len()))
    }
}

/// The length of the value that `bytes` begin with, if it is `null`, a string without escapes, or a number without an
/// exponent.
#[inline]
fn plain_value_length(bytes: &[u8]) -> Option<usize> {
    match bytes.first()? {
        b'"' => {
            let end = 1 + bytes[1..].iter().position(|&byte| byte < b' ' || byte == b'"' || byte == b'\\')?;
            if bytes[end] == b'"' { Some(end + 1) } else { None }
        }
        b'n' if bytes.starts_with(b"null") => Some("null".len()),
        b'-' => number_end(bytes, 1),
        _ => number_end(bytes, 0),
    }
}

/// Where the number whose digits begin at `start` ends.
#[inline]
fn number_end(bytes: &[u8], start: usize) -> Option<usize> {
    let end = digits_end(bytes, start)?;
    let has_leading_zero = bytes[start] == b'0' && end > start + 1;
    if has_leading_zero {
        return None;
    }
    if bytes[end] == b'.' { digits_end(bytes, end + 1) } else { Some(end) }
}

/// Where the digits at `start` end. Gives `None` if there are none, or if nothing follows them.
#[inline]
fn digits_end(bytes: &[u8], start: usize) -> Option<usize> {
    let count = bytes.get(start..)?.iter().position(|byte| !byte.is_ascii_digit())?;
    if count > 0 { Some(start + count) } else { None }
}

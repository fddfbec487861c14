//! A large JSON file is lists of objects that differ only in their values. Each is matched against the one before it,
//! which is several times quicker than parsing it.

use serde::de::IgnoredAny;

use super::scan::Parts;

/// A valid object with its values cut out. Whatever matches it is valid too.
#[derive(Default)]
pub struct Pattern<'a> {
    /// The text before each value, and after the last.
    before: Vec<&'a str>,
    after: &'a str,
    /// Those of the latest match.
    values: Vec<&'a str>,
}

impl<'a> Pattern<'a> {
    /// Nothing will match unless `item` is an object.
    pub fn learn(&mut self, item: &'a str) {
        self.before.clear();
        self.after = item;
        if !item.starts_with('{') {
            return;
        }
        for value in Parts::of(item).skip(1).step_by(2) {
            let (before, rest) = self.after.split_at(value.as_ptr().addr() - self.after.as_ptr().addr());
            self.before.push(before);
            self.after = &rest[value.len()..];
        }
    }

    pub fn values(&self) -> &[&'a str] {
        &self.values
    }

    /// If `text` begins with a comma and a match: that match, and what follows it.
    #[inline]
    pub fn split_next(&mut self, text: &'a str) -> Option<(&'a str, &'a str)> {
        let start = skip_spaces(text.strip_prefix(',').filter(|_| !self.before.is_empty())?);
        let mut rest = start;
        self.values.clear();
        for before in &self.before {
            rest = rest.strip_prefix(before)?;
            let (value, after) = rest.split_at(plain_length(rest.as_bytes())?);
            self.values.push(value);
            rest = after;
        }
        rest = rest.strip_prefix(self.after)?;
        Some((&start[..start.len() - rest.len()], rest))
    }
}

/// Of the string without escapes, the number without an exponent or the `null` that `bytes` begin with.
#[inline]
fn plain_length(bytes: &[u8]) -> Option<usize> {
    let end_of_digits = |start: usize| {
        bytes
            .get(start..)?
            .iter()
            .position(|byte| !byte.is_ascii_digit())
            .filter(|&count| count > 0)
            .map(|count| start + count)
    };
    match bytes.first()? {
        b'"' => {
            let end = 1 + bytes[1..].iter().position(|&byte| byte < b' ' || byte == b'"' || byte == b'\\')?;
            (bytes[end] == b'"').then_some(end + 1)
        }
        b'n' => bytes.starts_with(b"null").then_some(4),
        &first => {
            let start = usize::from(first == b'-');
            let end = end_of_digits(start).filter(|&end| bytes[start] != b'0' || end == start + 1)?;
            if bytes[end] == b'.' { end_of_digits(end + 1) } else { Some(end) }
        }
    }
}

#[inline]
fn skip_spaces(text: &str) -> &str {
    &text[text.bytes().take_while(|byte| b" \n\r\t".contains(byte)).count()..]
}

/// The keys and values of a whole document, each as it is written; `None` unless it is a valid object with some.
pub fn checked_members(document: &str) -> Option<Vec<(&str, &str)>> {
    let (mut members, mut rest) = (Vec::new(), skip_spaces(document).strip_prefix('{')?);
    loop {
        let (key, after_key) = split_value(rest).filter(|(key, _)| key.starts_with('"'))?;
        let start = skip_spaces(skip_spaces(after_key).strip_prefix(':')?);
        let (value, after_value) = split_list(start).or_else(|| split_value(start))?;
        members.push((key, value));
        match skip_spaces(after_value).split_at_checked(1)? {
            (",", more) => rest = more,
            ("}", end) if skip_spaces(end).is_empty() => return Some(members),
            _ => return None,
        }
    }
}

/// The valid value that `text` begins with, and what follows it.
fn split_value(text: &str) -> Option<(&str, &str)> {
    let text = skip_spaces(text);
    let mut values = serde_json::Deserializer::from_str(text).into_iter::<IgnoredAny>();
    values.next()?.ok()?;
    Some(text.split_at(values.byte_offset()))
}

/// The same for a list that is not empty.
fn split_list(text: &str) -> Option<(&str, &str)> {
    let (mut pattern, mut rest) = (Pattern::default(), text.strip_prefix('[')?);
    loop {
        let item;
        (item, rest) = split_value(rest)?;
        pattern.learn(item);
        while let Some((_, after)) = pattern.split_next(rest) {
            rest = after;
        }
        match skip_spaces(rest).split_at_checked(1)? {
            (",", more) => rest = more,
            ("]", after) => return Some(text.split_at(text.len() - after.len())),
            _ => return None,
        }
    }
}

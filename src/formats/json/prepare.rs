//! Makes JSON text ready for the parser: deep nesting is refused, and Python's bare `Infinity` and `NaN` become legal.

use std::borrow::Cow;

use crate::error::{Place, Result, refuse};
use crate::formats::limits::DEEPEST;
use crate::formats::text::line_at;
use crate::formats::vocabulary::INFINITY;

/// This string replaces a bare `NaN`. It has the same length, so that errors still name the right column.
pub const NAN: &str = "\"\u{7f}\"";

/// Refuses deep nesting, and replaces each `Infinity` and `NaN` that stands outside a string.
pub fn prepare(text: &str) -> Result<Cow<'_, str>> {
    let mut prepared = Cow::Borrowed(text);
    if is_plainly_shallow(text.as_bytes()) && !mentions_python_number(text.as_bytes()) {
        return Ok(prepared);
    }
    let mut depth = 0_usize;
    let mut is_in_string = false;
    let mut bytes = text.bytes().enumerate();
    while let Some((at, byte)) = bytes.next() {
        if byte == b'"' {
            is_in_string = !is_in_string;
        } else if is_in_string {
            if byte == b'\\' {
                bytes.next();
            }
        } else if matches!(byte, b'[' | b'{') {
            if depth == DEEPEST {
                let place = Place::Line(line_at(text.as_bytes(), at));
                refuse!(TooLarge at place, "the JSON nests deeper than the limit of {DEEPEST} levels");
            }
            depth += 1;
        } else if matches!(byte, b']' | b'}') {
            depth = depth.saturating_sub(1);
        } else if byte == b'I' && text[at..].starts_with("Infinity") {
            prepared.to_mut().replace_range(at..at + INFINITY.len(), INFINITY);
        } else if byte == b'N' && text[at..].starts_with("NaN") {
            prepared.to_mut().replace_range(at..at + NAN.len(), NAN);
        }
    }
    Ok(prepared)
}

/// Whether the nesting would be within the limit even if all the lists were open at once. This quick test spares a
/// large file the loop over its bytes.
fn is_plainly_shallow(bytes: &[u8]) -> bool {
    let lists = memchr::memchr_iter(b'[', bytes).take(DEEPEST).count();
    let mut open_objects = 0_usize;
    for at in memchr::memchr2_iter(b'{', b'}', bytes) {
        open_objects = if bytes[at] == b'{' { open_objects + 1 } else { open_objects.saturating_sub(1) };
        if lists + open_objects >= DEEPEST {
            return false;
        }
    }
    lists < DEEPEST
}

/// Whether `Infinity` or `NaN` occurs anywhere, perhaps within a string.
fn mentions_python_number(bytes: &[u8]) -> bool {
    let mut capitals = memchr::memchr2_iter(b'I', b'N', bytes);
    capitals.any(|at| bytes[at..].starts_with(b"Infinity") || bytes[at..].starts_with(b"NaN"))
}

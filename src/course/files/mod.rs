//! The files of a course: an assignment, a student's hand-in, and a trace that a student's program has printed.

mod assignment;
mod hand_in;

#[cfg(feature = "page")]
pub use assignment::MOST_EXERCISES;
pub use assignment::{Assignment, ExerciseSpec};
pub use hand_in::{ExerciseWork, HandIn};

use crate::error::{Result, refuse};
use crate::formats::fields::{Object, Value, check_version};
use crate::formats::text;

/// No file of a course has a use for more than this.
const MOST_BYTES: usize = 2 << 20;
pub const VERSION: usize = 1;

/// The text of a file, in whatever encoding it was saved.
fn text_of(bytes: &[u8]) -> Result<String> {
    if bytes.len() > MOST_BYTES {
        refuse!(TooLarge, "it is larger than the limit of {} MB", MOST_BYTES >> 20);
    }
    Ok(crate::formats::fields::prepare(&text::decode(bytes, None)?.text)?.into_owned())
}

/// The top of `text`, which must be in a version of `format` that this release reads.
pub fn open<'a>(text: &'a str, format: &str, what: &str) -> Result<Object<'a>> {
    let top = Some(Value::root(text)).filter(|root| root.is_object()).map(Value::object).transpose()?;
    let Some(top) = top.filter(|top| top.has_format(format)) else {
        refuse!(Unsupported, "this is not a minflow {what}")
    };
    check_version(&top, what, VERSION)?;
    Ok(top)
}

/// FNV-1a. Each student's exercises follow from it, so it must never change.
pub fn fingerprint(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}

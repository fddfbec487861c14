//! What the files of a course share: each is a small JSON object that names its format and its version.

use crate::error::{Result, refuse};
use crate::formats::json::fields::{Object, Value, check_version};
use crate::formats::json::prepare::prepare;
use crate::formats::text;

/// The newest version of the files of a course.
pub const VERSION: usize = 3;
/// Version 3 adds the questions that follow an answer, and problems that need constructions. A file without them stays
/// at this version, or below it.
pub const VERSION_WITHOUT_QUESTIONS: usize = 2;

/// No file of a course needs to be larger than this.
const MOST_MEGABYTES: usize = 2;
const MEGABYTE: usize = 1 << 20;

/// The text of a file, in whatever encoding it was saved.
pub fn text_of(bytes: &[u8]) -> Result<String> {
    if bytes.len() > MOST_MEGABYTES * MEGABYTE {
        refuse!(TooLarge, "it is larger than the limit of {MOST_MEGABYTES} MB");
    }
    let decoded = text::decode(bytes, None)?;
    Ok(prepare(&decoded.text)?.into_owned())
}

/// The top object of `text`, which must be in a version of `format` that this release reads.
/// An error calls the text by its `description`.
pub fn top_object<'a>(text: &'a str, format: &str, description: &str) -> Result<Object<'a>> {
    let root = Value::root(text);
    if root.is_object() {
        let top = root.object()?;
        if top.has_format(format) {
            check_version(&top, description, VERSION)?;
            return Ok(top);
        }
    }
    refuse!(Unsupported, "this is not a minflow {description}")
}

//! What the two saved formats share: each is a JSON object that names its format and its version.

use crate::error::{Result, refuse};
use crate::formats::json::fields::{Object, Value, check_version};

/// The top object of `text`, which must be in `format` and in a version no later than `newest_version`.
/// An error calls the text by its `description`.
pub fn top_object<'a>(text: &'a str, format: &str, description: &str, newest_version: usize) -> Result<Object<'a>> {
    let top = Value::root(text).object()?;
    if !top.has_format(format) {
        refuse!(Unsupported, "this is not work saved by minflow");
    }
    check_version(&top, description, newest_version)?;
    Ok(top)
}

/// A field that has its default value is left out, which keeps links short.
pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

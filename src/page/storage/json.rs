//! Reads the JSON that the page itself has written.

use serde::de::DeserializeOwned;

use crate::error::Result;
use crate::formats::json::syntax::syntax_error;

/// Unlike the readers of users' files, this makes no allowance for other spellings or for mistakes.
pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| syntax_error(&error))
}

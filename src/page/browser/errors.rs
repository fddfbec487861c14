//! What the browser throws, as our errors.

use wasm_bindgen::prelude::*;

use crate::error::{Error, error};

/// What the browser has `thrown` when it was asked to do `deed`.
pub fn refusal(deed: &str, thrown: &JsValue) -> Error {
    let reason = thrown.dyn_ref::<js_sys::Error>().map(|error| error.message().into()).or_else(|| thrown.as_string());
    let reason = reason.unwrap_or_else(|| "it gave no reason".to_owned());
    error!(Io, "the browser could not {deed}: {}", reason.trim_end_matches('.'))
}
